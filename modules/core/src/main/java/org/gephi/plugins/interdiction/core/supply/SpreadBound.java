package org.gephi.plugins.interdiction.core.supply;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.BooleanSupplier;
import org.gephi.plugins.interdiction.core.algorithms.MinCostFlow;
import org.gephi.plugins.interdiction.core.game.Prices;
import org.gephi.plugins.interdiction.core.model.Groups;
import org.gephi.plugins.interdiction.core.numbers.Tolerances;

/**
 * The Lagrangian bound, which is as strong as the linear relaxation. If no group that can be closed carries more than a
 * rate times its price, a budget drops at most that rate times the budget. So the flow is spread, and the rate is
 * sought for which the two costs together are least. Not thread-safe.
 */
final class SpreadBound {
    private static final int MOST_STEPS = 5;
    /** Limits are multiples of this many units, so that flows add up exactly. */
    private static final double LIMIT_STEP = 0x1p-6;

    private final CostNetwork costs;
    private final SupplyNetwork network;
    private final Groups groups;
    private final MinCostFlow flow;
    /** By site: the part of a price that it stands for, and the group of that price. */
    private final double[] weight;

    private final int[] cheapest;
    private double rate = Double.NaN;
    private int mostValuable;

    /** A line below the bound, as a function of the rate. */
    private static final class Tangent {
        final double atZero;
        final double slope;

        Tangent(double atZero, double slope) {
            this.atZero = atZero;
            this.slope = slope;
        }
    }

    SpreadBound(MinCostGame game, Groups groups) {
        this.groups = groups;
        costs = game.costs;
        network = costs.network;
        flow = game.intact().copy();
        weight = new double[groups.siteCount()];
        cheapest = new int[groups.siteCount()];
    }

    /** After a bound: the group whose limit costs most, which the relaxation comes nearest to closing; or -1. */
    int mostValuable() {
        return mostValuable;
    }

    /**
     * For the closed sites with any open groups within a budget. It is lowered only until it is below the target, or
     * cannot be.
     *
     * @param cost with the closed sites alone
     */
    double bound(
            int[] closed,
            BitSet open,
            Prices prices,
            long budget,
            double cost,
            double target,
            BooleanSupplier stopped) {
        weigh(open, prices);
        double[] capacity = network.capacitiesUnder(closed);
        double dropped = costs.shortageCost * (double) budget;
        double highest = (target - cost) / dropped;
        rate = rate > 0 && rate < highest ? rate : highest * 0.75;
        mostValuable = -1;
        Tangent rising = new Tangent(cost, dropped);
        Tangent falling = null;
        double least = Double.POSITIVE_INFINITY;
        for (int step = 0; step < MOST_STEPS && limit(capacity, stopped); step++) {
            double own = flow.total() + dropped * rate;
            least = Math.min(least, own + Tolerances.DUAL_MARGIN * own);
            if (least < target) {
                break;
            }
            double slope = dropped - shadowPrices(capacity, falling == null);
            Tangent tangent = new Tangent(own - slope * rate, slope);
            falling = slope < 0 ? tangent : falling;
            rising = slope < 0 ? rising : tangent;
            double next = falling == null
                    ? Math.max(rate / 2, Math.min(rate * 0.9, (target - rising.atZero) / rising.slope * 0.9))
                    : (falling.atZero - rising.atZero) / (rising.slope - falling.slope);
            if (rising.atZero + rising.slope * (falling == null ? 0 : next) >= target) {
                break;
            }
            rate = next;
        }
        return least;
    }

    private void weigh(BitSet open, Prices prices) {
        Arrays.fill(weight, Double.POSITIVE_INFINITY);
        open.stream().forEach(group -> {
            int[] members = groups.members(group);
            double own = (double) prices.of(group) / members.length;
            for (int site : members) {
                cheapest[site] = own < weight[site] ? group : cheapest[site];
                weight[site] = Math.min(weight[site], own);
            }
        });
    }

    /** A site's arcs are opposite to each other, so only one of them need carry anything. */
    private double limitOf(int arc) {
        return network.site[arc] < 0
                ? Double.POSITIVE_INFINITY
                : Math.floor(rate * weight[network.site[arc]] / LIMIT_STEP) * LIMIT_STEP;
    }

    private boolean limit(double[] capacity, BooleanSupplier stopped) {
        for (int arc = 0; arc < capacity.length; arc++) {
            flow.setCapacity(arc, Math.min(capacity[arc], limitOf(arc)));
        }
        boolean isDone = flow.rebalance(stopped);
        flow.commit();
        return isDone;
    }

    /** What a higher rate would save. */
    private double shadowPrices(double[] capacity, boolean isNew) {
        double sum = 0;
        double highest = 0;
        for (int arc = 0; arc < capacity.length; arc++) {
            double own = flow.residual(2 * arc) == 0 && limitOf(arc) < capacity[arc] ? costs.shadowPrice(flow, arc) : 0;
            if (own > 0) {
                sum += own * weight[network.site[arc]];
                mostValuable = isNew && own > highest ? cheapest[network.site[arc]] : mostValuable;
                highest = Math.max(highest, own);
            }
        }
        return sum;
    }
}
