package org.gephi.plugins.interdiction.core.mip;

import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import org.gephi.plugins.interdiction.core.game.FeasibilityTest;
import org.gephi.plugins.interdiction.core.game.Goal;
import org.gephi.plugins.interdiction.core.model.Problem;
import org.gephi.plugins.interdiction.core.network.Network;
import org.gephi.plugins.interdiction.core.numbers.Decimals;

/**
 * The programme of Zhao and Sun (2016), in the user's numbers or in whole units. Variable i is node i's y, and the x of
 * the edges that can be interdicted follow. For a target, the roles of the budget row and the objective are swapped.
 */
public final class PaperModel {
    private final Network network;
    private final LinearModel model;
    private final int[] sensors;
    private final double closedCost;
    private final DoubleUnaryOperator toLength;

    /** An edge that a sensor closes costs {@code closedCost} more instead, which must be beyond any finite answer. */
    private PaperModel(
            Network network, Goal goal, double closedCost, DoubleUnaryOperator toLength, IntToDoubleFunction price) {
        this.network = network;
        this.closedCost = closedCost;
        this.toLength = toLength;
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
                x = model.addVariable(true, 1, goal.isTarget() ? price.applyAsDouble(edge) : 0);
                all[next] = x;
                prices[next++] = price.applyAsDouble(edge);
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
                network,
                goal,
                Math.ceil(Math.max(network.lengths().toCost(network.longestRoute()), target)) + 1,
                cost -> cost,
                problem::price);
    }

    /** The model for our own solver, which is believed only on whole numbers. */
    static PaperModel inUnits(Network network, FeasibilityTest test, boolean forTarget, double closedLength) {
        Goal goal = forTarget ? Goal.target(test.target()) : Goal.budget((double) test.budget());
        return new PaperModel(
                network, goal, closedLength, network.lengths()::toUnits, edge -> (double) network.price(edge));
    }

    private void addArc(int edge, int from, int x) {
        Problem problem = network.problem();
        int to = problem.opposite(edge, from);
        double plain = toLength.applyAsDouble(problem.plain(edge));
        if (x < 0) {
            model.addRow(new int[] {from, to}, new double[] {1, -1}, plain);
        } else {
            double delay = Decimals.add(toLength.applyAsDouble(problem.guarded(edge)), -plain);
            model.addRow(
                    new int[] {from, to, x},
                    new double[] {1, -1, Double.isFinite(delay) ? -delay : -closedCost},
                    plain);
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
