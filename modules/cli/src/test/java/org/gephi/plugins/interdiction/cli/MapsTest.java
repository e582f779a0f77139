package org.gephi.plugins.interdiction.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * The files under {@code maps} were written by GDAL from {@code roads.geojson}: a square of 1 km with a spur that ends
 * on its south side, and a bridge across it.
 */
class MapsTest {
    static final Path MAPS = Cli.ROOT.resolve("modules/cli/src/test/resources/maps");
    private static final String ACCESS =
            "--facilities kind=hospital --node-weight people --speed speed --json --points";

    @TempDir
    Path folder;

    private static JsonObject flood(Object roads, Object... more) {
        return Cli.run(Stream.concat(
                                Stream.of(
                                        "evaluate",
                                        roads,
                                        ACCESS,
                                        MAPS.resolve("all.gpkg") + ":places",
                                        "--scenario",
                                        MAPS.resolve("flood.shp")),
                                Stream.of(more))
                        .toArray())
                .json();
    }

    private static Cli open(Object... file) {
        return Cli.run(Stream.concat(Stream.of("solve --fragment pairs --budget 0 --json"), Stream.of(file))
                .toArray());
    }

    private Path lines(String... texts) throws IOException {
        return Files.writeString(
                folder.resolve("lines.csv"),
                Stream.of(texts).map(text -> "\"" + text + "\",x\n").collect(Collectors.joining("", "WKT,name\n", "")));
    }

    /**
     * From the spur's end it is 300 m, half a side and a side to the hospital, at 30 km/h; the flood closes the east
     * side.
     */
    @ParameterizedTest
    @ValueSource(strings = {"roads.geojson", "all.gpkg", "roads.shp", "roads.zip", "roads.csv"})
    void everyFormatAndSystemGivesTheSameAnswer(String file) {
        JsonObject answer = flood(MAPS.resolve(file));
        assertThat(answer.get("edges").getAsInt()).isEqualTo(7);
        assertThat(answer.get("baseline").getAsDouble()).isCloseTo(150 * 1.8 * 2, withinPercentage(0.1));
        assertThat(answer.get("value").getAsDouble()).isCloseTo(150 * 2.8 * 2, withinPercentage(0.1));
        assertThat(answer.getAsJsonArray("interdicted").asList())
                .singleElement()
                .asString()
                .contains("Ostgäßchen");
    }

    @ParameterizedTest
    @ValueSource(strings = {"out.gpkg", "out.geojson", "out.json", "out.graphml", "out.gephi"})
    void whatIsWrittenCanBeAskedAgain(String name) {
        JsonObject first = flood(MAPS.resolve("roads.shp"), "-o", folder.resolve(name));
        JsonObject again = flood(folder.resolve(name), "-o", folder.resolve("again.csv"));
        assertThat(again.get("value")).isEqualTo(first.get("value"));
        assertThat(again.get("interdicted")).isEqualTo(first.get("interdicted"));
    }

    @Test
    void aSplitLineSharesItsTimeAndKeepsItsOtherCells() throws IOException {
        open(
                        MAPS.resolve("roads.geojson"),
                        "-o",
                        folder.resolve("out.geojson"),
                        "-o",
                        folder.resolve("out.nodes.geojson"))
                .json();
        assertThat(Files.readAllLines(folder.resolve("out.geojson")))
                .filteredOn(line -> line.contains("South"))
                .hasSize(2)
                .allMatch(line -> line.matches(
                        ".*\"speed\":30,\"minutes\":(1\\.0|0\\.9999).*\"interdicted\":false.*\\[\\[9[.\\d]*,50.*"));
        assertThat(Files.readString(folder.resolve("out.nodes.geojson"))).contains("\"fragment\":2", "\"Point\"");
        assertThat(open(MAPS.resolve("roads.geojson"), "--join-crossings")
                        .json()
                        .get("pieces")
                        .getAsInt())
                .isOne();
    }

    @Test
    void nearMissesNameTheToleranceThatJoinsThem() throws IOException {
        Path file = lines("LINESTRING (0 0, 500 0)", "LINESTRING (250 7.5, 250 400)", "LINESTRING (503 0, 900 0)", "");
        assertThat(open(file).err)
                .contains("3 pieces", "--snap 8 would join them all", "1 feature with a null or empty geometry");
        assertThat(open(file, "--snap 8").json().get("pieces").getAsInt()).isOne();
    }

    @Test
    void nodeIdsGoBeforeShapesEvenWhereALineIsDrawnBackwards() throws IOException {
        Path file = Files.writeString(
                folder.resolve("ids.csv"),
                "u,v,geometry\na,b,\"LINESTRING (9 0, 0 0)\"\n"
                        + "b,c,\"LINESTRING (9 0, 9 7)\"\nd,b,\"LINESTRING (9 -5, 9 0)\"\n");
        open(file, "--directed -o", folder.resolve("o.nodes.csv")).json();
        assertThat(Files.readAllLines(folder.resolve("o.nodes.csv")).stream()
                        .map(row -> row.replaceFirst(",[^,]*,[^,]*,[^,]*$", "")))
                .contains("a,,0,0", "b,,9,0", "c,,9,7");
    }

    @Test
    void badFilesNameTheirCause() throws IOException {
        open(Files.copy(MAPS.resolve("roads.shp"), folder.resolve("alone.shp"))).assertRefused("lacks its .dbf");
        open(MAPS.resolve("roads.dbf")).assertRefused("Name the .shp");
        open(MAPS.resolve("depth.tif")).assertRefused("is a raster");
        open(MAPS.resolve("flood.shp")).assertRefused("has no lines: it has only polygons");
        open(MAPS.resolve("all.gpkg"), "--layer rails").assertRefused("\"roads\"");
        open(lines("LINESTRING (35.6 139.7, 35.7 139.8)"), "--crs EPSG:4326").assertRefused("axes seem to be swapped");
        open(lines("CIRCULARSTRING (0 0, 1 1, 2 0)", "LINESTRING (0 0, 1 1)")).assertRefused("has curves");
        open(MAPS.resolve("roads.shp"), "--snap 100000").assertRefused("nearly everything");
        open(
                        MAPS.resolve("roads.geojson"),
                        "--points",
                        Files.writeString(folder.resolve("p.csv"), "lon,lat\n50.55,9.001\n"))
                .assertRefused("seem to be swapped");
        open(Cli.TOWNS, "--snap 1").assertRefused("go with a map's lines");
    }

    @Test
    void farPointsAreNamed() throws IOException {
        Path points = Files.writeString(folder.resolve("p.csv"), "name,x,y\nNear,1,0\nClose,20,1\nFarm,100,90\n");
        Path roads = lines(IntStream.range(0, 10)
                .mapToObj(i -> "LINESTRING (" + 10 * i + " 0, " + (10 * i + 10) + " 0)")
                .toArray(String[]::new));
        assertThat(open(roads, "--points", points).err).contains("the farthest by 90. Suspiciously far: Farm (90).");
    }

    @Test
    void anyGraphWithLongitudesHasLengths() throws IOException {
        JsonObject answer = Cli.run(
                        "solve --source a --sink b --budget 0 --invader-cost length --json",
                        Files.writeString(folder.resolve("e.csv"), "from,to\na,b\n"),
                        "--nodes",
                        Files.writeString(folder.resolve("n.csv"), "id,lon,lat\na,0,0\nb,0,1\n"))
                .json();
        assertThat(answer.get("value").getAsDouble()).isEqualTo(110_574.389);
    }

    /** Only a disk at the spur's foot closes both ways round the square. */
    @Test
    void theWorstDiskIsFoundDrawnAndWritten() throws IOException {
        JsonObject answer = Cli.run(
                        "solve",
                        MAPS.resolve("roads.shp"),
                        "--fragment pairs --radius 50 --budget 1 --json -o",
                        folder.resolve("d.svg"),
                        "-o",
                        folder.resolve("d.gpkg"))
                .json();
        assertThat(answer.getAsJsonArray("interdicted")).hasSize(3);
        assertThat(answer.getAsJsonArray("disks")
                        .get(0)
                        .getAsJsonObject()
                        .get("x")
                        .getAsDouble())
                .isCloseTo(500_500, within(1.0));
        assertThat(Files.readString(folder.resolve("d.svg")))
                .containsPattern(">\\d00 m<")
                .contains(">disk<");
        open(folder.resolve("d.gpkg"), "--layer disks").assertRefused("only polygons");
    }

    @ParameterizedTest
    @ValueSource(strings = {"gexf", "json", "csv", "graphml"})
    void aMultigraphKeepsItsKeys(String format) throws IOException {
        Path keyed = Files.writeString(
                folder.resolve("in.json"),
                "{\"directed\":true,\"multigraph\":true,\"nodes\":[{\"id\":1},{\"id\":2},{\"id\":3}],"
                        + "\"edges\":[{\"source\":1,\"target\":2,\"key\":0},"
                        + "{\"source\":1,\"target\":2,\"key\":5},{\"source\":2,\"target\":3,\"key\":0}]}");
        open(keyed, "-o", folder.resolve("between." + format)).json();
        open(folder.resolve("between." + format), "-o", folder.resolve("out.json"), "-o", folder.resolve("out.graphml"))
                .json();
        assertThat(Files.readString(folder.resolve("out.json")))
                .containsPattern("\"source\":1,\"target\":2,[^}]*\"key\":5")
                .containsPattern("\"source\":2,\"target\":3,[^}]*\"key\":0");
        assertThat(Files.readString(folder.resolve("out.graphml"))).contains("<edge id=\"0\" source=\"2\"");
    }
}
