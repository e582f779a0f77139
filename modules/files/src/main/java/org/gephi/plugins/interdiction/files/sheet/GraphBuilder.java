package org.gephi.plugins.interdiction.files.sheet;

import java.awt.Color;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.gephi.graph.api.Column;
import org.gephi.graph.api.Edge;
import org.gephi.graph.api.Graph;
import org.gephi.graph.api.GraphController;
import org.gephi.graph.api.GraphModel;
import org.gephi.graph.api.Node;
import org.gephi.graph.api.Origin;
import org.gephi.graph.api.Table;
import org.gephi.plugins.interdiction.files.common.Names;
import org.gephi.plugins.interdiction.files.source.Limits;
import org.gephi.plugins.interdiction.files.source.Progress;
import org.gephi.project.api.Workspace;
import org.openide.util.Lookup;

/** Makes the nodes and edges of sheets, as Gephi's import would, but keeps every edge and moves no node. */
final class GraphBuilder {
    private static final float NODE_SIZE = 10;
    private static final Color NONE = new Color(0, 0, 0, 0);
    private static final int BATCH = 1 << 14;

    private final Sheets sheets;
    private final Workspace workspace;
    private final GraphModel model;
    private final Map<String, Node> nodes = new LinkedHashMap<>();
    private final ImportRepairs repairs = new ImportRepairs();

    GraphBuilder(Sheets sheets, Workspace workspace) {
        this.sheets = sheets;
        this.workspace = workspace;
        model = Lookup.getDefault().lookup(GraphController.class).getGraphModel(workspace);
    }

    void build(Progress progress, Consumer<String> warnings) {
        if (!sheets.options.indexes) {
            dropIndexOfWeight();
        }
        List<Node> listed = new ArrayList<>();
        for (String id : sheets.nodes.ids) {
            Limits.checkCount(listed.size());
            if (nodes.containsKey(Names.composed(id))) {
                warnings.accept("The node \"" + id + "\" is listed more than once; its last values were used.");
            }
            listed.add(nodes.computeIfAbsent(Names.composed(id), any -> newNode(id)));
        }
        List<Edge> edges = newEdges(progress.part(0, 0.3));
        repairs.report(nodes.size(), warnings);
        SheetLoader nodeCells = new SheetLoader(sheets.nodes, listed, model.getNodeTable());
        SheetLoader edgeCells = new SheetLoader(sheets.edges, edges, model.getEdgeTable());
        nodeCells.place(listed).label("label").colour().addColumns(sheets.options, progress.part(0.3, 0.35));
        BitSet unweighted = edgeCells.weigh(edges);
        edgeCells.label("label").label("edge label").colour().addColumns(sheets.options, progress.part(0.35, 0.5));

        Graph graph = model.getGraph();
        graph.addAllNodes(nodes.values());
        for (int from = 0; from < edges.size(); from += BATCH) {
            Limits.checkMemory();
            progress.part(0.5, 1).reached((double) from / edges.size());
            graph.addAllEdges(edges.subList(from, Math.min(edges.size(), from + BATCH)));
        }
        sheets.attributes.forEach(graph::setAttribute);
        workspace.add(new Provenance(
                unweighted,
                sheets.options.keepsText ? nodeCells.asTyped() : TypedTable.NONE,
                sheets.options.keepsText ? edgeCells.asTyped() : TypedTable.NONE,
                sheets.shape,
                sheets.edges.structure.containsKey("Type")));
    }

    /** Gephi always has one, which takes a third of the time that adding the edges does. */
    private void dropIndexOfWeight() {
        Table table = model.getEdgeTable();
        Column weight = table.getColumn("weight");
        table.removeColumn(weight);
        table.addColumn(weight.getId(), weight.getTitle(), weight.getTypeClass(), Origin.PROPERTY, null, false);
    }

    private Node newNode(String id) {
        Node node = model.factory().newNode(id);
        node.setSize(NODE_SIZE);
        node.getTextProperties().setColor(NONE);
        return node;
    }

    private Node end(String id) {
        return nodes.computeIfAbsent(Names.composed(id), unlisted -> {
            repairs.addedNode();
            return newNode(id);
        });
    }

    private List<Edge> newEdges(Progress progress) {
        Sheet sheet = sheets.edges;
        BitSet directed = sheets.options.undirected ? new BitSet() : sheet.directed;
        // Gephi holds a directed and an undirected edge between two nodes only if they are of different kinds.
        Set<Set<String>> withArrow = directed.cardinality() == sheet.size()
                ? Set.of()
                : directed.stream().mapToObj(this::ends).collect(Collectors.toSet());
        boolean numbered = sheet.ids.stream().allMatch(String::isEmpty);
        Set<String> taken = new HashSet<>();
        List<Edge> edges = new ArrayList<>(sheet.size());
        for (int row = 0; row < sheet.size(); row++) {
            Limits.checkCount(row);
            progress.count(row, sheet.size());
            boolean clashes = !withArrow.isEmpty() && !directed.get(row) && withArrow.contains(ends(row));
            Edge edge = model.factory()
                    .newEdge(
                            repairs.edgeId(sheet.ids.get(row), row, id -> !numbered && !taken.add(id)),
                            end(sheet.sources.get(row)),
                            end(sheet.targets.get(row)),
                            clashes ? model.addEdgeType("undirected") : 0,
                            1,
                            directed.get(row));
            edge.setColor(NONE);
            edge.getTextProperties().setColor(NONE);
            edges.add(edge);
        }
        return edges;
    }

    private Set<String> ends(int row) {
        return Set.copyOf(
                List.of(Names.composed(sheets.edges.sources.get(row)), Names.composed(sheets.edges.targets.get(row))));
    }
}
