package org.gephi.plugins.interdiction.core.trips;

import java.util.Arrays;
import java.util.function.IntPredicate;
import org.gephi.plugins.interdiction.core.game.Programme;
import org.gephi.plugins.interdiction.core.numbers.Chances;
import org.gephi.plugins.interdiction.core.trips.routing.Forest;
import org.gephi.plugins.interdiction.core.trips.routing.Roads;
import org.gephi.plugins.interdiction.core.trips.routing.Tree;

/** The textbook programme for many trips, with one set of potentials for each destination. */
final class Potentials {
    private final Programme programme;
    private final Forest forest;
    private final Roads roads;
    private final double[] length;

    Potentials(Programme programme, Travel travel) {
        this.programme = programme;
        forest = travel.forest(true);
        roads = forest.roads;
        length = forest.lengthsUnder(new int[0]).byArc;
    }

    void write(IntPredicate forSale) {
        boolean closes = Arrays.stream(roads.guarded).anyMatch(Double::isInfinite) || !forest.harm.strandsFirst();
        double ceiling = forest.harm.isChance()
                ? 1
                : closes ? programme.amount(forest.harm.closedAt(), roads.scale) : Double.POSITIVE_INFINITY;
        forest.withBench(bench -> {
            for (int destination = 0; destination < forest.originCount(); destination++) {
                Tree tree = bench.bare(destination);
                int[] variables = addVariables(tree, ceiling);
                for (int arc = 0; arc < length.length; arc++) {
                    // The roads are reversed: the head is the node that an arc leaves.
                    int from = variables[roads.head[arc]];
                    if (Double.isFinite(tree.distance[roads.tail[arc]] + length[arc]) && from >= 0) {
                        int sensor = forSale.test(roads.site[arc]) ? programme.sensor(roads.site[arc]) : -1;
                        int[] terms = {from, variables[roads.tail[arc]], sensor};
                        if (forest.harm.isChance()) {
                            addChance(terms, arc, Math.exp(-tree.distance[roads.tail[arc]]));
                        } else {
                            addCost(terms, arc, ceiling);
                        }
                    }
                }
            }
        });
    }

    /** The destination's own potential is a constant, and gets none. */
    private int[] addVariables(Tree tree, double ceiling) {
        int[] variables = new int[roads.nodeCount];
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
        double delay = Math.min(ceiling, programme.amount(roads.guarded[arc] - length[arc], roads.scale));
        programme.addRow(terms, new double[] {1, -1, -delay}, programme.amount(length[arc], roads.scale));
    }

    /** y(from) &gt;= q y(to), and y(from) &gt;= p y(to) - (p - q) u x, where u is the most that y(to) can be. */
    private void addChance(int[] terms, int arc, double most) {
        double plain = Chances.fromCost(length[arc]);
        double guarded = terms[2] < 0 ? plain : Chances.fromCost(roads.guarded[arc]);
        programme.addRow(terms, new double[] {-1, plain, (guarded - plain) * most}, terms[1] < 0 ? -plain : 0);
        if (guarded < plain && guarded > 0) {
            programme.addRow(terms, new double[] {-1, guarded, 0}, terms[1] < 0 ? -guarded : 0);
        }
    }
}
