package org.gephi.plugins.interdiction.core.network;

import org.gephi.plugins.interdiction.core.model.Decimals;
import org.gephi.plugins.interdiction.core.model.Problem;

/** Scales the invader's costs to whole numbers where they are short decimals, so that their sums are exact. */
public final class LengthScale {
    private static final double TOLERANCE = 1e-9;

    private final double factor;
    private final Grid grid;

    LengthScale(Problem problem) {
        int places = 0;
        double largest = 0;
        for (int i = 0; i < 2 * problem.edgeCount() && places >= 0; i++) {
            double cost = finiteCost(problem, i);
            int own = Decimals.shortPlaces(cost);
            places = own < 0 ? -1 : Math.max(places, own);
            largest = Math.max(largest, cost);
        }
        // Below this limit a scaled cost is within a quarter of its whole number.
        boolean exact = places == 0 || (places > 0 && largest * Math.pow(10, places) <= 1e15);
        factor = exact ? Math.pow(10, places) : 1;
        long step = 0;
        for (int i = 0; exact && i < 2 * problem.edgeCount() && step != 1; i++) {
            step = Decimals.gcd(Math.round(finiteCost(problem, i) * factor), step);
        }
        grid = new Grid(exact ? Math.max(step, 1) : 0, TOLERANCE);
    }

    private static double finiteCost(Problem problem, int index) {
        int edge = index / 2;
        double cost = index % 2 == 0 ? problem.plain(edge) : problem.guarded(edge);
        return problem.isPassable(edge) && Double.isFinite(cost) ? cost : 0;
    }

    public Grid grid() {
        return grid;
    }

    /** Converts one of the problem's own costs. */
    double toUnits(double cost) {
        return grid.step() > 0 ? Math.rint(cost * factor) : cost;
    }

    /** The least length that meets a target. */
    public double targetUnits(double target) {
        return grid.atLeast(Decimals.multiply(target, factor));
    }

    public double toCost(double units) {
        return units / factor;
    }
}
