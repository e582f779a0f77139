package org.gephi.plugins.interdiction.core.trips.routing;

import org.gephi.plugins.interdiction.core.model.Demand;
import org.gephi.plugins.interdiction.core.numbers.Value;

/**
 * A trip's cost as a function of its route's length: nondecreasing, and concave up to where the trip is stranded.
 * Relaxations need a single number for a plan, its <i>penalised harm</i>, in which each stranded trip counts as
 * {@link #ofStranded} says.
 */
public abstract class TripCostFunction {
    private static final double INF = Double.POSITIVE_INFINITY;

    TripCostFunction() {}

    /** For each unit of weight. A stranded trip's is at an infinite length. */
    public abstract double of(double length);

    /** What a further length adds, without the rounding of a difference. */
    public abstract double added(double length, double further);

    /** One site on a route adds at most {@code rate * reach(delay)} to a trip, and several at most the sum of that. */
    public double rate(double weight, double length) {
        return weight * slope(length);
    }

    /** Whether a route of this length is none. */
    public boolean strands(double length) {
        return length == INF;
    }

    /** A trip's part of the penalised harm. */
    public final double ofTrip(double weight, double length) {
        return strands(length) ? ofStranded(weight) : weight * of(length);
    }

    /** The same, but a trip is stranded once its route is longer than a limit. */
    public final TripCostFunction within(double limit) {
        return new WithinLimit(this, limit);
    }

    double slope(double length) {
        return 1;
    }

    public double reach(double delay) {
        return delay;
    }

    /** A route of this length is as bad as none. */
    public abstract double closedAt();

    /** The delay of a fractionally interdicted site. It only guides the choice of routes. */
    public double partial(double delay, double share) {
        return share * Math.min(delay, closedAt());
    }

    /** What a stranded trip adds to the penalised harm. */
    public double ofStranded(double weight) {
        return weight * of(INF);
    }

    /** Whether the stranded weight counts before all harm. */
    public boolean strandsFirst() {
        return false;
    }

    /** No plan that reaches a value has a lower penalised harm. */
    public double penalised(Value value) {
        return value.amount;
    }

    /** The highest value of a plan whose penalised harm is no more than a bound. */
    public Value valueAtMost(double penalised) {
        return Value.of(penalised);
    }

    /** About how much the penalised harm rises from one value to a higher one. */
    public double rise(Value from, Value to) {
        return to.amount - from.amount;
    }

    /** Whether it is the length itself, as long as that is finite. */
    public boolean isLinear() {
        return false;
    }

    /** Whether it is minus a chance, where the others are costs. */
    public boolean isChance() {
        return false;
    }

    /** The length, with stranding counted apart. All routes together never cost more than the given harm. */
    public static TripCostFunction strandingFirst(Demand demand, double highest) {
        return new StrandingFirst(demand, highest);
    }

    /** The length, but no more than what a stranded trip costs. */
    public static TripCostFunction cappedAt(double stranded) {
        return new TripCostFunction() {
            @Override
            public double of(double length) {
                return length < stranded ? length : stranded;
            }

            @Override
            public double added(double length, double further) {
                return Math.min(further, stranded - of(length));
            }

            @Override
            public double closedAt() {
                return stranded;
            }
        };
    }

    /** Minus the chance of passing unseen, of which the length is minus the logarithm. */
    public static TripCostFunction ofChances() {
        return new TripCostFunction() {
            @Override
            public double of(double length) {
                return -Math.exp(-length);
            }

            @Override
            public double added(double length, double further) {
                return slope(length) * reach(further);
            }

            @Override
            double slope(double length) {
                return Math.exp(-length);
            }

            @Override
            public double reach(double delay) {
                return -Math.expm1(-delay);
            }

            @Override
            public double closedAt() {
                return INF;
            }

            @Override
            public double partial(double delay, double share) {
                return -Math.log1p(-share * reach(delay));
            }

            @Override
            public boolean isChance() {
                return true;
            }
        };
    }
}
