package org.gephi.plugins.interdiction.core.trips.benders;

import java.util.Arrays;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.gephi.plugins.interdiction.core.game.Bounds;
import org.gephi.plugins.interdiction.core.game.Prices;
import org.gephi.plugins.interdiction.core.numbers.Value;
import org.gephi.plugins.interdiction.core.trips.routing.ShortestPathForest;

/** What the searches for many trips share: the bounds, the prices, and the value that a plan must reach. */
public final class SearchContext {
    public final ShortestPathForest forest;
    public final Bounds bounds;
    public final Prices prices;

    private final Consumer<int[]> polish;

    /** Each better plan is handed on to be polished. */
    public SearchContext(ShortestPathForest forest, Bounds bounds, Consumer<int[]> polish) {
        this.polish = polish;
        this.forest = forest;
        this.bounds = bounds;
        this.prices = bounds.prices();
    }

    /** The penalised harm needed to beat the incumbent. */
    public double target() {
        return forest.harm.penalised(bounds.next().fullTarget());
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

    public void offer(int[] plan, BooleanSupplier stopped) {
        offer(plan, forest.value(plan, stopped));
    }

    public static int[] with(int[] plan, int site) {
        int[] longer = Arrays.copyOf(plan, plan.length + 1);
        longer[plan.length] = site;
        return longer;
    }
}
