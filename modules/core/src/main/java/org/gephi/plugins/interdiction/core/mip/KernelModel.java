package org.gephi.plugins.interdiction.core.mip;

import java.io.IOException;
import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.gephi.plugins.interdiction.core.kernel.Kernel;
import org.gephi.plugins.interdiction.core.network.Network;
import org.gephi.plugins.interdiction.core.run.Bracket;
import org.gephi.plugins.interdiction.core.run.Control;

/**
 * The paper's programme, tightened: on a kernel, so with fewer edges, merged chains and clipped delays, and starting
 * from the best plan so far. Variable i is node i's y, and the sensors' x follow.
 */
public final class KernelModel {
    private final Kernel kernel;
    private final Bracket bracket;
    private final LinearModel model;
    private final double priceUnit;

    public KernelModel(Kernel kernel, Bracket bracket) {
        this.kernel = kernel;
        this.bracket = bracket;
        boolean forTarget = bracket.minimisesPrice();
        priceUnit = Arrays.stream(kernel.price).min().orElse(1);
        model = new LinearModel(!forTarget);
        for (int node = 0; node < kernel.nodeCount(); node++) {
            model.addVariable(
                    false, node == Kernel.SINK ? 0 : kernel.horizon, node == Kernel.SOURCE && !forTarget ? 1 : 0);
        }
        double[] prices = Arrays.stream(kernel.price)
                .mapToDouble(price -> price / priceUnit)
                .toArray();
        int[] x = Arrays.stream(prices)
                .mapToInt(price -> model.addVariable(true, 1, forTarget ? price : 0))
                .toArray();
        for (int node = 0; node < kernel.nodeCount(); node++) {
            for (int arc = kernel.firstArc[node]; arc < kernel.firstArc[node + 1]; arc++) {
                addArc(node, kernel.arcHead[arc], kernel.arcLink[arc]);
            }
        }
        if (forTarget) {
            model.addRow(new int[] {Kernel.SOURCE}, new double[] {-1}, -kernel.horizon);
        } else {
            model.addRow(x, prices, kernel.budget / priceUnit);
        }
        model.setStart(Arrays.stream(kernel.toSensors(bracket.plan()))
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
                        Arrays.stream(kernel.delay, first, end).map(delay -> -delay))
                .toArray();
        model.addRow(variables, coefficients, kernel.length[link]);
    }

    /** Solves the programme, gives the bracket what can be believed of the result, and tells whether any was news. */
    public boolean solve(Network network, MipSolver solver, Control control) throws IOException {
        MipSolver.Claim claim = solver.solve(model, control);
        double gap = bracket.refuted() - bracket.best();
        int[] plan = kernel.toEdges(Arrays.stream(claim.chosen())
                .map(variable -> variable - kernel.nodeCount())
                .toArray());
        bracket.offer(plan, network.valueOf(plan));
        Trust.accept(bracket.minimisesPrice() ? -claim.bound() * priceUnit : claim.bound(), model, bracket);
        return bracket.refuted() - bracket.best() < gap;
    }
}
