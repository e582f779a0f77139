package org.gephi.plugins.interdiction.core.supply;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BooleanSupplier;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.gephi.plugins.interdiction.core.algorithms.MinCostFlow;
import org.gephi.plugins.interdiction.core.model.Groups;
import org.gephi.plugins.interdiction.core.numbers.Tolerances;

/**
 * What each group can add to a flow's cost at most, as one of so many that close together. A bound is worked out once,
 * for the intact flow, and holds for another as long as the group carries no more and its bypasses still have room.
 * Thread-safe.
 */
final class GainBounds {
    /** Hardly any node has enough edges for a bypass that outlasts more closures. */
    static final int MOST_CLOSURES = 4;

    private final CostNetwork costs;
    private final Groups groups;
    private final MinCostFlow intact;
    private final Bypasses bypasses;
    /** By group. */
    private final int[][] arcsOf;

    private final double[] dropCost;
    /** The groups that carry anything in the intact flow. */
    private final int[] loaded;
    /** By the number of closures less 1. */
    private final List<Known> known = new ArrayList<>();

    /** Whether a gain of at most so much is of interest. It must hold for higher ones too. */
    @FunctionalInterface
    interface Filter {
        boolean wants(int group, double gain);
    }

    /** The bounds for one number of closures. */
    private static final class Known {
        /** By group; not a number until it is needed. */
        final double[] gain;
        /** By residual arc: the groups whose bounds rest on it, each with the spare capacity that it needs. */
        final Map<Integer, List<Map.Entry<Integer, Double>>> dependents = new HashMap<>();

        Known(int groupCount) {
            gain = new double[groupCount];
            Arrays.fill(gain, Double.NaN);
        }
    }

    GainBounds(MinCostGame game, Groups groups) {
        this.groups = groups;
        costs = game.costs;
        intact = game.intact();
        BitSet forSale = new BitSet();
        IntStream.range(0, game.siteCount())
                .filter(site -> !costs.network.problem.sites.exists(site))
                .forEach(forSale::set);
        bypasses = new Bypasses(costs, groups, forSale);
        arcsOf = IntStream.range(0, groups.count())
                .mapToObj(group -> costs.network.arcsOf(groups.members(group)).toArray())
                .toArray(int[][]::new);
        dropCost = IntStream.range(0, groups.count())
                .mapToDouble(group -> dropCost(intact, group))
                .toArray();
        loaded = IntStream.range(0, groups.count())
                .filter(group -> dropCost[group] > 0)
                .toArray();
    }

    /** What is lost if all that a group carries is dropped. */
    double dropCost(MinCostFlow flow, int group) {
        double sum = 0;
        for (int arc : arcsOf[group]) {
            sum += costs.dropCost(flow, arc);
        }
        return sum;
    }

    /** The bounds that are wanted and above 0, of some groups. If told to stop, it gives weaker ones. */
    synchronized Map<Integer, Double> of(
            MinCostFlow flow, int closures, IntPredicate isOpen, Filter filter, BooleanSupplier stopped) {
        while (known.size() < Math.min(closures, MOST_CLOSURES)) {
            known.add(new Known(arcsOf.length));
        }
        boolean hasBypasses = closures <= MOST_CLOSURES;
        Known table = known.get(hasBypasses ? closures - 1 : 0);
        BitSet affected = affectedIn(flow, table);
        Map<Integer, Double> gains = new TreeMap<>();
        for (int group : loaded) {
            if (affected.get(group) || !isOpen.test(group) || !filter.wants(group, dropCost[group])) {
                continue;
            }
            if (hasBypasses && Double.isNaN(table.gain[group]) && !stopped.getAsBoolean()) {
                learn(table, group, closures);
                affected.set(
                        group,
                        bypasses.needs.entrySet().stream()
                                .anyMatch(need -> lacks(flow, need.getKey(), need.getValue())));
            }
            double gain = hasBypasses && !Double.isNaN(table.gain[group]) ? table.gain[group] : dropCost[group];
            if (!affected.get(group) && filter.wants(group, gain)) {
                keep(group, Math.min(gain, dropCost(flow, group)), filter, gains);
            }
        }
        affected.stream().filter(isOpen).forEach(group -> {
            double gain = dropCost(flow, group);
            if (gain > 0 && hasBypasses && filter.wants(group, gain) && !stopped.getAsBoolean()) {
                gain = withMargin(bypasses.gain(flow, arcsOf[group], closures), gain);
            }
            keep(group, gain, filter, gains);
        });
        return gains;
    }

    private static void keep(int group, double gain, Filter filter, Map<Integer, Double> gains) {
        if (gain > 0 && filter.wants(group, gain)) {
            gains.put(group, gain);
        }
    }

    /** Shares of a capacity are rounded. */
    private static double withMargin(double gain, double drop) {
        return Math.min(drop, Math.max(0, gain) + Tolerances.DUAL_MARGIN * drop);
    }

    private void learn(Known table, int group, int closures) {
        table.gain[group] = withMargin(bypasses.gain(intact, arcsOf[group], closures), dropCost[group]);
        bypasses.needs.forEach((way, need) ->
                table.dependents.computeIfAbsent(way, any -> new ArrayList<>()).add(Map.entry(group, need)));
    }

    private boolean lacks(MinCostFlow flow, int way, double need) {
        return flow.residual(way) < Math.min(need, intact.residual(way));
    }

    /** The groups whose bounds for the intact flow do not hold for another. */
    private BitSet affectedIn(MinCostFlow flow, Known table) {
        BitSet changed = new BitSet();
        flow.forEachChangedArc(changed::set);
        BitSet affected = new BitSet();
        changed.stream().forEach(arc -> {
            int site = costs.network.site[arc];
            for (int group : site >= 0 && flow.flow(arc) > intact.flow(arc) ? groups.holding(site) : new int[0]) {
                affected.set(group);
            }
            for (int way = 2 * arc; way < 2 * arc + 2; way++) {
                for (Map.Entry<Integer, Double> need : table.dependents.getOrDefault(way, List.of())) {
                    if (lacks(flow, way, need.getValue())) {
                        affected.set(need.getKey());
                    }
                }
            }
        });
        return affected;
    }
}
