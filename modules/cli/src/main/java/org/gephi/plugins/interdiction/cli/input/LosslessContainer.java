package org.gephi.plugins.interdiction.cli.input;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.gephi.io.importer.api.ColumnDraft;
import org.gephi.io.importer.api.EdgeDirection;
import org.gephi.io.importer.api.EdgeDirectionDefault;
import org.gephi.io.importer.api.EdgeDraft;
import org.gephi.io.importer.api.EdgeMergeStrategy;
import org.gephi.io.importer.api.ElementIdType;
import org.gephi.io.importer.api.NodeDraft;
import org.gephi.io.importer.impl.EdgeDraftImpl;
import org.gephi.io.importer.impl.ElementFactoryImpl;
import org.gephi.io.importer.impl.ImportContainerImpl;
import org.gephi.io.importer.impl.NodeDraftImpl;
import org.gephi.plugins.interdiction.graph.read.Names;

/**
 * Gephi's import container, made to keep every edge: parallel ones, those with repeated ids, and directed and
 * undirected ones between the same nodes. It is never verified or closed, since that is where Gephi drops edges of
 * weight 0 and moves nodes.
 */
class LosslessContainer extends ImportContainerImpl {
    private final boolean allUndirected;
    private final Map<String, Integer> copies = new HashMap<>();
    private int renamed;

    private final ElementFactoryImpl factory = new ElementFactoryImpl(this) {
        @Override
        public EdgeDraftImpl newEdgeDraft() {
            return super.newEdgeDraft(freeId(String.valueOf(getEdgeCount())));
        }

        @Override
        public EdgeDraftImpl newEdgeDraft(String id) {
            renamed += edgeExists(id) ? 1 : 0;
            return super.newEdgeDraft(freeId(id));
        }
    };

    LosslessContainer(ReadOptions options) {
        allUndirected = options.undirected;
        setEdgesMergeStrategy(EdgeMergeStrategy.NO_MERGE);
    }

    private String freeId(String id) {
        String free = id;
        while (edgeExists(free)) {
            free = id + "#" + (copies.merge(id, 1, Integer::sum) + 1);
        }
        return free;
    }

    /** What was mended on the way in. */
    List<String> warnings() {
        List<String> warnings = new ArrayList<>();
        if (renamed > 0) {
            warnings.add(
                    Names.count(renamed, "edge") + " had the id of an earlier one. All are kept, with ids like 7#2.");
        }
        int added = (int) StreamSupport.stream(getNodes().spliterator(), false)
                .filter(node -> ((NodeDraftImpl) node).isCreatedAuto())
                .count();
        if (added > 0 && added < getNodeCount()) {
            warnings.add("The edges name " + Names.count(added, "node") + " that the list of nodes lacks, now added.");
        }
        return warnings;
    }

    void add(EdgeDraft edge, boolean directed) {
        Limits.checkCount(getEdgeCount());
        edge.setDirection(directed && !allUndirected ? EdgeDirection.DIRECTED : EdgeDirection.UNDIRECTED);
        super.addEdge(edge);
    }

    /** Gephi's graph holds a directed and an undirected edge between two nodes only if they are of different kinds. */
    void separateDirections() {
        if (edges().allMatch(LosslessContainer::isDirected)) {
            return;
        }
        Set<Set<NodeDraft>> directed = edges().filter(LosslessContainer::isDirected)
                .map(LosslessContainer::ends)
                .collect(Collectors.toSet());
        edges().filter(edge -> !isDirected(edge) && directed.contains(ends(edge)))
                .forEach(edge -> edge.setType(edge.getType() == null ? "undirected" : edge.getType() + " undirected"));
    }

    private Stream<EdgeDraft> edges() {
        return StreamSupport.stream(getEdges().spliterator(), false);
    }

    private static boolean isDirected(EdgeDraft edge) {
        return edge.getDirection() == EdgeDirection.DIRECTED;
    }

    private static Set<NodeDraft> ends(EdgeDraft edge) {
        return Set.copyOf(List.of(edge.getSource(), edge.getTarget()));
    }

    @Override
    public Class<?> getEdgeTypeLabelClass() {
        return String.class;
    }

    @Override
    public ElementFactoryImpl factory() {
        return factory;
    }

    @Override
    public void setEdgeDefault(EdgeDirectionDefault direction) {
        // Each edge has its own direction. With a default, Gephi drops the edges that differ from it.
    }

    @Override
    public void setElementIdType(ElementIdType type) {
        // Ids stay text, so that repeated ones can be told apart.
    }

    @Override
    @SuppressWarnings("rawtypes") // Gephi's signature
    public ColumnDraft addEdgeColumn(String key, Class type, boolean dynamic) {
        return super.addEdgeColumn(key, typeOf("edge", key, type), dynamic);
    }

    @Override
    @SuppressWarnings("rawtypes") // Gephi's signature
    public ColumnDraft addNodeColumn(String key, Class type, boolean dynamic) {
        return super.addNodeColumn(key, typeOf("node", key, type), dynamic);
    }

    /** The type for a node or edge column. A float would round the file's digits. */
    Class<?> typeOf(String element, String id, Class<?> type) {
        return type == Float.class || type == float.class ? Double.class : type;
    }
}
