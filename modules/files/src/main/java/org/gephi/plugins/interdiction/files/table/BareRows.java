package org.gephi.plugins.interdiction.files.table;

import java.io.BufferedReader;
import java.io.IOException;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.gephi.plugins.interdiction.files.common.InputException;
import org.gephi.plugins.interdiction.files.common.Missing;
import org.gephi.plugins.interdiction.files.common.NumberStyle;
import org.gephi.plugins.interdiction.files.sheet.Sheets;
import org.gephi.plugins.interdiction.files.source.ReadOptions;
import org.gephi.plugins.interdiction.files.source.TextFile;

/** The rows of a table with no header, and the shapes other than an edge list that they can have. */
final class BareRows {
    /** An edge list has no more columns than this: two ends, a weight, and one or two times. */
    private static final int WIDEST_LIST = 5;

    private final TextFile file;
    private final List<List<String>> first;
    private final Function<String, List<String>> split;

    /** Only the first rows are given. The function gives no cells for a comment. */
    BareRows(TextFile file, List<List<String>> first, Function<String, List<String>> split) {
        this.file = file;
        this.first = first;
        this.split = split;
    }

    private List<List<String>> all(long most) throws IOException {
        try (BufferedReader reader = file.peek()) {
            return reader.lines()
                    .map(NumberStyle::trim)
                    .map(split)
                    .filter(row -> !row.isEmpty())
                    .limit(most)
                    .collect(Collectors.toList());
        }
    }

    /**
     * A square of numbers is a matrix if it is too wide for edges, or has only zeros on its diagonal, or only 0 and 1.
     */
    Optional<Sheets> asMatrix(ReadOptions options, Consumer<String> warnings) throws IOException {
        int size = first.get(0).size();
        if (size < 3 || first.size() > size || !first.stream().allMatch(row -> row.size() == size && isNumbers(row))) {
            return refuseOtherMatrices();
        }
        List<List<String>> rows = all(size + 1L);
        if (rows.size() != size || !rows.stream().allMatch(row -> row.size() == size && isNumbers(row))) {
            return refuseOtherMatrices();
        } else if (size <= WIDEST_LIST
                && !isBinary()
                && IntStream.range(0, size)
                        .anyMatch(i -> NumberStyle.parseAlone(rows.get(i).get(i)) > 0)) {
            if (size > 3) {
                warnings.accept(file.name
                        + " was read as a list of edges. If it is a matrix, add a row and a column of names.");
            }
            return Optional.empty();
        }
        Sheets sheets = new Sheets(options);
        sheets.shape = "a square matrix without names";
        Matrix matrix = new Matrix();
        for (int from = 0; from < size; from++) {
            sheets.nodes.addRow(String.valueOf(from));
            for (int to = 0; to < size; to++) {
                matrix.put(
                        String.valueOf(from), String.valueOf(to), rows.get(from).get(to));
            }
        }
        matrix.addTo(sheets.edges, options);
        warnings.accept(file.name
                + " was read as a matrix without names, so its nodes are numbered from 0. If it is"
                + " a list of edges, add a header with Source and Target.");
        return Optional.of(sheets);
    }

    private Optional<Sheets> refuseOtherMatrices() {
        InputException.require(
                first.get(0).size() <= 3 || first.size() < 3 || !isBinary(),
                file.name
                        + " looks like a matrix without names, but is not square. Mend that; or if it is a"
                        + " list of edges, add a header with Source and Target.");
        return Optional.empty();
    }

    private boolean isBinary() {
        return first.stream().flatMap(List::stream).allMatch(cell -> cell.matches("[01](\\.0*(e\\+00)?)?"));
    }

    private static boolean isNumbers(List<String> row) {
        return row.stream().allMatch(cell -> Matrix.isBlank(cell) || NumberStyle.isNumber(cell));
    }

    /** Whether no node starts two rows, and what follows the second cells are mostly names that nodes have. */
    boolean looksLikeAdjacencyList() {
        Set<String> nodes = first.stream().flatMap(row -> row.stream().limit(2)).collect(Collectors.toSet());
        List<String> further = first.stream()
                .flatMap(row -> row.stream().skip(2))
                .filter(cell -> !cell.isEmpty() && !Missing.is(cell))
                .collect(Collectors.toList());
        return first.stream().map(row -> row.get(0)).distinct().count() == first.size()
                && !further.isEmpty()
                && 2
                                * further.stream()
                                        .filter(cell -> nodes.contains(cell) && !NumberStyle.isNumber(cell))
                                        .count()
                        >= further.size();
    }

    /** Each row is a node, and then those that it leads to. */
    Sheets asAdjacencyList(ReadOptions options) throws IOException {
        Sheets sheets = new Sheets(options);
        sheets.shape = "an adjacency list";
        Set<String> nodes = new LinkedHashSet<>();
        file.forEachLine((line, number) -> {
            List<String> row = split.apply(line);
            InputException.require(
                    row.isEmpty() || !row.get(0).isEmpty(), "A row starts with its node. Add that, or remove the row.");
            row.stream().filter(cell -> !cell.isEmpty()).forEach(nodes::add);
            row.stream()
                    .skip(1)
                    .filter(cell -> !cell.isEmpty())
                    .forEach(to -> sheets.edges.addEdge("", row.get(0), to, true));
        });
        nodes.forEach(sheets.nodes::addRow);
        return sheets;
    }
}
