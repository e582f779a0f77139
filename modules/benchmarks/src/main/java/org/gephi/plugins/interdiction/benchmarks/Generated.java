package org.gephi.plugins.interdiction.benchmarks;

import java.util.BitSet;
import org.gephi.plugins.interdiction.core.model.Sites;
import org.gephi.plugins.interdiction.core.model.Terminals;
import org.gephi.plugins.interdiction.core.model.Topology;
import org.gephi.plugins.interdiction.core.model.Weights;
import org.gephi.plugins.interdiction.core.route.RouteProblem;

/** A generated question of one invader, which a benchmark may vary before it is solved. */
final class Generated {
    final int nodeCount;

    /** By edge. */
    final int[] tail;

    final int[] head;
    final double[] cost;
    final BitSet undirected = new BitSet();

    /** By edge, or by node if those are interdicted. */
    double[] price;

    double[] interdicted;
    final BitSet existing = new BitSet();

    final BitSet sources = new BitSet();
    final BitSet sinks = new BitSet();
    boolean onNodes;
    boolean roundedCosts;

    Generated(int nodeCount, int edgeCount) {
        this.nodeCount = nodeCount;
        tail = new int[edgeCount];
        head = new int[edgeCount];
        cost = new double[edgeCount];
        price = new double[edgeCount];
        interdicted = new double[edgeCount];
    }

    RouteProblem problem() {
        return new RouteProblem(
                new Topology(nodeCount, tail, head, undirected),
                onNodes ? Sites.ofNodes(price, existing) : Sites.ofEdges(price, existing),
                new Weights(cost, onNodes ? cost : interdicted, onNodes ? interdicted : new double[0], roundedCosts),
                new Terminals(sources, sinks));
    }
}
