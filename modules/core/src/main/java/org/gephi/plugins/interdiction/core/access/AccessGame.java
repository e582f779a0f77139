package org.gephi.plugins.interdiction.core.access;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.gephi.plugins.interdiction.core.cuts.CutSource;
import org.gephi.plugins.interdiction.core.game.Bounds;
import org.gephi.plugins.interdiction.core.numbers.Value;
import org.gephi.plugins.interdiction.core.trips.ForestGame;
import org.gephi.plugins.interdiction.core.trips.routing.Lengths;
import org.jspecify.annotations.Nullable;

/**
 * Access to the nearest facility. Where only facilities are attacked, it is the r-interdiction median problem (Church,
 * Scaparra and Middleton 2004). Valuing a plan takes one search.
 */
public final class AccessGame extends ForestGame<Access> {
    /** The search for the nearest few facilities may look at so many arcs, which takes some seconds. */
    private static final long MOST_LABELS = 20_000_000;

    private final AccessProblem problem;
    private @Nullable NearestFacilities nearest;

    /** With nothing interdicted, not even the existing sites. */
    public final Access baseline;

    public AccessGame(AccessProblem problem) {
        super(problem.roads.network, problem.forest, problem.scale);
        this.problem = problem;
        baseline = new Access(problem, forest.firstBaseline(), forest.graph.plain);
    }

    @Override
    public Value value(int[] plan) {
        return forest.value(plan, () -> false);
    }

    @Override
    public Access evidence(int[] plan) {
        Lengths lengths = forest.lengthsUnder(plan);
        List<Access> found = new ArrayList<>();
        forest.withBuffers(buffers -> found.add(
                lengths.isPlain()
                        ? baseline
                        : new Access(problem, buffers.fresh(buffers.baseline(0), lengths), lengths.byArc)));
        return found.get(0);
    }

    @Override
    protected synchronized Optional<CutSource> cutsFor(Bounds bounds) {
        if (problem.roads.attacked != AccessNetwork.Attacked.FACILITIES) {
            return Optional.empty();
        }
        long budget = bounds.next().budget();
        long[] prices = Arrays.stream(bounds.prices().sitesUpTo(budget))
                .mapToLong(bounds.prices()::of)
                .sorted()
                .toArray();
        int affordable = 0;
        for (long left = budget; affordable < prices.length && prices[affordable] <= left; affordable++) {
            left -= prices[affordable];
        }
        NearestFacilities known = nearest;
        if (known == null || known.most <= affordable) {
            if ((affordable + 1L) * forest.graph.tail.length > MOST_LABELS) {
                return Optional.empty();
            }
            known = new NearestFacilities(
                    forest.graph, problem.roads.network.sink(), forest.lengthsUnder(new int[0]).byArc, affordable + 1);
            nearest = known;
        }
        return Optional.of(new FacilityCuts(forest, known, bounds.prices(), budget));
    }
}
