package org.gephi.plugins.interdiction.files.format;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.gephi.plugins.interdiction.files.common.Direction;
import org.gephi.plugins.interdiction.files.common.InputException;
import org.gephi.plugins.interdiction.files.common.Names;
import org.gephi.plugins.interdiction.files.sheet.Field;
import org.gephi.plugins.interdiction.files.sheet.Sheet;
import org.gephi.plugins.interdiction.files.sheet.Sheets;
import org.gephi.plugins.interdiction.files.source.ReadOptions;
import org.gephi.plugins.interdiction.files.source.TextFile;
import org.jspecify.annotations.Nullable;

/** Reads GUESS's GDF: a table of nodes, and one of edges. Gephi's importer rounds the weights. */
public final class GdfReader {
    private static final Pattern SECTION = Pattern.compile("(?i)(node|edge)def>");

    /** A quote counts only at the start of a cell, and ends only at the end of one. */
    private static final Pattern CELL = Pattern.compile("\\G\\s*+(?:'(.*?)'\\s*+|\"(.*?)\"\\s*+|([^,]*+))(,|$)");

    private static final Pattern DEFINITION =
            Pattern.compile("(?i)(.*?)(?:\\s++(varchar|string|text|double|float|int|integer|tinyint|bigint|long|"
                    + "boolean|bool)(?:\\(\\d+\\))?)?(?:\\s++default\\s++['\"]?(.*?)['\"]?)?");
    private static final Map<String, Class<?>> TYPES = Map.of(
            "varchar",
            String.class,
            "string",
            String.class,
            "double",
            Double.class,
            "float",
            Double.class,
            "bigint",
            Long.class,
            "long",
            Long.class,
            "boolean",
            Boolean.class);
    private static final Pattern COLOUR = Pattern.compile(
            "(1?\\d?\\d|2[0-4]\\d|25[0-5]), ?(1?\\d?\\d|2[0-4]\\d|25[0-5]), ?(1?\\d?\\d|2[0-4]\\d|25[0-5])");

    private final Sheets sheets;
    private final List<Field> fields = new ArrayList<>();
    private @Nullable Field directed;
    private @Nullable Sheet sheet;

    private GdfReader(ReadOptions options) {
        sheets = new Sheets(options);
    }

    public static Sheets read(TextFile file, ReadOptions options) throws IOException {
        GdfReader reader = new GdfReader(options);
        file.forEachLine((line, number) -> {
            Matcher section = SECTION.matcher(line);
            if (section.lookingAt()) {
                reader.define(section.group(1).equalsIgnoreCase("edge"), cells(line.substring(section.end())));
            } else if (!line.isEmpty() && (reader.sheet != null || !line.startsWith("#"))) {
                reader.addRow(cells(line));
            }
        });
        return reader.sheets;
    }

    private static List<String> cells(String line) {
        List<String> cells = new ArrayList<>();
        for (Matcher cell = CELL.matcher(line); cell.find(); ) {
            cells.add(cell.group(3) != null ? cell.group(3).trim() : cell.group(cell.group(1) == null ? 2 : 1));
            if (cell.group(4).isEmpty()) {
                break;
            }
        }
        return cells;
    }

    private void define(boolean ofEdges, List<String> definitions) {
        Sheet table = ofEdges ? sheets.edges : sheets.nodes;
        InputException.require(
                table.size() == 0 && definitions.size() >= (ofEdges ? 2 : 1),
                "A GDF file has one line like nodedef>name, and one like edgedef>node1,node2.");
        sheet = table;
        fields.clear();
        directed = null;
        for (String definition : definitions) {
            Matcher parts = DEFINITION.matcher(definition);
            InputException.require(
                    parts.matches(),
                    "Cannot read the column " + Names.some(List.of(definition)) + ". Write it like weight DOUBLE.");
            String title = parts.group(1);
            Class<?> type = TYPES.get(String.valueOf(parts.group(2)).toLowerCase(Locale.ROOT));
            String usual = Objects.toString(parts.group(3), "");
            boolean isFlag = ofEdges && title.equalsIgnoreCase("directed");
            Field field = isFlag || fields.size() < (ofEdges ? 2 : 1)
                    ? new Field(title, type, usual)
                    : table.addField(title, type, usual);
            fields.add(field);
            directed = isFlag ? field : directed;
        }
    }

    private void addRow(List<String> cells) {
        if (sheet == null) {
            throw new InputException("A GDF file starts with nodedef>. Give the file the ending of its real format.");
        }
        boolean isEdge = sheet.equals(sheets.edges);
        InputException.require(
                cells.stream().skip(fields.size()).allMatch(String::isEmpty),
                "This row has " + cells.size() + " cells, but " + fields.size()
                        + " are defined. Put quotes around a value that has a comma in it.");
        InputException.require(
                cells.stream()
                                .limit(isEdge ? 2 : 1)
                                .filter(cell -> !cell.isEmpty())
                                .count()
                        == (isEdge ? 2 : 1),
                "A node's name is empty. Fill it in, or remove the row.");
        int row = sheet.size();
        for (int column = 0; column < Math.min(cells.size(), fields.size()); column++) {
            Matcher colour =
                    COLOUR.matcher(fields.get(column).title.equalsIgnoreCase("color") ? cells.get(column) : "");
            if (!cells.get(column).isEmpty()) {
                fields.get(column)
                        .set(
                                row,
                                colour.matches()
                                        ? String.format(
                                                Locale.ROOT,
                                                "#%02X%02X%02X",
                                                Integer.parseInt(colour.group(1)),
                                                Integer.parseInt(colour.group(2)),
                                                Integer.parseInt(colour.group(3)))
                                        : cells.get(column));
            }
        }
        if (isEdge) {

            sheet.addEdge(
                    "", cells.get(0), cells.get(1), directed != null && Direction.parseFlag(directed.get(row), false));
        } else {
            sheet.addRow(cells.get(0));
        }
    }
}
