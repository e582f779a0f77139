package org.gephi.plugins.interdiction.graph.games.route;

import java.util.List;
import org.gephi.graph.api.Edge;

/** The invader's edges under a plan, in order of travel. A part of an answer. */
public final class InvaderPath {
    public final List<Edge> edges;

    InvaderPath(List<Edge> edges) {
        this.edges = List.copyOf(edges);
    }
}
