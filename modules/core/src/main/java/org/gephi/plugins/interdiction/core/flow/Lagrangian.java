package org.gephi.plugins.interdiction.core.flow;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.DoubleSupplier;
import org.gephi.plugins.interdiction.core.algorithms.MaxFlow;
import org.gephi.plugins.interdiction.core.numbers.Tolerances;
import org.jspecify.annotations.Nullable;

/**
 * Lagrangian relaxation of the budget (Royset and Wood 2007), at one maximum flow for each multiplier λ. An arc's
 * capacity becomes the smaller of its own, and its interdicted capacity plus λ times its price. The minimum cut, minus
 * λ times the budget, is a lower bound on the flow that any plan leaves.
 */
final class Lagrangian {
    private static final int MAX_STEPS = 60;
    private static final double STRIDE = 2;
    private static final int STEPS_DOWN = 8;

    /** The best bound, with its rate and the residuals of its flow. */
    double bound = Double.NEGATIVE_INFINITY;

    double rate;
    double[] residual = new double[0];
    /** The two cuts whose lines cross at the best multiplier: one that spends too much, and one that does not. */
    @Nullable
    Line over;

    @Nullable
    Line within;

    private final Subproblem problem;
    private final FlowNetwork network;
    private final MaxFlow flow;
    private final double[] weight;
    private final double noise;
    private double lastRate;
    private double sent;

    /** A cut with the arcs that are interdicted at some multiplier. Its capacity is linear in the multiplier. */
    final class Line {
        final int[] cut;
        final double rate;
        final double flowLeft;
        final double overspent;

        private Line(BitSet sourceSide, double rate) {

            this.rate = rate;
            cut = network.cut(sourceSide);
            flowLeft = Arrays.stream(cut)
                    .mapToDouble(arc -> buys(arc) ? network.interdicted[arc] : network.plain[arc])
                    .sum();
            overspent = Arrays.stream(cut)
                            .filter(this::buys)
                            .mapToDouble(arc -> (double) problem.price[arc])
                            .sum()
                    - (double) problem.budget;
        }

        boolean buys(int arc) {
            return weigh(arc, rate) < network.plain[arc];
        }
    }

    Lagrangian(Subproblem problem) {
        this.problem = problem;
        network = problem.network;
        flow = new MaxFlow(network);
        weight = new double[network.arcCount()];
        noise = Tolerances.noise(2 * network.nodeCount + 64);
    }

    private double weigh(int arc, double at) {
        return problem.isForSale(arc)
                ? Math.min(network.plain[arc], network.interdicted[arc] + at * (double) problem.price[arc])
                : network.plain[arc];
    }

    /** Raises the bound until it passes the flow that is allowed, or can rise no more. Each cut is handed on. */
    void maximise(double start, DoubleSupplier allowed, Consumer<int[]> cuts, BooleanSupplier stopped) {
        double next = start;
        for (int step = 0; step < MAX_STEPS && !stopped.getAsBoolean(); step++) {
            Line line = evaluate(next);
            if (line == null || bound > allowed.getAsDouble()) {
                return;
            }
            cuts.accept(line.cut);
            if (line.overspent > 0) {
                over = line;
            } else {
                within = line;
            }
            next = nextRate(line, step, allowed.getAsDouble());
            if (Double.isNaN(next) || bound > allowed.getAsDouble()) {
                return;
            }
        }
    }

    /** NaN once the bound is maximal. */
    private double nextRate(Line last, int step, double allowed) {
        if (last.overspent == 0) {
            return Double.NaN;
        }
        if (within == null) {
            // At a rate above the flow that is allowed, one unit too much is enough to rule the cut out.
            return last.rate > allowed
                    ? Double.NaN
                    : Math.min(
                            2 * allowed + 1,
                            Math.max(last.rate, Double.MIN_NORMAL) * Math.pow(STRIDE, 1 + step * step));
        } else if (over == null) {
            return last.rate == 0 ? Double.NaN : step < STEPS_DOWN ? last.rate / Math.pow(STRIDE, 1 + step) : 0;
        }
        double meeting = (within.flowLeft - over.flowLeft) / (over.overspent - within.overspent);
        double top = over.flowLeft + meeting * over.overspent;
        boolean inside = meeting > over.rate && meeting < within.rate;
        return inside && top - bound > Tolerances.PROMISE * Math.abs(top) ? meeting : Double.NaN;
    }

    /** Starts from the last flow, scaled down if the multiplier is lower. Null if the flow is unlimited. */
    private @Nullable Line evaluate(double at) {
        Arrays.setAll(weight, arc -> weigh(arc, at));
        double share = at >= lastRate ? 1 : at / lastRate;
        flow.reset(weight, share);
        lastRate = at;
        double tolerance = noise * share * sent / (network.nodeCount + 1);
        sent = share * sent + flow.maximise(tolerance);
        double own = Double.isInfinite(sent)
                ? sent
                : sent - at * (double) problem.budget - noise * (sent + at * (double) problem.budget);
        if (own > bound) {
            bound = own;
            rate = at;
            residual = flow.residual.clone();
        }
        return Double.isInfinite(sent) ? null : new Line(flow.sourceSide(tolerance), at);
    }
}
