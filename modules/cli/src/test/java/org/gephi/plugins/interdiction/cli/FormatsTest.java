package org.gephi.plugins.interdiction.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.OutputStream;
import java.io.Reader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.poi.hssf.usermodel.HSSFRow;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.gephi.io.importer.api.Container;
import org.gephi.io.importer.api.EdgeDirection;
import org.gephi.io.importer.api.EdgeDirectionDefault;
import org.gephi.io.importer.plugin.file.ImporterDL;
import org.gephi.io.importer.plugin.file.ImporterDOT;
import org.gephi.io.importer.plugin.file.ImporterGDF;
import org.gephi.io.importer.plugin.file.ImporterGML;
import org.gephi.io.importer.plugin.file.ImporterPajek;
import org.gephi.io.importer.spi.FileImporter;
import org.gephi.plugins.interdiction.files.input.Specimens;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.openide.util.Lookup;

class FormatsTest {
    private static final String KM = "--invader-cost km";

    @TempDir
    private Path folder;

    private Cli solve(String name, String content, Object... options) throws IOException {
        return SpecimenQuestion.solve(Files.writeString(folder.resolve(name), content), options);
    }

    static Stream<String> names() {
        return Specimens.TEXTS.keySet().stream();
    }

    @ParameterizedTest
    @MethodSource("names")
    void everyFormatGivesTheSameAnswer(String name) throws IOException {
        SpecimenQuestion.assertClean(
                solve(name, Specimens.TEXTS.get(name), "--invader-cost " + Specimens.costIn(name)));
    }

    @Test
    void aWorkbookGivesItsValuesAndItsNodes() throws IOException {
        byte[] workbook = Specimens.workbook(Specimens.SHEET);
        for (Path file : List.of(
                Files.write(folder.resolve("a.xlsx"), workbook),
                Files.write(folder.resolve("a.xlsx.gz"), Specimens.gzip(workbook)))) {
            assertThat(SpecimenQuestion.solve(file, KM).number("value")).isEqualTo(SpecimenQuestion.ANSWER);
            assertThat(Cli.graph().getNode("s").getAttribute("people")).isEqualTo(70);
            assertThat(Cli.graph().getEdge("0").getAttribute("built")).isEqualTo("2023-03-15");
        }
    }

    @Test
    void whatOnlyGephiReadsComesThroughItsImporters() throws IOException {
        assertThat(solve("a.tgf", "1 s\n2 t\n#\n1 2\n1 2\n").number("edges")).isEqualTo(2);
        try (HSSFWorkbook old = new HSSFWorkbook()) {
            old.createSheet();
            Specimens.CSV.lines().forEach(line -> {
                HSSFRow row = old.getSheetAt(0).createRow(old.getSheetAt(0).getPhysicalNumberOfRows());
                Arrays.stream(line.split(","))
                        .forEach(cell ->
                                row.createCell(row.getPhysicalNumberOfCells()).setCellValue(cell));
            });
            old.write(folder.resolve("a.xls").toFile());
        }
        Cli run = SpecimenQuestion.solve(folder.resolve("a.xls"), KM);
        assertThat(run.number("value")).isEqualTo(SpecimenQuestion.ANSWER);
        assertThat(run.err).contains("as they are shown");
    }

    static Stream<Arguments> losses() {
        return Stream.of(
                Arguments.of(
                        "a.dot", "digraph { node [shape=box]; s -> t [weight=123456789.25] }", new ImporterDOT(), true),
                Arguments.of(
                        "a.net",
                        "*Vertices 2\n1 \"s\"\n2 \"t\"\n*Edges\n1 2 123456789.25\n",
                        new ImporterPajek(),
                        false),
                Arguments.of(
                        "a.gml",
                        "graph [\nnode [ id 1 label \"s\" ]\nnode [ id 2 label \"t\" ]\nedge [ source"
                                + " 1 target 2 weight 123456789.25 ]\n]\n",
                        new ImporterGML(),
                        false),
                Arguments.of(
                        "a.gdf",
                        "nodedef>name\ns\nt\nedgedef>node1,node2,weight DOUBLE,directed"
                                + " BOOLEAN\ns,t,123456789.25,true\n",
                        new ImporterGDF(),
                        true),
                Arguments.of(
                        "a.dl",
                        "DL n=2\nformat = edgelist1\nlabels embedded:\ndata:\ns t 123456789.25\n",
                        new ImporterDL(),
                        true));
    }

    /** The reason for each of our own readers. Once Gephi's importer passes, ours may go. */
    @ParameterizedTest
    @MethodSource("losses")
    void weKeepWhatGephisImporterLoses(String name, String text, FileImporter importer, boolean directed)
            throws IOException {
        assertThat(solve(name, text, "--invader-cost weight").number("baseline"))
                .isEqualTo(123456789.25);
        assertThat(Cli.graph().getEdges().toArray()[0].isDirected()).isEqualTo(directed);
        Container container =
                Lookup.getDefault().lookup(Container.Factory.class).newContainer();
        try (Reader reader = Files.newBufferedReader(folder.resolve(name))) {
            importer.setReader(reader);
            importer.execute(container.getLoader());
        }
        boolean undirectedByDefault = container.getUnloader().getEdgeDefault() == EdgeDirectionDefault.UNDIRECTED;
        assertThat(container.getUnloader().getEdges())
                .noneMatch(edge -> edge.getWeight() == 123456789.25
                        && directed != (undirectedByDefault || edge.getDirection() == EdgeDirection.UNDIRECTED));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "u,v",
                "from_node_id,to_node_id",
                "init_node,term_node",
                ":START_ID(Town),:END_ID(Town)",
                "Origin,Destination",
                "Source,Destination",
                "Ursprung,Ziel",
                "源,目标",
                "A_NODE,B_NODE",
                "node1,node2",
                "src,dst",
                "FNODE_,TNODE_",
                "Start Station,End Station"
            })
    void usualHeaders(String ends) throws IOException {
        SpecimenQuestion.assertClean(solve("a.csv", Specimens.CSV.replace("Source,Target", ends), KM));
    }

    @Test
    void otherHeadersAreListedAndCanBeNamed() throws IOException {
        String file = Specimens.CSV.replace("Source,Target", "here,there");
        solve("a.csv", file, KM).assertRefused("\"here\", \"there\", \"km\"", "--source-column");
        SpecimenQuestion.assertClean(solve("a.csv", file, KM, "--source-column here --target-column THERE"));
        solve("a.csv", file, KM, "--source-column here --target-column yonder").assertRefused("\"yonder\"");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Roads from here to there\nSource  Target weight\ns       m      1.25\nm t 1\ns t 9\n",
                "\"from\" \"to\" \"weight\"\n\"1\" \"s\" \"m\" 1.25\n\"2\" \"m\" \"t\" 1\n\"3\" \"s\" \"t\" 9\n",
                "# Directed graph\n# FromNodeId\tToNodeId\tweight\ns\tm\t1.25\nm\tt\t1\ns\tt\t9\n",
                "% sym weighted\nm s 1.25\nt m 1\ns t 9\n",
                "s,m,1.25\nm,t,1\ns,t,9\n",
                "s;m;1,25\nm;t;1\ns;t;9\n",
                "s m t\ns 0 1.25 9\nm 1.25 0 1\nt 9 1 0\n",
                "Source,Target,Typ,weight\nm,s,Ungerichtet,1.25\nt,m,Non orienté,1\ns,t,Gerichtet,9\n"
            })
    void tablesOfOtherShapes(String text) throws IOException {
        SpecimenQuestion.assertClean(solve("a.txt", text, "--invader-cost weight"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"NA", "NaN", "#N/A", "NULL"})
    void wordsForNothingAreEmptyCells(String word) throws IOException {
        String file = Specimens.CSV.replace("9", word);
        solve("a.csv", file, KM).assertRefused("empty on 1 edge");
        SpecimenQuestion.assertClean(solve("a.csv", file, KM, "--invader-cost-fallback 9"));
    }

    @Test
    void anExactNameWinsAndAdviceWorks() throws IOException {
        SpecimenQuestion.assertClean(solve("a.csv", "Source,Target,KM,km\ns,m,7,1.25\nm,t,7,1\ns,t,7,9\n", KM));
        String gexf = Specimens.TEXTS
                .get("a.gexf")
                .replace(
                        "<attribute id='0'",
                        "<attribute id='1' title='Km' type='float'><default>7</default></attribute><attribute id='0'");
        SpecimenQuestion.assertClean(solve("a.gexf", gexf, KM));
        solve("a.gexf", gexf.replace("'Km'", "'km'"), KM).assertRefused("column:1, column:0");
        SpecimenQuestion.assertClean(solve("a.gexf", gexf.replace("'Km'", "'km'"), "--invader-cost column:0"));
    }

    @Test
    void anAccentIsTheSameHoweverItIsComposed() throws IOException {
        SpecimenQuestion.assertClean(
                solve("a.csv", Specimens.CSV.replace(",m,", ",ü,").replace("\nm", "\nu\u0308"), KM));
    }

    @Test
    void igraphsNamesNameTheNodes() throws IOException {
        Cli run = solve(
                "a.graphml",
                "<graphml><key id='n' for='node' attr.name='name'/><graph><node id='n0'><data"
                        + " key='n'>s</data></node><node id='n1'><data key='n'>t</data></node><edge source='n0'"
                        + " target='n1'/></graph></graphml>");
        assertThat(run.json().get("path").toString()).contains("s → t");
    }

    private static String weighted(String declarations, String first, String last) {
        return "<gexf version='1.3'><graph defaultedgetype='directed'>" + declarations
                + "<edges><edge source='s' target='m' " + first
                + "</edge><edge source='m' target='t' weight='1'/><edge source='s' target='t' " + last
                + "/></edges></graph></gexf>";
    }

    @Test
    void gexfWeightsWhereverTheyAre() throws IOException {
        String cost = "--invader-cost weight";
        String dynamic = "<attributes class='edge' type='dynamic'><attribute id='weight' title='Weight'"
                + " type='double'/></attributes>";
        SpecimenQuestion.assertClean(solve("a.gexf", weighted("", "weight='1.25'>", "weight='inf'"), cost));
        SpecimenQuestion.assertClean(
                solve("a.gexf", weighted("", "><attvalue for='weight' value='1.25'/>", "weight='9'"), cost));
        SpecimenQuestion.assertClean(solve("a.gexf", weighted(dynamic, "weight='1.25'>", "weight='9'"), cost));
        SpecimenQuestion.assertClean(solve(
                "a.gexf",
                weighted(dynamic, "><attvalue for='weight' value='1.25' start='1' end='2'/>", "weight='9'"),
                cost));
        SpecimenQuestion.assertClean(solve(
                "a.gexf",
                weighted("", "><attvalue for='km' value='1.25'/>", "")
                        .replace("weight='1'/>", "><attvalue for='km' value='1'/></edge>"),
                KM,
                "--invader-cost-fallback 9"));
        SpecimenQuestion.assertClean(
                solve("a.gexf", weighted("", "weight='1.25'>", ""), cost, "--invader-cost-fallback 9"));
        Cli gap = solve("a.gexf", weighted("", "weight='1.25'>", ""), cost);
        assertThat(gap.number("baseline")).isEqualTo(1);
        assertThat(gap.out).contains("no weight for 1 edge");
        Cli typed = solve("a.gexf", weighted("", "weight='1.25' type='road'>", "weight='9'"), cost);
        assertThat(typed.number("value")).isEqualTo(SpecimenQuestion.ANSWER);
        assertThat(typed.err).contains("\"road\"").hasLineCount(1);
        assertThat(Cli.graph().getEdge("0").getAttribute("type")).isEqualTo("road");
    }

    @ParameterizedTest
    @ValueSource(strings = {"a.csv", "a.graphml", "a.gml", "a.dot", "a.edges"})
    void aWeightThatIsNotThereIsRefused(String name) throws IOException {
        solve(name, Specimens.TEXTS.get(name), "--invader-cost Weight").assertRefused("no weights", "\"km\"");
    }

    @Test
    void limitsAndDamage() throws IOException {
        solve("a.gml", "graph [ " + "a [ ".repeat(300)).assertRefused("nested more than");
        solve("a.dot", "graph " + "{".repeat(300)).assertRefused("nested more than");
        solve("a.dot", "digraph {\ns -> t").assertRefused("line 2", "cut short");
        solve("a.gexf", Specimens.TEXTS.get("a.gexf").replace("attribute id='0'", "attribute id=' '"))
                .assertRefused("could not take");
        solve("a.net", "*Vertices 19000000\n").assertRefused("far more than it lists");
        solve("a.dl", "dl n=2\ndata:\n0 1 0").assertRefused("cut short");
        SpecimenQuestion.solve(Files.write(
                        folder.resolve("a.csv.gz"),
                        Arrays.copyOf(Specimens.gzip(Specimens.CSV.getBytes(StandardCharsets.UTF_8)), 30)))
                .assertRefused("cut short");
        SpecimenQuestion.solve(Files.write(folder.resolve("a.zip"), Specimens.zip(Map.of("a.csv", "x", "b.gml", "x"))))
                .assertRefused("\"a.csv\", \"b.gml\"");
        SpecimenQuestion.solve(Files.write(
                        folder.resolve("a.xlsx"),
                        Specimens.workbook("<!DOCTYPE a [<!ENTITY b 'c'>]>" + Specimens.SHEET)))
                .assertRefused("DOCTYPE");
    }

    @Test
    void theLimitOnSizeIsOnWhatAFileUnpacksTo() throws IOException {
        byte[] member = Specimens.gzip(new byte[1 << 24]);
        try (OutputStream out = Files.newOutputStream(folder.resolve("a.csv.gz"))) {
            for (int i = 0; i <= 1 << 8; i++) {
                out.write(member);
            }
        }
        SpecimenQuestion.solve(folder.resolve("a.csv.gz")).assertRefused("more than 4 GiB");
    }
}
