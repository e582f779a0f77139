package org.gephi.plugins.interdiction.core.trips;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.BooleanSupplier;
import java.util.function.IntPredicate;
import org.gephi.plugins.interdiction.core.algorithms.IntArrays;
import org.gephi.plugins.interdiction.core.cuts.Cut;
import org.gephi.plugins.interdiction.core.game.Additions;
import org.gephi.plugins.interdiction.core.numbers.Tolerances;
import org.gephi.plugins.interdiction.core.numbers.Value;
import org.gephi.plugins.interdiction.core.numbers.ValueGrid;
import org.gephi.plugins.interdiction.core.trips.benders.TreeCuts;
import org.gephi.plugins.interdiction.core.trips.routing.ShortestPathForest;

/** The values of a plan with each one more site, from one pass over the trees. */
final class TripAdditions implements Additions.Source {
    private final ShortestPathForest forest;
    private final ValueGrid grid;

    TripAdditions(ShortestPathForest forest, ValueGrid grid) {
        this.forest = forest;
        this.grid = grid;
    }

    @Override
    public void tryAdditions(int[] plan, BitSet sites, Additions additions, BooleanSupplier stopped) {
        BitSet wanted = forest.isHeavy() && !forest.isIncremental() ? wanted(plan, sites, additions, stopped) : sites;
        if (!wanted.isEmpty()) {
            forest.gains(plan, wanted, stopped).ifPresent(gains -> {
                Value before = gains.value();
                IntPredicate isRough = site -> gains.cancelsWith(site, grid);
                additions.valueEach(
                        wanted.stream().filter(site -> gains.valueWith(site).exceeds(before)),
                        site -> isRough.test(site) ? Value.HIGHEST : gains.valueWith(site),
                        site -> isRough.test(site)
                                ? forest.value(IntArrays.with(plan, site), stopped)
                                : gains.valueWith(site),
                        stopped);
            });
        }
    }

    /** The cuts take far less time than the replacement paths of the sites that they rule out. */
    private BitSet wanted(int[] plan, BitSet sites, Additions additions, BooleanSupplier stopped) {
        double[] gains = new double[forest.graph.siteCount];
        Cut[] cuts = new TreeCuts(forest).separate(plan, sites, gains, stopped);
        double constant = Arrays.stream(cuts).mapToDouble(cut -> cut.constant).sum();
        Arrays.stream(cuts).forEach(cut -> cut.addTo(gains, 1));
        return IntArrays.toSet(sites.stream()
                .filter(site -> gains[site] > 0
                        && additions.wants(
                                site,
                                forest.harm.valueAtMost(constant
                                        + gains[site]
                                        + Tolerances.MAX_NOISE * (Math.abs(constant) + gains[site]))))
                .toArray());
    }
}
