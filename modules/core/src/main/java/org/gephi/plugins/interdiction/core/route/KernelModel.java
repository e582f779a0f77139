package org.gephi.plugins.interdiction.core.route;

import java.io.IOException;
import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.gephi.plugins.interdiction.core.game.Bounds;
import org.gephi.plugins.interdiction.core.mip.LinearModel;
import org.gephi.plugins.interdiction.core.mip.MipSolver;
import org.gephi.plugins.interdiction.core.mip.MipTrust;
import org.gephi.plugins.interdiction.core.numbers.Tolerances;
import org.gephi.plugins.interdiction.core.numbers.Value;
import org.gephi.plugins.interdiction.core.route.kernel.Kernel;
import org.gephi.plugins.interdiction.core.run.Control;

/**
 * The paper's programme, tightened: on a kernel, so with fewer edges, merged chains and clipped delays, and starting
 * from the best plan so far. Variable i is node i's y, and the sensors' x follow.
 *
 * <p>Its numbers are always small and whole, so that its bound can be trusted. Where the kernel's are not, they are
 * counted in coarser units and rounded in the interdictor's favour, which can only weaken the bound.
 */
public final class KernelModel {

    private final Kernel kernel;
    private final Bounds bounds;
    private final LinearModel model;
    private final long priceUnit;
    private final double lengthUnit;

    public KernelModel(Kernel kernel, Bounds bounds) {

        this.kernel = kernel;
        this.bounds = bounds;
        boolean forTarget = bounds.minimisesPrice();
        priceUnit = 1 + kernel.budget / ((long) Tolerances.MIP_LARGEST + 1);
        double finest = kernel.horizon / (Tolerances.MIP_LARGEST - 1);
        lengthUnit = bounds.game().scale().grid().isExactAt(kernel.horizon) ? Math.max(1, Math.ceil(finest)) : finest;
        model = new LinearModel(!forTarget);
        for (int node = 0; node < kernel.nodeCount(); node++) {
            model.addVariable(
                    false,
                    node == Kernel.SINK ? 0 : coarse(kernel.horizon),
                    node == Kernel.SOURCE && !forTarget ? 1 : 0);
        }
        double[] prices =
                Arrays.stream(kernel.price).mapToDouble(this::coarsePrice).toArray();
        int[] x = Arrays.stream(prices)
                .mapToInt(price -> model.addVariable(true, 1, forTarget ? price : 0))
                .toArray();
        for (int node = 0; node < kernel.nodeCount(); node++) {
            for (int arc = kernel.firstArc[node]; arc < kernel.firstArc[node + 1]; arc++) {
                addArc(node, kernel.arcHead[arc], kernel.arcLink[arc]);
            }
        }
        if (forTarget) {
            model.addRow(new int[] {Kernel.SOURCE}, new double[] {-1}, -coarse(kernel.horizon));
        } else {
            model.addRow(x, prices, coarsePrice(kernel.budget));
        }
        model.setStart(Arrays.stream(kernel.toSensors(bounds.plan()))
                .map(sensor -> x[sensor])
                .toArray());
    }

    private void addArc(int from, int to, int link) {
        int first = kernel.firstSensor[link];
        int end = kernel.firstSensor[link + 1];
        int[] variables = IntStream.concat(
                        IntStream.of(from, to), IntStream.range(first, end).map(sensor -> kernel.nodeCount() + sensor))
                .toArray();
        double[] coefficients = DoubleStream.concat(
                        DoubleStream.of(1, -1),
                        Arrays.stream(kernel.delay, first, end).map(delay -> -coarse(delay)))
                .toArray();
        model.addRow(variables, coefficients, coarse(kernel.length[link]));
    }

    private double coarse(double length) {
        return Math.ceil(Math.min(length, kernel.horizon) / lengthUnit);
    }

    private double coarsePrice(long price) {
        return (double) Math.floorDiv(price, priceUnit);
    }

    /** Solves the programme, passes its plan and any trusted bound on, and tells whether the bounds narrowed. */
    public boolean solve(MipSolver solver, Control control) throws IOException {
        MipSolver.Claim claim = solver.solve(model, control);
        double gap = bounds.refuted().amount - bounds.incumbent().amount;
        int[] plan = kernel.toEdges(Arrays.stream(claim.chosen())
                .map(variable -> variable - kernel.nodeCount())
                .toArray());
        bounds.offer(plan);
        MipTrust.bound(claim, model)
                .ifPresent(bound -> bounds.capIfCredible(
                        Value.of(bounds.minimisesPrice() ? -bound * priceUnit : bound * lengthUnit)));
        return bounds.refuted().amount - bounds.incumbent().amount < gap;
    }
}
