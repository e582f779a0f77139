package org.gephi.plugins.interdiction.files.table;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.gephi.plugins.interdiction.files.common.Missing;
import org.gephi.plugins.interdiction.files.common.NumberStyle;
import org.gephi.plugins.interdiction.files.sheet.Field;
import org.gephi.plugins.interdiction.files.sheet.Sheet;
import org.gephi.plugins.interdiction.files.source.ReadOptions;

/** The edges that the cells of a matrix stand for. */
public final class Matrix {
    private final Sheet edges = new Sheet();
    private final Map<List<String>, Integer> rows = new HashMap<>();
    private final Field weights = edges.addField("weight", null, "");

    static boolean isBlank(String cell) {
        return cell.matches("[-–—.]?") || Missing.is(cell);
    }

    /** There is no edge where a cell is 0, infinite, empty or a dash. */
    public void put(String from, String to, String cell) {
        double number = NumberStyle.parseAlone(cell);
        if (number != 0 && !Double.isInfinite(number) && !isBlank(cell)) {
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

    /** For a matrix whose rows are of one kind and whose columns of another: its edges have no direction. */
    public void addTwoModeTo(Sheet sheet) {
        for (int row = 0; row < edges.size(); row++) {
            sheet.put(
                    sheet.addEdge("", edges.sources.get(row), edges.targets.get(row), false),
                    "weight",
                    weights.get(row));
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
