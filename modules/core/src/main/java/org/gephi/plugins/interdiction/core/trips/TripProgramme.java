package org.gephi.plugins.interdiction.core.trips;

import java.util.Arrays;
import java.util.function.IntPredicate;
import org.gephi.plugins.interdiction.core.game.Programme;
import org.gephi.plugins.interdiction.core.numbers.LogProbabilities;
import org.gephi.plugins.interdiction.core.trips.routing.ArcGraph;
import org.gephi.plugins.interdiction.core.trips.routing.ShortestPathForest;
import org.gephi.plugins.interdiction.core.trips.routing.ShortestPathTree;

/** The textbook programme for many trips, with one set of potentials for each destination. */
final class TripProgramme {
    private final Programme programme;
    private final ShortestPathForest forest;
    private final ArcGraph graph;
    private final double[] length;

    TripProgramme(Programme programme, TripProblem problem) {
        this.programme = programme;
        forest = problem.forest(true);
        graph = forest.graph;
        length = forest.lengthsUnder(new int[0]).byArc;
    }

    void write(IntPredicate forSale) {
        boolean closes = Arrays.stream(graph.interdicted).anyMatch(Double::isInfinite) || !forest.harm.strandsFirst();
        double ceiling = forest.harm.isChance()
                ? 1
                : closes ? programme.amount(forest.harm.closedAt(), graph.scale) : Double.POSITIVE_INFINITY;
        forest.withBuffers(buffers -> {
            for (int destination = 0; destination < forest.originCount(); destination++) {
                ShortestPathTree tree = buffers.baseline(destination);
                int[] variables = addVariables(tree, ceiling);
                for (int arc = 0; arc < length.length; arc++) {
                    // The graph is reversed: the head is the node that an arc leaves.
                    int from = variables[graph.head[arc]];
                    if (Double.isFinite(tree.distance[graph.tail[arc]] + length[arc]) && from >= 0) {
                        int binary = forSale.test(graph.site[arc]) ? programme.variableOf(graph.site[arc]) : -1;
                        int[] terms = {from, variables[graph.tail[arc]], binary};
                        if (forest.harm.isChance()) {
                            addChance(terms, arc, Math.exp(-tree.distance[graph.tail[arc]]));
                        } else {
                            addCost(terms, arc, ceiling);
                        }
                    }
                }
            }
        });
    }

    /** The destination's own potential is a constant, and gets none. */
    private int[] addVariables(ShortestPathTree tree, double ceiling) {
        int[] variables = new int[graph.nodeCount];
        Arrays.fill(variables, -1);
        for (int at = 1; at < tree.size(); at++) {
            int node = tree.order[at];
            double weight = programme.amount(tree.weights()[node], forest.demand.scale);
            variables[node] = programme.addVariable(node, ceiling, forest.harm.isChance() ? 0 - weight : weight);
        }
        return variables;
    }

    /** y(from) - y(to) - delay x &lt;= cost. */
    private void addCost(int[] terms, int arc, double ceiling) {
        double delay = Math.min(ceiling, programme.amount(graph.interdicted[arc] - length[arc], graph.scale));
        programme.addRow(terms, new double[] {1, -1, -delay}, programme.amount(length[arc], graph.scale));
    }

    /** y(from) &gt;= q y(to), and y(from) &gt;= p y(to) - (p - q) u x, where u is the most that y(to) can be. */
    private void addChance(int[] terms, int arc, double most) {
        double plain = LogProbabilities.fromCost(length[arc]);
        double interdicted = terms[2] < 0 ? plain : LogProbabilities.fromCost(graph.interdicted[arc]);
        programme.addRow(terms, new double[] {-1, plain, (interdicted - plain) * most}, terms[1] < 0 ? -plain : 0);
        if (interdicted < plain && interdicted > 0) {
            programme.addRow(terms, new double[] {-1, interdicted, 0}, terms[1] < 0 ? -interdicted : 0);
        }
    }
}
