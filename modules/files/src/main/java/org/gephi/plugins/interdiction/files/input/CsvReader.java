package org.gephi.plugins.interdiction.files.input;

import java.io.IOException;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import java.util.function.Function;
import org.gephi.plugins.interdiction.files.common.InputException;

/** Reads an edge list, and a node table if there is one, into sheets. */
final class CsvReader {
    private static final String[] SOURCE = {"source", "from"};
    private static final String[] TARGET = {"target", "to"};
    private static final String[] NODE_ID = {"id", "node", "name"};

    private CsvReader() {}

    static LosslessContainer read(TextFile file, ReadOptions options, Consumer<String> warnings) throws IOException {
        Sheet edges = readEdges(file, options);
        Sheet nodes = options.nodes == null
                ? new Sheet()
                : readNodes(new TextFile(options.nodes, options, warnings), options);
        return SheetLoader.load(nodes, edges, options, warnings);
    }

    private static Sheet readEdges(TextFile file, ReadOptions options) throws IOException {
        CsvTable table = CsvTable.find(
                file,
                candidate -> candidate.indexOf(SOURCE) >= 0 && candidate.indexOf(TARGET) >= 0,
                "Source and Target (or From and To)");
        // Beside From and To, a column named Source is more likely to say where the data came from.
        boolean fromTo = table.indexOf("target") < 0 && table.indexOf("from") >= 0;
        int source = fromTo ? table.indexOf("from") : table.indexOf(SOURCE);
        int target = table.indexOf(TARGET);
        int id = table.indexOf("id");
        int type = holdsDirections(table, table.indexOf("type")) ? table.indexOf("type") : table.indexOf("directed");
        Sheet sheet = new Sheet();
        return fill(
                table,
                sheet,
                options,
                new HashSet<>(List.of(source, target, id, type)),
                cells -> sheet.addEdge(
                        id < 0 ? "" : cells.get(id),
                        required(table, cells, source),
                        required(table, cells, target),
                        type < 0 || Direction.parseFlag(cells.get(type), true)));
    }

    static Sheet readNodes(TextFile file, ReadOptions options) throws IOException {
        if (TntpReader.isTntp(file)) {
            return TntpReader.readNodes(file);
        }
        CsvTable table = CsvTable.find(file, candidate -> candidate.indexOf(NODE_ID) >= 0, "Id");
        int id = table.indexOf(NODE_ID);
        Sheet sheet = new Sheet();
        return fill(table, sheet, options, Set.of(id), cells -> sheet.addRow(required(table, cells, id)));
    }

    /** A column named Type may just as well say "road" and "rail". */
    private static boolean holdsDirections(CsvTable table, int column) throws IOException {
        AtomicBoolean found = new AtomicBoolean();
        if (column >= 0) {
            table.forEachRow(cells -> found.compareAndSet(false, found.get() || Direction.isKnown(cells.get(column))));
        }
        return found.get();
    }

    private static String required(CsvTable table, List<String> cells, int column) {
        if (cells.get(column).isEmpty()) {
            throw new InputException("The " + table.header().get(column) + " is empty. Fill it in, or remove the row.");
        }
        return cells.get(column);
    }

    private static Sheet fill(
            CsvTable table,
            Sheet sheet,
            ReadOptions options,
            Set<Integer> structural,
            Function<List<String>, Integer> addRow)
            throws IOException {
        Map<Integer, Sheet.Field> fields = new LinkedHashMap<>();
        for (int column = 0; column < table.header().size(); column++) {
            String title = table.header().get(column);
            if (!title.isEmpty() && table.indexOf(title) != column) {
                throw new InputException(
                        table.file().path() + " has two columns called \"" + title + "\". Rename one.");
            } else if (!structural.contains(column)) {
                fields.put(column, sheet.addField(title, null, ""));
            }
        }
        table.forEachRow(cells -> {
            int row = addRow.apply(cells);
            fields.forEach((column, field) -> field.set(row, cells.get(column)));
        });
        sheet.fields.removeIf(
                field -> field.title.isEmpty() && field.filled().findAny().isEmpty());
        DecimalMarks.settle(sheet, table, options.decimalMark);
        return sheet;
    }
}
