package org.gephi.plugins.interdiction.graph.answer;

import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.gephi.graph.api.Element;
import org.gephi.plugins.interdiction.core.numbers.Decimals;
import org.jspecify.annotations.Nullable;

/** The nodes or the edges that were used, with their roles and their result cells, by their place in the list. */
public final class Layer {
    private static final int MOST_MARKED = 40;
    public static final IntFunction<@Nullable Object> EMPTY = any -> null;

    public final List<? extends Element> elements;

    /** Those that have none are {@link Role#OTHER}. */
    public final Map<Integer, Role> roles = new HashMap<>();

    private final Map<ResultColumn, IntFunction<@Nullable Object>> cells = new HashMap<>();

    Layer(List<? extends Element> elements) {
        this.elements = elements;
    }

    public Role role(int element) {
        return roles.getOrDefault(element, Role.OTHER);
    }

    /** Gives a role to those of some elements that have none. */
    public void shade(IntStream some, Role role) {
        some.forEach(element -> roles.putIfAbsent(element, role));
    }

    /** The function gives null for an empty cell. */
    public void put(ResultColumn column, IntFunction<@Nullable Object> byElement) {
        cells.put(column, byElement);
    }

    /** All empty if there is no such column. */
    public IntFunction<@Nullable Object> cellsOf(ResultColumn column) {
        return cells.getOrDefault(column, column.equals(ResultColumn.ROLE) ? element -> role(element).label : EMPTY);
    }

    /**
     * Makes one row of an edge and its way back, which has a number beyond the list. The way that is used comes first.
     */
    public void joinWaysBack(IntUnaryOperator wayBack) {
        BitSet goesBack = new BitSet();
        for (int edge = 0; edge < elements.size(); edge++) {
            Role back = role(wayBack.applyAsInt(edge));
            if (back.style.isUsed() && !role(edge).style.isUsed()) {
                goesBack.set(edge);
                roles.put(edge, back);
            }
        }
        roles.keySet().removeIf(edge -> edge >= elements.size());
        cells.replaceAll((column, own) -> edge -> {
            int back = wayBack.applyAsInt(edge);
            return back == edge
                    ? own.apply(edge)
                    : join(
                            column,
                            own.apply(goesBack.get(edge) ? back : edge),
                            own.apply(goesBack.get(edge) ? edge : back));
        });
    }

    private static @Nullable Object join(ResultColumn column, @Nullable Object taken, @Nullable Object other) {
        if (column.addsUp() && taken != null && other != null) {
            return Decimals.add((Double) taken, (Double) other);
        }
        return taken == null || Boolean.TRUE.equals(other) ? other : taken;
    }

    /** Whether so many are interdicted that they are to be drawn plainly, and not each with a mark. */
    public boolean isInterdictedInBulk() {
        return roles.values().stream()
                        .filter(role -> role.style == Style.INTERDICTED)
                        .count()
                > MOST_MARKED;
    }
}
