package org.gephi.plugins.interdiction.graph.result;

import java.awt.Color;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.BinaryOperator;
import java.util.function.ObjIntConsumer;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.gephi.graph.api.Column;
import org.gephi.graph.api.Edge;
import org.gephi.graph.api.Element;
import org.gephi.graph.api.ElementProperties;
import org.gephi.graph.api.Graph;
import org.gephi.graph.api.Node;
import org.gephi.plugins.interdiction.files.common.Extent;
import org.gephi.plugins.interdiction.graph.answer.Answer;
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

    /** In visible radii: the size of a site's dot, and the length below which an edge gets one. */
    private static final float SITE_GROWTH = 3.5f;

    private static final float SHORT = 15;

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

    /** What has no role gets the muted style's colour. With none, it and the shaded parts keep their own. */
    synchronized void highlight(Graph graph, Answer answer, Optional<Style> muted) {
        Node[] allNodes = graph.getNodes().toArray();
        Edge[] allEdges = graph.getEdges().toArray();
        nodes = new Unpainted(allNodes);
        edges = new Unpainted(allEdges);
        muted.map(Style::color)
                .ifPresent(color -> Stream.<Element[]>of(allNodes, allEdges)
                        .flatMap(Arrays::stream)
                        .forEach(element -> element.setColor(color)));
        Predicate<Style> isDrawn = style -> style != Style.OTHER && (muted.isPresent() || !style.isShade());
        float visible = (float) (Extent.of(allNodes) * VISIBLE_SHARE);
        Set<Node> marked = new HashSet<>();
        answer.nodes.roles.forEach((index, role) -> {
            Node node = (Node) answer.nodes.elements.get(index);
            if (isDrawn.test(role.style)) {
                node.setColor(role.style.color());
                if (role.style.isEnd()) {
                    marked.add(node);
                }
                enlarge(
                        node,
                        role.style.isEnd()
                                ? TERMINAL_GROWTH * Math.max(node.size(), 1.5f * visible)
                                : role.style.isInterdicted() || role.style == Style.PROTECTED
                                        ? SITE_GROWTH * visible
                                        : role.style.isShade() ? 0 : visible / 2);
            }
        });
        boolean isInBulk = answer.edges.isInterdictedInBulk();
        Map<Long, Style> topRoles = new HashMap<>();
        BitSet touched = new BitSet();
        answer.edges.roles.forEach((index, role) -> {
            Edge edge = (Edge) answer.edges.elements.get(index);
            if (isDrawn.test(role.style)) {
                topRoles.merge(ends(edge), role.style, BinaryOperator.maxBy(Comparator.comparingInt(Style::priority)));
                touched.set(edge.getSource().getStoreId());
                touched.set(edge.getTarget().getStoreId());
            }
            // A short edge is lost among the others, so a dot at its end stands in for it.
            Node end = edge.getSource();
            if (((role.style.isInterdicted() && !isInBulk) || role.style == Style.PROTECTED)
                    && !marked.contains(end)
                    && Math.hypot(
                                    end.x() - edge.getTarget().x(),
                                    end.y() - edge.getTarget().y())
                            < SHORT * visible) {
                enlarge(end, (role.style.isRanked() ? 1.5f : SITE_GROWTH) * visible);
                end.setColor(role.style.color());
            }
        });
        // The Overview draws all edges between two nodes over each other, so they share the colour that matters most.
        for (Edge edge : allEdges) {
            Style top = touched.get(edge.getSource().getStoreId()) ? topRoles.get(ends(edge)) : null;
            if (top != null) {
                edge.setColor(top.color());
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
        if (rgba != null && (!keepEdits || Style.byColorOf(element).isPresent())) {
            element.setColor(new Color(rgba, true));
        }
    }

    private static String key(Element element) {
        return String.valueOf(element.getId());
    }
}
