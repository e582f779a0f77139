package org.gephi.plugins.interdiction.graph.figure;

import java.awt.Color;
import java.awt.Shape;
import java.awt.geom.Path2D;
import java.util.Comparator;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.gephi.plugins.interdiction.files.drawing.Canvas;
import org.gephi.plugins.interdiction.graph.answer.Style;

/** Draws the harm beneath the network: an area for what is cut off, and a disc for each other shaded node. */
final class ShadePainter {
    private static final Color AREA = new Color(0xFADB7A);

    private static final Color HAZARD = new Color(0xD9EAF5);
    private static final Color HAZARD_RIM = new Color(0x2F6690);
    private static final double RIM = 0.5;
    /** In points. */
    private static final double WIDEST = 11;

    private ShadePainter() {}

    /** The spacing is the usual distance between nodes on the page. */
    static void paint(Canvas canvas, Scene scene, View view, double spacing) {
        Path2D hazards = new Path2D.Float();
        scene.hazards.forEach(ring -> NetworkPainter.append(hazards, view.onPage(ring)));
        if (!scene.hazards.isEmpty()) {
            canvas.fill(hazards, HAZARD);
        }
        Path2D area = new Path2D.Float();
        IntStream.range(0, scene.edgeRoles.length)
                .filter(edge -> scene.edgeRoles[edge].style == Style.CUT_OFF)
                .forEach(edge -> NetworkPainter.append(area, view.onPage(scene.course(edge))));
        Map<Style, Path2D> discs = new TreeMap<>(Comparator.reverseOrder());
        double width = Math.max(2.5, Math.min(WIDEST, 0.8 * spacing));
        for (int node = 0; node < scene.nodeRoles.length; node++) {
            Style style = scene.nodeRoles[node].style;
            if (style.isShade() && view.shows(scene.points.get(node))) {
                discs.computeIfAbsent(style, any -> new Path2D.Float())
                        .append(
                                Symbol.disc(
                                        view.onPage(scene.points.get(node)),
                                        style == Style.CUT_OFF ? width / 2 : width / 3.2),
                                false);
            }
        }
        canvas.stroke(area, AREA, width);
        discs.forEach((style, shape) -> canvas.fill(shape, colorOf(style)));
        if (!scene.hazards.isEmpty()) {
            canvas.stroke(hazards, HAZARD_RIM, RIM);
        }
    }

    static void paintHazard(Canvas canvas, Shape shape) {
        canvas.fill(shape, HAZARD);
        canvas.stroke(shape, HAZARD_RIM, RIM);
    }

    static Color colorOf(Style shade) {
        return shade == Style.CUT_OFF ? AREA : shade.color();
    }
}
