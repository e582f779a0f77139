package org.gephi.plugins.interdiction.core.route.kernel;

import java.util.List;
import java.util.function.BooleanSupplier;
import org.gephi.plugins.interdiction.core.algorithms.IntList;
import org.gephi.plugins.interdiction.core.network.Arcs;
import org.gephi.plugins.interdiction.core.network.Network;
import org.gephi.plugins.interdiction.core.network.ShortestPaths;

/**
 * The edges that lie on some route shorter than a horizon, less the dead ends among them. Sensors only lengthen routes,
 * so no other edge can matter to a value below the horizon.
 */
final class RelevantEdges {
    private final Network network;
    private final double horizon;
    private final double[] length;
    private final ShortestPaths fromSource;
    private final ShortestPaths toSink;
    private final boolean[] kept;

    RelevantEdges(Network network, int[] freeSensors, double horizon) {
        this.network = network;
        this.horizon = horizon;
        length = network.lengthsUnder(freeSensors);
        fromSource = ShortestPaths.fromSource(network, length);
        toSink = ShortestPaths.toSink(network, length);
        kept = new boolean[length.length];
    }

    /** False if told to stop. */
    boolean find(BooleanSupplier stopped) {
        for (ShortestPaths search : List.of(fromSource, toSink)) {
            search.within(horizon);
            if (stopped.getAsBoolean()) {
                return false;
            }
        }
        for (int edge = 0; edge < kept.length; edge++) {

            kept[edge] = network.isPassable(edge) && room(edge) > 0;
        }
        dropDeadEnds();
        return true;
    }

    boolean contains(int edge) {
        return kept[edge];
    }

    /** With its sensor, if that is free. */
    double length(int edge) {
        return length[edge];
    }

    double toSink(int node) {
        return toSink.distance(node);
    }

    /** The delay that lifts every route through the edge to the horizon; more is of no use. */
    double room(int edge) {
        return horizon - fromSource.through(edge, length[edge], toSink);
    }

    boolean isTerminal(int node) {
        return node == network.source() || node == network.sink();
    }

    /** Lists the kept edges at a node, each once. */
    void edgesAt(int node, IntList edges) {
        edges.clear();
        Arcs outgoing = network.outgoing();
        for (int arc = outgoing.start(node); arc < outgoing.end(node); arc++) {
            if (kept[outgoing.edge(arc)]) {
                edges.add(outgoing.edge(arc));
            }
        }
        Arcs incoming = network.incoming();
        for (int arc = incoming.start(node); arc < incoming.end(node); arc++) {
            if (kept[incoming.edge(arc)] && !network.isUndirected(incoming.edge(arc))) {
                edges.add(incoming.edge(arc));
            }
        }
    }

    /** A route cannot pass through a node that has one neighbour. Dropping such a node may expose the next. */
    private void dropDeadEnds() {
        int[] neighbours = new int[network.nodeCount()];
        int[] seenFrom = new int[network.nodeCount()];
        IntList edges = new IntList();
        IntList deadEnds = new IntList();
        for (int node = 0; node < neighbours.length; node++) {
            edgesAt(node, edges);
            for (int i = 0; i < edges.size(); i++) {
                int other = network.opposite(edges.get(i), node);
                neighbours[node] += seenFrom[other] == node + 1 ? 0 : 1;
                seenFrom[other] = node + 1;
            }
            if (neighbours[node] == 1 && !isTerminal(node)) {
                deadEnds.add(node);
            }
        }
        while (!deadEnds.isEmpty()) {
            int node = deadEnds.pop();
            edgesAt(node, edges);
            for (int i = 0; i < edges.size(); i++) {
                kept[edges.get(i)] = false;
            }
            int other = edges.isEmpty() ? network.source() : network.opposite(edges.get(0), node);
            if (!isTerminal(other) && --neighbours[other] == 1) {
                deadEnds.add(other);
            }
        }
    }
}
