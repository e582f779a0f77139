package org.gephi.plugins.interdiction.core.access;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.gephi.plugins.interdiction.core.numbers.Value;
import org.gephi.plugins.interdiction.core.trips.ForestGame;
import org.gephi.plugins.interdiction.core.trips.StrandingSearch;
import org.gephi.plugins.interdiction.core.trips.routing.Lengths;

/**
 * Access to the nearest facility. Where only facilities are attacked, it is the r-interdiction median problem (Church,
 * Scaparra and Middleton 2004). Valuing a plan takes one search.
 */
public final class AccessGame extends ForestGame<Access> {
    private final AccessProblem problem;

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
    protected Optional<StrandingSearch> newCutSearch() {
        return Optional.empty();
    }
}
