package org.gephi.plugins.interdiction.core.mip;

import org.gephi.plugins.interdiction.core.model.Decimals;
import org.gephi.plugins.interdiction.core.model.Goal;
import org.gephi.plugins.interdiction.core.model.Problem;
import org.gephi.plugins.interdiction.core.network.Network;

/**
 * The programme of Zhao and Sun (2016), in the user's own numbers. Variable i is node i's y, and the x of the edges
 * that can be interdicted follow. For a target, the roles of the budget row and the objective are swapped.
 */
public final class PaperModel {
    private final Network network;
    private final LinearModel model;
    private final int[] sensors;
    private final double closedCost;

    /** An edge that a sensor closes costs {@code closedCost} more instead, which must be beyond any finite answer. */
    public PaperModel(Network network, Goal goal, double closedCost) {
        this.network = network;
        this.closedCost = closedCost;
        Problem problem = network.problem();
        model = new LinearModel(!goal.isTarget());
        for (int node = 0; node < problem.nodeCount(); node++) {
            double upper = node == problem.sink() ? 0 : Double.POSITIVE_INFINITY;
            model.addVariable(false, upper, node == problem.source() && !goal.isTarget() ? 1 : 0);
        }
        sensors = network.sensorsUpTo(Network.NEVER);
        int[] all = new int[sensors.length];
        double[] prices = new double[sensors.length];
        for (int edge = 0, next = 0; edge < problem.edgeCount(); edge++) {
            int x = -1;
            if (next < sensors.length && sensors[next] == edge) {
                x = model.addVariable(true, 1, goal.isTarget() ? problem.price(edge) : 0);
                all[next] = x;
                prices[next++] = problem.price(edge);
            }
            if (problem.isPassable(edge)) {
                addArc(edge, problem.tail(edge), x);
                if (problem.isUndirected(edge)) {
                    addArc(edge, problem.head(edge), x);
                }
            }
        }
        if (goal.isTarget()) {
            model.addRow(
                    new int[] {problem.source()},
                    new double[] {-1},
                    Double.isFinite(goal.amount()) ? -goal.amount() : -closedCost);
        } else if (all.length > 0 && Double.isFinite(goal.amount())) {
            model.addRow(all, prices, goal.amount());
        }
    }

    /** The model for another solver, with a stand-in for infinity that no route with open edges can reach. */
    public static PaperModel standalone(Problem problem, Goal goal) {
        double target = goal.isTarget() && Double.isFinite(goal.amount()) ? goal.amount() : 0;
        Network network = Network.forBudget(problem, goal.isTarget() ? Double.POSITIVE_INFINITY : goal.amount());
        return new PaperModel(
                network, goal, Math.ceil(Math.max(network.lengths().toCost(network.longestRoute()), target)) + 1);
    }

    private void addArc(int edge, int from, int x) {
        Problem problem = network.problem();
        int to = problem.opposite(edge, from);
        if (x < 0) {
            model.addRow(new int[] {from, to}, new double[] {1, -1}, problem.plain(edge));
        } else {
            double delay = Decimals.add(problem.guarded(edge), -problem.plain(edge));
            model.addRow(
                    new int[] {from, to, x},
                    new double[] {1, -1, Double.isFinite(delay) ? -delay : -closedCost},
                    problem.plain(edge));
        }
    }

    public LinearModel model() {
        return model;
    }

    public double closedCost() {
        return closedCost;
    }

    /** The edge whose x is the given variable. */
    public int edgeOf(int variable) {
        return sensors[variable - network.problem().nodeCount()];
    }
}
