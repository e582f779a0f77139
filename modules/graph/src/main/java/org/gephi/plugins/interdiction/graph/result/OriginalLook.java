package org.gephi.plugins.interdiction.graph.result;

import java.awt.Color;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BinaryOperator;
import java.util.function.ObjIntConsumer;
import org.gephi.graph.api.Column;
import org.gephi.graph.api.Edge;
import org.gephi.graph.api.Element;
import org.gephi.graph.api.ElementProperties;
import org.gephi.graph.api.Graph;
import org.gephi.graph.api.Node;
import org.gephi.plugins.interdiction.files.common.Extent;
import org.gephi.plugins.interdiction.graph.answer.Style;
import org.gephi.plugins.interdiction.graph.registry.KnownResults;
import org.jspecify.annotations.Nullable;

/**
 * Paints the result, and remembers by element id what was there before. It is saved in projects as it stands, so the
 * names of its fields are part of the stored format. Callers hold the graph's lock.
 */
final class OriginalLook {
    private static final String OWN_COLORS = "SELF";
    private static final float TERMINAL_GROWTH = 1.8f;

    /** The least radius that shows when the whole graph is in view, as a share of its width. */
    private static final double VISIBLE_SHARE = 1 / 300.0;

    /** Enough to pull in ForceAtlas 2; more would draw the edges too thick. */
    private static final double PULLING_WEIGHT = 4;

    private final Map<String, Integer> nodeColors = new HashMap<>();
    private final Map<String, Integer> edgeColors = new HashMap<>();
    private final Map<String, Float> nodeSizes = new HashMap<>();
    private final Map<String, Float> enlargedSizes = new HashMap<>();
    private final Map<String, Double> edgeWeights = new HashMap<>();

    /** What was painted since the project was opened or saved. Only saving needs ids, and looking them up is slow. */
    private transient Unpainted nodes = Unpainted.NONE;

    private transient Unpainted edges = Unpainted.NONE;

    /** The Overview's mode before it was made to show the edges' own colours; empty if it has not been. */
    private volatile String edgeColorMode = "";

    /** Elements and the colours that they had. */
    private static final class Unpainted {
        static final Unpainted NONE = new Unpainted(new Element[0]);

        final Element[] elements;
        final int[] colors;

        Unpainted(Element[] elements) {
            this.elements = elements;
            colors = new int[elements.length];
            Arrays.setAll(colors, i -> elements[i].getRGBA());
        }

        void forEach(ObjIntConsumer<Element> action) {
            for (int i = 0; i < elements.length; i++) {
                action.accept(elements[i], colors[i]);
            }
        }
    }

    /** Brings the stored fields up to date. */
    synchronized void prepareToSave() {
        nodes.forEach((node, color) -> nodeColors.put(key(node), color));
        edges.forEach((edge, color) -> edgeColors.put(key(edge), color));
        nodes = Unpainted.NONE;
        edges = Unpainted.NONE;
    }

    synchronized boolean isEmpty() {
        return !isHighlighted() && nodeColors.isEmpty() && nodes.elements.length == 0 && edgeWeights.isEmpty();
    }

    synchronized boolean isHighlighted() {
        return !edgeColors.isEmpty() || edges.elements.length > 0;
    }

    /**
     * The mode that the Overview should have. One that the user has chosen since stays, unless there is a new result.
     * Only the Swing thread asks, which must not wait for this object.
     */
    String edgeColorMode(String current, boolean highlighted, boolean newResult) {
        String original = edgeColorMode;
        if (!highlighted) {
            edgeColorMode = "";
            return original.isEmpty() || !current.equals(OWN_COLORS) ? current : original;
        } else if (original.isEmpty() || (newResult && !current.equals(OWN_COLORS))) {
            edgeColorMode = current;
            return OWN_COLORS;
        }
        return current;
    }

    synchronized boolean hasWeights() {
        return !edgeWeights.isEmpty();
    }

    synchronized void highlight(Graph graph, Column nodeRoles, Column edgeRoles) {
        Node[] allNodes = graph.getNodes().toArray();
        Edge[] allEdges = graph.getEdges().toArray();
        nodes = new Unpainted(allNodes);
        edges = new Unpainted(allEdges);
        float visible = (float) (Extent.of(allNodes) * VISIBLE_SHARE);
        for (Node node : allNodes) {
            Style role = KnownResults.styleOf(node, nodeRoles);
            node.setColor(role.color());
            if (role.isEnd()) {
                enlarge(node, TERMINAL_GROWTH * Math.max(node.size(), 1.5f * visible));
            } else if (role != Style.OTHER) {
                enlarge(node, role.isInterdicted() || role == Style.PROTECTED ? visible : visible / 2);
            }
        }
        Map<Long, Style> topRoles = new HashMap<>();
        BitSet touched = new BitSet();
        for (Edge edge : allEdges) {
            Style role = KnownResults.styleOf(edge, edgeRoles);
            edge.setColor(role.color());
            if (role != Style.OTHER) {
                topRoles.merge(ends(edge), role, BinaryOperator.maxBy(Comparator.comparingInt(Style::priority)));
                touched.set(edge.getSource().getStoreId());
                touched.set(edge.getTarget().getStoreId());
            }
            // In a large graph an edge is thinner than a pixel, so a dot at its end stands in for it.
            if (role.isInterdicted() && edge.getSource().size() <= visible / 2) {
                enlarge(edge.getSource(), visible);
                edge.getSource().setColor(role.color());
            }
        }
        // The Overview draws all edges between two nodes over each other, so they share the colour that matters most.
        for (Edge edge : allEdges) {
            if (touched.get(edge.getSource().getStoreId())) {
                edge.setColor(topRoles.getOrDefault(ends(edge), Style.OTHER).color());
            }
        }
    }

    private static long ends(Edge edge) {
        int source = edge.getSource().getStoreId();
        int target = edge.getTarget().getStoreId();
        return (long) Math.min(source, target) << Integer.SIZE | Math.max(source, target);
    }

    private void enlarge(Node node, float size) {
        if (size > node.size()) {
            nodeSizes.putIfAbsent(key(node), node.size());
            enlargedSizes.put(key(node), size);
            node.setSize(size);
        }
    }

    synchronized void pullTogether(Graph graph, Column nodeRoles, Column edgeRoles) {
        for (Edge edge : graph.getEdges().toArray()) {
            boolean pulls = KnownResults.styleOf(edge, edgeRoles) != Style.OTHER
                    || KnownResults.styleOf(edge.getSource(), nodeRoles).isInterdicted()
                    || KnownResults.styleOf(edge.getTarget(), nodeRoles).isInterdicted();
            edgeWeights.put(key(edge), edge.getWeight());
            edge.setWeight(pulls ? PULLING_WEIGHT : 1);
        }
    }

    /** With {@code keepEdits}, what the user has changed since is left alone, to be remembered in its turn. */
    synchronized void restore(Graph graph, boolean keepEdits) {
        if (isEmpty()) {
            return;
        }
        nodes.forEach((node, color) -> restoreColor(node, color, keepEdits));
        edges.forEach((edge, color) -> restoreColor(edge, color, keepEdits));
        nodes = Unpainted.NONE;
        edges = Unpainted.NONE;
        for (Node node : graph.getNodes().toArray()) {
            restoreColor(node, nodeColors.get(key(node)), keepEdits);
            Float size = nodeSizes.get(key(node));
            if (size != null && (!keepEdits || Objects.equals(enlargedSizes.get(key(node)), node.size()))) {
                node.setSize(size);
            }
        }
        for (Edge edge : edgeColors.isEmpty() && edgeWeights.isEmpty()
                ? new Edge[0]
                : graph.getEdges().toArray()) {
            restoreColor(edge, edgeColors.get(key(edge)), keepEdits);
            Double weight = edgeWeights.get(key(edge));
            if (weight != null && (!keepEdits || edge.getWeight() == 1 || edge.getWeight() == PULLING_WEIGHT)) {
                edge.setWeight(weight);
            }
        }
        List.of(nodeColors, edgeColors, nodeSizes, enlargedSizes, edgeWeights).forEach(Map::clear);
    }

    private static void restoreColor(ElementProperties element, @Nullable Integer rgba, boolean keepEdits) {
        if (rgba != null && (!keepEdits || Style.isAnyColorOf(element))) {
            element.setColor(new Color(rgba, true));
        }
    }

    private static String key(Element element) {
        return String.valueOf(element.getId());
    }
}
