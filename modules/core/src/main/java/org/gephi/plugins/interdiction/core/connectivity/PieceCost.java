package org.gephi.plugins.interdiction.core.connectivity;

import org.gephi.plugins.interdiction.core.numbers.Tolerances;

/**
 * A test that the pieces must pass: a convex cost of each one's weight, less a cost of each vertex's own, may add up to
 * no more than {@link #allowed}. Splitting a piece never raises the sum.
 */
public abstract class PieceCost {
    public final double allowed;

    private PieceCost(double allowed) {
        this.allowed = allowed;
    }

    /** At most so many pairs are joined, each by the product of its weights. */
    public static PieceCost pairs(double allowed) {
        return new PieceCost(allowed) {
            @Override
            public double of(double weight) {
                return weight * weight / 2;
            }

            @Override
            public double ofVertex(double weight) {
                return weight * weight / 2;
            }

            @Override
            double mostSaved(double whole, double heaviestPart, double saved) {
                return saved;
            }

            @Override
            public boolean forbids(double weight) {
                return false;
            }

            @Override
            public double ofExcess(double weight) {
                return Double.POSITIVE_INFINITY;
            }
        };
    }

    /** No piece is heavier than the cap. The cost is the excess, and grows faster so that even pieces cost less. */
    public static PieceCost excessOver(double cap, double totalWeight) {
        double curvature = 1 / (cap > 0 ? cap : Math.max(totalWeight, Double.MIN_NORMAL));
        return new PieceCost(0) {
            @Override
            public double of(double weight) {
                double excess = weight - cap;
                return excess > 0 ? excess * (1 + excess * curvature) : 0;
            }

            @Override
            public double ofVertex(double weight) {
                return 0;
            }

            @Override
            double mostSaved(double whole, double heaviestPart, double saved) {
                // The piece of the tree's centroid loses no more than the branches that are cut from it.
                return of(whole) - (2 * heaviestPart > whole ? of(heaviestPart) : 0);
            }

            @Override
            public boolean forbids(double weight) {
                return weight > cap;
            }

            @Override
            public double ofExcess(double weight) {
                return of(cap + weight);
            }
        };
    }

    public abstract double of(double weight);

    public abstract double ofVertex(double weight);

    /** Whether no plan with such a piece passes, whatever the other pieces are. */
    public abstract boolean forbids(double weight);

    /**
     * For a vertex of a tree that saves so much alone: a number whose sum over any vertices is at least their saving.
     */
    abstract double mostSaved(double whole, double heaviestPart, double saved);

    /** What a piece that is too heavy by so much costs; infinite if no piece is too heavy as such. */
    public abstract double ofExcess(double weight);

    /** By how much rounding can move a sum of costs. */
    public double noise(SiteGraph graph) {
        return Tolerances.noise(graph.roundedTerms) * of(2 * graph.totalWeight);
    }
}
