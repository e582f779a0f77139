package org.gephi.plugins.interdiction.files.input;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.gephi.io.importer.api.Container;
import org.gephi.io.importer.api.ContainerLoader;
import org.gephi.io.importer.api.ContainerUnloader;
import org.gephi.io.importer.api.EdgeDirection;
import org.gephi.io.importer.api.EdgeDraft;
import org.gephi.io.importer.api.EdgeMergeStrategy;
import org.gephi.io.importer.api.ElementDraft;
import org.gephi.io.importer.api.NodeDraft;
import org.gephi.io.importer.api.Report;
import org.gephi.plugins.interdiction.files.common.Names;
import org.openide.util.Lookup;

/**
 * Gephi's import container, made to keep every edge: parallel ones, those with repeated ids, and directed and
 * undirected ones between the same nodes. It is never verified or closed, since that is where Gephi drops edges of
 * weight 0 and moves nodes.
 */
final class LosslessContainer implements ElementDraft.Factory {
    private final Container container =
            Lookup.getDefault().lookup(Container.Factory.class).newContainer();
    final ContainerLoader loader = container.getLoader();
    private final ContainerUnloader contents = container.getUnloader();
    private final boolean allUndirected;
    private final Map<String, Integer> copies = new HashMap<>();
    private int renamed;
    private int unlisted;

    LosslessContainer(ReadOptions options) {
        allUndirected = options.undirected;
        loader.setEdgesMergeStrategy(EdgeMergeStrategy.NO_MERGE);
    }

    @Override
    public NodeDraft newNodeDraft() {
        return loader.factory().newNodeDraft();
    }

    @Override
    public NodeDraft newNodeDraft(String id) {
        return loader.factory().newNodeDraft(id);
    }

    @Override
    public EdgeDraft newEdgeDraft() {
        return loader.factory().newEdgeDraft(freeId(String.valueOf(edgeCount())));
    }

    @Override
    public EdgeDraft newEdgeDraft(String id) {
        renamed += loader.edgeExists(id) ? 1 : 0;
        return loader.factory().newEdgeDraft(freeId(id));
    }

    private String freeId(String id) {
        String free = id;
        while (loader.edgeExists(free)) {
            free = id + "#" + (copies.merge(id, 1, Integer::sum) + 1);
        }
        return free;
    }

    /** Adds the node if it is not there. */
    NodeDraft node(String id) {
        unlisted += loader.nodeExists(id) ? 0 : 1;
        return loader.getNode(id);
    }

    void add(EdgeDraft edge, boolean directed) {
        Limits.checkCount(edgeCount());
        edge.setDirection(directed && !allUndirected ? EdgeDirection.DIRECTED : EdgeDirection.UNDIRECTED);
        loader.addEdge(edge);
    }

    int edgeCount() {
        return contents.getEdgeCount();
    }

    Report report() {
        return container.getReport();
    }

    /** What was mended on the way in. */
    List<String> warnings() {
        List<String> warnings = new ArrayList<>();
        if (renamed > 0) {
            warnings.add(
                    Names.count(renamed, "edge") + " had the id of an earlier one. All are kept, with ids like 7#2.");
        }
        if (unlisted > 0 && unlisted < contents.getNodeCount()) {
            warnings.add(
                    "The edges name " + Names.count(unlisted, "node") + " that the list of nodes lacks, now added.");
        }
        return warnings;
    }

    /** Gephi's graph holds a directed and an undirected edge between two nodes only if they are of different kinds. */
    ContainerUnloader finish(String name) {
        container.setSource(name);
        if (!edges().allMatch(LosslessContainer::isDirected)) {
            Set<Set<NodeDraft>> directed = edges().filter(LosslessContainer::isDirected)
                    .map(LosslessContainer::ends)
                    .collect(Collectors.toSet());
            edges().filter(edge -> !isDirected(edge) && directed.contains(ends(edge)))
                    .forEach(edge ->
                            edge.setType(edge.getType() == null ? "undirected" : edge.getType() + " undirected"));
        }
        return contents;
    }

    private Stream<EdgeDraft> edges() {
        return StreamSupport.stream(contents.getEdges().spliterator(), false);
    }

    private static boolean isDirected(EdgeDraft edge) {
        return edge.getDirection() == EdgeDirection.DIRECTED;
    }

    private static Set<NodeDraft> ends(EdgeDraft edge) {
        return Set.copyOf(List.of(edge.getSource(), edge.getTarget()));
    }
}
