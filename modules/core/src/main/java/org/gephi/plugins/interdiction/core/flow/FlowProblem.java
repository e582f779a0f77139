package org.gephi.plugins.interdiction.core.flow;

import org.gephi.plugins.interdiction.core.model.Sites;
import org.gephi.plugins.interdiction.core.model.Terminals;
import org.gephi.plugins.interdiction.core.model.Topology;
import org.gephi.plugins.interdiction.core.model.Weights;

/**
 * The input of a {@link FlowGame}: as much as possible flows from the sources to the sinks. A node's capacity is
 * unlimited unless it is interdicted. Immutable.
 */
public final class FlowProblem {
    final Topology graph;
    final Sites sites;
    final Weights capacities;
    final Terminals ends;

    public FlowProblem(Topology graph, Sites sites, Weights capacities, Terminals ends) {
        this.graph = graph;
        this.sites = sites.requireOnePerRoute(graph);
        this.capacities = capacities;
        this.ends = ends;
    }
}
