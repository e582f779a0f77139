package org.gephi.plugins.interdiction.files.table;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.gephi.plugins.interdiction.files.common.InputException;
import org.gephi.plugins.interdiction.files.common.Names;
import org.gephi.plugins.interdiction.files.common.NumberStyle;
import org.gephi.plugins.interdiction.files.sheet.Sheets;
import org.gephi.plugins.interdiction.files.source.ReadOptions;
import org.gephi.plugins.interdiction.files.source.TextFile;

/** A table with names along its top and down its side, less its totals. */
final class NamedMatrix {
    final CsvTable table;
    private final List<String> side;
    private final int width;
    private final List<String> totals = new ArrayList<>();

    /** Is told of each cell. */
    @FunctionalInterface
    interface Visitor {
        void visit(String from, String to, String cell, long line);
    }

    private NamedMatrix(CsvTable table, List<String> names) {
        this.table = table;
        List<String> header = table.header();
        int filled = header.size();
        while (filled > 1 && header.get(filled - 1).isEmpty()) {
            filled--;
        }
        boolean totalColumn = Totals.isName(header.get(filled - 1)) && filled > 2;
        boolean totalRow = names.size() > 1 && Totals.isName(names.get(names.size() - 1));
        width = filled - (totalColumn ? 1 : 0);
        side = names.subList(0, names.size() - (totalRow ? 1 : 0));
        totals.addAll(header.subList(width, filled));
        totals.addAll(names.subList(side.size(), names.size()));
    }

    /**
     * The first of a file's possible tables that is a matrix of some shape. Telling that takes a pass over its rows.
     */
    static Optional<NamedMatrix> search(TextFile file, Function<CsvTable, Optional<NamedMatrix>> shape)
            throws IOException {
        List<NamedMatrix> found = new ArrayList<>();
        return CsvTable.search(file, table -> shape.apply(table).map(found::add).isPresent())
                .map(table -> found.get(0));
    }

    /** One whose rows have the names of its columns, in any order. */
    static Optional<NamedMatrix> square(CsvTable table) {
        Set<String> top = new HashSet<>(table.header()
                .subList(Math.min(1, table.header().size()), table.header().size()));
        return top.size() < 2
                ? Optional.empty()
                : of(table, row -> (top.contains(row.get(0)) || Totals.isName(row.get(0))) && !namesNodes(row, top))
                        .filter(matrix -> matrix.side.size() > 1
                                && Set.copyOf(matrix.side).equals(Set.copyOf(matrix.top())))
                        .filter(matrix -> !matrix.hasNumberInCorner() || matrix.isNumberedInOrder());
    }

    /** Then it is a row of edges, or of an adjacency list. */
    private static boolean namesNodes(List<String> row, Set<String> nodes) {
        return row.stream()
                .skip(1)
                .anyMatch(cell -> cell.length() > 0
                        && nodes.contains(cell)
                        && !NumberStyle.isNumber(cell)
                        && !cell.equalsIgnoreCase("x"));
    }

    /** One of any shape, which only its being full of numbers tells from a list. */
    static Optional<NamedMatrix> ofNumbers(CsvTable table) {
        return table.header().size() < 2
                ? Optional.empty()
                : of(
                                table,
                                row -> row.stream()
                                        .skip(1)
                                        .allMatch(cell -> Matrix.isBlank(cell) || NumberStyle.isNumber(cell)))
                        .filter(matrix -> !matrix.hasNumberInCorner());
    }

    private static Optional<NamedMatrix> of(CsvTable table, Predicate<List<String>> fits) {
        Set<String> names = new LinkedHashSet<>();
        try {
            if (table.hasRowsAbove()
                    || table.anyRow(row -> row.get(0).isEmpty() || !fits.test(row) || !names.add(row.get(0)))) {
                return Optional.empty();
            }
        } catch (IOException | InputException e) {
            return Optional.empty();
        }
        return Optional.of(new NamedMatrix(table, List.copyOf(names)))
                .filter(matrix -> !matrix.side.isEmpty()
                        && !matrix.top().isEmpty()
                        && Set.copyOf(matrix.top()).size() == matrix.top().size());
    }

    private List<String> top() {
        return table.header().subList(1, width).stream()
                .filter(name -> !name.isEmpty())
                .collect(Collectors.toList());
    }

    /** Then the first line could as well be an edge, or the first row of a matrix without names. */
    private boolean hasNumberInCorner() {
        return NumberStyle.isNumber(table.header().get(0));
    }

    private boolean isNumberedInOrder() {
        int first = side.get(0).equals("0") ? 0 : 1;
        return side.size() > 2
                && side.equals(top())
                && IntStream.range(0, side.size()).allMatch(i -> side.get(i).equals(String.valueOf(first + i)));
    }

    /** What was assumed in reading it. */
    void warn(Consumer<String> warnings) {
        if (hasNumberInCorner()) {
            warnings.accept(table.file().name
                    + " was read as a matrix whose first row and column number its nodes. If they"
                    + " are values, add a row and a column of names.");
        }
        if (!totals.isEmpty()) {
            warnings.accept(table.file().name + ": " + Names.some(new LinkedHashSet<>(totals))
                    + " was taken for a total, and left out. If it is a node, rename it.");
        }
    }

    void forEachCell(Visitor visitor) throws IOException {
        Set<String> wanted = Set.copyOf(side);
        table.forEachLine((row, line) -> {
            for (int column = 1; column < width && wanted.contains(row.get(0)); column++) {
                visitor.visit(row.get(0), table.header().get(column), row.get(column), line);
            }
        });
    }

    Sheets toNetwork(ReadOptions options, Consumer<String> warnings) throws IOException {
        Sheets sheets = new Sheets(options);
        sheets.shape = "a square matrix";
        side.forEach(sheets.nodes::addRow);
        Matrix matrix = new Matrix();
        forEachCell((from, to, cell, line) -> matrix.put(from, to, cell));
        matrix.addTo(sheets.edges, options);
        DecimalMarks.settle(sheets.edges, table, options);
        warn(warnings);
        return sheets;
    }
}
