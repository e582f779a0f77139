package org.gephi.plugins.interdiction.core.route.kernel;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.gephi.plugins.interdiction.core.algorithms.IntList;
import org.gephi.plugins.interdiction.core.network.Arcs;
import org.gephi.plugins.interdiction.core.network.Network;

/** Follows the relevant edges from the source, and lists them chain by chain. */
final class ChainFinder {
    private static final int JUNCTIONS_PER_CHECK = 256;

    /** The network's nodes at which chains end. */
    final IntList junctions = new IntList();

    final IntList arcTails = new IntList();
    final IntList arcHeads = new IntList();
    final IntList arcLinks = new IntList();
    final IntList firstMember = new IntList();
    final IntList members = new IntList();

    private final Network network;
    private final RelevantEdges relevant;
    private final int[] nodeId;
    private final boolean[] merged;
    private final IntList nearby = new IntList();

    ChainFinder(Network network, RelevantEdges relevant) {
        this.network = network;
        this.relevant = relevant;
        merged = new boolean[network.edgeCount()];
        nodeId = new int[network.nodeCount()];
        Arrays.fill(nodeId, -1);
    }

    /** Empty if told to stop. */
    Optional<Chains> find(BooleanSupplier stopped) {
        idOf(network.source());
        idOf(network.sink());
        Arcs outgoing = network.outgoing();
        for (int i = 0; i < junctions.size(); i++) {
            if (i % JUNCTIONS_PER_CHECK == 0 && stopped.getAsBoolean()) {
                return Optional.empty();
            }
            int node = junctions.get(i);
            for (int arc = outgoing.start(node); arc < outgoing.end(node); arc++) {
                if (relevant.contains(outgoing.edge(arc)) && !merged[outgoing.edge(arc)]) {
                    addChain(node, outgoing.edge(arc));
                }
            }
        }
        firstMember.add(members.size());
        return Optional.of(new Chains(this, network, relevant));
    }

    private int idOf(int node) {
        if (nodeId[node] < 0) {
            nodeId[node] = junctions.size();
            junctions.add(node);
        }
        return nodeId[node];
    }

    private void addChain(int start, int firstEdge) {
        int first = members.size();
        int end = start;
        for (int edge = firstEdge; edge >= 0; edge = onlyWayOn(end, edge)) {
            merged[edge] = true;
            members.add(edge);
            end = network.opposite(edge, end);
        }
        boolean backwards = !network.isUndirected(firstEdge) && (start == network.sink() || end == network.source());
        if (end == start || backwards) {
            members.truncate(first);
            return;
        }
        addArc(start, end);
        if (network.isUndirected(firstEdge)) {
            addArc(end, start);
        }
        firstMember.add(first);
    }

    private void addArc(int from, int to) {
        arcTails.add(idOf(from));
        arcHeads.add(idOf(to));
        arcLinks.add(firstMember.size());
    }

    /**
     * The edge by which a route that came in by the given one must go on, and which no other route can take; or -1 at a
     * junction. That covers undirected chains, one-way chains, and two-way roads drawn as pairs of opposite edges.
     */
    private int onlyWayOn(int node, int arrival) {
        if (nodeId[node] >= 0) {
            return -1;
        }
        relevant.edgesAt(node, nearby);
        int previous = network.opposite(arrival, node);
        boolean undirected = network.isUndirected(arrival);
        int onward = -1;
        int oncoming = -1;
        int back = -1;
        for (int i = 0; i < nearby.size(); i++) {
            int edge = nearby.get(i);
            if (edge == arrival) {
                continue;
            }
            boolean leaves = undirected || network.tail(edge) == node;
            boolean behind = network.opposite(edge, node) == previous;
            if (network.isUndirected(edge) != undirected) {
                return -1;
            } else if (leaves && !behind && onward < 0) {
                onward = edge;
            } else if (!undirected && leaves && behind && back < 0) {
                back = edge;
            } else if (!leaves && !behind && oncoming < 0) {
                oncoming = edge;
            } else {
                return -1;
            }
        }
        return (oncoming < 0 && back < 0) || isTwoWay(onward, oncoming, back) ? onward : -1;
    }

    private boolean isTwoWay(int onward, int oncoming, int back) {
        return onward >= 0 && oncoming >= 0 && back >= 0 && network.tail(oncoming) == network.head(onward);
    }
}
