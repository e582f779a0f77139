package org.gephi.plugins.interdiction.graph.read;

import org.gephi.plugins.interdiction.files.common.Columns;
import org.gephi.plugins.interdiction.files.common.Names;
import org.gephi.plugins.interdiction.graph.option.Alternative;

/** Whether edges or nodes are interdicted, with the words that go with that. */
public final class SiteKind extends Alternative {
    public static final SiteKind EDGES = new SiteKind("edge");
    public static final SiteKind NODES = new SiteKind("node");

    /** Nodes whose facilities close, and which can still be crossed. */
    public static final SiteKind FACILITIES = new SiteKind("facility");

    /** In the singular, and in lower case. */
    public final String noun;

    private SiteKind(String noun) {
        super(Names.plural(noun), Names.capitalised(Names.plural(noun)));
        this.noun = noun;
    }

    /** OpenStreetMap's edges have a highway, and those of transport models a time at free flow. */
    String nounIn(Columns edges) {
        return equals(FACILITIES)
                ? noun
                : edges.find("highway").isPresent()
                        ? pick("junction", "street")
                        : edges.find("free_flow_time").isPresent() ? pick("junction", "road") : noun;
    }

    public boolean isNodes() {
        return !equals(EDGES);
    }

    /** The one that belongs to the sites. */
    public <T> T pick(T ofNodes, T ofEdges) {
        return isNodes() ? ofNodes : ofEdges;
    }
}
