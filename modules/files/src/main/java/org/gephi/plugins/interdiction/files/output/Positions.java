package org.gephi.plugins.interdiction.files.output;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import org.gephi.graph.api.Column;
import org.gephi.graph.api.Graph;
import org.gephi.graph.api.GraphModel;
import org.gephi.graph.api.Node;
import org.gephi.layout.plugin.forceAtlas2.ForceAtlas2;
import org.gephi.layout.plugin.forceAtlas2.ForceAtlas2Builder;
import org.gephi.plugins.interdiction.files.common.Columns;
import org.gephi.plugins.interdiction.files.common.Extent;
import org.gephi.plugins.interdiction.files.common.NumberStyle;
import org.jspecify.annotations.Nullable;

/** Gives a graph without positions some: its longitudes and latitudes if it has them, and else a layout. */
public final class Positions {
    /** Room for each node, in node sizes. */
    private static final double SPACING = 7;

    private static final int MAX_ITERATIONS = 500;
    private static final int NODE_ITERATIONS = 600_000;

    private Positions() {}

    static boolean arePresent(Node[] nodes) {
        return Arrays.stream(nodes).anyMatch(node -> node.x() != nodes[0].x() || node.y() != nodes[0].y());
    }

    public static void ensure(GraphModel model) {
        Node[] nodes = model.getGraph().getNodes().toArray();
        if (!arePresent(nodes)) {
            if (!placeOnMap(nodes, new Columns(model.getNodeTable()))) {
                layOut(model, nodes);
            }
            spread(nodes);
        }
    }

    /**
     * Moves nodes apart if they are too close for their size, as they are in degrees, and returns the picture's width.
     */
    public static double spread(Node[] nodes) {
        double span = Extent.of(nodes);
        double[] sizes = Arrays.stream(nodes).mapToDouble(Node::size).sorted().toArray();
        double needed = SPACING * sizes[sizes.length / 2] * Math.sqrt(nodes.length);
        if (span >= needed / 2 || span == 0) {
            return Math.max(span, 1);
        }
        double left = nodes[0].x();
        double bottom = nodes[0].y();
        for (Node node : nodes) {
            node.setPosition(
                    (float) ((node.x() - left) * needed / span), (float) ((node.y() - bottom) * needed / span));
        }
        return needed;
    }

    private static boolean placeOnMap(Node[] nodes, Columns columns) {
        double[] x = numbers(nodes, columns.find("longitude").or(() -> columns.find("lon")));
        double[] y = numbers(nodes, columns.find("latitude").or(() -> columns.find("lat")));
        if (!DoubleStream.concat(Arrays.stream(x), Arrays.stream(y)).allMatch(Double::isFinite)) {
            return false;
        }
        double squeeze = Math.cos(Math.toRadians(Arrays.stream(y).average().orElse(0)));
        for (int i = 0; i < nodes.length; i++) {
            nodes[i].setPosition((float) ((x[i] - x[0]) * squeeze), (float) (y[i] - y[0]));
        }
        return true;
    }

    private static double[] numbers(Node[] nodes, Optional<Column> column) {
        return Arrays.stream(nodes)
                .mapToDouble(node -> column.map(found -> NumberStyle.POINT.parse(Attributes.text(node, found)))
                        .orElse(Double.NaN))
                .toArray();
    }

    /**
     * Starts from the hops to two pairs of distant nodes, which unfolds a map-like network; ForceAtlas 2 does the rest.
     */
    private static void layOut(GraphModel model, Node[] nodes) {
        Graph graph = model.getGraph();
        Map<Node, Integer> west = hops(graph, farthest(nodes, hops(graph, nodes[0])::get));
        Map<Node, Integer> east = hops(graph, farthest(nodes, west::get));
        Map<Node, Integer> south = hops(
                graph,
                farthest(
                        nodes,
                        node -> west.containsKey(node)
                                ? Integer.valueOf(Math.min(west.get(node), east.getOrDefault(node, 0)))
                                : null));
        Map<Node, Integer> north = hops(graph, farthest(nodes, south::get));
        Random random = new Random(1);
        for (Node node : nodes) {
            node.setPosition(
                    20 * (west.getOrDefault(node, 0) - east.getOrDefault(node, 0) + random.nextFloat()),
                    20 * (south.getOrDefault(node, 0) - north.getOrDefault(node, 0) + random.nextFloat()));
        }
        ForceAtlas2 layout = new ForceAtlas2Builder().buildLayout();
        layout.setGraphModel(model);
        // Weight is as likely to be a length as a strength.
        layout.setEdgeWeightInfluence(0.0);
        layout.setThreadsCount(1);
        layout.initAlgo();
        for (int i = 0; i < Math.min(MAX_ITERATIONS, NODE_ITERATIONS / nodes.length); i++) {
            layout.goAlgo();
        }
        layout.endAlgo();
    }

    private static Node farthest(Node[] nodes, Function<Node, @Nullable Integer> distance) {
        return Collections.max(
                Arrays.asList(nodes),
                Comparator.comparingInt(node -> Objects.requireNonNullElse(distance.apply(node), -1)));
    }

    private static Map<Node, Integer> hops(Graph graph, Node start) {
        Map<Node, Integer> hops = new HashMap<>(Map.of(start, 0));
        for (Deque<Node> queue = new ArrayDeque<>(List.of(start)); !queue.isEmpty(); ) {
            Node node = queue.remove();
            for (Node neighbour : graph.getNeighbors(node).toArray()) {
                if (hops.putIfAbsent(neighbour, hops.getOrDefault(node, 0) + 1) == null) {
                    queue.add(neighbour);
                }
            }
        }
        return hops;
    }
}
