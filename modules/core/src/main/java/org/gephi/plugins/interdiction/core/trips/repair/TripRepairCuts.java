package org.gephi.plugins.interdiction.core.trips.repair;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.gephi.plugins.interdiction.core.cuts.RepairCuts;
import org.gephi.plugins.interdiction.core.trips.routing.ShortestPathForest;
import org.gephi.plugins.interdiction.core.trips.routing.ShortestPathTree;
import org.gephi.plugins.interdiction.core.trips.routing.TripCostFunction;

/** Bounds by potentials; and by connections, for what is stranded or pays for that. */
public final class TripRepairCuts implements RepairCuts {
    /** The distances from the ends of all arcs that fail are kept, up to about 150 MiB. */
    private static final long MOST_DISTANCES = 20_000_000;

    private final ShortestPathForest forest;
    private final TripCostFunction harm;
    private final PotentialCuts potentials;
    private final List<Scenario> scenarios;

    /** By part: its weight in the user's terms, its harm at best, and how much worse that is with no route. */
    private final class Scenario {
        final TripParts parts;
        final double[] weight;
        final double[] atBest;
        final double[] worse;

        Scenario(int[] failed) {
            parts = new TripParts(forest, failed);
            weight = new double[parts.count()];
            atBest = new double[weight.length];
            worse = new double[weight.length];
            forest.withBuffers(buffers -> {
                for (int origin = 0; origin < forest.originCount(); origin++) {
                    ShortestPathTree tree = buffers.baseline(origin);
                    for (int i = 0; i < tree.destinations().length; i++) {
                        double own = tree.weights()[tree.destinations()[i]];
                        double best = own * harm.of(tree.distance[tree.destinations()[i]]);
                        weight[parts.of(origin, i)] += forest.demand.scale.toCost(own);
                        atBest[parts.of(origin, i)] += best;
                        worse[parts.of(origin, i)] += harm.ofStranded(own) - best;
                    }
                }
            });
        }
    }

    private TripRepairCuts(ShortestPathForest forest, List<int[]> failed) {
        this.forest = forest;
        harm = forest.harm;
        scenarios = failed.stream().map(Scenario::new).collect(Collectors.toList());
        potentials = new PotentialCuts(forest, failed, scenario -> scenarios.get(scenario).parts);
    }

    /** Empty where they would take too much memory. */
    public static Optional<RepairCuts> of(ShortestPathForest forest, List<int[]> scenarios) {
        long sites = scenarios.stream().flatMapToInt(Arrays::stream).distinct().count();
        long entries = 2 * sites * forest.graph.nodeCount
                + scenarios.size() * (forest.graph.nodeCount + forest.demand.tripCount());
        return entries > MOST_DISTANCES
                ? Optional.empty()
                : Optional.of(new TripRepairCuts(forest.with(ShortestPathForest.Routing.WHOLE_TREES), scenarios));
    }

    @Override
    public int parts(int scenario) {
        return scenarios.get(scenario).parts.count();
    }

    @Override
    public int variantsOfStranded() {
        return harm.strandsFirst() && harm.strands(Double.MAX_VALUE) ? 1 + PotentialCuts.VARIANTS : 1;
    }

    @Override
    public void boundStranded(State state) {
        Scenario scenario = scenarios.get(state.scenario());
        if (state.variant() > 0) {
            potentials.boundStranded(state, state.variant() - 1);
        } else if (harm.strandsFirst()) {
            scenario.parts.connections.bound(state, scenario.parts.firstApart(), scenario.weight);
        }
    }

    @Override
    public BigDecimal strandedStep() {
        return forest.demand.commonDivisor();
    }

    @Override
    public int variantsOfAmount() {
        return PotentialCuts.VARIANTS + (harm.strandsFirst() ? 0 : 1);
    }

    @Override
    public void boundAmount(State state) {
        Scenario scenario = scenarios.get(state.scenario());
        if (state.variant() < PotentialCuts.VARIANTS) {
            potentials.boundAmount(state, state.variant());
        } else {
            IntStream.range(0, scenario.atBest.length).forEach(part -> state.addHarm(part, scenario.atBest[part]));
            scenario.parts.connections.bound(state, scenario.parts.firstApart(), scenario.worse);
        }
    }
}
