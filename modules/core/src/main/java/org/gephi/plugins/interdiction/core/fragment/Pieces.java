package org.gephi.plugins.interdiction.core.fragment;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The pieces that a plan leaves, found in the problem's own graph and not in that of the searches. */
public final class Pieces {
    /** The nodes of each, the heaviest first, and among equals that with more nodes. */
    public final List<int[]> members;

    private final FragmentProblem problem;
    private final BitSet goneNodes = new BitSet();
    private final BitSet goneEdges = new BitSet();

    /** The existing sites are removed too. */
    Pieces(FragmentProblem problem, int[] plan) {
        this.problem = problem;
        int[] all = IntStream.concat(Arrays.stream(plan), Arrays.stream(problem.sites.existing()))
                .toArray();
        problem.sites.nodes(all).forEach(goneNodes::set);
        problem.sites.edges(all).forEach(goneEdges::set);
        members = problem.topology.components(this::joins).members().stream()
                .filter(nodes -> !goneNodes.get(nodes[0]))
                .map(nodes -> Map.entry(weightOf(nodes), nodes))
                .sorted(Map.Entry.comparingByKey(Comparator.reverseOrder()))
                .map(Map.Entry::getValue)
                .collect(Collectors.toUnmodifiableList());
    }

    /** Whether an edge and both of its ends are left. */
    public boolean joins(int edge) {
        return !goneEdges.get(edge)
                && !goneNodes.get(problem.topology.tail(edge))
                && !goneNodes.get(problem.topology.head(edge))
                && Double.isFinite(problem.length(edge));
    }

    /** In units. */
    public double weightOf(int[] nodes) {
        double sum = 0;
        for (int node : nodes) {
            sum += problem.weight(node);
        }
        return sum;
    }

    /** In units. */
    public double largest() {
        return members.isEmpty() ? 0 : weightOf(members.get(0));
    }

    /** In units. */
    public double pairs() {
        double pairs = 0;
        for (int[] nodes : members) {
            double before = 0;
            for (int node : nodes) {
                pairs += before * problem.weight(node);
                before += problem.weight(node);
            }
        }
        return pairs;
    }
}
