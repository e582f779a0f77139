package org.gephi.plugins.interdiction.graph.read;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gephi.graph.api.Column;
import org.gephi.graph.api.Edge;
import org.gephi.plugins.interdiction.core.numbers.Decimals;
import org.gephi.plugins.interdiction.files.common.Columns;
import org.gephi.plugins.interdiction.graph.option.AmountOption;
import org.gephi.plugins.interdiction.graph.option.Question;
import org.jspecify.annotations.Nullable;

/** Finds the edges that repeat an earlier one, as opposed to those that run beside one. */
public final class Duplicates {
    /** Columns that number the rows, and so differ whatever the rows say. */
    private static final Pattern SERIAL =
            Pattern.compile("|unnamed: 0|x|\\.\\.\\.1|index|row|(link|edge|object|[fog])? ?id");

    /** Where one edge in so many has its like, the list has them twice by design, and other cells may differ. */
    private static final int BY_DESIGN = 4;

    private Duplicates() {}

    /** The later of each two that have the same ends, the same name and the same cells. */
    public static BitSet find(Cells edges, Question question) {
        boolean allUndirected = question.get(NetworkOptions.UNDIRECTED);
        long[] ends = IntStream.range(0, edges.size())
                .mapToLong(row -> endsOf((Edge) edges.element(row), allUndirected))
                .toArray();
        long[] sorted = ends.clone();
        Arrays.sort(sorted);
        long[] repeated = IntStream.range(1, sorted.length)
                .filter(i -> sorted[i] == sorted[i - 1])
                .mapToLong(i -> sorted[i])
                .toArray();
        int[] parallel = IntStream.range(0, ends.length)
                .filter(row -> Arrays.binarySearch(repeated, ends[row]) >= 0)
                .toArray();
        if (parallel.length == 0) {
            return new BitSet();
        }
        Columns columns = edges.columns();
        List<Column> amounts = Stream.of(
                        question.options().stream()
                                .filter(option ->
                                        option instanceof AmountOption && ((AmountOption) option).fallback.isPresent())
                                .flatMap(option ->
                                        Amounts.columnOf(columns, question.get((AmountOption) option)).stream()),
                        Stream.of(
                                        SiteOptions.EXISTING,
                                        SiteOptions.FORBIDDEN,
                                        NetworkOptions.DIRECTION_COLUMN,
                                        NetworkOptions.REVERSE_COST)
                                .filter(question::changes)
                                .flatMap(option -> columns.find(question.get(option)).stream()),
                        LikelyColumns.amounts(edges))
                .flatMap(some -> some)
                .collect(Collectors.toList());
        BitSet alike = repeats(edges, parallel, ends, amounts);
        return BY_DESIGN * alike.cardinality() >= edges.size()
                ? alike
                : repeats(
                        edges,
                        parallel,
                        ends,
                        Stream.concat(
                                        amounts.stream(),
                                        edges.ownColumns()
                                                .filter(column -> !SERIAL.matcher(LikelyColumns.wordsOf(column))
                                                        .matches()))
                                .collect(Collectors.toList()));
    }

    /** The two directions of a street are often summed in opposite orders, and differ in their last digit. */
    private static @Nullable Object withoutNoise(@Nullable Object cell) {
        double amount =
                cell instanceof Double || String.valueOf(cell).contains(".") ? LikelyColumns.amount(cell) : Double.NaN;
        return Double.isFinite(amount) && Math.abs(amount) < 1e9 ? (Object) Decimals.withoutNoise(amount) : cell;
    }

    private static long endsOf(Edge edge, boolean allUndirected) {
        long source = edge.getSource().getStoreId();
        long target = edge.getTarget().getStoreId();
        return edge.isDirected() && !allUndirected
                ? source << Integer.SIZE | target
                : ~(Math.min(source, target) << Integer.SIZE | Math.max(source, target));
    }

    private static BitSet repeats(Cells edges, int[] rows, long[] ends, List<Column> columns) {
        BitSet later = new BitSet();
        Set<List<@Nullable Object>> seen = new HashSet<>();
        for (int row : rows) {
            List<@Nullable Object> cells =
                    new ArrayList<>(List.of(ends[row], edges.label(row), ((Edge) edges.element(row)).getType()));
            columns.forEach(column -> cells.add(withoutNoise(edges.get(row, column))));
            later.set(row, !seen.add(cells) && !((Edge) edges.element(row)).isSelfLoop());
        }
        return later;
    }
}
