package org.gephi.plugins.interdiction.core.fragment.pieces;

import java.util.Optional;
import org.gephi.plugins.interdiction.core.connectivity.CutSearch;
import org.gephi.plugins.interdiction.core.connectivity.PieceCost;
import org.gephi.plugins.interdiction.core.connectivity.PricedGraph;
import org.gephi.plugins.interdiction.core.numbers.PriceScale;
import org.gephi.plugins.interdiction.core.numbers.ValueGrid;
import org.jspecify.annotations.Nullable;

/** The best plan of one job, and the test that a better one must pass. Not thread-safe, so each job has its own. */
final class Incumbent implements CutSearch.Test {
    final PricedGraph priced;
    final PieceMeasure measure;
    final boolean minimisesPrice;

    private final ValueGrid grid;
    private long budget;
    private double highest;
    private PieceCost cost;
    private @Nullable Candidate best;

    /** Some removed vertices, with their measure and their price. */
    static final class Candidate {
        final int[] vertices;
        final double value;
        final long price;

        Candidate(int[] vertices, double value, long price) {
            this.vertices = vertices;
            this.value = value;
            this.price = price;
        }
    }

    /** A plan passes if it is within the budget and its measure no more than the highest. */
    Incumbent(
            PricedGraph priced,
            PieceMeasure measure,
            ValueGrid grid,
            boolean minimisesPrice,
            long budget,
            double highest) {
        this.priced = priced;
        this.measure = measure;
        this.grid = grid;
        this.minimisesPrice = minimisesPrice;
        this.budget = budget;
        this.highest = highest;
        cost = measure.atMost(highest, priced.graph);
    }

    /** One with no plan, for which any that meets the goal will do. */
    Incumbent fresh() {
        return minimisesPrice
                ? new Incumbent(priced, measure, grid, true, PriceScale.BEYOND_ANY_TARGET, highest)
                : new Incumbent(priced, measure, grid, false, budget, Double.MAX_VALUE);
    }

    /** Below 0 once no plan can pass. */
    @Override
    public long budget() {
        return highest < 0 ? -1 : budget;
    }

    double highest() {
        return highest;
    }

    @Override
    public PieceCost cost() {
        return cost;
    }

    Optional<Candidate> best() {
        return Optional.ofNullable(best);
    }

    @Override
    public boolean passedBy(int[] vertices, int[] mayBeAdded) {
        offer(vertices);
        return false;
    }

    /** Values the best plan exactly, after it was offered with an estimate. */
    void recount() {
        best = best().map(known -> candidate(known.vertices)).orElse(null);
    }

    Candidate candidate(int[] vertices) {
        return new Candidate(vertices, measure.of(priced.graph, vertices), priced.priceOf(vertices));
    }

    /** Tells whether the plan has passed. */
    boolean offer(int[] vertices) {
        return offer(candidate(vertices));
    }

    boolean offer(Candidate candidate) {
        if (candidate.price > budget || candidate.value > highest) {
            return false;
        }
        best = candidate;
        if (minimisesPrice) {
            budget = candidate.price - 1;
        } else {
            highest = -grid.above(-candidate.value);
            cost = measure.atMost(highest, priced.graph);
        }
        return true;
    }
}
