package org.gephi.plugins.interdiction.files.table;

import java.io.IOException;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.ToIntFunction;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gephi.plugins.interdiction.files.common.Direction;
import org.gephi.plugins.interdiction.files.common.InputException;
import org.gephi.plugins.interdiction.files.common.Names;
import org.gephi.plugins.interdiction.files.sheet.Field;
import org.gephi.plugins.interdiction.files.sheet.Sheet;
import org.gephi.plugins.interdiction.files.sheet.Sheets;
import org.gephi.plugins.interdiction.files.source.Limits;
import org.gephi.plugins.interdiction.files.source.ReadOptions;
import org.gephi.plugins.interdiction.files.source.TextFile;

/** Reads tables of edges and of nodes into sheets. */
final class CsvReader {
    private static final List<String> NODE_ID =
            List.of("id", "node", "name", "node_id", "nodeid", "osmid", "stop_id", "vertex", "n");

    /** In Gephi's languages. */
    private static final String[] TYPE = {
        "type", "tip", "tipo", "tipus", "típus", "typ", "tür", "тип", "סוג", "类型", "類型"
    };

    /** Neo4j's headers say what a column holds. */
    private static final Pattern NEO4J_TYPE = Pattern.compile("(?<=.):(int|long|float|double|boolean|string)$");

    private static final Pattern NEO4J_ID = Pattern.compile(".*:ID(\\(.*\\))?");

    private CsvReader() {}

    /** Empty if there is neither a header with the two ends, nor a matrix. */
    static Optional<Sheets> read(TextFile file, ReadOptions options, Consumer<String> warnings) throws IOException {
        Preamble declared = new Preamble(file);
        Optional<CsvTable> list = EndColumns.search(file, options.sourceColumn, options.targetColumn);
        if (list.isPresent()) {
            return Optional.of(new Sheets(
                    new Sheet(), readEdges(list.get(), !declared.isUndirected(), options, warnings), options));
        } else if (!(options.sourceColumn + options.targetColumn).isBlank()) {
            return Optional.empty();
        }
        Optional<NamedMatrix> matrix = NamedMatrix.search(file, NamedMatrix::square)
                .filter(found -> found.table.header().get(0).isEmpty() || !EdgeList.isDeclared(file, declared));
        return matrix.isEmpty() ? Optional.empty() : Optional.of(matrix.get().toNetwork(options, warnings));
    }

    private static int idColumn(CsvTable table, EndColumns ends, ReadOptions options) {
        int id = table.indexOf(options.idColumn.isBlank() ? "id" : options.idColumn.trim());
        boolean found = id >= 0 && id != ends.source && id != ends.target;
        if (!found && !options.idColumn.isBlank()) {
            throw new InputException(
                    table.file().name + " has no column \"" + options.idColumn + "\" beside the two ends. Name one of "
                            + Names.some(table.header()) + ".",
                    "--id-column");
        }
        return found ? id : -1;
    }

    private static Sheet readEdges(CsvTable table, boolean directed, ReadOptions options, Consumer<String> warnings)
            throws IOException {
        EndColumns ends =
                EndColumns.of(table, options.sourceColumn, options.targetColumn).orElseThrow();
        int id = idColumn(table, ends, options);
        SkippedRows skipped = new SkippedRows(table, ends);
        int typed = table.indexOf(TYPE);
        // A column named Type may just as well say "road" and "rail".
        Set<String> seen = new HashSet<>();
        int type =
                typed >= 0 && table.anyRow(cells -> seen.add(cells.get(typed)) && Direction.isKnown(cells.get(typed)))
                        ? typed
                        : table.indexOf("directed");
        Map<String, Boolean> directions = new HashMap<>();
        Sheet sheet = new Sheet();
        fill(
                table,
                sheet,
                options,
                Map.of("Source", ends.source, "Target", ends.target, "Id", id, "Type", type),
                cells -> skipped.skips(cells)
                        ? -1
                        : sheet.addEdge(
                                id >= 0 ? cells.get(id) : skipped.idOf(sheet.size()),
                                required(table, cells, ends.source),
                                required(table, cells, ends.target),
                                type < 0
                                        ? directed
                                        : directions.computeIfAbsent(
                                                cells.get(type), word -> Direction.parseFlag(word, directed))));
        skipped.report(warnings);
        if (options.undirected) {
            sheet.structure.remove("Type");
        }
        return sheet;
    }

    /** Of several columns that could be the ids, it takes the first that has a node of the edges. */
    static Optional<Sheet> readNodes(TextFile file, Sheet edges, ReadOptions options) throws IOException {
        Optional<CsvTable> found = searchNodes(file);
        if (found.isEmpty()) {
            return Optional.empty();
        }
        CsvTable table = found.get();
        List<Integer> candidates = idColumns(table);
        int chosen = candidates.get(0);
        for (int column : candidates.size() > 1 && edges.size() > 0 ? candidates : List.<Integer>of()) {
            if (table.anyRow(cells -> cells.get(column).equals(edges.sources.get(0)))) {
                chosen = column;
                break;
            }
        }
        int id = chosen;
        Sheet sheet = new Sheet();
        fill(table, sheet, options, Map.of("Id", id), cells -> sheet.addRow(required(table, cells, id)));
        return Optional.of(sheet);
    }

    static Optional<CsvTable> searchNodes(TextFile file) throws IOException {
        return CsvTable.search(file, table -> !idColumns(table).isEmpty());
    }

    static boolean mayHaveDirections(CsvTable table) {
        return table.indexOf(TYPE) >= 0 || table.indexOf("directed") >= 0;
    }

    private static List<Integer> idColumns(CsvTable table) {
        return Stream.concat(NODE_ID.stream(), table.header().stream().filter(NEO4J_ID.asMatchPredicate()))
                .map(table::indexOf)
                .filter(column -> column >= 0)
                .collect(Collectors.toList());
    }

    private static String required(CsvTable table, List<String> cells, int column) {
        if (cells.get(column).isEmpty()) {
            throw new InputException("The " + table.header().get(column) + " is empty. Fill it in, or remove the row.");
        }
        return cells.get(column);
    }

    /** The structure is by Gephi's header, with -1 for a column that is not there. A row that is left out is -1 too. */
    static void fill(
            CsvTable table,
            Sheet sheet,
            ReadOptions options,
            Map<String, Integer> structure,
            ToIntFunction<List<String>> addRow)
            throws IOException {
        List<String> header = table.header();
        Limits.checkColumns(header.size());
        Field[] fields = new Field[header.size()];
        structure.forEach((name, column) -> {
            if (column >= 0) {
                fields[column] = new Field(header.get(column), String.class, "");
                sheet.structure.put(name, fields[column]);
            }
        });
        Set<String> titles = new HashSet<>();
        for (int column = 0; column < fields.length; column++) {
            String title = header.get(column);
            InputException.require(
                    title.isEmpty() || titles.add(title),
                    table.file().name + " has two columns called \"" + title + "\". Rename one.");
            if (fields[column] == null) {
                fields[column] = sheet.addField(NEO4J_TYPE.matcher(title).replaceFirst(""), null, "");
                fields[column].header = title;
            }
        }
        table.forEachLine((cells, line) -> {
            int row = addRow.applyAsInt(cells);
            for (int column = 0; row >= 0 && column < fields.length; column++) {
                fields[column].set(row, cells.get(column));
            }
        });
        sheet.fields.removeIf(field -> field.title.isEmpty() && field.isEmpty());
        DecimalMarks.settle(sheet, table, options);
    }
}
