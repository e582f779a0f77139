package org.gephi.plugins.interdiction.files.map;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.function.LongBinaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gephi.plugins.interdiction.core.algorithms.IntArrays;
import org.gephi.plugins.interdiction.core.numbers.Decimals;
import org.gephi.plugins.interdiction.core.numbers.Tolerances;
import org.gephi.plugins.interdiction.files.common.Columns;
import org.gephi.plugins.interdiction.files.common.InputException;
import org.gephi.plugins.interdiction.files.common.Missing;
import org.gephi.plugins.interdiction.files.common.Names;
import org.gephi.plugins.interdiction.files.geo.Crs;
import org.gephi.plugins.interdiction.files.geo.Geometries;
import org.gephi.plugins.interdiction.files.place.GraphMap;
import org.gephi.plugins.interdiction.files.sheet.Field;
import org.gephi.plugins.interdiction.files.sheet.Sheet;
import org.gephi.plugins.interdiction.files.sheet.Sheets;
import org.gephi.plugins.interdiction.files.source.Bytes;
import org.gephi.plugins.interdiction.files.source.Progress;
import org.gephi.plugins.interdiction.files.source.ReadOptions;
import org.gephi.plugins.interdiction.files.table.ShapeTable;

/** Makes a network of a layer's lines. */
public final class LineNetwork {
    private static final Pattern ADDS_UP =
            Pattern.compile("(?!.*\\b(per|max|min(?!$)|start|end|from|to|date|open|limit|speed)\\b).*"
                    + "\\b(length|leng?|le|dist(ance)?|time|duration|cost|impedance|"
                    + "km|miles|met(er|re)s|minutes|mins?|seconds|hours)\\b.*");
    /** About how much of the time goes to reading the layer. */
    private static final double READING = 0.6;

    private final MapLayer layer;
    private final ReadOptions options;
    private final Consumer<String> warnings;
    private final Pieces pieces;
    private final int[] rows;
    private final double[] lengths;
    private final Sheets sheets;

    private LineNetwork(MapLayer layer, ReadOptions options, Progress progress, Consumer<String> warnings) {
        this.layer = layer;
        this.options = options;
        this.warnings = warnings;
        pieces = byIds().orElseGet(() -> {
            JoinedLines joined = new JoinedLines(layer, options, progress);
            joined.reportGaps(options.joinsCrossings, warnings);
            return joined.pieces;
        });
        rows = pieces.rows.toArray();
        lengths = pieces.lengths.build().toArray();
        sheets = new Sheets(options);
    }

    public static Sheets read(Bytes file, ReadOptions options, Progress progress, Consumer<String> warnings)
            throws IOException {
        List<LayerSource> layers = MapFiles.layers(file, options.with(progress.part(0, READING)), warnings);
        MapLayer layer = MapFiles.pick(
                        layers,
                        options.layer.isBlank() ? options.relation : options.layer,
                        MapLayer.Kind.LINES,
                        file.name)
                .reading
                .read();
        if (!layer.has(MapLayer.Kind.LINES)) {
            throw new InputException(layer.name + " has no lines: it has " + layer.contents()
                    + ". A network is made of lines; points go with --points, and polygons with --scenario.");
        }
        LayerCrs.settle(layer, options.crs.isBlank() ? Optional.empty() : Optional.of(typedCrs(options.crs)), warnings);
        LineNetwork network = new LineNetwork(layer, options, progress.part(READING, 1), warnings);
        layer.reportUnused(IntArrays.toSet(network.rows)::get, warnings);
        layer.shapes.clear();
        network.addEdges();
        network.addNodes(layers);
        network.reportOpposites();
        return network.sheets;
    }

    public static Crs typedCrs(String text) {
        Crs crs = Crs.of(text);
        if (!crs.isPlaced()) {
            throw new InputException(
                    "\"" + text + "\" is no coordinate system that is known. Give a code such as EPSG:4326.", "--crs");
        }
        return crs;
    }

    private Field named(String title, String option) {
        return layer.cells
                .find(title.trim())
                .orElseThrow(() -> new InputException(
                        layer.name + " has no column \"" + title + "\". Name one of "
                                + Names.some(layer.cells.fields.stream()
                                        .map(field -> field.title)
                                        .collect(Collectors.toList()))
                                + ".",
                        option));
    }

    /** Empty if the lines are to be joined by their shapes. */
    private Optional<Pieces> byIds() {
        boolean areNamed = !(options.sourceColumn + options.targetColumn).isBlank();
        if (options.joinsCrossings || !Double.isNaN(options.snap)) {
            InputException.require(
                    !areNamed,
                    "Say in one way where lines meet: by two columns of nodes, or by --snap and --join-crossings.");
            return Optional.empty();
        }
        Optional<List<Field>> ends = areNamed
                ? Optional.of(List.of(
                        named(options.sourceColumn, "--source-column"), named(options.targetColumn, "--target-column")))
                : ShapeTable.endsAmong(layer.cells.fields);
        return ends.flatMap(fields -> {
            String columns =
                    Names.some(List.of(fields.get(0).title)) + " and " + Names.some(List.of(fields.get(1).title));
            OptionalInt gap = IntStream.range(0, layer.shapes.size())
                    .filter(row -> layer.shapes.get(row) != null
                            && fields.stream()
                                    .anyMatch(field -> field.get(row).isBlank() || Missing.is(field.get(row))))
                    .findFirst();
            InputException.require(
                    !areNamed || gap.isEmpty(),
                    layer.name + ", feature " + (gap.orElse(0) + 1) + ": One of " + columns
                            + " is empty. Fill it in, or leave those columns out.");
            Optional<Pieces> found = gap.isPresent()
                    ? Optional.empty()
                    : Optional.of(new NamedEnds(layer, fields))
                            .filter(named -> areNamed || named.fitsTheLines())
                            .map(named -> named.pieces);
            if (found.isEmpty()) {
                warnings.accept(layer.name + " has " + columns + ", but they "
                        + (gap.isPresent() ? "are empty in places" : "do not fit the shapes")
                        + ", so its lines were joined where they meet.");
            }
            return found;
        });
    }

    private void addEdges() {
        Sheet edges = sheets.edges;
        int[] parts = new int[layer.cells.size()];
        double[] whole = new double[parts.length];
        IntStream.range(0, rows.length).forEach(edge -> {
            parts[rows[edge]]++;
            whole[rows[edge]] += lengths[edge];
        });
        Optional<Field> ids = options.idColumn.isBlank()
                ? layer.cells
                        .find("id")
                        .filter(field -> IntStream.range(0, parts.length)
                                        .mapToObj(field::get)
                                        .filter(id -> !id.isBlank())
                                        .distinct()
                                        .count()
                                == parts.length)
                : Optional.of(named(options.idColumn, "--id-column"));
        Optional<Field> directions = layer.cells.find("directed");
        for (int edge = 0, part = 0; edge < rows.length; edge++) {
            int row = rows[edge];
            part = edge > 0 && rows[edge - 1] == row ? part + 1 : 1;
            edges.addEdge(
                    ids.map(field -> NamedEnds.idIn(field, row)).orElse(String.valueOf(row))
                            + (parts[row] > 1 ? "-" + part : ""),
                    pieces.ids.get(pieces.tails.get(edge)),
                    pieces.ids.get(pieces.heads.get(edge)),
                    options.directed
                            || directions
                                    .filter(field -> field.get(row).matches("true|1"))
                                    .isPresent());
        }
        boolean isSplit = Arrays.stream(parts).anyMatch(count -> count > 1);
        List<String> shared = new ArrayList<>();
        for (Field field : layer.cells.fields) {
            boolean addsUp = isSplit
                    && ADDS_UP.matcher(Names.words(field.title)).matches()
                    && field.isNumeric()
                    && !field.isEmpty();
            if (addsUp) {
                shared.add(field.title);
            }
            copy(field, edge -> addsUp && whole[rows[edge]] > 0 ? lengths[edge] / whole[rows[edge]] : 1);
        }
        if (!shared.isEmpty()) {
            warnings.accept(layer.name + " has lines that were split at junctions. Their " + Names.some(shared)
                    + " went to the parts in proportion to length; all other attributes were copied.");
        }
        addShapes(edges);
        sheets.isMap = true;
        sheets.shape = "a map's lines, " + pieces.method;
    }

    /** Lines that come in opposite pairs are each meant to run one way. */
    private void reportOpposites() {
        if (options.undirected || !sheets.edges.directed.isEmpty()) {
            return;
        }
        LongBinaryOperator pair = (from, to) -> from << Integer.SIZE | to;
        long[] pairs = IntStream.range(0, rows.length)
                .mapToLong(edge -> pair.applyAsLong(pieces.tails.get(edge), pieces.heads.get(edge)))
                .sorted()
                .toArray();
        long opposed = IntStream.range(0, rows.length)
                .filter(edge -> pieces.tails.get(edge) != pieces.heads.get(edge)
                        && Arrays.binarySearch(pairs, pair.applyAsLong(pieces.heads.get(edge), pieces.tails.get(edge)))
                                >= 0)
                .count();
        if (2 * opposed > rows.length) {
            warnings.accept(layer.name
                    + " has an opposite line for most of its lines, but each was read as a two-way"
                    + " edge. If each runs one way, give --directed.");
        }
    }

    private void copy(Field field, IntToDoubleFunction share) {
        Field copy = sheets.edges.addField(
                field.title.equalsIgnoreCase(GraphMap.GEOMETRY) ? field.title + "_" : field.title, field.declared, "");
        copy.style = field.style;
        for (int edge = 0; edge < rows.length; edge++) {
            boolean isPart = share.applyAsDouble(edge) != 1 && Double.isFinite(field.number(rows[edge]));
            copy.set(
                    edge,
                    isPart
                            ? Decimals.format(Decimals.tidy(
                                    share.applyAsDouble(edge) * field.number(rows[edge]), Tolerances.SHARED_DIGITS))
                            : field.get(rows[edge]));
        }
    }

    private void addShapes(Sheet edges) {
        if (edges.find(GraphMap.LENGTH).isEmpty()) {
            Field length = edges.addField(GraphMap.LENGTH, Double.class, "");
            IntStream.range(0, rows.length)
                    .forEach(edge -> length.set(edge, Geometries.number(GraphMap.rounded(lengths[edge], layer.crs))));
        }
        Field shape = edges.addField(GraphMap.GEOMETRY, String.class, "");
        for (int edge = 0; edge < rows.length; edge++) {
            options.progress.part(0, 0).count(edge, rows.length);
            shape.set(edge, Geometries.textOf(pieces.shapes.set(edge, List.of())));
        }
        sheets.attributes.put(Crs.ATTRIBUTE, layer.crs.definition.isEmpty() ? GraphMap.PLANE : layer.crs.definition);
    }

    /** With the cells of a node table, or of the file's own layer of nodes, as OSMnx and we write it. */
    private void addNodes(List<LayerSource> layers) throws IOException {
        Sheet nodes = sheets.nodes;
        Field x = nodes.addField(layer.crs.isDegrees ? "longitude" : "x", Double.class, "");
        Field y = nodes.addField(layer.crs.isDegrees ? "latitude" : "y", Double.class, "");
        Map<String, Integer> rowOf = new HashMap<>();
        for (String id : pieces.ids) {
            int row = nodes.addRow(id);
            x.set(row, Geometries.number(pieces.places.get(row).x));
            y.set(row, Geometries.number(pieces.places.get(row).y));
            rowOf.put(id, row);
        }
        Optional<LayerSource> own = layers.stream()
                .filter(source -> source.title.equalsIgnoreCase("nodes")
                        && source.mayHave(MapLayer.Kind.POINTS)
                        && layers.size() > 1)
                .findFirst();
        if (options.nodes != null) {
            Sheet table = ShapeTable.readNodes(options.nodes, sheets.edges, options, warnings);
            InputException.require(
                    table.ids.stream().anyMatch(rowOf::containsKey),
                    options.nodes + " has none of the network's nodes. To join it by place, give it as --points.");
            join(table, table.ids::get, rowOf);
        } else if (own.isPresent()) {
            Sheet table = own.get().reading.read().cells;
            Stream.of("id", "osmid", "node_id")
                    .flatMap(title -> table.find(title).stream())
                    .findFirst()
                    .ifPresent(ids -> {
                        table.fields.removeIf(field -> field.equals(ids) || field.title.equals("fid"));
                        join(table, row -> NamedEnds.idIn(ids, row), rowOf);
                    });
        }
    }

    private void join(Sheet table, IntFunction<String> idOf, Map<String, Integer> rowOf) {
        int[] nodes = IntStream.range(0, table.size())
                .map(row -> rowOf.getOrDefault(idOf.apply(row), -1))
                .toArray();
        for (Field field : table.fields) {
            if (Columns.COORDINATES.stream().noneMatch(pair -> pair.contains(field.title.toLowerCase(Locale.ROOT)))) {
                Field copy = sheets.nodes.addField(field.title, field.declared, "");
                IntStream.range(0, nodes.length)
                        .filter(row -> nodes[row] >= 0)
                        .forEach(row -> copy.set(nodes[row], field.get(row)));
            }
        }
    }
}
