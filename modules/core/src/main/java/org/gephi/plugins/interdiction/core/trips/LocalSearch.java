package org.gephi.plugins.interdiction.core.trips;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.BooleanSupplier;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.gephi.plugins.interdiction.core.algorithms.IntArrays;
import org.gephi.plugins.interdiction.core.algorithms.MinHeap;
import org.gephi.plugins.interdiction.core.game.Prices;
import org.gephi.plugins.interdiction.core.numbers.Tolerances;
import org.gephi.plugins.interdiction.core.numbers.Value;
import org.gephi.plugins.interdiction.core.run.Control;
import org.gephi.plugins.interdiction.core.trips.benders.TreeCuts;
import org.gephi.plugins.interdiction.core.trips.routing.MarginalGains;
import org.gephi.plugins.interdiction.core.trips.routing.ShortestPathForest;
import org.gephi.plugins.interdiction.core.trips.routing.TiedRoutes;

/** Heuristics for many trips: the greedy rule, and swaps of one site for another. */
final class LocalSearch {
    /** The next site is first sought among those that could add this share of what the last one did. */
    private static final double GUESS = 0.8;

    private final ShortestPathForest forest;
    private final Prices prices;

    private final BooleanSupplier stopped;
    private int[] plan;
    private double lastGain;

    /** The sites that would have made a better plan in the last step, the best first. */
    private final MinHeap runnersUp = new MinHeap();

    private Value value = Value.LOWEST;

    LocalSearch(ShortestPathForest forest, Prices prices, int[] start, BooleanSupplier stopped) {
        this.forest = forest;
        this.prices = prices;

        this.stopped = stopped;
        plan = start;
    }

    int[] plan() {
        return plan;
    }

    Value value() {
        return value;
    }

    /** Buys the site that adds most for its price, until none fits or adds anything, or the value is enough. */
    void fill(long budget, Value enough, Runnable onStep) {
        while (value.isBelow(enough) && extend(plan, budget, true)) {
            onStep.run();
            if (stopped.getAsBoolean()) {
                return;
            }
        }
    }

    /** The same for a budget. Where that would not end in time, each step buys as many more sites as it must. */
    void fillInTime(long budget, Control clock, Runnable onStep) {
        double afterFirst = 0;
        for (int later = 0; !stopped.getAsBoolean() && extend(plan, budget, true); later++) {
            // The first step takes longest, so it says nothing of the others.
            afterFirst = later == 0 ? clock.seconds() : afterFirst;
            double stepsLeft = later == 0
                    ? Double.POSITIVE_INFINITY
                    : later * clock.secondsLeft() / (clock.seconds() - afterFirst);
            long spent = prices.of(plan);
            double stepsNeeded = (double) (budget - spent) * plan.length / (double) Math.max(1, spent);
            if (clock.isStopped()) {
                buyRunnersUp(budget - spent);
            } else if (stepsNeeded > stepsLeft) {
                buyRunnersUp((long) ((double) (budget - spent) / Math.max(1, stepsLeft / 2)));
            }
            onStep.run();
        }
    }

    /** Spends the rest of a budget where no site alone adds anything, since every trip has another route as short. */
    void fillPastTies(long budget, Runnable onStep) {
        if (!value.isFinite() || prices.affordableWith(plan, budget).isEmpty() || stopped.getAsBoolean()) {
            return;
        }
        for (TiedRoutes ties = new TiedRoutes(forest);
                ties.hasNext() && prices.of(plan) < budget && !stopped.getAsBoolean(); ) {
            if (take(IntStream.concat(
                            Arrays.stream(plan), Arrays.stream(ties.nextCut(plan, prices, budget - prices.of(plan))))
                    .toArray())) {
                onStep.run();
            }
        }
    }

    /** Takes the plan with some more sites, if that is better. */
    private boolean take(int[] longer) {
        Value reached = longer.length > plan.length ? forest.value(longer, stopped) : value;
        boolean isBetter = reached.exceeds(value);
        if (isBetter) {
            plan = longer;
            value = reached;
        }
        return isBetter;
    }

    /** Those that did best alone in the last step, for up to so much. */
    private void buyRunnersUp(long amount) {
        int[] longer = plan;
        for (long left = amount; !runnersUp.isEmpty() && left > 0; ) {
            int site = runnersUp.pop();
            if (site != plan[plan.length - 1] && prices.of(site) <= left) {
                left -= prices.of(site);
                longer = IntArrays.with(longer, site);
            }
        }
        take(longer);
    }

    /** Swaps until no swap helps, or the value is enough. */
    void swap(long budget, Value enough, Runnable onImprovement) {
        value = value.isFinite() ? value : forest.value(plan, stopped);
        for (int untried = plan.length; untried > 0 && value.isBelow(enough) && !stopped.getAsBoolean(); untried--) {
            if (extend(Arrays.copyOfRange(plan, 1, plan.length), budget, false)) {
                int size = plan.length;
                fill(budget, enough, () -> {});
                onImprovement.run();
                // The site that has just come in is the best partner of the others already.
                untried = plan.length + (plan.length > size ? 1 : 0);
            } else {
                plan = IntArrays.with(Arrays.copyOfRange(plan, 1, plan.length), plan[0]);
            }
        }
    }

    /** Takes some sites and the best one more as the plan, if that is better. */
    private boolean extend(int[] kept, long budget, boolean forItsPrice) {
        BitSet sites = prices.affordableWith(kept, budget);
        if (sites.isEmpty() && value.isFinite()) {
            return false;
        }
        IntToDoubleFunction price = site -> forItsPrice ? (double) prices.of(site) : 1;
        double[] most = forest.isHeavy() && !forest.isIncremental()
                ? new TreeCuts(forest).mostAdded(kept, sites, stopped)
                : null;
        // Where a pass is slow, sites are evaluated in batches by their upper bounds, until no other can win.
        double floor = most == null
                ? 0
                : GUESS
                        * lastGain
                        / (forItsPrice && plan.length > 0 ? (double) Math.max(1, prices.of(plan[plan.length - 1])) : 1);
        Offer best = new Offer(value);
        runnersUp.clear();
        do {
            BitSet batch = new BitSet();
            double least = floor;
            sites.stream()
                    .filter(site -> most == null || most[site] / price.applyAsDouble(site) >= least)
                    .forEach(batch::set);
            sites.andNot(batch);
            forest.gains(kept, batch, stopped).ifPresent(gains -> best.consider(gains, batch, price));
            floor = best.merit > 0 ? best.merit : forItsPrice ? 0 : forest.harm.rise(best.without, value);
            double bar = floor;
            Arrays.stream(sites.stream()
                            .filter(site ->
                                    most == null || !(most[site] > 0) || most[site] / price.applyAsDouble(site) < bar)
                            .toArray())
                    .forEach(sites::clear);
        } while (!sites.isEmpty() && !stopped.getAsBoolean());
        value = Value.max(value, best.value);
        if (best.site >= 0) {
            plan = IntArrays.with(kept, best.site);
            lastGain = forest.harm.rise(best.without, best.value);
        }
        return best.site >= 0;
    }

    /** The best site so far that would make a better plan. */
    private final class Offer {
        int site = -1;
        double merit;
        Value value;
        Value without = Value.of(0);
        private Value toBeat;

        Offer(Value toBeat) {
            this.toBeat = toBeat;
            value = toBeat;
        }

        void consider(MarginalGains gains, BitSet sites, IntToDoubleFunction price) {
            without = gains.value();
            toBeat = Value.max(toBeat, without);
            value = Value.max(value, without);
            Value least = toBeat.withAmount(
                    toBeat.amount + Tolerances.noise(forest.graph.nodeCount) * Math.abs(toBeat.amount));
            for (int other : sites.stream().toArray()) {
                Value reached = gains.valueWith(other);
                double own =
                        reached.exceeds(least) ? forest.harm.rise(without, reached) / price.applyAsDouble(other) : 0;
                // A large penalty can round away the difference in cost between two gains.
                boolean betterTie = own == merit
                        && site >= 0
                        && price.applyAsDouble(other) == price.applyAsDouble(site)
                        && reached.exceeds(value);
                if (own > 0) {
                    runnersUp.push(other, -own);
                }
                if (own > merit || betterTie) {
                    site = other;
                    merit = own;
                    value = reached;
                }
            }
        }
    }
}
