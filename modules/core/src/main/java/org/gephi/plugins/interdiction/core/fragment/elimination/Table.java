package org.gephi.plugins.interdiction.core.fragment.elimination;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.gephi.plugins.interdiction.core.connectivity.PieceCost;
import org.gephi.plugins.interdiction.core.connectivity.PricedGraph;

/**
 * The ways to treat some eliminated vertices that may be part of a best plan. Its scope is the vertices next to them.
 */
final class Table {
    /** In ascending order. */
    final int[] scope;

    final List<Entry> entries;

    Table(int[] scope, List<Entry> entries) {
        this.scope = scope;
        this.entries = entries;
    }

    /** All ways to treat the two ends of an edge, or one vertex, or none. */
    static Table of(PricedGraph priced, int... scope) {
        List<Entry> entries = new ArrayList<>();
        for (int mask = 0; mask < 1 << scope.length; mask++) {
            int removed = mask;
            int lowest = Integer.numberOfTrailingZeros(~mask);
            if (IntStream.range(0, scope.length)
                    .allMatch(at -> (removed >> at & 1) == 0 || priced.isForSale(scope[at]))) {
                entries.add(Entry.of(IntStream.range(0, scope.length)
                        .map(at -> (removed >> at & 1) == 0 ? lowest : -1)
                        .toArray()));
            }
        }
        return new Table(scope, entries);
    }

    /** Below 0 if the vertex is not in the scope. */
    int positionOf(int vertex) {
        return Arrays.binarySearch(scope, vertex);
    }

    /** How many vertices of another's scope are not in this one's. */
    int lacks(Table other) {
        int count = 0;
        for (int vertex : other.scope) {
            count += positionOf(vertex) < 0 ? 1 : 0;
        }
        return count;
    }

    /** The vertices that every entry removes. */
    int[] surelyRemoved() {
        long always = entries.stream().mapToLong(entry -> entry.removed).reduce(-1, (a, b) -> a & b);
        return IntStream.range(0, scope.length)
                .filter(at -> (always >> at & 1) != 0)
                .map(at -> scope[at])
                .toArray();
    }

    private int[] scopeWithout(int vertex) {
        return Arrays.stream(scope).filter(own -> own != vertex).toArray();
    }

    /** For a vertex that no other table has. */
    Table eliminate(int vertex, PricedGraph priced, PieceCost cost) {
        int at = positionOf(vertex);
        List<Entry> left = new ArrayList<>();
        for (Entry entry : entries) {
            Entry shorter = entry.without(at, priced.graph.weight[vertex], cost);
            left.add(entry.removes(at) ? shorter.paying(vertex, priced.price[vertex]) : shorter);
        }
        return new Table(scopeWithout(vertex), left);
    }

    /** For a vertex that is removed, and paid for elsewhere. */
    Table givenRemoved(int vertex, PieceCost cost) {
        int at = positionOf(vertex);
        return new Table(
                scopeWithout(vertex),
                entries.stream()
                        .filter(entry -> entry.removes(at))
                        .map(entry -> entry.without(at, 0, cost))
                        .collect(Collectors.toList()));
    }

    /** Every two entries that remove the same shared vertices. Empty if those are more than so many. */
    Optional<Table> join(Table other, int most) {
        int[] both = IntStream.concat(Arrays.stream(scope), Arrays.stream(other.scope))
                .sorted()
                .distinct()
                .toArray();
        int[] mine = Arrays.stream(scope)
                .map(vertex -> Arrays.binarySearch(both, vertex))
                .toArray();
        int[] theirs = Arrays.stream(other.scope)
                .map(vertex -> Arrays.binarySearch(both, vertex))
                .toArray();
        long shared = spread(-1, mine) & spread(-1, theirs);
        Map<Long, List<Entry>> byShared =
                other.entries.stream().collect(Collectors.groupingBy(entry -> spread(entry.removed, theirs) & shared));
        List<Entry> joined = new ArrayList<>();
        for (Entry entry : entries) {
            for (Entry partner : byShared.getOrDefault(spread(entry.removed, mine) & shared, List.of())) {
                joined.add(merge(entry, mine, partner, theirs, both.length));
            }
            if (joined.size() > most) {
                return Optional.empty();
            }
        }
        return Optional.of(new Table(both, joined));
    }

    private static long spread(long bits, int[] positions) {
        long spread = 0;
        for (int at = 0; at < positions.length; at++) {
            spread |= (bits >> at & 1) << positions[at];
        }
        return spread;
    }

    private static Entry merge(Entry first, int[] firstAt, Entry second, int[] secondAt, int size) {
        byte[] block = new byte[size];
        double[] weight = new double[size];
        for (int at = 0; at < size; at++) {
            block[at] = (byte) at;
        }
        unite(first, firstAt, block, weight);
        unite(second, secondAt, block, weight);
        for (int at = 0; at < size; at++) {
            if (block[at] >= 0 && block[at] != at) {
                block[at] = block[block[at]];
                weight[block[at]] += weight[at];
                weight[at] = 0;
            }
        }
        return new Entry(
                block,
                weight,
                first.cost + second.cost,
                Entry.sum(first.price, second.price),
                Entry.Removals.union(first.removals, second.removals));
    }

    /** A union-find in which the lowest position is the root. */
    private static void unite(Entry entry, int[] positions, byte[] parent, double[] weight) {
        for (int at = 0; at < positions.length; at++) {
            if (entry.removes(at)) {
                parent[positions[at]] = -1;
            } else {
                int one = rootOf(positions[at], parent);
                int other = rootOf(positions[entry.block[at]], parent);
                parent[Math.max(one, other)] = (byte) Math.min(one, other);
                weight[positions[at]] += entry.weight[at];
            }
        }
    }

    private static int rootOf(int position, byte[] parent) {
        int at = position;
        while (parent[at] != at) {
            at = parent[at];
        }
        return at;
    }
}
