package org.gephi.plugins.interdiction.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.Color;
import java.awt.image.BufferedImage;
import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import javax.imageio.ImageIO;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.gephi.plugins.interdiction.files.input.GraphFiles;
import org.gephi.plugins.interdiction.files.output.AtomicFile;
import org.gephi.plugins.interdiction.files.source.ReadOptions;
import org.gephi.plugins.interdiction.graph.answer.Style;
import org.gephi.plugins.interdiction.graph.option.Settings;
import org.gephi.plugins.interdiction.graph.registry.LookOptions;
import org.gephi.plugins.interdiction.graph.registry.Registry;
import org.gephi.plugins.interdiction.graph.result.Results;
import org.gephi.plugins.interdiction.graph.result.WorkspaceState;
import org.gephi.plugins.interdiction.graph.statistic.InterdictionStatistic;
import org.gephi.project.api.ProjectController;
import org.gephi.project.api.Workspace;
import org.gephi.statistics.api.StatisticsController;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.openide.util.Lookup;

class OutputTest {
    @TempDir
    private Path folder;

    private static List<String> looks() {
        return Stream.concat(
                        Arrays.stream(Cli.graph().getNodes().toArray())
                                .map(node -> node.getId() + " " + node.getLabel() + node.x() + node.y() + node.size()
                                        + node.getRGBA() + node.getAttribute("region")),
                        Arrays.stream(Cli.graph().getEdges().toArray())
                                .map(edge -> edge.getId() + " " + edge.getRGBA() + edge.getWeight() + edge.isDirected()
                                        + edge.getAttribute("has_camera")))
                .collect(Collectors.toList());
    }

    private static Workspace workspace() {
        return Lookup.getDefault().lookup(ProjectController.class).getCurrentWorkspace();
    }

    @ParameterizedTest
    @ValueSource(strings = {"gexf", "graphml", "csv", "gephi"})
    void aResultCanBeReadAndSolvedAgain(String format) {
        Path plan = folder.resolve("plan." + format);
        Cli.run("solve", Cli.TOWNS, Cli.TOWN_ENDS + "--budget 2 --interdicted-cost inf --json -o", plan)
                .json();
        assertThat(Cli.run("solve", plan, Cli.TOWN_ENDS + "--budget 4 --json").number("value"))
                .isEqualTo(15);
        assertThat(Cli.graph().getEdges().toArray())
                .filteredOn(edge -> (Boolean) edge.getAttribute("interdicted"))
                .extracting(edge -> edge.getAttribute("effective_cost"))
                .containsExactly(null, null);
        Cli.run("solve", plan, Cli.TOWN_ENDS + "--budget 4 --json -o", plan).json();
        assertThat(Cli.graph(plan).getEdge("e6").getAttribute("interdicted")).isEqualTo(true);
    }

    @ParameterizedTest
    @ValueSource(strings = {"gexf", "graphml"})
    void attributesPositionsAndColoursSurvive(String format) {
        Path coloured = folder.resolve("coloured.gexf");
        Cli.run("solve", Cli.TOWNS, Cli.TOWN_ENDS + "--budget 4 --json --highlight -o", coloured)
                .json();
        List<String> before = looks();
        Path plan = folder.resolve("plan." + format);
        Cli.run("solve", coloured, Cli.TOWN_ENDS + "--budget 1 --json -o", folder.resolve("plan.png"), "-o", plan)
                .json();
        Cli.run("solve", plan, Cli.TOWN_ENDS + "--budget 1 --json").json();
        assertThat(looks()).isEqualTo(before);
    }

    @Test
    void picturesShowTheResultOfAGraphWithoutPositions() throws IOException {
        Path edges = Files.writeString(folder.resolve("edges.csv"), "Source,Target\ns,北京\n北京,t\ns,b\nb,c\nc,t\n");
        Cli.run(Stream.concat(
                                Stream.of("solve", edges, "--source s --sink t --budget 1 --json"),
                                Stream.of("png", "svg", "pdf", "html")
                                        .flatMap(format -> Stream.of("-o", folder.resolve("plan." + format))))
                        .toArray())
                .json();
        BufferedImage image = ImageIO.read(folder.resolve("plan.png").toFile());
        Set<Integer> colours = Arrays.stream(
                        image.getRGB(0, 0, image.getWidth(), image.getHeight(), null, 0, image.getWidth()))
                .boxed()
                .collect(Collectors.toSet());
        assertThat(colours)
                .contains(
                        Style.INTERDICTED.color().getRGB(),
                        Style.USED.color().getRGB(),
                        Style.SOURCE.color().getRGB());
        assertThat(Files.readString(folder.resolve("plan.svg"))).contains(">北京</text>", "#d55e00");
        assertThat(Files.readString(folder.resolve("plan.html")))
                .contains("grows from 2 to 3", "<svg ")
                .doesNotContain("file:");
        try (PDDocument pdf = PDDocument.load(folder.resolve("plan.pdf").toFile())) {
            assertThat(new String(pdf.getPage(0).getContents().readAllBytes(), StandardCharsets.ISO_8859_1))
                    .contains("0.83529 0.36863 0 ");
            assertThat(new PDFTextStripper().getText(pdf))
                    .contains("Closing 1 edge", "grows from 2 to 3", "best route now");
        }
    }

    @Test
    void labelsStayText() throws IOException {
        String hostile = "=1+<script>\"\nEnd";
        Path edges = Files.writeString(
                folder.resolve("edges.csv"),
                "Source,Target\ns,X\nX,t\n".replace("X", "\"" + hostile.replace("\"", "\"\"") + "\""));
        Cli.run(Stream.concat(
                                Stream.of("solve", edges, "--source s --sink t --budget 2 --delay 1 --json"),
                                Stream.of("csv", "svg", "html", "lp", "graphml")
                                        .flatMap(format -> Stream.of("-o", folder.resolve("plan." + format))))
                        .toArray())
                .json();
        assertThat(Files.readString(folder.resolve("plan.csv")))
                .contains("\"'=1+")
                .doesNotContain("\"=1+");
        assertThat(Files.readString(folder.resolve("plan.svg")) + Files.readString(folder.resolve("plan.html")))
                .doesNotContain("<script");
        assertThat(Files.readAllLines(folder.resolve("plan.lp")))
                .containsOnlyOnce("End")
                .contains(" x0_s_1scriptEnd");
        for (String format : List.of("csv", "graphml")) {
            Cli.run("solve", folder.resolve("plan." + format), "--source s --sink t --budget 0 --json")
                    .json();
            assertThat(Cli.graph().getNode(hostile)).isNotNull();
        }
    }

    @Test
    void theModelFilesHoldThePapersProgramme() throws IOException {
        Path edges = Files.writeString(folder.resolve("edges.csv"), "Source,Target,Id\ns,t,road\n");
        Cli.run(
                        "solve",
                        edges,
                        "--source s --sink t --budget 2 --delay 2.5 --json -o",
                        folder.resolve("m.lp"),
                        "-o",
                        folder.resolve("m.mps"))
                .json();
        assertThat(Files.readString(folder.resolve("m.lp")))
                .contains(
                        "x0_s_t = edge road",
                        "Maximize\n obj: + 1 y0_s",
                        "r0: + 1 y0_s - 1 y1_t - 2.5 x0_s_t <= 1",
                        "r1: + 1 x0_s_t <= 2",
                        "y1_t = 0\nBinaries\n x0_s_t");
        assertThat(Files.readString(folder.resolve("m.mps")))
                .contains(" y0_s obj -1\n", " x0_s_t r0 -2.5\n", " rhs r1 2\n", " FX bound y1_t 0\n");
    }

    @ParameterizedTest
    @CsvSource({"5,2.5,-5", "inf,inf,-2"})
    void aTargetIsARowOfTheModel(String target, String delay, String limit) throws IOException {
        Path edges = Files.writeString(folder.resolve("edges.csv"), "Source,Target\ns,t\n");
        Path model = folder.resolve("m.lp");
        Cli.run("solve", edges, "--source s --sink t --json --target", target, "--delay", delay, "-o", model)
                .json();
        assertThat(Files.readString(model)).contains("Minimize", "r1: - 1 y0_s <= " + limit + "\n");
    }

    /**
     * The fixture was saved by Gephi 0.10.1 with format 1, after a curve on the small sample. It must never be written
     * again.
     */
    @Test
    void aProjectInFormatOneOpensWhole() throws IOException {

        Workspace workspace = GraphFiles.open(
                Cli.ROOT.resolve("modules/cli/src/test/resources/format-1.gephi"), new ReadOptions(), warning -> {});
        Settings settings = WorkspaceState.of(workspace).settings();
        assertThat(Registry.invocation(settings, List.of()).forShell())
                .startsWith("curve --source Harbour --sink Castle")
                .contains("--budgets 1:10:1", "--interdicted-cost invader_cost_interdicted");
        assertThat(settings.get(LookOptions.PULL_TOGETHER)).isTrue();
        assertThat(AtomicFile.asString(WorkspaceState.of(workspace)
                        .file(Registry.filesOf(Registry.question(settings)).get(0))
                        .orElseThrow()))
                .contains("4,15,11");
        String report = Lookup.getDefault()
                .lookup(StatisticsController.class)
                .getModel(workspace)
                .getReport(InterdictionStatistic.class);
        assertThat(ImageIO.read(new File(report.replaceAll(".*SRC=\"file:([^\"]*)\".*", "$1")))
                        .getWidth())
                .isEqualTo(620);
        assertThat(Cli.graph().getEdge("e6").getWeight()).isEqualTo(4);
        new Results(workspace).remove();
        assertThat(Cli.graph().getNodes().toArray())
                .allMatch(node -> node.getColor().equals(new Color(90, 100, 115)) && node.size() == 4);
        assertThat(Cli.graph().getEdges().toArray())
                .allMatch(edge -> edge.alpha() == 0
                        && edge.getWeight() == 1
                        && !edge.getAttributeKeys().contains("interdicted"));
    }

    @Test
    void aSavedProjectRestoresItsAppearanceAndHasTheReport() {
        Cli.run("solve", Cli.TOWNS, Cli.TOWN_ENDS + "--budget 4 --json").json();
        List<String> before = looks();
        Cli.run(
                        "solve",
                        Cli.TOWNS,
                        Cli.TOWN_ENDS + "--budget 4 --json --pull-together -o",
                        folder.resolve("plan.gephi"))
                .json();
        Cli.run("solve", folder.resolve("plan.gephi"), Cli.TOWN_ENDS + "--budget 4 --json")
                .json();
        assertThat(looks()).isNotEqualTo(before);
        assertThat(Lookup.getDefault()
                        .lookup(StatisticsController.class)
                        .getModel(workspace())
                        .getReport(InterdictionStatistic.class))
                .contains("grows from 9 to 15");
        new Results(workspace()).restoreAppearance();
        assertThat(looks()).isEqualTo(before);
    }

    private static Map<String, String> entries(Path project) throws IOException {
        Map<String, String> entries = new HashMap<>();
        try (ZipFile zip = new ZipFile(project.toFile())) {
            for (ZipEntry entry : Collections.list(zip.entries())) {
                entries.put(
                        entry.getName(),
                        new String(zip.getInputStream(entry).readAllBytes(), StandardCharsets.ISO_8859_1));
            }
        }
        return entries;
    }

    @Test
    void aProjectThatIsWrittenOverKeepsAllThatIsNotOurs() throws IOException {
        Path project = Files.copy(
                Cli.ROOT.resolve("modules/graph/src/test/resources/four-filters.gephi"), folder.resolve("p.gephi"));
        try (FileSystem zip = FileSystems.newFileSystem(project, (ClassLoader) null)) {
            Files.writeString(zip.getPath("Workspace_1_vizmodel_xml"), "<vizmodel><edgeScale value='7'/></vizmodel>");
            Files.writeString(
                    zip.getPath("Workspace_1_statisticsmodelui_xml"),
                    "<statisticsmodelui><results><result class='org.gephi.plugins.interdiction.plugin.InterdictionUI'"
                            + " value='old'/></results></statisticsmodelui>");
            Path reports = zip.getPath("Workspace_1_statisticsmodel_xml");
            Files.writeString(
                    reports,
                    Files.readString(reports)
                            .replace("</reports>", "<report class='other.Plugin' value='theirs'/></reports>"));
        }
        Map<String, String> before = entries(project);
        Cli run = Cli.run(
                "solve", project, Cli.TOWN_ENDS + "--budget 1 --json -o", project, "-o", folder.resolve("q.gephi"));
        assertThat(run.err).contains("has filters", "whole graph");
        for (Path written : List.of(project, folder.resolve("q.gephi"))) {
            Map<String, String> after = entries(written);
            assertThat(after.keySet()).isEqualTo(before.keySet());
            assertThat(after.keySet())
                    .filteredOn(name -> !after.get(name).equals(before.get(name)))
                    .extracting(name -> name.split("_")[2])
                    .containsExactlyInAnyOrder(
                            "graphstore", "networkinterdiction", "statisticsmodel", "statisticsmodelui");
            assertThat(after.get("Workspace_1_statisticsmodel_xml"))
                    .contains("theirs", "budget of 1")
                    .containsOnlyOnce("InterdictionStatistic");
            assertThat(after.get("Workspace_1_statisticsmodelui_xml"))
                    .contains("value=\"" + run.json().get("value") + "\"");
        }
        assertThat(Cli.run("solve", project, Cli.TOWN_ENDS + "--budget 4 --json")
                        .number("value"))
                .isEqualTo(15);
    }

    @Test
    void jsonIsPlainAscii() throws IOException {
        Path edges = Files.writeString(folder.resolve("edges.csv"), "Source,Target\ns,北é😀\n北é😀,t\n");
        Cli run = Cli.run("solve", edges, "--source s --sink t --budget 0 --json");
        assertThat(run.out).matches("\\p{ASCII}*");
        assertThat(run.json()
                        .getAsJsonArray("path")
                        .get(0)
                        .getAsJsonObject()
                        .get("target")
                        .getAsString())
                .isEqualTo("北é😀");
    }

    @Test
    void aLongTableKeepsItsRowsInOrder(@TempDir Path own) throws IOException {
        List<String> rows = IntStream.range(0, 2048 * 17 + 1)
                .mapToObj(node -> node + "," + (node + 1))
                .collect(Collectors.toList());
        Path roads = Files.writeString(own.resolve("roads.csv"), "Source,Target\n" + String.join("\n", rows));

        Cli.run("solve", roads, "--source 0 --sink 2 --budget 0 -o", own.resolve("plan.csv"));

        assertThat(Files.readAllLines(own.resolve("plan.csv")).stream()
                        .skip(1)
                        .map(row -> row.replaceFirst(",Directed.*", ""))
                        .collect(Collectors.toList()))
                .isEqualTo(rows);
    }
}
