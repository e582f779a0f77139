package org.gephi.plugins.interdiction.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.gephi.plugins.interdiction.files.common.NumberStyle;
import org.gephi.plugins.interdiction.files.input.Specimens;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Writing loses nothing. */
class RoundTripTest {
    @TempDir
    private Path folder;

    private String written(String name, String content, String format, String options) throws IOException {
        Path out = folder.resolve("out." + format);
        SpecimenQuestion.solve(Files.writeString(folder.resolve(name), content), options, "-o", out)
                .json();
        return format.equals("gephi") ? "" : Files.readString(out);
    }

    @Test
    void cellsAndHeadersComeBackAsTheyWereTyped() throws IOException {
        String out = written(
                "a.csv",
                ",u,v,Type,weight,section,open,color\n1,s,t,road,1e1,1.10,TRUE,#FF0000\n2,s,t,rail,"
                        + "2.50,NA,FALSE,#00FF00\n",
                "csv",
                "--invader-cost weight");
        assertThat(out.lines().map(line -> line.replaceAll("(,(interdict|invader|baseline|effective)\\w*)+", "")))
                .first()
                .isEqualTo("Source,Target,Id,Label,weight,,Type,section,open,color,u,v");
        assertThat(out)
                .contains("s,t,0,,1e1,1,road,1.10,TRUE,\"#FF0000\",", "s,t,1,,2.50,2,rail,NA,FALSE,\"#00FF00\",");
    }

    @ParameterizedTest
    @ValueSource(strings = {"1.234,5", "1.234", "1,234"})
    void decimalCommasMeanTheSameWhenReadAgain(String cell) throws IOException {
        written("a.csv", "Source;Target;km\ns;t;" + cell + "\n", "csv", "--invader-cost km --decimal-mark comma");
        assertThat(SpecimenQuestion.solve(
                                folder.resolve("out.csv"),
                                "--invader-cost km",
                                cell.equals("1,234") ? "--decimal-mark comma" : "")
                        .number("baseline"))
                .isEqualTo(NumberStyle.COMMA.parse(cell));
    }

    @Test
    void sectionsAreNotNumbers() throws IOException {
        assertThat(written("a.csv", "Source,Target,section\ns,t,1.10\ns,t,1.1\n", "graphml", ""))
                .contains(">1.10<", ">1.1<");
    }

    @ParameterizedTest
    @ValueSource(strings = {"a.graphml", "a.gml", "a.dot"})
    void theGraphsOwnAttributes(String name) throws IOException {
        assertThat(written(name, Specimens.TEXTS.get(name), "gexf", "")).contains("crs = local", "1.2draft");
        written(name, Specimens.TEXTS.get(name), "gephi", "");
        SpecimenQuestion.solve(folder.resolve("out.gephi"), "-o", folder.resolve("again.graphml"))
                .json();
        SpecimenQuestion.solve(folder.resolve("again.graphml")).json();
        assertThat(Cli.graph().getAttribute("crs")).isEqualTo("local");
    }

    @Test
    void gexfDefaults() throws IOException {
        String file = Specimens.TEXTS
                .get("a.gexf")
                .replace(
                        "</attributes>",
                        "<attribute id='1' title='toll' type='double'><default>INF</default>"
                                + "</attribute></attributes><attributes class='edge' mode='dynamic'><attribute"
                                + " id='2' title='wait' type='double'><default>6</default></attribute>"
                                + "</attributes>");
        assertThat(written("a.gexf", file, "gexf", ""))
                .contains(
                        "<default>9.0</default>",
                        "<default>INF</default>",
                        "<default>6</default>",
                        "<keywords>roads</keywords>");
        assertThat(SpecimenQuestion.solve(folder.resolve("out.gexf"), "--invader-cost wait")
                        .number("baseline"))
                .isEqualTo(6);
    }

    @Test
    void whatNetworkXCannotReadIsSaid() throws IOException {
        assertThat(SpecimenQuestion.solve(
                                Files.writeString(folder.resolve("a.csv"), "Id,u,v,key\nroad,s,t,0\n"),
                                "-o",
                                folder.resolve("out.gexf"))
                        .err)
                .contains("NetworkX", "\"key\"", ".graphml");
    }

    @Test
    void aNodeWithoutCoordinatesLeavesTheMap() throws IOException {
        assertThat(SpecimenQuestion.solve(
                                Files.writeString(
                                        folder.resolve("a.dot"),
                                        "graph { s [lat=50 lon=7] m [lat=51 lon=9] t [lat=53 lon=8] s--m--t m--x }"),
                                "-o",
                                folder.resolve("out.svg"))
                        .err)
                .contains("1 node", "neighbours");
    }
}
