package org.gephi.plugins.interdiction.core.access;

import java.util.BitSet;
import org.gephi.plugins.interdiction.core.game.Evidence;
import org.gephi.plugins.interdiction.core.numbers.Value;
import org.gephi.plugins.interdiction.core.trips.routing.ArcGraph;
import org.gephi.plugins.interdiction.core.trips.routing.MarginalGains;
import org.gephi.plugins.interdiction.core.trips.routing.ShortestPathForest;
import org.gephi.plugins.interdiction.core.trips.routing.ShortestPathTree;

/** Everyone's way to a facility under a plan, checked. Nodes and edges are those of the graph. */
public final class Access implements Evidence {
    /** People times cost, but without the stranded where those count apart. */
    public final double total;

    /** The people who have a facility in the intact network, and now have none, or none near enough. */
    public final double stranded;

    /** By node: the cost to its nearest facility, and that facility; infinite and -1 if there is no route. */
    private final double[] cost;

    private final int[] nearest;

    private final BitSet unserved = new BitSet();
    private final Value units;

    Access(AccessProblem problem, ShortestPathTree tree, double[] lengths) {
        tree.check(lengths);
        ShortestPathForest forest = problem.forest;
        ArcGraph graph = forest.graph;
        AccessNetwork roads = problem.roads;
        MarginalGains sum = new MarginalGains(forest.harm, 0);
        sum.add(tree);
        units = sum.value();
        total = problem.scale.toCost(sum.harm());
        stranded = sum.stranded().doubleValue();
        int[] facility = new int[graph.nodeCount];
        for (int at = 1; at < tree.size(); at++) {
            int arc = tree.via[tree.order[at]];
            facility[tree.order[at]] =
                    graph.tail[arc] == tree.order[0] ? roads.facilityOf(graph.edge[arc]) : facility[graph.tail[arc]];
        }
        cost = new double[roads.start.length];
        nearest = new int[cost.length];

        for (int node = 0; node < cost.length; node++) {
            int start = roads.start[node];
            boolean hasRoute = Double.isFinite(tree.distance[start]);
            cost[node] = graph.scale.toCost(tree.distance[start]);
            nearest[node] = hasRoute ? facility[start] : -1;

            if (forest.harm.strands(tree.distance[start])) {
                unserved.set(node);
            }
        }
    }

    @Override
    public double value() {
        return total;
    }

    @Override
    public Value units() {
        return units;
    }

    public double cost(int node) {
        return cost[node];
    }

    public int nearest(int node) {
        return nearest[node];
    }

    /** Whether a node has a facility that is near enough. */
    public boolean isServed(int node) {
        return !unserved.get(node);
    }
}
