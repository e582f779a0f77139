package org.gephi.plugins.interdiction.core.heuristic;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.gephi.plugins.interdiction.core.network.IntList;
import org.gephi.plugins.interdiction.core.network.MinCut;
import org.gephi.plugins.interdiction.core.network.Network;

/**
 * Takes a cheapest cut among the edges that can still be interdicted, buys it cheapest first while that fits, and
 * repeats.
 */
public final class GreedyRule {
    private GreedyRule() {}

    /** The rule's plan, or as much of it as was bought when told to stop. */
    public static int[] plan(Network network, long budget, BooleanSupplier stopped) {
        long[] capacity = new long[network.edgeCount()];
        long cheapest = Network.NEVER;
        for (int edge = 0; edge < capacity.length; edge++) {
            capacity[edge] = network.price(edge) <= budget ? network.price(edge) : Network.NEVER;
            cheapest = Math.min(cheapest, capacity[edge]);
        }
        IntList plan = new IntList();
        long left = budget;
        for (int before = -1; plan.size() > before && left >= cheapest; ) {
            before = plan.size();
            List<Integer> cut = new ArrayList<>();
            for (int edge :
                    MinCut.find(network, capacity, Network.NEVER, stopped).orElse(new int[0])) {
                cut.add(edge);
            }
            cut.sort(Comparator.comparingLong(network::price));
            for (int edge : cut) {
                if (network.price(edge) <= left) {
                    left -= network.price(edge);
                    plan.add(edge);
                    capacity[edge] = Double.isInfinite(network.guarded(edge)) ? MinCut.ABSENT : Network.NEVER;
                }
            }
        }
        return plan.toArray();
    }
}
