package org.gephi.plugins.interdiction.core.flow;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.gephi.plugins.interdiction.core.game.Prices;
import org.gephi.plugins.interdiction.core.numbers.PriceScale;

/** One node of the flow search: the cuts and plans that it still allows. Branching creates new ones. */
final class Subproblem {
    final FlowNetwork network;
    /** By arc; {@link PriceScale#NEVER} if it cannot be interdicted. */
    final long[] price;

    final long budget;
    /** Sites that have been bought; their arcs have the lower capacity here. */
    final int[] bought;

    Subproblem(FlowNetwork network, long[] price, long budget, int[] bought) {
        this.network = network;
        this.price = price;
        this.budget = budget;
        this.bought = bought;
    }

    static Subproblem of(FlowNetwork network, Prices prices, long budget) {
        long[] price = new long[network.arcCount()];
        Arrays.setAll(
                price,
                arc -> network.site[arc] >= 0 && network.interdicted[arc] < network.plain[arc]
                        ? prices.of(network.site[arc])
                        : PriceScale.NEVER);
        return new Subproblem(network, price, budget, new int[0]);
    }

    boolean isForSale(int arc) {
        return price[arc] <= budget;
    }

    Subproblem contracted(int[] merged, int nodeCount) {
        int[] arcs = network.arcsBetween(merged);
        FlowNetwork smaller = new FlowNetwork(
                nodeCount,
                Arrays.stream(arcs).map(arc -> merged[network.tail[arc]]).toArray(),
                Arrays.stream(arcs).map(arc -> merged[network.head[arc]]).toArray(),
                Arrays.stream(arcs).map(arc -> network.site[arc]).toArray(),
                Arrays.stream(arcs).mapToDouble(arc -> network.plain[arc]).toArray(),
                Arrays.stream(arcs).mapToDouble(arc -> network.interdicted[arc]).toArray());
        return new Subproblem(
                smaller, Arrays.stream(arcs).mapToLong(arc -> price[arc]).toArray(), budget, bought);
    }

    /** With one node on the source's side of the cut, and another on the sink's. */
    Subproblem parted(int withSource, int withSink) {
        int[] merged = new int[network.nodeCount];
        int count = 2;
        for (int node = 0; node < merged.length; node++) {
            merged[node] = node == FlowNetwork.SOURCE || node == withSource
                    ? FlowNetwork.SOURCE
                    : node == FlowNetwork.SINK || node == withSink ? FlowNetwork.SINK : count++;
        }
        return contracted(merged, count);
    }

    Subproblem without(int arc) {
        long[] changed = price.clone();
        changed[arc] = PriceScale.NEVER;
        return new Subproblem(network, changed, budget, bought);
    }

    /** Interdicts an arc and forces it into the cut, since it has no effect elsewhere. */
    Subproblem with(int arc) {
        double[] plain = network.plain.clone();
        plain[arc] = network.interdicted[arc];
        FlowNetwork interdicted = new FlowNetwork(
                network.nodeCount, network.tail, network.head, network.site, plain, network.interdicted);
        return new Subproblem(interdicted, without(arc).price, budget - price[arc], planWith(IntStream.of(arc)))
                .parted(network.tail[arc], network.head[arc]);
    }

    int[] planWith(IntStream arcs) {
        return IntStream.concat(Arrays.stream(bought), arcs.map(arc -> network.site[arc]))
                .distinct()
                .toArray();
    }
}
