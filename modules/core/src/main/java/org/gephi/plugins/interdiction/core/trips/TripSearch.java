package org.gephi.plugins.interdiction.core.trips;

import java.util.Arrays;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.gephi.plugins.interdiction.core.game.Bounds;
import org.gephi.plugins.interdiction.core.game.Prices;
import org.gephi.plugins.interdiction.core.game.Search;
import org.gephi.plugins.interdiction.core.run.Control;
import org.gephi.plugins.interdiction.core.trips.benders.BranchAndCut;
import org.gephi.plugins.interdiction.core.trips.benders.Goalposts;
import org.gephi.plugins.interdiction.core.trips.routing.Forest;

/** A first bound, then local search, then the proof. */
public final class TripSearch implements Search {
    private static final double INF = Double.POSITIVE_INFINITY;

    /** Trying every swap in a larger plan would hold the proof up. */
    private static final int POLISHED = 12;

    private final Forest forest;
    private final double freeGrains;

    public TripSearch(Forest forest, double freeGrains) {
        this.forest = forest;
        this.freeGrains = freeGrains;
    }

    @Override
    public void presolve(Bounds bounds, Control control) {
        bounds.tryEverything();
        if (!bounds.isClosed() && !bounds.minimisesPrice()) {
            new BranchAndCut(new Goalposts(forest, bounds, freeGrains, plan -> {}), control::isOverdue).estimate();
        }
    }

    @Override
    public void narrow(Bounds bounds, Control control) {
        Goalposts posts = new Goalposts(forest, bounds, freeGrains, plan -> {});
        BooleanSupplier stopped = () -> control.isStopped() || bounds.isClosed();
        while (!stopped.getAsBoolean()) {
            long budget = posts.budget();
            double enough = bounds.minimisesPrice() ? posts.target() : INF;
            LocalSearch search = new LocalSearch(forest, posts.prices, freeGrains, new int[0], stopped);
            Runnable offer = () -> posts.offer(search.plan(), search.value());
            search.fill(budget, enough);
            offer.run();
            Runnable swap = () -> search.swap(budget, enough, offer);
            // Swaps in a large plan wait for the root's bound, which may show that they are not needed.
            boolean swapsWait = search.plan().length > POLISHED && !forest.isHeavy();
            if (posts.budget() == budget && !swapsWait) {
                swap.run();
            }
            if (bounds.minimisesPrice() && bounds.incumbent() > Double.NEGATIVE_INFINITY) {
                thin(posts, stopped);
            }
            if (posts.budget() == budget && !stopped.getAsBoolean()) {
                new BranchAndCut(
                                new Goalposts(forest, bounds, freeGrains, plan -> polish(plan, posts, stopped)),
                                stopped)
                        .run(control.threads(), swapsWait ? swap : () -> {});
            }
        }
    }

    private void polish(int[] plan, Goalposts posts, BooleanSupplier stopped) {
        if (plan.length <= POLISHED && !posts.bounds.minimisesPrice()) {
            LocalSearch search = new LocalSearch(forest, posts.prices, freeGrains, plan, stopped);
            search.swap(posts.budget(), INF, () -> posts.offer(search.plan(), search.value()));
        }
    }

    /** Drops runs of the incumbent's sensors, ever shorter ones, while it still meets the target. */
    private static void thin(Goalposts posts, BooleanSupplier stopped) {
        for (int run = Math.max(1, posts.bounds.plan().length / 2); run > 0; run /= 2) {
            for (int start = 0; start < posts.bounds.plan().length && !stopped.getAsBoolean(); ) {
                int[] plan = posts.bounds.plan();
                posts.offer(IntStream.concat(
                                Arrays.stream(plan, 0, start),
                                Arrays.stream(plan).skip((long) start + run))
                        .toArray());
                start += posts.bounds.plan().length < plan.length ? 0 : run;
            }
        }
    }

    @Override
    public int[] greedy(Prices prices, long budget, BooleanSupplier stopped) {
        LocalSearch search = new LocalSearch(forest, prices, freeGrains, new int[0], stopped);
        search.fill(budget, INF);
        return search.plan();
    }
}
