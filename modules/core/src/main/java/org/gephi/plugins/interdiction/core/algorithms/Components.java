package org.gephi.plugins.interdiction.core.algorithms;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The weakly connected components of a graph, by union-find with path halving, in O(m log n). */
public final class Components {
    private final int[] parent;
    private final int[] size;

    public Components(int nodeCount, int[] tail, int[] head, IntPredicate usable) {
        parent = IntStream.range(0, nodeCount).toArray();
        size = new int[nodeCount];
        for (int edge = 0; edge < tail.length; edge++) {
            if (usable.test(edge)) {
                int root = rootOf(tail[edge]);
                parent[root] = rootOf(head[edge]);
            }
        }
        IntStream.range(0, nodeCount).forEach(node -> size[rootOf(node)]++);
    }

    private int rootOf(int node) {
        int at = node;
        while (parent[at] != at) {
            parent[at] = parent[parent[at]];
            at = parent[at];
        }
        return at;
    }

    public int count() {
        return (int) Arrays.stream(size).filter(nodes -> nodes > 0).count();
    }

    public int largest() {
        return Arrays.stream(size).max().orElse(0);
    }

    public int sizeAround(int node) {
        return size[rootOf(node)];
    }

    /** Whether some component has a node of each set. */
    public boolean join(BitSet some, BitSet others) {
        Set<Integer> reached = some.stream().mapToObj(this::rootOf).collect(Collectors.toSet());
        return others.stream().mapToObj(this::rootOf).anyMatch(reached::contains);
    }

    /** The nodes of each, the largest first, and among equals that with the lowest node. */
    public List<int[]> members() {
        int[] first = new int[parent.length + 1];
        int[] nodes = CountingSort.order(
                IntStream.range(0, parent.length).map(this::rootOf).toArray(), first);
        return IntStream.range(0, parent.length)
                .filter(root -> size[root] > 0)
                .mapToObj(root -> Arrays.copyOfRange(nodes, first[root], first[root + 1]))
                .sorted(Comparator.<int[]>comparingInt(members -> -members.length)
                        .thenComparingInt(members -> members[0]))
                .collect(Collectors.toList());
    }
}
