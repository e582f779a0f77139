package org.gephi.plugins.interdiction.core.trips;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.gephi.plugins.interdiction.core.benders.BranchAndCut;
import org.gephi.plugins.interdiction.core.cuts.CutSource;
import org.gephi.plugins.interdiction.core.game.Bounds;
import org.gephi.plugins.interdiction.core.game.Prices;
import org.gephi.plugins.interdiction.core.game.Search;
import org.gephi.plugins.interdiction.core.numbers.Value;
import org.gephi.plugins.interdiction.core.run.Control;
import org.gephi.plugins.interdiction.core.trips.benders.SearchContext;
import org.gephi.plugins.interdiction.core.trips.routing.ShortestPathForest;

/**
 * The exact search for many trips: a first bound, small cuts, local search, and then Benders decomposition within
 * branch and cut. Exponential at worst.
 */
public final class TripSearch implements Search {

    /** Swaps are tried only in plans of up to so many sites; more would delay the proof. */
    private static final int MAX_SITES_TO_SWAP = 12;

    /** Of the time that is left, for the first plan. */
    private static final double GREEDY_SHARE = 0.85;

    private final ShortestPathForest forest;

    private final Optional<SmallCuts> cuts;
    private final Function<Bounds, Optional<CutSource>> strongerCuts;

    public TripSearch(ShortestPathForest forest) {
        this(forest, Optional.empty(), bounds -> Optional.empty());
    }

    TripSearch(
            ShortestPathForest forest, Optional<SmallCuts> cuts, Function<Bounds, Optional<CutSource>> strongerCuts) {
        this.strongerCuts = strongerCuts;
        this.cuts = cuts;
        this.forest = forest;
    }

    @Override
    public void presolve(Bounds bounds, Control control) {
        // With every site interdicted, the landmarks' bounds are too low to guide a search.
        if (!forest.isIncremental() || bounds.minimisesPrice() || affordsAll(bounds)) {
            bounds.tryEverything();
        }
        if (!bounds.isClosed() && !bounds.minimisesPrice()) {
            new BranchAndCut(
                            bounds,
                            new SearchContext(forest, bounds, strongerCuts.apply(bounds), plan -> {}),
                            control::isOverdue)
                    .estimate();
        }
    }

    private static boolean affordsAll(Bounds bounds) {
        long budget = bounds.next().budget();
        return bounds.prices().of(bounds.prices().sitesUpTo(budget)) <= budget;
    }

    @Override
    public void narrow(Bounds bounds, Control control) {
        SearchContext context = new SearchContext(forest, bounds);
        BooleanSupplier stopped = () -> control.isStopped() || bounds.isClosed();
        if (!bounds.minimisesPrice() && !stopped.getAsBoolean()) {
            cuts.ifPresent(own -> own.narrow(context, stopped));
        }
        while (!stopped.getAsBoolean()) {
            long budget = context.budget();
            Value enough = bounds.minimisesPrice() ? bounds.next().fullTarget() : Value.HIGHEST;
            LocalSearch search = new LocalSearch(forest, context.prices, new int[0], stopped);
            Runnable offer = () -> context.offer(search.plan(), search.value());
            // Where valuing a plan is slow, it cannot wait until the run has been stopped.
            Runnable onStep = forest.isSlow() ? offer : () -> {};
            if (forest.isHeavy() && !bounds.minimisesPrice()) {
                search.fillInTime(
                        budget, control.slice(GREEDY_SHARE * control.secondsLeft(), control::isCancelled), onStep);
                search.fillPastTies(budget, onStep);
            } else {
                search.fill(budget, enough, onStep);
            }
            offer.run();
            Runnable swap = () -> search.swap(budget, enough, offer);
            // Swaps wait for the root's bound where they take long, and in a large plan, where it may show that they
            // are not needed.
            boolean swapsWait =
                    forest.isIncremental() || (search.plan().length > MAX_SITES_TO_SWAP && !forest.isHeavy());
            if (context.budget() == budget && !swapsWait) {
                swap.run();
            }
            if (bounds.minimisesPrice() && bounds.hasPlan()) {
                thin(context, stopped);
            }
            if (context.budget() == budget && !stopped.getAsBoolean()) {
                new BranchAndCut(
                                bounds,
                                new SearchContext(
                                        forest,
                                        bounds,
                                        strongerCuts.apply(bounds),
                                        plan -> polish(plan, context, stopped)),
                                stopped)
                        .run(forest.isHeavy() ? 1 : control.threads(), swapsWait ? swap : () -> {});
            }
        }
    }

    private void polish(int[] plan, SearchContext context, BooleanSupplier stopped) {
        if (plan.length <= MAX_SITES_TO_SWAP && !context.bounds.minimisesPrice()) {
            LocalSearch search = new LocalSearch(forest, context.prices, plan, stopped);
            search.swap(context.budget(), Value.HIGHEST, () -> context.offer(search.plan(), search.value()));
        }
    }

    /** Drops runs of the incumbent's sites, ever shorter ones, while it still meets the target. */
    private static void thin(SearchContext context, BooleanSupplier stopped) {
        for (int run = Math.max(1, context.bounds.plan().length / 2); run > 0; run /= 2) {
            for (int start = 0; start < context.bounds.plan().length && !stopped.getAsBoolean(); ) {
                int[] plan = context.bounds.plan();
                context.offer(
                        IntStream.concat(
                                        Arrays.stream(plan, 0, start),
                                        Arrays.stream(plan).skip((long) start + run))
                                .toArray(),
                        stopped);
                start += context.bounds.plan().length < plan.length ? 0 : run;
            }
        }
    }

    @Override
    public int[] greedy(Prices prices, long budget, BooleanSupplier stopped) {
        LocalSearch search = new LocalSearch(forest, prices, new int[0], stopped);
        search.fill(budget, Value.HIGHEST, () -> {});
        return search.plan();
    }
}
