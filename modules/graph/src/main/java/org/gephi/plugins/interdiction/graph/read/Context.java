package org.gephi.plugins.interdiction.graph.read;

import org.gephi.graph.api.Graph;
import org.gephi.graph.api.GraphModel;
import org.gephi.graph.api.Interval;
import org.gephi.plugins.interdiction.files.common.Labels;
import org.gephi.plugins.interdiction.files.sheet.Provenance;

/** All that it takes to read a cell, beside its element and its column. */
final class Context {
    final Graph graph;
    final Interval window;
    final Labels labels;
    final Provenance provenance;

    Context(GraphModel model, Labels labels, Provenance provenance) {
        graph = model.getGraph();
        window = model.getVisibleView().getTimeInterval();
        this.labels = labels;
        this.provenance = provenance;
    }
}
