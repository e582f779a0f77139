package org.gephi.plugins.interdiction.core;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.gephi.plugins.interdiction.core.flow.FlowProblem;
import org.gephi.plugins.interdiction.core.model.Demand;
import org.gephi.plugins.interdiction.core.model.OppositeEdges;
import org.gephi.plugins.interdiction.core.model.Sites;
import org.gephi.plugins.interdiction.core.model.Terminals;
import org.gephi.plugins.interdiction.core.model.Topology;
import org.gephi.plugins.interdiction.core.model.Weights;
import org.gephi.plugins.interdiction.core.network.Network;
import org.gephi.plugins.interdiction.core.route.RouteProblem;
import org.gephi.plugins.interdiction.core.trips.TripProblem;

/** The arrays of a problem, for a test to fill in and to compute the plain answer from. */
public final class ProblemDraft {
    public final int nodeCount;
    public final boolean onNodes;

    /** By edge. */
    public final int[] tail;

    public final int[] head;
    public final double[] cost;
    public final BitSet undirected = new BitSet();

    /** By node or by edge, whichever is interdicted. */
    public final double[] price;

    public final double[] interdicted;
    public final BitSet existing = new BitSet();

    public final BitSet sources = new BitSet();
    public final BitSet sinks = new BitSet();
    public final BitSet zones = new BitSet();
    public boolean roundedCosts;
    private List<int[]> pairs = List.of();

    public ProblemDraft(int nodeCount, int edgeCount, boolean onNodes) {
        this.nodeCount = nodeCount;
        this.onNodes = onNodes;
        tail = new int[edgeCount];
        head = new int[edgeCount];
        cost = new double[edgeCount];
        price = new double[onNodes ? nodeCount : edgeCount];
        interdicted = new double[price.length];
    }

    public void pairOppositeEdges() {
        pairs = onNodes ? List.of() : OppositeEdges.find(graph(), edge -> true, edge -> cost[edge]);
    }

    public boolean isEnd(int node) {
        return sources.get(node) || sinks.get(node);
    }

    public Topology graph() {
        return new Topology(nodeCount, tail, head, undirected).withZones(zones);
    }

    public Sites sites() {
        return onNodes
                ? Sites.ofNodes(price, existing)
                : Sites.ofEdges(price, existing).merged(pairs);
    }

    public Weights weights() {
        return new Weights(cost, onNodes ? cost : interdicted, onNodes ? interdicted : new double[0], roundedCosts);
    }

    /** The nodes or the edges that a plan hits, with those that are interdicted already. */
    public BitSet interdictedBy(int[] plan) {
        Sites sites = sites();
        int[] all = IntStream.concat(
                        Arrays.stream(plan).filter(site -> site < sites.count()), Arrays.stream(sites.existing()))
                .toArray();
        BitSet hit = new BitSet();
        (onNodes ? sites.nodes(all) : sites.edges(all)).forEach(hit::set);
        return hit;
    }

    public Network network() {
        return new RouteProblem(graph(), sites(), weights(), new Terminals(sources, sinks)).network();
    }

    public FlowProblem flow() {
        return new FlowProblem(graph(), sites(), weights(), new Terminals(sources, sinks));
    }

    public TripProblem trips(Demand demand, double strandedCost, int threads) {
        return TripProblem.byCosts(graph(), sites(), weights(), demand, strandedCost, threads);
    }
}
