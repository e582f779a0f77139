package org.gephi.plugins.interdiction.core.trips.routing;

import org.gephi.plugins.interdiction.core.numbers.Tolerances;
import org.gephi.plugins.interdiction.core.numbers.Value;

/** Another cost function, for which a route that is longer than a limit is none. */
final class WithinLimit extends TripCostFunction {
    private static final double INF = Double.POSITIVE_INFINITY;

    private final TripCostFunction unlimited;
    private final double limit;

    WithinLimit(TripCostFunction unlimited, double limit) {
        this.unlimited = unlimited;
        this.limit = limit;
    }

    @Override
    public boolean strands(double length) {
        return length > limit;
    }

    @Override
    public double of(double length) {
        return unlimited.of(strands(length) ? INF : length);
    }

    @Override
    public double added(double length, double further) {
        return strands(length) ? 0 : unlimited.added(length, strands(length + further) ? INF : further);
    }

    /** The chord to the jump at the limit, where that is steeper. */
    @Override
    public double rate(double weight, double length) {
        double jump = ofStranded(weight) - weight * of(length);
        return Math.max(unlimited.rate(weight, length), jump > 0 ? jump / (limit - length) : 0);
    }

    @Override
    public double closedAt() {
        return Math.min(unlimited.closedAt(), limit + Math.max(limit * Tolerances.PROMISE, Double.MIN_NORMAL));
    }

    @Override
    public double ofStranded(double weight) {
        return unlimited.ofStranded(weight);
    }

    @Override
    public boolean strandsFirst() {
        return unlimited.strandsFirst();
    }

    @Override
    public double penalised(Value value) {
        return unlimited.penalised(value);
    }

    @Override
    public Value valueAtMost(double penalised) {
        return unlimited.valueAtMost(penalised);
    }

    @Override
    public double rise(Value from, Value to) {
        return unlimited.rise(from, to);
    }
}
