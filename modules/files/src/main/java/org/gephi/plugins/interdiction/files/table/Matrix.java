package org.gephi.plugins.interdiction.files.table;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.gephi.plugins.interdiction.files.common.InputException;
import org.gephi.plugins.interdiction.files.common.Missing;
import org.gephi.plugins.interdiction.files.common.NumberStyle;
import org.gephi.plugins.interdiction.files.sheet.Field;
import org.gephi.plugins.interdiction.files.sheet.Sheet;
import org.gephi.plugins.interdiction.files.sheet.Sheets;
import org.gephi.plugins.interdiction.files.source.ReadOptions;

/** Square tables of what lies between each two nodes. */
public final class Matrix {
    private final Sheet edges = new Sheet();
    private final Map<List<String>, Integer> rows = new HashMap<>();
    private final Field weights = edges.addField("weight", null, "");

    /** Whether the names down the first column are those along the header. */
    static boolean is(CsvTable table) {
        List<String> names = table.header().stream()
                .skip(1)
                .filter(name -> !name.isEmpty())
                .sorted()
                .collect(Collectors.toList());
        List<String> side = new ArrayList<>();
        try {
            if (names.size() < 2
                    || table.anyRow(row -> side.add(row.get(0)) && Collections.binarySearch(names, row.get(0)) < 0)) {
                return false;
            }
        } catch (IOException | InputException e) {
            return false;
        }
        Collections.sort(side);
        return side.equals(names);
    }

    static Sheets read(CsvTable table, ReadOptions options) throws IOException {
        Sheets sheets = new Sheets(options);
        Matrix matrix = new Matrix();
        table.forEachLine((row, line) -> {
            sheets.nodes.addRow(row.get(0));
            for (int column = 1; column < row.size(); column++) {
                matrix.put(row.get(0), table.header().get(column), row.get(column));
            }
        });
        matrix.addTo(sheets.edges, options);
        DecimalMarks.settle(sheets.edges, table, options);
        return sheets;
    }

    /** There is no edge where a cell is 0, infinite, empty or a dash. */
    public void put(String from, String to, String cell) {
        double number = NumberStyle.parseAlone(cell);
        if (number != 0 && !Double.isInfinite(number) && !cell.matches("[-–—.]?") && !Missing.is(cell)) {
            int row = edges.addEdge("", from, to, true);
            rows.put(List.of(from, to), row);
            weights.set(row, cell);
        }
    }

    /**
     * Two opposite cells are one undirected edge if the whole matrix is symmetric, or if they are equal and that is
     * asked for.
     */
    public void addTo(Sheet sheet, ReadOptions options) {
        boolean symmetric = IntStream.range(0, edges.size()).allMatch(row -> mirror(row) >= 0);
        for (int row = 0; row < edges.size(); row++) {
            if (!(symmetric || options.undirected) || mirror(row) < 0 || mirror(row) >= row) {
                sheet.put(
                        sheet.addEdge("", edges.sources.get(row), edges.targets.get(row), !symmetric),
                        "weight",
                        weights.get(row));
            }
        }
    }

    /** The opposite cell's row if it is equal, or else -1. */
    private int mirror(int row) {
        int opposite = rows.getOrDefault(List.of(edges.targets.get(row), edges.sources.get(row)), -1);
        return opposite >= 0
                        && (weights.get(opposite).equals(weights.get(row))
                                || weights.number(opposite) == weights.number(row))
                ? opposite
                : -1;
    }
}
