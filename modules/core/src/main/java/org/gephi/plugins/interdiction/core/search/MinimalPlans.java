package org.gephi.plugins.interdiction.core.search;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.Set;
import org.gephi.plugins.interdiction.core.algorithms.IntArrays;
import org.gephi.plugins.interdiction.core.game.Game;
import org.gephi.plugins.interdiction.core.game.IncrementalPlan;
import org.gephi.plugins.interdiction.core.game.Prices;
import org.gephi.plugins.interdiction.core.numbers.Value;

/** The most harmful plans seen so far from which no site can be dropped. Plans are without the forced sites. */
final class MinimalPlans {
    /** The worst first, and among equals the cheapest. */
    final List<Plan> worst = new ArrayList<>();

    /** Every plan that was harmful enough when it was seen, minimal or not. */
    final List<Plan> seen = new ArrayList<>();

    /** Those plans without one site each, the most harmful first: where to look for more. */
    final Queue<Plan> stems = new PriorityQueue<>(
            Comparator.<Plan, Value>comparing(plan -> plan.value).reversed());

    private final Game<?> game;
    private final Prices prices;
    private final int count;
    private final Value harmless;
    private final Set<BitSet> examined = new HashSet<>();
    private final Map<BitSet, Value> values = new HashMap<>();
    private int changes;

    static final class Plan {
        final BitSet sites;
        final Value value;

        /** With the forced sites; set once it is known to be minimal. */
        List<PlannedSite> planned = List.of();

        Plan(BitSet sites, Value value) {
            this.sites = sites;
            this.value = value;
        }

        int[] toArray() {
            return sites.stream().toArray();
        }
    }

    /** A plan counts only if its value is above the harmless one. */
    MinimalPlans(Game<?> game, Prices prices, int count, Value harmless) {
        this.game = game;
        this.prices = prices;
        this.count = count;
        this.harmless = harmless;
    }

    /** What a plan must beat to join the list. */
    Value threshold() {
        return worst.size() < count ? harmless : worst.get(count - 1).value;
    }

    boolean admits(Value value) {
        return value.exceeds(threshold())
                && value.reaches(threshold().above(game.scale().grid()));
    }

    /** How often a plan has joined the list. */
    int changes() {
        return changes;
    }

    /** Unknown if there is no time to find it. */
    Value valueOf(int[] plan) {
        return values.computeIfAbsent(IntArrays.toSet(plan), any -> game.value(plan));
    }

    /** If the plan has a site to spare, what is left without that is offered too. */
    void offer(int[] sites, Value value) {
        Plan plan = new Plan(IntArrays.toSet(sites), value);
        if (!admits(value) || !examined.add(plan.sites)) {
            return;
        }
        seen.add(plan);
        values.putIfAbsent(plan.sites, value);
        IncrementalPlan incremental = game.incrementalPlan(sites);

        List<PlannedSite> planned = new ArrayList<>();
        for (int site : ForcedGame.complete(game, sites)) {
            boolean isForced = ForcedGame.forces(game, site);
            int[] rest = IntArrays.without(sites, site);
            Value without = isForced || incremental.isQuick()
                    ? incremental.valueWithout(
                            site, game.isMonotone() ? Value.min(value, incremental.value()) : Value.HIGHEST)
                    : valueOf(rest);
            if (!isForced
                    && !(value.exceeds(without)
                            && value.reaches(without.above(game.scale().grid())))) {
                offer(rest, without);
                return;
            } else if (!isForced) {
                stems.add(new Plan(IntArrays.toSet(rest), without));
            }
            planned.add(new PlannedSite(site, without.toCost(game.scale()), null));
        }
        plan.planned = planned;
        insert(plan);
    }

    private void insert(Plan plan) {
        Comparator<Plan> order = Comparator.<Plan, Value>comparing(each -> each.value)
                .reversed()
                .thenComparingLong(each -> prices.of(each.toArray()));
        int place = worst.size();
        while (place > 0 && order.compare(worst.get(place - 1), plan) > 0) {
            place--;
        }
        worst.add(place, plan);
        worst.subList(Math.min(count, worst.size()), worst.size()).clear();
        changes++;
    }
}
