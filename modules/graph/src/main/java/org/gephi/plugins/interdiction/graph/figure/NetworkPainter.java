package org.gephi.plugins.interdiction.graph.figure;

import java.awt.Color;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.gephi.plugins.interdiction.files.common.Extent;
import org.gephi.plugins.interdiction.files.drawing.Canvas;
import org.gephi.plugins.interdiction.graph.answer.Style;

/** Draws the edges, nodes and marks that a view shows. */
final class NetworkPainter {
    /** Beyond so many nodes in view, dots would only be noise. */
    private static final int MOST_DOTS = 200;

    /** Lines of the network that start and end within the same fraction of a point are drawn once. */
    private static final int FINENESS = 4;

    /** The size of a mark that has no number. */
    static final double SMALL_MARK = 0.6;

    private static final Color DOT = new Color(0x707070);

    private NetworkPainter() {}

    /** The weight is 1 in the main view, and less in a view of the whole. */
    static void paintNetwork(Canvas canvas, Scene scene, View view, double weight) {
        List<Point2D> dots =
                scene.points.stream().filter(view::shows).map(view::onPage).collect(Collectors.toList());
        double spacing = Math.sqrt(view.frame.getWidth() * view.frame.getHeight() / Math.max(1, dots.size()));
        double fine = Math.max(0.15, Math.min(EdgeStyle.NETWORK.usualWidth, spacing / 12));
        // Widths that suit a town would fill a city.
        double boldness = weight * Math.max(0.5, Math.min(1, spacing / 12));
        ShadePainter.paint(canvas, scene, view, spacing);
        Map<EdgeStyle, Map<Double, Path2D>> layers = new EnumMap<>(EdgeStyle.class);
        Set<Long> drawn = new HashSet<>();
        for (int edge = 0; edge < scene.edgeRoles.length; edge++) {
            List<Point2D> line = view.onPage(scene.course(edge));
            EdgeStyle ink = scene.inkOf(scene.edgeRoles[edge].style);
            boolean carries = scene.shares[edge] > 0;
            if (!Extent.grow(Extent.around(line.stream()), 1).intersects(view.frame)) {
                continue;
            }
            if (ink.isSite()) {
                add(layers, ink, Math.max(boldness, (scene.isNumbered ? 0.9 : 0.6) * weight) * ink.usualWidth, line);
            } else if (ink == EdgeStyle.INTERDICTED_IN_BULK) {
                add(layers, ink, boldness * ink.usualWidth, line);
            } else if (carries) {
                double width = boldness * EdgeStyle.width(scene.shares[edge]);
                add(layers, ink, width, scene.graph.edges[edge].isDirected() ? keepRight(line, width / 2) : line);
            } else if (!ink.isBackground()) {
                add(
                        layers,
                        ink,
                        scene.most > 0 && ink != EdgeStyle.FORBIDDEN
                                ? boldness * EdgeStyle.width(0)
                                : weight * ink.usualWidth,
                        line);
            } else if (drawn.add(key(line))) {
                add(layers, ink, scene.most > 0 ? fine / 1.5 : fine, line);
            }
        }
        if (!scene.former.isEmpty()) {
            add(layers, EdgeStyle.FORMER, weight * EdgeStyle.FORMER.usualWidth, view.onPage(scene.formerRoute()));
        }
        layers.forEach((ink, byWidth) -> byWidth.forEach((width, lines) -> ink.draw(canvas, lines, width)));
        if (dots.size() <= MOST_DOTS) {
            Path2D all = new Path2D.Double();
            dots.forEach(dot -> all.append(Symbol.disc(dot, dots.size() <= LabelPlacer.FEW_NODES ? 1.5 : 0.9), false));
            canvas.stroke(all, Color.WHITE, 0.6);
            canvas.fill(all, DOT);
        }
    }

    /** The plan comes last, so that nothing hides it. A mark that a detail has too does not cover an end. */
    static void paintMarks(Canvas canvas, Scene scene, View view, Predicate<Scene.Spot> inDetail) {
        for (int node : scene.ends) {
            Style end = scene.nodeRoles[node].style;
            Symbol.ofEnd(end).draw(canvas, view.onPage(scene.points.get(node)), 0, end, 1);
        }
        // A group or a scenario has more nodes than marks.
        for (int node = 0; node < scene.nodeRoles.length; node++) {
            Style style = scene.nodeRoles[node].style;
            if ((style == Style.INTERDICTED || style == Style.PROTECTED) && view.shows(scene.points.get(node))) {
                Symbol.ofNode(style).draw(canvas, view.onPage(scene.points.get(node)), 0, style, SMALL_MARK);
            }
        }
        scene.spots.stream()
                .filter(spot -> view.shows(spot.point))
                .filter(spot -> !inDetail.test(spot)
                        || Arrays.stream(scene.ends)
                                .allMatch(end -> scene.points.get(end).distance(spot.point) * view.scale
                                        > Symbol.DIAMOND.radius))
                .filter(spot -> scene.isNumbered || spot.nodes.length == 1)
                .forEach(spot -> spot.symbol()
                        .draw(
                                canvas,
                                view.onPage(spot.point),
                                spot.angle,
                                spot.mark.role.style,
                                scene.isNumbered ? 1 : SMALL_MARK));
        IntStream.range(0, scene.nodeRoles.length)
                .filter(node -> scene.nodeRoles[node].style == Style.FORBIDDEN)
                .forEach(node -> canvas.stroke(
                        Symbol.disc(view.onPage(scene.points.get(node)), 2.5), Style.FORBIDDEN.color(), 1));
    }

    private static void add(
            Map<EdgeStyle, Map<Double, Path2D>> layers, EdgeStyle ink, double width, List<Point2D> line) {
        append(
                layers.computeIfAbsent(ink, any -> new TreeMap<>()).computeIfAbsent(width, any -> new Path2D.Float()),
                line);
    }

    static void append(Path2D path, List<Point2D> line) {
        path.moveTo(line.get(0).getX(), line.get(0).getY());
        line.stream().skip(1).forEach(point -> path.lineTo(point.getX(), point.getY()));
    }

    /** The same for a line and its reverse. */
    private static long key(List<Point2D> line) {
        return line.stream()
                .mapToLong(point -> new SplittableRandom(Math.round(point.getX() * FINENESS) << Integer.SIZE
                                ^ Math.round(point.getY() * FINENESS))
                        .nextLong())
                .sum();
    }

    /** So that the two directions of a road lie side by side. */
    private static List<Point2D> keepRight(List<Point2D> line, double offset) {
        List<Point2D> shifted = new ArrayList<>();
        for (int i = 0; i < line.size(); i++) {
            Point2D before = line.get(Math.max(0, i - 1));
            Point2D after = line.get(Math.min(line.size() - 1, i + 1));
            double angle = Math.atan2(after.getY() - before.getY(), after.getX() - before.getX());
            shifted.add(new Point2D.Double(
                    line.get(i).getX() - offset * Math.sin(angle), line.get(i).getY() + offset * Math.cos(angle)));
        }
        return shifted;
    }
}
