package org.gephi.plugins.interdiction.plugin.filter;

import java.util.Arrays;
import java.util.HashSet;
import java.util.Objects;
import java.util.Set;
import javax.swing.SwingUtilities;
import org.gephi.filters.api.FilterController;
import org.gephi.filters.api.FilterModel;
import org.gephi.filters.api.Query;
import org.gephi.filters.spi.ComplexFilter;
import org.gephi.filters.spi.FilterProperty;
import org.gephi.graph.api.Column;
import org.gephi.graph.api.Edge;
import org.gephi.graph.api.Graph;
import org.gephi.graph.api.Node;
import org.gephi.plugins.interdiction.graph.answer.ResultColumn;
import org.gephi.plugins.interdiction.graph.answer.Style;
import org.gephi.plugins.interdiction.graph.registry.KnownResults;
import org.gephi.plugins.interdiction.host.ExceptionGuard;
import org.gephi.plugins.interdiction.host.Workspaces;
import org.gephi.plugins.interdiction.plugin.common.Texts;
import org.gephi.project.api.Workspace;
import org.jspecify.annotations.Nullable;
import org.openide.util.Lookup;

/**
 * Keeps a part of the last result. Saved projects name this class, and hold its properties by their place. The part is
 * one of them, because Gephi saves all filters of one class under the same builder.
 */
public final class ResultFilter implements ComplexFilter {
    private Part part;
    private boolean partIsKnown;
    private boolean onlyTouchedNodes;
    private int piece = 1;
    private FilterProperty @Nullable [] properties;

    /** Which elements to keep, by whether they are interdicted and whether they are on the path. */
    enum Part {
        INTERDICTED,
        PATH,
        BOTH,
        REST,
        PROTECTED,
        BOTTLENECK,
        /** One of the pieces that a plan leaves. */
        PIECE;

        boolean keeps(Style role) {
            if (this == REST || this == PIECE) {
                return !role.isInterdicted();
            } else if (this == PROTECTED || this == BOTTLENECK) {
                return this == PROTECTED ? role == Style.PROTECTED : role == Style.BOTTLENECK || role.isInterdicted();
            }
            return (this != PATH && role.isInterdicted()) || (this != INTERDICTED && role.isUsed());
        }
    }

    ResultFilter(Part part) {
        this.part = part;
    }

    /** Whether one of these filters is narrowing the visible graph. */
    public static boolean isActive(Workspace workspace) {
        FilterModel model = controller().getModel(workspace);
        Query query = model == null || !model.isFiltering() ? null : model.getCurrentQuery();
        return query != null
                && Arrays.stream(query.getDescendantsAndSelf())
                        .anyMatch(each -> each.getFilter() instanceof ResultFilter);
    }

    /** Gephi does not filter again when only attributes have changed. */
    public static void refresh(Workspace workspace) {
        SwingUtilities.invokeLater(() -> {
            if (Workspaces.isCurrent(workspace) && isActive(workspace)) {
                Query query = controller().getModel(workspace).getCurrentQuery();
                controller().filterVisible(null);
                controller().filterVisible(query);
            }
        });
    }

    private static FilterController controller() {
        return Lookup.getDefault().lookup(FilterController.class);
    }

    /** With no result, there is nothing to go by and nothing is hidden. */
    @Override
    public Graph filter(Graph graph) {
        return ExceptionGuard.get(() -> narrow(graph), graph);
    }

    private Graph narrow(Graph graph) {
        Column nodeRoles = ResultColumn.ROLE.in(graph.getModel().getNodeTable()).orElse(null);
        Column edgeRoles = ResultColumn.ROLE.in(graph.getModel().getEdgeTable()).orElse(null);
        if (nodeRoles == null || edgeRoles == null) {
            return graph;
        }
        Set<Node> touched = new HashSet<>();
        for (Edge edge : graph.getEdges().toArray()) {
            boolean endsStay = part != Part.REST
                    || (part.keeps(KnownResults.styleOf(edge.getSource(), nodeRoles))
                            && part.keeps(KnownResults.styleOf(edge.getTarget(), nodeRoles)));
            if (endsStay && keeps(edge, edgeRoles)) {
                touched.add(edge.getSource());
                touched.add(edge.getTarget());
            } else {
                graph.removeEdge(edge);
            }
        }
        for (Node node : graph.getNodes().toArray()) {
            Style role = KnownResults.styleOf(node, nodeRoles);
            boolean wanted =
                    touched.contains(node) || ((role.isInterdicted() || role == Style.PROTECTED) && part.keeps(role));
            if ((part == Part.REST && role.isInterdicted()) || isInOtherPiece(node) || (onlyTouchedNodes && !wanted)) {
                graph.removeNode(node);
            }
        }
        return graph;
    }

    private boolean isInOtherPiece(Node node) {
        return part == Part.PIECE
                && ResultColumn.PIECE
                        .in(node.getTable())
                        .filter(column -> !Objects.equals(node.getAttribute(column), piece))
                        .isPresent();
    }

    /** A protected edge has that role, whatever else it is; its columns tell the rest. */
    private boolean keeps(Edge edge, Column roles) {
        Style style = KnownResults.styleOf(edge, roles);
        return part.keeps(style)
                || (style == Style.PROTECTED
                        && KnownResults.COLUMNS.stream()
                                .anyMatch(column -> column.marks()
                                                .filter(role -> part.keeps(role.style))
                                                .isPresent()
                                        && holds(edge, column)));
    }

    private static boolean holds(Edge edge, ResultColumn column) {
        return column.in(edge.getTable())
                .map(edge::getAttribute)
                .filter(cell -> !cell.equals(false) && !cell.equals(0.0))
                .isPresent();
    }

    @Override
    public String getName() {
        return Texts.get("filter." + part);
    }

    /** Always the same objects, since Gephi listens to them. */
    @Override
    public FilterProperty[] getProperties() {
        if (properties == null) {
            try {
                properties = new FilterProperty[] {
                    FilterProperty.createProperty(this, Boolean.class, "onlyTouchedNodes"),
                    FilterProperty.createProperty(this, String.class, "part"),
                    FilterProperty.createProperty(this, Integer.class, "piece")
                };
            } catch (NoSuchMethodException e) {
                throw new IllegalStateException(e);
            }
        }
        return properties.clone();
    }

    public String getPart() {
        return part.name();
    }

    public void setPart(String name) {
        part = Part.valueOf(name);
        partIsKnown = true;
    }

    /** Takes a guess at the part, unless the project had it. */
    void assume(Part guess) {
        part = partIsKnown ? part : guess;
    }

    public Integer getPiece() {
        return piece;
    }

    public void setPiece(Integer number) {
        piece = number;
    }

    public boolean isOnlyTouchedNodes() {
        return onlyTouchedNodes;
    }

    public void setOnlyTouchedNodes(boolean only) {
        onlyTouchedNodes = only;
    }
}
