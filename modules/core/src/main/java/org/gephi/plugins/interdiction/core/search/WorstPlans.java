package org.gephi.plugins.interdiction.core.search;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashSet;
import java.util.Map;
import java.util.OptionalInt;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.gephi.plugins.interdiction.core.algorithms.IntArrays;
import org.gephi.plugins.interdiction.core.game.Additions;
import org.gephi.plugins.interdiction.core.game.Bounds;
import org.gephi.plugins.interdiction.core.game.Evidence;
import org.gephi.plugins.interdiction.core.game.Game;
import org.gephi.plugins.interdiction.core.game.Prices;
import org.gephi.plugins.interdiction.core.game.SearchStatistics;
import org.gephi.plugins.interdiction.core.numbers.Value;
import org.gephi.plugins.interdiction.core.run.Control;

/**
 * The N worst minimal plans of any game, by partitioning (after Lawler 1972). A region is the plans that have some
 * sites and lack others. One that holds a known plan above the N-th is split on that plan's sites; one with room for a
 * single site more is valued at once; and only for the rest is the game's own search asked whether any plan beats the
 * N-th. Exchanging sites in the plans that are known raises that value first, so that most of those searches end at
 * their roots.
 */
final class WorstPlans<E extends Evidence> {
    /**
     * A search goes on for so many more stop checks after its first plan, since a worse one raises the threshold
     * sooner.
     */
    private static final int EXTRA_CHECKS = 100;

    final MinimalPlans plans;

    private final Solver<E> solver;
    private final Game<E> game;
    private final Prices prices;
    private final SearchStatistics statistics;
    private final long budget;
    private final Value ceiling;
    private final Control control;

    /** The plans to which every single site has been added. */
    private final Set<BitSet> extended = new HashSet<>();

    /** The smallest come first: they are quick, and what they find helps with the others. */
    private final Queue<Region> regions = new PriorityQueue<>(Comparator.comparingInt(region -> -region.chosen.length));

    private static final class Region {
        final int[] chosen;
        final int[] banned;

        Region(int[] chosen, int[] banned) {
            this.chosen = chosen;
            this.banned = banned;
        }
    }

    /** The bounds are those of the search for the worst plan. */
    WorstPlans(Solver<E> solver, Bounds worst, int count, Value harmless, Control control) {
        this.solver = solver;
        this.control = control;
        game = solver.game();
        prices = worst.prices();
        statistics = worst.statistics();
        budget = worst.next().budget();
        ceiling = worst.bound();
        plans = new MinimalPlans(game, prices, count, harmless);
    }

    /** Tells whether the list is proved. */
    boolean find(int[] first, Value value) {
        plans.offer(first, value);
        plans.offer(new int[0], solver.baseline());
        regions.add(new Region(new int[0], game.forcedSites()));
        while (!regions.isEmpty() && plans.admits(ceiling) && !control.isStopped()) {
            exchange(first.length);
            examine(regions.remove());
        }
        return !plans.admits(ceiling) || !control.isStopped();
    }

    /** Goes on until it has been in vain for twice the size of a plan. */
    private void exchange(int size) {
        for (int inVain = 0;
                inVain < 2 * size && !plans.stems.isEmpty() && plans.admits(ceiling) && !control.isStopped(); ) {
            MinimalPlans.Plan stem = plans.stems.remove();
            int before = plans.changes();
            if (!extended.contains(stem.sites)) {
                extend(stem.toArray(), stem.value);
                inVain = plans.changes() > before ? 0 : inVain + 1;
            }
        }
        plans.stems.clear();
    }

    private void extend(int[] stem, Value without) {
        if (!extended.add(IntArrays.toSet(stem))) {
            return;
        }
        BitSet sites = prices.affordableWith(stem, budget);
        Arrays.stream(game.forcedSites()).forEach(sites::clear);
        game.tryAdditions(
                stem,
                sites,
                new Additions() {
                    @Override
                    public boolean wants(int site, Value atMost) {
                        return plans.admits(atMost) && atMost.exceeds(without);
                    }

                    @Override
                    public void accept(int site, Value value) {
                        if (wants(site, value)) {
                            plans.offer(IntArrays.with(stem, site), value);
                        }
                    }
                },
                control::isStopped);
    }

    private void examine(Region region) {
        Value own = plans.valueOf(region.chosen);
        plans.offer(region.chosen, own);
        BitSet open = prices.affordableWith(region.chosen, budget);
        open.andNot(IntArrays.toSet(region.banned));
        if (open.isEmpty() || !own.isBelow(ceiling)) {
            return;
        } else if (prices.affordOneAtMost(open, budget - prices.of(region.chosen))) {
            extend(region.chosen, own);
            return;
        }
        // A minimal plan does more harm than any part of it.
        Value toBeat = Value.max(own, plans.threshold());
        OptionalInt site = commonestSite(region, open, toBeat);
        (site.isPresent() ? site : search(region, own, toBeat)).ifPresent(split -> {
            regions.add(new Region(IntArrays.with(region.chosen, split), region.banned));
            regions.add(new Region(region.chosen, IntArrays.with(region.banned, split)));
        });
    }

    /** Among the known plans of a region that beat a value. */
    private OptionalInt commonestSite(Region region, BitSet open, Value toBeat) {
        Value least = toBeat.above(game.scale().grid());
        BitSet banned = IntArrays.toSet(region.banned);
        Map<Integer, Integer> counts = new TreeMap<>();
        plans.seen.removeIf(plan -> !plans.admits(plan.value));
        plans.seen.stream()
                .filter(plan -> plan.value.reaches(least)
                        && !plan.sites.intersects(banned)
                        && Arrays.stream(region.chosen).allMatch(plan.sites::get))
                .forEach(plan ->
                        plan.sites.stream().filter(open::get).forEach(site -> counts.merge(site, 1, Integer::sum)));
        return counts.entrySet().stream().max(Map.Entry.comparingByValue()).stream()
                .mapToInt(Map.Entry::getKey)
                .findAny();
    }

    /** A site of a plan in the region that beats a value; empty if there is none, or if the run is stopped. */
    private OptionalInt search(Region region, Value own, Value toBeat) {
        Prices rest = prices.without(ForcedGame.chosen(game, region.banned)).withFree(region.chosen);
        Bounds bounds = Bounds.within(game, rest, budget - prices.of(region.chosen), region.chosen, own);
        bounds.askToBeat(toBeat);
        bounds.cap(ceiling);
        Value wanted = bounds.wanted();
        AtomicInteger looks = new AtomicInteger();
        solver.narrowByOwnSearch(
                bounds,
                control.slice(
                        control.secondsLeft(),
                        () -> control.isCancelled()
                                || (bounds.incumbent().reaches(wanted) && looks.incrementAndGet() > EXTRA_CHECKS)));
        statistics.add(bounds.statistics());
        if (bounds.incumbent().isBelow(wanted)) {
            return OptionalInt.empty();
        }
        BitSet chosen = IntArrays.toSet(region.chosen);
        int[] whole = IntStream.concat(chosen.stream(), Arrays.stream(bounds.plan()))
                .distinct()
                .toArray();
        int[] plan = ForcedGame.chosen(game, PlanMinimiser.trim(game, whole, Value.HIGHEST, control::isStopped));
        plans.offer(plan, plans.valueOf(plan));
        return IntStream.concat(Arrays.stream(plan), Arrays.stream(ForcedGame.chosen(game, whole)))
                .filter(site -> !chosen.get(site))
                .findFirst();
    }
}
