package org.gephi.plugins.interdiction.files.common;

import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.Arrays;
import java.util.Iterator;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.gephi.graph.api.Edge;
import org.gephi.graph.api.Element;
import org.gephi.graph.api.Node;

/** How large a drawing is. */
public final class Extent {
    private Extent() {}

    /** The longer side of the box around the nodes. */
    public static double of(Node[] nodes) {
        return Math.max(span(nodes, Node::x), span(nodes, Node::y));
    }

    private static double span(Node[] nodes, ToDoubleFunction<Node> coordinate) {
        return Arrays.stream(nodes).mapToDouble(coordinate).max().orElse(0)
                - Arrays.stream(nodes).mapToDouble(coordinate).min().orElse(0);
    }

    /** The box around some points, of which there must be one. */
    public static Rectangle2D around(Stream<Point2D> points) {
        Iterator<Point2D> each = points.iterator();
        Point2D first = each.next();
        Rectangle2D box = new Rectangle2D.Double(first.getX(), first.getY(), 0, 0);
        each.forEachRemaining(box::add);
        return box;
    }

    /** The same box, with room on all sides. */
    public static Rectangle2D grow(Rectangle2D box, double margin) {
        return new Rectangle2D.Double(
                box.getX() - margin, box.getY() - margin, box.getWidth() + 2 * margin, box.getHeight() + 2 * margin);
    }

    public static double of(Rectangle2D box) {
        return Math.max(box.getWidth(), box.getHeight());
    }

    public static Rectangle2D aroundNodes(Stream<Node> nodes) {
        return around(nodes.map(node -> new Point2D.Double(node.x(), node.y())));
    }

    /** A node itself, or an edge's two. */
    public static Stream<Node> nodesOf(Element element) {
        return element instanceof Node
                ? Stream.of((Node) element)
                : Stream.of(((Edge) element).getSource(), ((Edge) element).getTarget());
    }
}
