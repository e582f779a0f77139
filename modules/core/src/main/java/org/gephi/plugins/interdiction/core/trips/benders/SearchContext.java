package org.gephi.plugins.interdiction.core.trips.benders;

import java.util.BitSet;
import java.util.Comparator;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.gephi.plugins.interdiction.core.algorithms.IntArrays;
import org.gephi.plugins.interdiction.core.benders.Subproblem;
import org.gephi.plugins.interdiction.core.cuts.Cut;
import org.gephi.plugins.interdiction.core.cuts.CutSource;
import org.gephi.plugins.interdiction.core.game.Bounds;
import org.gephi.plugins.interdiction.core.game.Prices;
import org.gephi.plugins.interdiction.core.numbers.Tolerances;
import org.gephi.plugins.interdiction.core.numbers.Value;
import org.gephi.plugins.interdiction.core.numbers.ValueGrid;
import org.gephi.plugins.interdiction.core.trips.routing.ShortestPathForest;

/** Many trips as a Benders subproblem, with the bounds that their plans are offered to. */
public final class SearchContext implements Subproblem {
    public final ShortestPathForest forest;
    public final Bounds bounds;
    public final Prices prices;

    private final Consumer<int[]> polish;
    private final TreeCuts trees;
    private final Optional<CutSource> ownCuts;

    public SearchContext(ShortestPathForest forest, Bounds bounds) {
        this(forest, bounds, Optional.empty(), plan -> {});
    }

    /** A game's own cuts take the place of the trees'. Each better plan is handed on to be polished. */
    public SearchContext(
            ShortestPathForest forest, Bounds bounds, Optional<CutSource> ownCuts, Consumer<int[]> polish) {
        this.ownCuts = ownCuts;
        this.polish = polish;
        this.forest = forest;
        this.bounds = bounds;
        this.prices = bounds.prices();
        trees = new TreeCuts(forest);
    }

    @Override
    public double noise() {
        return Tolerances.noise(2 * forest.graph.nodeCount + forest.originCount());
    }

    @Override
    public double sumFor(Value value) {
        return forest.harm.penalised(value);
    }

    @Override
    public Value valueAtMost(double sum) {
        return forest.harm.valueAtMost(sum);
    }

    @Override
    public Cut[] separate(int[] chosen, BitSet open, double[] shares, BooleanSupplier stopped) {
        return ownCuts.map(own -> own.separate(chosen, open, shares, Double.POSITIVE_INFINITY, stopped))
                .orElseGet(() -> trees.separate(chosen, open, shares, stopped));
    }

    @Override
    public Optional<StrongerCuts> strongerCuts(BitSet open) {
        return ownCuts.isEmpty() && RouteCuts.suits(forest)
                ? Optional.of(new RouteCuts(forest, trees, open))
                : Optional.empty();
    }

    public long budget() {
        return bounds.next().budget();
    }

    /** A plan is valued by the game itself before it is kept. */
    public void offer(int[] plan, Value value) {
        if (bounds.isImprovement(value, prices.of(plan))) {
            bounds.offer(plan);
            polish.accept(plan);
        }
    }

    @Override
    public void offer(int[] plan, BooleanSupplier stopped) {
        offer(plan, forest.value(plan, stopped));
    }

    @Override
    public void offerWithOneMore(int[] plan, BitSet open, BooleanSupplier stopped) {
        forest.gains(plan, open, stopped).ifPresent(gains -> {
            offer(plan, gains.value());
            ValueGrid grid = bounds.game().scale().grid();
            open.stream()
                    .boxed()
                    .filter(site -> gains.valueWith(site).exceeds(gains.value()))
                    .sorted(Comparator.comparing(gains::valueWith).reversed())
                    .forEach(site -> {
                        int[] longer = IntArrays.with(plan, site);
                        offer(
                                longer,
                                gains.cancelsWith(site, grid) ? forest.value(longer, stopped) : gains.valueWith(site));
                    });
        });
    }
}
