package org.gephi.plugins.interdiction.core.congestion;

import org.gephi.plugins.interdiction.core.model.Demand;
import org.gephi.plugins.interdiction.core.model.Sites;
import org.gephi.plugins.interdiction.core.model.Topology;
import org.gephi.plugins.interdiction.core.model.Weights;

/**
 * The input of a {@link CongestionGame}. An undirected edge has its whole capacity in each direction. An interdicted
 * edge with no capacity left is closed, and an interdicted node cannot be passed through. Immutable.
 */
public final class CongestionProblem {
    final Topology graph;
    final Sites sites;
    final Weights capacities;
    final DelayCurves curves;
    final Demand demand;

    /** A capacity must be above 0 where b is. */
    public CongestionProblem(Topology graph, Sites sites, Weights capacities, DelayCurves curves, Demand demand) {
        this.graph = graph;
        this.sites = sites;
        this.capacities = capacities;
        this.curves = curves;
        this.demand = demand;
    }
}
