package org.gephi.plugins.interdiction.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.gephi.graph.api.Edge;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Files as people really save them: each gives the clean file's answer, or a message that names the cause. */
class InputTest {
    private static final String HEADER = "Source,Target,invader_cost\n";
    private static final String CLEAN = HEADER + "s,Zürich,1200.5\nZürich,t,0.25\ns,t,inf\n";

    @TempDir
    private Path folder;

    private Cli solve(String name, byte[] content, Object... options) throws IOException {
        return Cli.run(Stream.concat(
                        Stream.of(
                                "solve",
                                Files.write(folder.resolve(name), content),
                                "--source s --sink t --budget 0 --json"),
                        Stream.of(options))
                .toArray());
    }

    private Cli solve(String name, String content, Object... options) throws IOException {
        return solve(name, content.getBytes(StandardCharsets.UTF_8), options);
    }

    private static String graphMl(String keys, String edges) {
        return "<graphml>" + keys + "<graph edgedefault='directed'><node id='s'/><node id='t'/>" + edges
                + "</graph></graphml>";
    }

    private static String gexf(String edges) {
        return "<gexf version='1.3'><graph defaultedgetype='directed'><nodes><node id='s'/><node"
                + " id='t'/></nodes>\n<edges>" + edges + "</edges></graph></gexf>";
    }

    static Stream<String> variants() {
        return Stream.of(
                CLEAN,
                "\uFEFF" + CLEAN,
                CLEAN.replace("\n", "\r\n"),
                CLEAN.replace("\n", "\r"),
                CLEAN.replace(",", "\t"),
                CLEAN.replace(",", " , "),
                CLEAN.replace(",", ";"),
                CLEAN.replace(',', ';').replace('.', ','),
                CLEAN.replace(',', ';').replace('.', ',').replace("1200", "1.200"),
                CLEAN.replace("1200.5", "\"1,200.5\""),
                CLEAN.replace("1200", "1\u202f200"),
                CLEAN.replace("Source,Target,invader_cost", " FROM ,to\u00a0,Invader_Cost"),
                "Roads, \"final\" draft\n\n" + CLEAN,
                "sep=,\n" + CLEAN,
                CLEAN.replace("\n", "\n\n,,\n"),
                CLEAN.replace("\n", ",\n"),
                CLEAN.replace("inf", "∞"),
                CLEAN.replace("inf", "Infinity"),
                CLEAN.replace(HEADER, HEADER + "x,y,1\n".repeat(40)),
                CLEAN.replace("invader_cost", "Invader Cost"),
                CLEAN.replace("invader_cost", "invaderCost"),
                CLEAN.replace("ü", "\0"),
                CLEAN.trim());
    }

    @ParameterizedTest
    @MethodSource("variants")
    void csvVariants(String content) throws IOException {
        assertThat(solve("edges.csv", content).number("value")).isEqualTo(1200.75);
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-16", "UTF-16LE", "UTF-16BE", "x-UTF-16LE-BOM", "windows-1252"})
    void encodings(String charset) throws IOException {
        Cli run = solve("edges.csv", CLEAN.getBytes(Charset.forName(charset)));
        assertThat(run.json().get("path").toString()).contains("Zürich");
        assertThat(run.err.contains("windows-1252")).isEqualTo(charset.startsWith("windows"));
    }

    @Test
    void anotherCodePageCanBeNamed() throws IOException {
        assertThat(solve("edges.csv", CLEAN.replace("Zürich", "北京").getBytes(Charset.forName("GBK")), "--encoding GBK")
                        .json()
                        .toString())
                .contains("北京");
    }

    @Test
    void aDoubtfulDecimalMarkIsAskedAbout() throws IOException {
        String doubtful = "Source;Target;invader_cost\ns;t;1,234\n";
        solve("edges.csv", doubtful).assertRefused("1234 or 1.234", "--decimal-mark");
        assertThat(solve("edges.csv", doubtful, "--decimal-mark comma").number("value"))
                .isEqualTo(1.234);
    }

    @Test
    void malformedCsvGetsItsNameAndLine() throws IOException {
        solve("edges.csv", CLEAN + "a,b,1,5\n").assertRefused("edges.csv, line 5", "4 cells");
        solve("edges.csv", CLEAN + "\na,,1\n").assertRefused("line 6", "Target is empty");
        solve("edges.csv", CLEAN + "a,\"b,1\n").assertRefused("line 5", "quote");
        solve("edges.csv", CLEAN + "a,b").assertRefused("line 5", "cut short");
        solve("edges.csv", "Source,Target,Type\ns,t,Directed\nt,s,Undirectd\n").assertRefused("line 3", "Undirectd");
        solve("edges.csv", "a,b\n1,2\n").assertRefused("no header row");
        solve("edges.csv", "").assertRefused("is empty");
    }

    @Test
    void anEmptyWeightIsNotTakenForOne() throws IOException {
        solve("edges.csv", "Source,Target,Weight\ns,t,5\ns,t,\n", "--invader-cost weight")
                .assertRefused("empty on 1 edge", "--invader-cost-fallback");
    }

    @Test
    void twoValuesForTheSameEmptyCellsAreRefused() throws IOException {
        solve("edges.csv", "Source,Target,wait\ns,t,\n", "--delay wait --delay-fallback 2 --factor-fallback 1")
                .assertRefused("--delay-fallback and --factor-fallback do not go together");
    }

    @Test
    void undirectedAndANodeTable() throws IOException {
        Path nodes = Files.writeString(folder.resolve("nodes.csv"), "Id;Label;code\n1;s;007\n2;t;008\n3;alone;009\n");
        solve("edges.csv", "Source,Target\n2,1\n", "--nodes", nodes)
                .assertRefused("against the direction", "--undirected");
        assertThat(solve("edges.csv", "Source,Target\n2,1\n", "--undirected --nodes", nodes)
                        .number("nodes"))
                .isEqualTo(3);
        assertThat(Cli.graph().getNode("1").getAttribute("code")).isEqualTo("007");
    }

    @Test
    void everyEdgeIsKept() throws IOException {
        String edges = "<edge id='0' source='s' target='t' weight='0'/><edge id='0' source='s' target='t'"
                + " weight='123456789.25'/><edge source='t' target='s' type='undirected'"
                + " directed='false'/><edge source='s' target='s'/>";
        assertThat(solve("a.graphml", graphMl("", edges)).number("edges")).isEqualTo(4);
        assertThat(solve("a.gexf", gexf(edges), "--invader-cost weight").number("value"))
                .isZero();
        assertThat(Cli.graph().getEdges().toArray())
                .extracting(Edge::getWeight)
                .containsExactly(0.0, 123456789.25, 1.0, 1.0);
        assertThat(Cli.graph().getEdges().toArray())
                .extracting(Edge::isDirected)
                .containsExactly(true, true, false, true);
    }

    @Test
    void graphMlKeysNamedAsInThePaperWithDefaultsAndText() throws IOException {
        String keys = "<key id='g' for='edge' attr.name='g' attr.type='float'><default>0.1</default></key><key"
                + " id='d' for='edge' attr.name='d'/><key id='k' for='all' attr.name='c'"
                + " attr.type='int'><default>0</default></key>";
        Cli run = solve(
                "a.graphml",
                graphMl(keys, "<edge source='s' target='t'><data key='d'> 0.7 </data></edge>"),
                "--invader-cost g --interdicted-cost d --interdiction-cost c");
        assertThat(List.of(run.number("baseline"), run.number("value"))).containsExactly(0.1, 0.7);
    }

    @Test
    void gexfCellsThatGephiWouldReplaceAreKept() throws IOException {
        String file = gexf("<edge source='s' target='t'><attvalues><attvalue for='weight' value='2.5'/><attvalue"
                        + " for='2' value='4.5'/><attvalue for='no' value='yes'/></attvalues></edge>")
                .replace(
                        "<nodes>",
                        "<attributes class='edge'><attribute id='weight' title='Weight' type='float'/>"
                                + "<attribute id='2' title='n' type='long'><default>7</default></attribute>"
                                + "<attribute id='no' title='no' type='boolean'/></attributes><nodes>");
        assertThat(solve("a.gexf", file, "--invader-cost weight").number("value"))
                .isEqualTo(2.5);
        assertThat(solve("a.gexf", file, "--invader-cost n --interdiction-cost 0 --forbidden no")
                        .number("value"))
                .isEqualTo(4.5);
        assertThat(solve("a.gexf", file, "--invader-cost 1/2").number("value")).isEqualTo(0.5);
    }

    @Test
    void graphMlKeysOfOneNameAreOneColumn() throws IOException {
        String keys = "<key id='a' for='edge' attr.name='invader_cost' attr.type='long'/>"
                + "<key id='b' for='edge' attr.name='invader_cost' attr.type='double'/>";
        String edges = "<edge source='s' target='t'><data key='a'>3</data></edge>"
                + "<edge source='s' target='t'><data key='b'>2.5</data></edge>";
        assertThat(solve("a.graphml", graphMl(keys, edges)).number("value")).isEqualTo(2.5);
    }

    @Test
    void theDecimalMarkAlsoHoldsInAColumnWithSomeText() throws IOException {
        String file = "Source;Target;interdiction_cost;no\ns;t;1.500;no\nt;s;unknown;yes\n";
        solve("edges.csv", file).assertRefused("--decimal-mark");
        solve("edges.csv", file, "--decimal-mark comma --forbidden no").json();
        assertThat(Cli.graph().getEdge("0").getAttribute("interdiction_cost")).isEqualTo("1500");
    }

    @Test
    void oddCsvIsReadRightOrRefused() throws IOException {
        assertThat(solve("edges.csv", "Source,Target,Directed\nt,s,false\n").number("value"))
                .isEqualTo(1);
        solve("edges.csv", "Source,Target,Label\ns,t,a\u000bb\n", "-o", folder.resolve("out.gexf"))
                .json();
        solve("edges.csv", "Source,Target,Label\ns,a,\"x\na,b,y\nb,t,z\"\n").assertRefused("line 2", "stray quotes");
        solve("edges.csv", HEADER + "s,t,1.7976931348623157e308\n").assertRefused("1e100", "inf");
    }

    @Test
    void whatGephiOnlyLogsIsShown() throws IOException {
        assertThat(solve(
                                "a.gexf",
                                gexf("<edge source='s' target='t'/><edge source='s'"
                                        + " target='ghost'><attvalues><attvalue for='lost'"
                                        + " value='1'/></attvalues></edge>"))
                        .err)
                .contains("warning", "a.gexf", "1 node that the list of nodes lacks");
    }

    @Test
    void truncatedFilesGetTheirNameAndLine() throws IOException {
        solve("a.gexf", gexf("<edge source='s' target='t'/>").replace("</graph></gexf>", ""))
                .assertRefused("a.gexf, line 2", "cut short");
        solve("a.graphml", "<graphml>\n\n<graph><edge source='s'/></graph></graphml>")
                .assertRefused("a.graphml, line 3", "no target");
        solve("a.gephi", "PK").assertRefused("a.gephi", "cut short");
    }

    @ParameterizedTest
    @ValueSource(strings = {"a.gexf", "a.graphml"})
    void entitiesAndDeepNestingAreRefused(String name) throws IOException {
        UnaryOperator<String> document = edges -> name.endsWith("gexf") ? gexf(edges) : graphMl("", edges);
        String secret = Files.writeString(folder.resolve("secret.txt"), "classified")
                .toUri()
                .toString();
        String edge = "<edge source='s' target='t'>&x;</edge>";
        Cli outside = solve(name, "<!DOCTYPE g [<!ENTITY x SYSTEM '" + secret + "'>]>" + document.apply(edge));
        outside.assertRefused("DOCTYPE");
        assertThat(outside.err).doesNotContain("classified");
        solve(name, "<!DOCTYPE g [<!ENTITY y 'ha'><!ENTITY x '&y;&y;&y;'>]>" + document.apply(edge))
                .assertRefused("DOCTYPE");
        solve(name, document.apply("<a>".repeat(300) + "</a>".repeat(300))).assertRefused("nested more than");
    }

    @ParameterizedTest
    @CsvSource({"tr,TR,", "de,DE,", "en,US,-Xmx40m"})
    void aProcessOfItsOwnInAnotherLocaleOrWithLittleMemory(String language, String country, String memory)
            throws Exception {
        Path file = Files.writeString(
                folder.resolve("edges.csv"),
                CLEAN.toUpperCase(Locale.ROOT) + (memory == null ? "" : "a,b,1\n".repeat(1_000_000)));
        Process process = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-Duser.language=" + language,
                        "-Duser.country=" + country,
                        Objects.toString(memory, "-Xmx256m"),
                        "-cp",
                        System.getProperty("java.class.path"),
                        Main.class.getName(),
                        "solve",
                        file.toString(),
                        "--source",
                        "S",
                        "--sink",
                        "T",
                        "--budget",
                        "0",
                        "--method",
                        "MIP",
                        "-o",
                        folder.resolve("out.gexf").toString())
                .redirectErrorStream(true)
                .start();
        assertThat(new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8))
                .contains(memory == null ? "has a cost of 1,201" : "does not fit in")
                .doesNotContain("\tat ");
        assertThat(process.waitFor()).isEqualTo(memory == null ? 0 : 2);
    }
}
