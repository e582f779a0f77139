package org.gephi.plugins.interdiction.core.generic;

import java.util.Arrays;
import java.util.Comparator;
import java.util.PriorityQueue;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.gephi.plugins.interdiction.core.algorithms.IntArrays;
import org.gephi.plugins.interdiction.core.game.Additions;
import org.gephi.plugins.interdiction.core.game.Bounds;
import org.gephi.plugins.interdiction.core.game.Game;
import org.gephi.plugins.interdiction.core.game.Prices;
import org.gephi.plugins.interdiction.core.numbers.Value;
import org.jspecify.annotations.Nullable;

/** Heuristics for any game. Each offers its plans to the bounds. */
public final class Exchanges {
    /** A perturbation drops up to so many sites. */
    private static final int MOST_DROPPED = 4;

    private final Bounds bounds;
    private final Game<?> game;
    private final Prices prices;
    private final BooleanSupplier stopped;
    private final SplittableRandom random = new SplittableRandom(1);
    private int[] swapped = new int[0];

    /** What a site adds for each unit of its price. */
    private static final class Merit {
        static final Comparator<Merit> ORDER =
                Comparator.<Merit>comparingDouble(merit -> merit.stranded).thenComparingDouble(merit -> merit.amount);

        final int site;
        final Value with;
        final double stranded;
        final double amount;

        Merit(int site, Value without, Value with, long price) {
            this.site = site;
            this.with = with;
            stranded = with.isFinite()
                    ? with.stranded.subtract(without.stranded).doubleValue() / (double) price
                    : Double.MAX_VALUE;
            amount = with.amount == without.amount ? 0 : (with.amount - without.amount) / (double) price;
        }
    }

    public Exchanges(Bounds bounds, BooleanSupplier stopped) {
        this.bounds = bounds;
        this.stopped = stopped;
        game = bounds.game();
        prices = bounds.prices();
    }

    /** The greedy rule, from what is free; or under a budget, from the incumbent. */
    public void grow() {
        fill(withFree(bounds.minimisesPrice() ? new int[0] : bounds.plan()));
    }

    private int[] withFree(int[] plan) {
        return IntStream.concat(Arrays.stream(plan), Arrays.stream(prices.sitesUpTo(0)))
                .distinct()
                .toArray();
    }

    /** Buys the site that adds most for its price, until none fits or adds anything, or a target is met. */
    private void fill(int[] start) {
        int[] plan = start;
        Value value = game.value(plan);
        while (value.isFinite()
                && !stopped.getAsBoolean()
                && !(bounds.minimisesPrice() && value.reaches(bounds.next().fullTarget()))) {
            Merit best = bestAddition(plan, value);
            if (best == null) {
                break;
            }
            plan = IntArrays.with(plan, best.site);
            value = best.with;
        }
        if (bounds.isImprovement(value, prices.of(plan))) {
            bounds.offer(plan);
        }
    }

    private @Nullable Merit bestAddition(int[] plan, Value value) {
        Value least = value.above(game.scale().grid());
        AtomicReference<@Nullable Merit> best = new AtomicReference<>();
        game.tryAdditions(
                plan,
                prices.affordableWith(plan, bounds.next().budget()),
                new Additions() {
                    @Override
                    public boolean wants(int site, Value atMost) {
                        Merit rival = best.get();
                        return atMost.reaches(least)
                                && (rival == null
                                        || Merit.ORDER.compare(new Merit(site, value, atMost, prices.of(site)), rival)
                                                > 0);
                    }

                    @Override
                    public void accept(int site, Value with) {
                        if (wants(site, with)) {
                            best.set(new Merit(site, value, with, prices.of(site)));
                        }
                    }
                },
                stopped);
        return best.get();
    }

    /**
     * Starts from all sites, and drops the one that is missed least until the goal is met. This finds sites that are of
     * use only together. A loss is looked at again only when it comes to the top.
     */
    public void shrink() {
        int[] plan = prices.sitesUpTo(bounds.next().budget());
        Value value = game.value(plan);
        PriorityQueue<Merit> losses = new PriorityQueue<>(Merit.ORDER);
        for (int i = 0; i < plan.length && !stopped.getAsBoolean(); i++) {
            if (prices.of(plan[i]) > 0) {
                losses.add(new Merit(plan[i], game.value(IntArrays.without(plan, plan[i])), value, prices.of(plan[i])));
            }
        }
        while (!losses.isEmpty()
                && !stopped.getAsBoolean()
                && (bounds.minimisesPrice() || prices.of(plan) > bounds.next().budget())) {
            int site = losses.remove().site;
            Value without = game.value(IntArrays.without(plan, site));
            Merit loss = new Merit(site, without, value, prices.of(site));
            if (!losses.isEmpty() && Merit.ORDER.compare(loss, losses.element()) > 0) {
                losses.add(loss);
            } else if (!bounds.minimisesPrice() || without.reaches(bounds.next().fullTarget())) {
                plan = IntArrays.without(plan, site);
                value = without;
            }
        }
        fill(plan);
    }

    /** Drops each of the incumbent's sites in turn and fills the plan again, until that helps no more. */
    public void swap() {
        while (!Arrays.equals(swapped, bounds.plan())) {
            swapped = bounds.plan();
            for (int i = 0; i < swapped.length && !stopped.getAsBoolean(); i++) {
                if (prices.of(swapped[i]) > 0) {
                    fill(withFree(IntArrays.without(bounds.plan(), swapped[i])));
                }
            }
        }
    }

    /** Puts a random site in the place of a few of the incumbent's, and fills the plan again. */
    public void perturb() {
        int[] plan = bounds.plan();
        int[] kept =
                withFree(IntArrays.sample(plan, Math.max(0, plan.length - 1 - random.nextInt(MOST_DROPPED)), random));
        int[] others =
                prices.affordableWith(kept, bounds.next().budget()).stream().toArray();
        fill(others.length == 0 ? kept : IntArrays.with(kept, others[random.nextInt(others.length)]));
        swap();
    }
}
