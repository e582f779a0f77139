package org.gephi.plugins.interdiction.core.fragment;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.gephi.plugins.interdiction.core.connectivity.PricedGraph;
import org.gephi.plugins.interdiction.core.game.Game;
import org.gephi.plugins.interdiction.core.game.Prices;
import org.gephi.plugins.interdiction.core.game.RemovalCurve;
import org.gephi.plugins.interdiction.core.run.Control;

/** The attacker lowers a measure of how well the network holds together, so the value is minus that measure. */
public abstract class FragmentGame implements Game<Remainder> {
    public final FragmentProblem problem;
    public final Centralities centralities;

    protected FragmentGame(FragmentProblem problem, Centralities centralities) {
        this.problem = problem;
        this.centralities = centralities;
    }

    @Override
    public int siteCount() {
        return problem.sites.count();
    }

    @Override
    public double price(int site) {
        int vertex = problem.graph.vertexOf(site);
        return problem.graph.degree(vertex) == 0 && problem.graph.weight[vertex] == 0
                ? Double.POSITIVE_INFINITY
                : problem.sites.price(site);
    }

    public Pieces pieces(int[] plan) {
        return new Pieces(problem, plan);
    }

    @Override
    public Remainder evidence(int[] plan) {
        Pieces pieces = pieces(plan);
        return new Remainder(problem, pieces, scale(), recount(plan, pieces));
    }

    /** What a budget buys from the top of an order, with all that is free. */
    public int[] planBy(Centralities.Order order, double budget) {
        Prices prices = Prices.forBudget(this, budget);
        long units = prices.scale().budgetUnits(budget);
        PricedGraph priced = new PricedGraph(problem.graph, prices::of, units);
        return priced.toPlan(priced.buyInOrder(order.vertices, units));
    }

    @Override
    public Optional<RemovalCurve.Source> removalCurves(Control control) {
        return Optional.of(new Robustness(this, control));
    }

    /** The measure in units, found from scratch. */
    protected abstract double recount(int[] plan, Pieces pieces);

    /** The measure in units if all nodes were each other's neighbours, by the shortest edge that there is. */
    public abstract double highest();

    /** About the steps that it takes to value the network as it is. */
    public abstract long passSteps();

    /** The measure as the vertices of all sites go in some order. */
    public abstract Curve curve(int[] order);

    /** An order of the sites' vertices whose curve has no larger a sum than that of any of these. */
    public abstract int[] improve(List<int[]> orders, BooleanSupplier stopped);

    /** The measure in units after 0, 1, 2 and more removals. */
    public static final class Curve {
        public final double[] values;
        /** From how many nodes the distances were measured, if not from all; else 0. */
        public final int sample;

        public Curve(double[] values, int sample) {
            this.values = values;
            this.sample = sample;
        }

        /** Of the values after the first. */
        public double sum() {
            return Arrays.stream(values).skip(1).sum();
        }
    }
}
