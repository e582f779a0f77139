package org.gephi.plugins.interdiction.core.route;

import java.util.Arrays;
import org.gephi.plugins.interdiction.core.algorithms.IntList;
import org.gephi.plugins.interdiction.core.model.Sites;
import org.gephi.plugins.interdiction.core.model.Terminals;
import org.gephi.plugins.interdiction.core.model.Topology;
import org.gephi.plugins.interdiction.core.model.Weights;
import org.gephi.plugins.interdiction.core.network.Expansion;
import org.gephi.plugins.interdiction.core.network.Network;

/** The input of a {@link RouteGame}: one traveller takes the cheapest route from any source to any sink. Immutable. */
public final class RouteProblem {
    public final Topology graph;
    public final Sites sites;
    public final Weights costs;
    public final Terminals ends;
    private final Expansion expansion;

    public RouteProblem(Topology graph, Sites sites, Weights costs, Terminals ends) {
        this.graph = graph;
        this.sites = sites;
        this.costs = costs;
        this.ends = ends;
        expansion = new Expansion(graph, sites, costs);
    }

    /** The sites that exist already are part of its costs. */
    public Network network() {
        return expansion.network(ends, sites::exists);
    }

    /** The same network with nothing interdicted. */
    public Network intactNetwork() {
        return expansion.network(ends, site -> false);
    }

    /** The graph's edges along a route, in order of travel. */
    public int[] edgesOf(Route route) {
        return Arrays.stream(route.edges())
                .map(expansion::originOf)
                .filter(edge -> edge >= 0)
                .toArray();
    }

    /** The graph's nodes along a route through the network, from a source to a sink. */
    public int[] nodesOf(Route route, Network network) {
        IntList nodes = new IntList();
        int at = network.source();
        for (int edge : route.edges()) {
            nodes.add(at);
            at = network.opposite(edge, at);
        }
        if (!nodes.isEmpty()) {
            nodes.add(at);
        }
        return Arrays.stream(nodes.toArray())
                .filter(node -> node < graph.nodeCount())
                .toArray();
    }
}
