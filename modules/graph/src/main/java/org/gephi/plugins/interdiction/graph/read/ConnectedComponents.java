package org.gephi.plugins.interdiction.graph.read;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.gephi.plugins.interdiction.core.network.Scenario;
import org.gephi.plugins.interdiction.files.common.Names;

/** The weakly connected components of a network, by union-find with path halving, in O(m log n). */
public final class ConnectedComponents {
    public final int count;
    private final int[] parent;
    private final int[] size;

    public ConnectedComponents(Scenario scenario, IntPredicate usable) {
        parent = IntStream.range(0, scenario.nodeCount).toArray();
        size = new int[parent.length];
        for (int edge = 0; edge < scenario.tail.length; edge++) {
            if (usable.test(edge)) {
                int piece = of(scenario.tail[edge]);
                parent[piece] = of(scenario.head[edge]);
            }
        }
        IntStream.range(0, parent.length).forEach(node -> size[of(node)]++);
        count = (int) Arrays.stream(size).filter(nodes -> nodes > 0).count();
    }

    private int of(int node) {
        int at = node;
        while (parent[at] != at) {
            parent[at] = parent[parent[at]];
            at = parent[at];
        }
        return at;
    }

    public int sizeAround(int node) {
        return size[of(node)];
    }

    public boolean join(BitSet some, BitSet others) {
        Set<Integer> reached = some.stream().mapToObj(this::of).collect(Collectors.toSet());
        return others.stream().mapToObj(this::of).anyMatch(reached::contains);
    }

    public String words() {
        return count == 1
                ? "one piece"
                : Names.count(count, "piece") + ", the largest of "
                        + Names.count(Arrays.stream(size).max().orElse(0), "node");
    }
}
