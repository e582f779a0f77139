package org.gephi.plugins.interdiction.graph.study;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Locale;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gephi.plugins.interdiction.core.network.Scenario;
import org.gephi.plugins.interdiction.graph.question.Sites;

/** Notices a plan that only surrounds the source or the sink: often the best one, and seldom what was wanted. */
final class TrivialCutWarning {
    private TrivialCutWarning() {}

    static Optional<String> note(Scenario scenario, Sites sites, int[] plan, BitSet interdicted) {
        BitSet leaving = waysOf(scenario, sites, scenario.sources, scenario.tail, scenario.head);
        BitSet entering = waysOf(scenario, sites, scenario.sinks, scenario.head, scenario.tail);
        IntPredicate atAnEnd = site -> scenario.withTwins(site).anyMatch(own -> leaving.get(own) || entering.get(own));
        boolean couldBeElsewhere = IntStream.range(0, scenario.price.length)
                .anyMatch(site -> Double.isFinite(scenario.price[site]) && !atAnEnd.test(site));
        String surrounded = Stream.of(
                        isAllIn(leaving, interdicted) ? "the source" : "",
                        isAllIn(entering, interdicted) ? "the sink" : "")
                .filter(end -> !end.isEmpty())
                .collect(Collectors.joining(" and "));
        if (plan.length == 0
                || surrounded.isEmpty()
                || !couldBeElsewhere
                || !Arrays.stream(plan).allMatch(atAnEnd)) {
            return Optional.empty();
        }
        return Optional.of("The plan only surrounds " + surrounded + ", which says little about the network between"
                + " the two ends. To learn more, forbid those " + sites.name().toLowerCase(Locale.ROOT)
                + ", or ask for many trips.");
    }

    /** The sites on the first step from some ends; with heads for tails, on the last step to them. */
    private static BitSet waysOf(Scenario scenario, Sites sites, BitSet ends, int[] from, int[] to) {
        BitSet ways = new BitSet();
        for (int edge = 0; edge < from.length; edge++) {
            boolean forward = ends.get(from[edge]);
            if (forward != ends.get(to[edge]) && (forward || scenario.undirected.get(edge))) {
                ways.set(sites.pick(forward ? to[edge] : from[edge], edge));
            }
        }
        return ways;
    }

    private static boolean isAllIn(BitSet some, BitSet all) {
        return !some.isEmpty() && some.stream().allMatch(all::get);
    }
}
