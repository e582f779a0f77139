package org.gephi.plugins.interdiction.core.trips.routing;

import java.math.BigDecimal;
import java.math.RoundingMode;
import org.gephi.plugins.interdiction.core.model.Demand;
import org.gephi.plugins.interdiction.core.numbers.Tolerances;
import org.gephi.plugins.interdiction.core.numbers.Value;

/**
 * The harm is the length, and the stranded weight counts before it. Plans are compared exactly, level by level. The
 * penalty serves only bounds: where it leaves too few digits for the lengths, they prune less, and stay true.
 */
final class StrandingFirst extends TripCostFunction {
    private static final double MOST_STEPS = 0x1p50;

    /** Every stranded weight is a multiple of this, in the user's terms. */
    private final BigDecimal divisor;
    /** One unit of the demand's scale, in the user's terms. */
    private final double unit;
    /** The least weight that is charged, in units: the divisor, unless that is lost in the total. */
    private final double step;
    /** For each unit of stranded weight. A step of it is charged more than all routes can cost. */
    private final double penalty;

    StrandingFirst(Demand demand, double highest) {
        divisor = demand.commonDivisor();
        unit = demand.scale.toCost(1);
        step = Math.max(toUnits(divisor), demand.total() / MOST_STEPS);
        // A power of two rounds nothing.
        penalty = Math.scalb(1.0, Math.getExponent(Math.max(1, highest)) + 2) / step;
    }

    private double toUnits(BigDecimal weight) {
        return weight.doubleValue() / unit;
    }

    @Override
    public double of(double length) {
        return length == Double.POSITIVE_INFINITY ? 0 : length;
    }

    @Override
    public double added(double length, double further) {
        return further == Double.POSITIVE_INFINITY ? -length : further;
    }

    @Override
    public double closedAt() {
        return penalty;
    }

    @Override
    public double ofStranded(double weight) {
        return Math.max(weight, step) * penalty;
    }

    @Override
    public boolean strandsFirst() {
        return true;
    }

    /** A plan may also reach the value by stranding a little more, with no harm to the rest. */
    @Override
    public double penalised(Value value) {
        return value.stranded.signum() == 0 || !value.isFinite()
                ? Math.min(value.amount, step * penalty)
                : toUnits(value.stranded) * penalty + Math.min(value.amount, toUnits(divisor) * penalty);
    }

    @Override
    public Value valueAtMost(double penalised) {
        double most = penalised + Math.abs(penalised) * Tolerances.noise(0);
        if (!Double.isFinite(most) || most < step * penalty) {
            return Value.of(penalised);
        }
        BigDecimal stranded = BigDecimal.valueOf(most / penalty * unit)
                .divide(divisor, 0, RoundingMode.FLOOR)
                .multiply(divisor);
        return Value.of(stranded, Math.max(0, most - toUnits(stranded) * penalty));
    }

    @Override
    public double rise(Value from, Value to) {
        BigDecimal more = to.stranded.subtract(from.stranded);
        return (more.signum() > 0 ? ofStranded(toUnits(more)) : 0) + (to.amount - from.amount);
    }

    @Override
    public boolean isLinear() {
        return true;
    }
}
