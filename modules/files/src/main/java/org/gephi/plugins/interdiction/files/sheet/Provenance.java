package org.gephi.plugins.interdiction.files.sheet;

import java.util.BitSet;
import org.gephi.graph.api.Edge;
import org.gephi.graph.api.GraphModel;
import org.gephi.plugins.interdiction.host.Workspaces;

/** What our readers know of a workspace's file, and its graph cannot hold. It is not saved with the project. */
public final class Provenance {
    public final TypedTable nodes;
    public final TypedTable edges;

    /** How the file's shape was understood; empty if that is plain. */
    public final String shape;

    /** Whether a column of the table gave the directions. */
    public final boolean hasDirections;

    /** By store id. */
    private final BitSet unweighted;

    public Provenance(BitSet unweighted) {
        this(unweighted, TypedTable.NONE, TypedTable.NONE, "", false);
    }

    Provenance(BitSet unweighted, TypedTable nodes, TypedTable edges, String shape, boolean hasDirections) {
        this.shape = shape;
        this.hasDirections = hasDirections;
        this.unweighted = unweighted;
        this.nodes = nodes;
        this.edges = edges;
    }

    /** One that knows nothing, if the graph came by another way. */
    public static Provenance of(GraphModel model) {
        return Workspaces.owning(model)
                .map(workspace -> workspace.getLookup().lookup(Provenance.class))
                .orElseGet(() -> new Provenance(new BitSet()));
    }

    /** Whether the edge's Weight is 1 only because the file gave it none. */
    public boolean lacksWeight(Edge edge) {
        return edge.getStoreId() >= 0
                && unweighted.get(edge.getStoreId())
                && !edge.hasDynamicWeight()
                && edge.getWeight() == 1;
    }
}
