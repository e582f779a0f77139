package org.gephi.plugins.interdiction.core.flow;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.gephi.plugins.interdiction.core.game.Prices;
import org.gephi.plugins.interdiction.core.numbers.PriceScale;

/** The cuts and plans that are left in one branch of the search. Each step to a smaller one makes a new object. */
final class Subproblem {
    final Pipes pipes;
    /** By arc; {@link PriceScale#NEVER} where no sensor is to be had. */
    final long[] price;

    final long budget;
    /** Sites that have been bought; their arcs have the lower capacity here. */
    final int[] bought;

    Subproblem(Pipes pipes, long[] price, long budget, int[] bought) {
        this.pipes = pipes;
        this.price = price;
        this.budget = budget;
        this.bought = bought;
    }

    static Subproblem of(Pipes pipes, Prices prices, long budget) {
        long[] price = new long[pipes.arcCount()];
        Arrays.setAll(
                price,
                arc -> pipes.site[arc] >= 0 && pipes.guarded[arc] < pipes.plain[arc]
                        ? prices.of(pipes.site[arc])
                        : PriceScale.NEVER);
        return new Subproblem(pipes, price, budget, new int[0]);
    }

    boolean isForSale(int arc) {
        return price[arc] <= budget;
    }

    Subproblem contracted(int[] merged, int nodeCount) {
        int[] arcs = pipes.arcsBetween(merged);
        Pipes smaller = new Pipes(
                nodeCount,
                Arrays.stream(arcs).map(arc -> merged[pipes.tail[arc]]).toArray(),
                Arrays.stream(arcs).map(arc -> merged[pipes.head[arc]]).toArray(),
                Arrays.stream(arcs).map(arc -> pipes.site[arc]).toArray(),
                Arrays.stream(arcs).mapToDouble(arc -> pipes.plain[arc]).toArray(),
                Arrays.stream(arcs).mapToDouble(arc -> pipes.guarded[arc]).toArray());
        return new Subproblem(
                smaller, Arrays.stream(arcs).mapToLong(arc -> price[arc]).toArray(), budget, bought);
    }

    /** With one node on the source's side of the cut, and another on the sink's. */
    Subproblem parted(int withSource, int withSink) {
        int[] merged = new int[pipes.nodeCount];
        int count = 2;
        for (int node = 0; node < merged.length; node++) {
            merged[node] = node == Pipes.SOURCE || node == withSource
                    ? Pipes.SOURCE
                    : node == Pipes.SINK || node == withSink ? Pipes.SINK : count++;
        }
        return contracted(merged, count);
    }

    Subproblem without(int arc) {
        long[] changed = price.clone();
        changed[arc] = PriceScale.NEVER;
        return new Subproblem(pipes, changed, budget, bought);
    }

    /** A sensor is of use only on the cut, so its arc is put there. */
    Subproblem with(int arc) {
        double[] plain = pipes.plain.clone();
        plain[arc] = pipes.guarded[arc];
        Pipes guarded = new Pipes(pipes.nodeCount, pipes.tail, pipes.head, pipes.site, plain, pipes.guarded);
        return new Subproblem(guarded, without(arc).price, budget - price[arc], planWith(IntStream.of(arc)))
                .parted(pipes.tail[arc], pipes.head[arc]);
    }

    int[] planWith(IntStream arcs) {
        return IntStream.concat(Arrays.stream(bought), arcs.map(arc -> pipes.site[arc]))
                .distinct()
                .toArray();
    }
}
