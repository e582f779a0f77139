package org.gephi.plugins.interdiction.files.place;

import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.stream.IntStream;
import org.gephi.graph.api.Edge;
import org.gephi.graph.api.Node;
import org.gephi.plugins.interdiction.core.algorithms.Components;
import org.gephi.plugins.interdiction.core.network.Arcs;
import org.gephi.plugins.interdiction.core.network.Network;

/** Which nodes some edges join, by their places in the two lists. */
public final class IndexedGraph {
    public final Node[] nodes;
    public final Edge[] edges;

    /** By edge. */
    public final int[] tail;

    public final int[] head;
    private final Arcs arcs;

    public IndexedGraph(Node[] nodes, Edge[] edges) {
        this.nodes = nodes;
        this.edges = edges;
        IdentityHashMap<Node, Integer> index = new IdentityHashMap<>(nodes.length);
        Arrays.stream(nodes).forEach(node -> index.put(node, index.size()));
        tail = Arrays.stream(edges)
                .mapToInt(edge -> index.getOrDefault(edge.getSource(), 0))
                .toArray();
        head = Arrays.stream(edges)
                .mapToInt(edge -> index.getOrDefault(edge.getTarget(), 0))
                .toArray();
        // The network's two ends are nodes of their own, so that any graph will do.
        Network.Builder builder = new Network.Builder(nodes.length + 2, edges.length);
        IntStream.range(0, edges.length).forEach(edge -> builder.add(tail[edge], head[edge], true, 1, 1, 1));
        arcs = builder.build(nodes.length, nodes.length + 1).outgoing();
    }

    /** In either direction, and without loops. */
    public IntStream edgesAt(int node) {
        return IntStream.range(arcs.start(node), arcs.end(node)).map(arcs::edge);
    }

    IntStream neighbours(int node) {
        return IntStream.range(arcs.start(node), arcs.end(node)).map(arcs::neighbour);
    }

    Arcs arcs() {
        return arcs;
    }

    /** The nodes of each connected piece, the largest first. */
    List<int[]> pieces() {
        return new Components(nodes.length, tail, head, edge -> true).members();
    }
}
