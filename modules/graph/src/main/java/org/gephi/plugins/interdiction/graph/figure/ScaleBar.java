package org.gephi.plugins.interdiction.graph.figure;

import java.awt.Color;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.util.List;
import org.gephi.plugins.interdiction.files.drawing.Canvas;
import org.gephi.plugins.interdiction.graph.answer.Wording;

/** A round distance, below a map that is placed on the Earth. */
final class ScaleBar {
    private static final double SIZE = 6.5;
    private static final double TICK = 2;
    /** Of the view's width, at most. */
    private static final double SHARE = 0.22;

    private ScaleBar() {}

    static void paint(Canvas canvas, View view, double metresPerUnit) {
        double perPoint = metresPerUnit / view.scale;
        double most = SHARE * view.frame.getWidth() * perPoint;
        double power = Math.pow(10, Math.floor(Math.log10(most)));
        double metres = power * (most >= 5 * power ? 5 : most >= 2 * power ? 2 : 1);
        if (metres > 0 && Double.isFinite(metres)) {
            double left = view.frame.getX() + 3;
            double y = view.frame.getMaxY() - 3;
            Path2D bar = new Path2D.Double();
            NetworkPainter.append(
                    bar,
                    List.of(
                            new Point2D.Double(left, y - TICK),
                            new Point2D.Double(left, y),
                            new Point2D.Double(left + metres / perPoint, y),
                            new Point2D.Double(left + metres / perPoint, y - TICK)));
            canvas.stroke(bar, Color.WHITE, 2);
            canvas.stroke(bar, Color.BLACK, 0.6);
            canvas.label(
                    metres < 1000 ? Wording.number(metres) + " m" : Wording.number(metres / 1000) + " km",
                    left + metres / perPoint + 3,
                    y,
                    SIZE,
                    Color.BLACK);
        }
    }
}
