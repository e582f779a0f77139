package org.gephi.plugins.interdiction.core.algorithms;

import java.util.Arrays;
import java.util.function.IntPredicate;

/** The strongly connected components of a directed graph, by Kosaraju's two searches, in O(n + m). */
public final class StrongComponents {
    /** By node: its component, numbered from 0. */
    public final int[] of;

    public final int count;

    public StrongComponents(int nodeCount, int[] tail, int[] head, IntPredicate usable) {
        IntList finished = finishingOrder(new Adjacency(nodeCount, tail, head, arc -> false), usable);
        Adjacency incoming = new Adjacency(nodeCount, /* tail= */ head, /* head= */ tail, arc -> false);
        of = new int[nodeCount];
        Arrays.fill(of, -1);
        int found = 0;
        IntList stack = new IntList();
        while (!finished.isEmpty()) {
            int root = finished.pop();
            if (of[root] < 0) {
                of[root] = found++;
                stack.add(root);
            }
            while (!stack.isEmpty()) {
                int node = stack.pop();
                for (int entry = incoming.first[node]; entry < incoming.first[node + 1]; entry++) {
                    if (of[incoming.neighbour[entry]] < 0 && usable.test(incoming.edge[entry])) {
                        of[incoming.neighbour[entry]] = of[root];
                        stack.add(incoming.neighbour[entry]);
                    }
                }
            }
        }
        count = found;
    }

    private static IntList finishingOrder(Adjacency outgoing, IntPredicate usable) {
        int[] cursor = outgoing.first.clone();
        boolean[] seen = new boolean[outgoing.nodeCount()];
        IntList finished = new IntList();
        IntList stack = new IntList();
        for (int root = 0; root < seen.length; root++) {
            if (!seen[root]) {
                seen[root] = true;
                stack.add(root);
            }
            while (!stack.isEmpty()) {
                int node = stack.get(stack.size() - 1);
                int entry = cursor[node]++;
                if (entry == outgoing.first[node + 1]) {
                    finished.add(stack.pop());
                } else if (!seen[outgoing.neighbour[entry]] && usable.test(outgoing.edge[entry])) {
                    seen[outgoing.neighbour[entry]] = true;
                    stack.add(outgoing.neighbour[entry]);
                }
            }
        }
        return finished;
    }
}
