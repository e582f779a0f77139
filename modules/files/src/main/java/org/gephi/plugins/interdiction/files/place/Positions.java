package org.gephi.plugins.interdiction.files.place;

import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.gephi.graph.api.Node;
import org.gephi.plugins.interdiction.files.common.Extent;

/** Moves a graph's nodes to where a placement has them. */
public final class Positions {
    /** Room for each node, in node sizes. */
    private static final double SPACING = 11;

    private Positions() {}

    public static boolean arePresent(Node[] nodes) {
        return Arrays.stream(nodes).anyMatch(node -> node.x() != nodes[0].x() || node.y() != nodes[0].y());
    }

    /** Leaves a layout as it is, unless its nodes are too close for their size, as they are in degrees. */
    public static void ensure(Placement placement, IntToDoubleFunction lengths) {
        Node[] nodes = placement.graph.nodes;
        boolean hasGaps = placement.map().filter(map -> map.missing() > 0).isPresent();
        if (!placement.isLaidOut() || hasGaps || Extent.of(nodes) < width(nodes) / 6) {
            move(nodes, placement.points(lengths));
        }
    }

    public static void showMap(Placement placement) {
        placement.mapPoints().ifPresent(points -> move(placement.graph.nodes, points));
    }

    private static double width(Node[] nodes) {
        double[] sizes = Arrays.stream(nodes).mapToDouble(Node::size).sorted().toArray();
        return SPACING * sizes[sizes.length / 2] * Math.sqrt(nodes.length);
    }

    private static void move(Node[] nodes, List<Point2D> points) {
        Rectangle2D box = Extent.around(points.stream());
        double scale = width(nodes) / Math.max(Double.MIN_NORMAL, Math.max(box.getWidth(), box.getHeight()));
        for (int i = 0; i < nodes.length; i++) {
            nodes[i].setPosition((float) (scale * (points.get(i).getX() - box.getCenterX())), (float)
                    (scale * (points.get(i).getY() - box.getCenterY())));
        }
    }
}
