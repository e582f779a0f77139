package org.gephi.plugins.interdiction.files.table;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.gephi.plugins.interdiction.files.common.Columns;
import org.gephi.plugins.interdiction.files.common.InputException;
import org.gephi.plugins.interdiction.files.sheet.Field;
import org.gephi.plugins.interdiction.files.sheet.Sheet;
import org.gephi.plugins.interdiction.files.source.ReadOptions;
import org.gephi.plugins.interdiction.files.source.TextFile;

/** A table whose rows have a place: as well-known text, or in two columns of coordinates. */
public final class ShapeTable {
    private static final Pattern SHAPE = Pattern.compile("(?i)(LINESTRING|POINT|POLYGON|CURVE) ?[ZM]{0,2} ?\\(");
    private static final String[] SHAPE_TITLES = {
        "wkt", "geometry", "geom", "the_geom", "wkt_geom", "shape", "geometry_wkt", "st_astext"
    };
    private static final int LINES_THAT_TELL = 20;

    /** Without the columns of the place. */
    public final Sheet cells = new Sheet();
    /** By row, as well-known text. */
    public final List<String> shapes = new ArrayList<>();
    /** Whether the header says so. */
    public final boolean isInDegrees;

    private ShapeTable(CsvTable table, ReadOptions options) throws IOException {
        int shape = table.indexOf(SHAPE_TITLES);
        List<String> pair = shape >= 0 ? List.of() : pairIn(table).orElseThrow();
        isInDegrees = !pair.isEmpty() && !pair.get(0).startsWith("x");
        CsvReader.fill(table, cells, options, shape >= 0 ? Map.of("Shape", shape) : Map.of(), row -> cells.addRow(""));
        Field text = cells.structure.remove("Shape");
        List<Field> axes =
                pair.stream().flatMap(title -> cells.find(title).stream()).collect(Collectors.toList());
        cells.fields.removeAll(axes);
        for (int row = 0; row < cells.size(); row++) {
            shapes.add(
                    text != null
                            ? text.get(row)
                            : Double.isFinite(axes.get(0).number(row)
                                            + axes.get(1).number(row))
                                    ? "POINT (" + axes.get(0).number(row) + " "
                                            + axes.get(1).number(row) + ")"
                                    : "");
        }
    }

    private static Optional<List<String>> pairIn(CsvTable table) {
        return Columns.COORDINATES.stream()
                .filter(pair -> pair.stream().allMatch(title -> table.indexOf(title) >= 0))
                .findFirst();
    }

    public static ShapeTable read(TextFile file, ReadOptions options) throws IOException {
        return new ShapeTable(
                CsvTable.search(
                                file,
                                table -> table.indexOf(SHAPE_TITLES) >= 0
                                        || pairIn(table).isPresent())
                        .orElseThrow(() -> new InputException(file.name
                                + " has no column of shapes, such as WKT or geometry, nor two"
                                + " such as longitude and latitude. Add those.")),
                options);
    }

    /** Whether its first rows have well-known text. */
    public static boolean hasShapes(TextFile file) throws IOException {
        return file.firstLines(LINES_THAT_TELL).stream()
                        .anyMatch(line ->
                                line.indexOf('(') >= 0 && SHAPE.matcher(line).find())
                && CsvTable.search(file, table -> table.indexOf(SHAPE_TITLES) >= 0)
                        .isPresent();
    }

    /** A table with a header for each end is a list of edges, whether or not it has shapes. */
    public static boolean hasEnds(TextFile file, ReadOptions options) throws IOException {
        return EndColumns.search(file, options.sourceColumn, options.targetColumn)
                .isPresent();
    }

    /** The two of some fields that have the usual names for an edge's ends. */
    public static Optional<List<Field>> endsAmong(List<Field> fields) {
        return EndColumns.usual(fields.stream().map(field -> field.title).collect(Collectors.toList()))
                .map(ends -> List.of(fields.get(ends.source), fields.get(ends.target)));
    }

    public static Sheet readNodes(Path file, Sheet edges, ReadOptions options, Consumer<String> warnings)
            throws IOException {
        return Tables.readNodes(file, edges, options, warnings);
    }
}
