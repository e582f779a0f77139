package org.gephi.plugins.interdiction.core.fragment.elimination;

import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.gephi.plugins.interdiction.core.connectivity.CutSearch;
import org.gephi.plugins.interdiction.core.connectivity.PieceCost;
import org.gephi.plugins.interdiction.core.connectivity.PricedGraph;
import org.gephi.plugins.interdiction.core.numbers.Tolerances;

/**
 * Settles a test by {@link Elimination}. The budget is relaxed with a Lagrange multiplier, the rate, so that a pass
 * keeps few entries. If the best rate leaves a gap, a last pass keeps all plans that are within it.
 */
public final class TreeSearch {
    private static final int MOST_PASSES = 12;
    /** The factor by which the rate moves until plans on both sides of the budget are known. */
    private static final double STEP = 1.2;

    private final PricedGraph priced;
    private double lowestCost;
    private boolean isHopeless;
    private long steps;

    public TreeSearch(PricedGraph priced) {
        this.priced = priced;
    }

    /** Whether the graph has proved too far from a tree. */
    public boolean isHopeless() {
        return isHopeless;
    }

    /** Of the last attempt. */
    public long steps() {
        return steps;
    }

    /** No plan within the test's budget costs less. */
    public double lowestCost() {
        return lowestCost;
    }

    /**
     * Starts afresh, from an estimate of the rate. Tells whether it has reported the best plan that passes, if any
     * does.
     */
    public boolean settle(CutSearch.Test test, double rate, long work, BooleanSupplier stopped) {
        Elimination.Effort effort = new Elimination.Effort(work, stopped);
        boolean isSettled = false;
        while (!isSettled && !effort.isOver()) {
            isSettled = test.budget() < 0 || new Attempt(test, effort).refutes(rate);
        }
        isHopeless = effort.isHopeless;
        steps = work - effort.left;
        return isSettled;
    }

    /** For the test as it stands. It ends as soon as a plan has made the test stricter. */
    private final class Attempt {
        final CutSearch.Test test;
        final Elimination.Effort effort;
        final PieceCost cost;
        final long budget;

        Attempt(CutSearch.Test test, Elimination.Effort effort) {
            this.test = test;
            this.effort = effort;
            cost = test.cost();
            budget = test.budget();
        }

        boolean refutes(double firstRate) {
            Entry cheap = null;
            Entry dear = null;
            double rate = firstRate;
            double bestRate = rate;
            double gap = Double.POSITIVE_INFINITY;
            for (int pass = 0; pass < MOST_PASSES; pass++) {
                List<Entry> found =
                        pass(Dominance.forLeastEnergy(priced, cost, rate)).orElse(null);
                if (found == null || found.isEmpty()) {
                    return found != null;
                }
                Entry plan = found.get(0);
                double noise = cost.noise(priced.graph)
                        + Tolerances.noise(priced.graph.size)
                                * (plan.cost + rate * ((double) plan.price + (double) budget));
                double bound = plan.cost + rate * (double) (plan.price - budget) - noise;
                lowestCost = Math.max(lowestCost, bound);
                if (bound > cost.allowed) {
                    return true;
                } else if (cost.allowed - bound + noise < gap) {
                    gap = cost.allowed - bound + noise;
                    bestRate = rate;
                }
                if (cheap != null && dear != null && (plan.price <= cheap.price || plan.price >= dear.price)) {
                    break;
                }
                cheap = plan.price <= budget ? plan : cheap;
                dear = plan.price > budget ? plan : dear;
                rate = cheap == null
                        ? rate * STEP
                        : dear == null
                                ? rate / STEP
                                : Math.max(
                                        Double.MIN_NORMAL,
                                        (cheap.cost - dear.cost) / (double) (dear.price - cheap.price));
            }
            return pass(Dominance.forTest(priced, cost, bestRate, gap + Double.MIN_NORMAL, budget))
                    .isPresent();
        }

        /** Empty if it was not finished, or has changed the test. */
        Optional<List<Entry>> pass(Dominance dominance) {
            Optional<List<Entry>> found = new Elimination(priced, cost, dominance, effort).run();
            found.stream()
                    .flatMap(List::stream)
                    .filter(plan -> plan.price <= budget && plan.cost <= cost.allowed + cost.noise(priced.graph))
                    .forEach(plan -> test.passedBy(plan.vertices(), new int[0]));
            return found.filter(any -> test.budget() == budget && test.cost().equals(cost));
        }
    }
}
