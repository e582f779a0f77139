package org.gephi.plugins.interdiction.graph.terminals;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gephi.plugins.interdiction.core.model.Terminals;
import org.gephi.plugins.interdiction.core.model.Topology;
import org.gephi.plugins.interdiction.graph.read.GraphSites;

/** Notices a plan that only surrounds the source or the sink: often the best one, and seldom what was wanted. */
final class TrivialCutWarning {
    private TrivialCutWarning() {}

    static Optional<String> note(GraphSites sites, Terminals ends, int[] plan, BitSet interdicted) {
        BitSet leaving = boundary(sites, ends::isSource, true);
        BitSet entering = boundary(sites, ends::isSink, false);
        IntPredicate atAnEnd =
                site -> sites.members(site).anyMatch(member -> leaving.get(member) || entering.get(member));
        String surrounded = Stream.of(
                        isAllIn(leaving, interdicted) ? "the start" : "",
                        isAllIn(entering, interdicted) ? "the destination" : "")
                .filter(end -> !end.isEmpty())
                .collect(Collectors.joining(" and "));
        if (plan.length == 0
                || surrounded.isEmpty()
                || !Arrays.stream(plan).allMatch(atAnEnd)
                || IntStream.range(0, sites.model.count())
                        .filter(site -> Double.isFinite(sites.price(site)))
                        .allMatch(atAnEnd)) {
            return Optional.empty();
        }
        return Optional.of("The plan only surrounds " + surrounded
                + ", which says little about the network between the two ends. To learn more, forbid those "
                + sites.nouns + ", or ask for many trips.");
    }

    /**
     * The edges that leave some nodes, or that enter them; where nodes are interdicted, the other ends of those edges.
     */
    private static BitSet boundary(GraphSites sites, IntPredicate inside, boolean leaving) {
        Topology graph = sites.snapshot.topology;
        BitSet members = new BitSet();
        for (int edge = 0; edge < graph.edgeCount(); edge++) {
            boolean leaves = inside.test(graph.tail(edge));
            if (leaves != inside.test(graph.head(edge)) && (leaves == leaving || graph.isUndirected(edge))) {
                members.set(sites.kind.pick(leaves ? graph.head(edge) : graph.tail(edge), edge));
            }
        }
        return members;
    }

    private static boolean isAllIn(BitSet some, BitSet all) {
        return !some.isEmpty() && some.stream().allMatch(all::get);
    }
}
