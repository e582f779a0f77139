package org.gephi.plugins.interdiction.files.map;

import java.io.IOException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.gephi.plugins.interdiction.files.common.InputException;
import org.gephi.plugins.interdiction.files.common.Missing;
import org.gephi.plugins.interdiction.files.common.Names;
import org.gephi.plugins.interdiction.files.geo.Crs;
import org.gephi.plugins.interdiction.files.geo.Geometries;
import org.gephi.plugins.interdiction.files.place.GraphMap;
import org.gephi.plugins.interdiction.files.source.Archives;
import org.gephi.plugins.interdiction.files.source.Bytes;
import org.gephi.plugins.interdiction.files.source.Progress;
import org.gephi.plugins.interdiction.files.source.ReadOptions;
import org.gephi.plugins.interdiction.files.source.Relations;
import org.gephi.plugins.interdiction.files.source.TextFile;
import org.gephi.plugins.interdiction.files.table.ShapeTable;
import org.locationtech.jts.geom.Geometry;

/** Finds the layers of a map file, and reads the one that is wanted. */
public final class MapFiles {
    public static final List<String> EXTENSIONS = List.of("geojson", "geojsonl", "gpkg", "shp");
    static final String RASTER = " is a raster, and has no shapes. In a GIS, turn it into polygons, as QGIS does with"
            + " Polygonize, or sample it into a column of the lines.";
    /** How those files start. They stand here, so that other files load no reader of maps. */
    static final String SHAPEFILE = "\0\0'\n";

    private static final String SQLITE = "SQLite format 3\0";
    private static final Pattern WITH_LAYER = Pattern.compile("(?is)(.*\\.(?:gpkg|zip)):(.+)");
    private static final Pattern NAME = Pattern.compile("(?is).*\\.((geo)?jsonl?|shp|csv|tiff?|gz|(gpkg|zip)(:.+)?)");

    private MapFiles() {}

    /** Whether some text has the ending of a file that may hold shapes. */
    public static boolean isName(String text) {
        return NAME.matcher(text).matches();
    }

    /** The name without the layer that may follow it, as in floods.gpkg:north. */
    public static String fileIn(String name) {
        return WITH_LAYER.matcher(name).replaceFirst("$1");
    }

    /** For a zip file too. It refuses what comes from a GIS and cannot be read. */
    public static boolean isBinaryMap(Bytes file) throws IOException {
        String start = file.start();
        InputException.require(
                !start.matches("(?s)(II[*+]\0|MM\0[*+]|\u0089HDF|CDF[\1\2]|(?i:ncols)\\s+\\d).*"), file.name + RASTER);
        InputException.require(
                !Set.of("dbf", "shx", "prj", "cpg").contains(file.extension()),
                file.name + " is a part of a shapefile. Name the .shp file.");
        return start.startsWith(SQLITE)
                || start.startsWith(SHAPEFILE)
                || Set.of("shp", "gpkg").contains(file.extension())
                || !zippedShapefiles(file).isEmpty();
    }

    private static List<String> zippedShapefiles(Bytes file) throws IOException {
        return Archives.isZip(file)
                ? file.path().stream()
                        .flatMap(zip -> Archives.entries(zip, file.name).stream())
                        .filter(name -> name.matches("(?is)(?!__MACOSX/).*\\.shp"))
                        .sorted()
                        .collect(Collectors.toList())
                : List.of();
    }

    private static String titleOf(String fileName) {
        return fileName.replaceAll("(?s)^.*[/\\\\]|(?<=.)\\.[^./]*$", "");
    }

    static List<LayerSource> layers(Bytes packed, ReadOptions options, Consumer<String> warnings) throws IOException {
        List<LayerSource> zipped = new ArrayList<>();
        for (String name : zippedShapefiles(packed)) {
            zipped.add(shapefile(
                    Archives.entry(packed.path().orElseThrow(), packed.name, name, Progress.NONE), options, warnings));
        }
        if (!zipped.isEmpty()) {
            return zipped;
        }
        Bytes file = Archives.unpack(packed, MapFiles::isName, options.progress);
        String title = titleOf(file.fileName());
        if (isBinaryMap(file)) {
            return file.start().startsWith(SHAPEFILE) || file.extension().equals("shp")
                    ? List.of(shapefile(file, options, warnings))
                    : GeoPackageReader.layers(file, options);
        }
        return List.of(new LayerSource(title, "", () -> {
            TextFile text = new TextFile(file, options.encoding, options.progress, warnings);
            return file.extension().contains("json") || file.start().trim().startsWith("{")
                    ? GeoJsonReader.read(text, title)
                    : table(text, title, options);
        }));
    }

    private static LayerSource shapefile(Bytes file, ReadOptions options, Consumer<String> warnings)
            throws IOException {
        String start = file.start();
        int type = start.length() > 32 ? start.charAt(32) % 10 : 0;
        String title = titleOf(file.fileName());
        return new LayerSource(
                title,
                type == 3 ? "LINESTRING" : type == 5 ? "POLYGON" : "POINT",
                () -> ShapefileReader.read(file, title, options, warnings));
    }

    private static MapLayer table(TextFile file, String title, ReadOptions options) throws IOException {
        ShapeTable table = ShapeTable.read(file, options);
        MapLayer layer = new MapLayer(file.name, title, table.cells);
        layer.crs = table.isInDegrees
                ? Crs.WGS84
                : Crs.of(table.shapes.stream()
                        .filter(text -> text.matches("(?is)SRID=\\d+;.*"))
                        .findFirst()
                        .map(text -> text.replaceAll("(?s)^.{5}|;.*", ""))
                        .orElseGet(() -> ShapefileReader.textBeside(file.bytes, "prj")));
        try {
            table.shapes.forEach(
                    text -> layer.addShape(text.isEmpty() || Missing.is(text) ? null : Geometries.parse(text)));
        } catch (InputException e) {
            throw layer.error(e.getMessage());
        }
        return layer;
    }

    /** The layer that is named, or else the only one that may have such shapes. */
    static LayerSource pick(List<LayerSource> layers, String wanted, MapLayer.Kind kind, String file) {
        List<String> titles = layers.stream().map(layer -> layer.title).collect(Collectors.toList());
        String option = kind == MapLayer.Kind.LINES ? "--layer" : "";
        if (!wanted.isBlank()) {
            return layers.get(Relations.pick(titles, wanted, file, option));
        }
        List<LayerSource> fitting = layers.stream()
                .filter(layer -> layers.size() == 1 || layer.mayHave(kind))
                .collect(Collectors.toList());
        InputException.require(
                !fitting.isEmpty(),
                file + " has no layer with " + Names.plural(kind.noun) + ", only " + Names.some(titles)
                        + ". Choose another file.");
        if (fitting.size() > 1) {
            throw new InputException(
                    file + " has several layers of " + Names.plural(kind.noun) + ": "
                            + Names.some(
                                    fitting.stream().map(layer -> layer.title).collect(Collectors.toList()))
                            + ". Name one" + (option.isEmpty() ? ", as in " + file + ":" + fitting.get(0).title : "")
                            + ".",
                    option);
        }
        return fitting.get(0);
    }

    /** A further layer for a network, in that network's coordinate system. The name is FILE or FILE:LAYER. */
    static MapLayer beside(
            GraphMap network, String name, MapLayer.Kind kind, ReadOptions options, Consumer<String> warnings)
            throws IOException {
        Bytes file;
        try {
            file = Bytes.of(Path.of(fileIn(name)));
        } catch (InvalidPathException e) {
            throw new InputException("\"" + name + "\" is not the name of a file.");
        }
        MapLayer layer = pick(
                        layers(file, options, warnings),
                        name.substring(Math.min(name.length(), fileIn(name).length() + 1)),
                        kind,
                        file.name)
                .reading
                .read();
        // A building can stand for a point.
        if (!layer.has(kind) && !(kind == MapLayer.Kind.POINTS && layer.has(MapLayer.Kind.POLYGONS))) {
            throw new InputException(layer.name + " has no " + Names.plural(kind.noun) + ": it has " + layer.contents()
                    + ". Choose another file or layer.");
        }
        LayerCrs.bringTo(layer, network, warnings);
        return layer;
    }

    /** The polygons of FILE or FILE:LAYER, in a network's coordinate system. */
    public static List<Geometry> polygons(GraphMap network, String name, Consumer<String> warnings) throws IOException {
        MapLayer layer = beside(network, name, MapLayer.Kind.POLYGONS, new ReadOptions(), warnings);
        layer.reportUnused(
                row -> layer.partsOf(row, MapLayer.Kind.POLYGONS).findAny().isPresent(), warnings);
        return IntStream.range(0, layer.shapes.size())
                .boxed()
                .flatMap(row -> layer.partsOf(row, MapLayer.Kind.POLYGONS))
                .collect(Collectors.toList());
    }
}
