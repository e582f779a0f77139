package org.gephi.plugins.interdiction.graph.figure;

import java.awt.Color;
import java.awt.Shape;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.gephi.plugins.interdiction.files.drawing.Canvas;
import org.gephi.plugins.interdiction.files.drawing.Typeface;
import org.gephi.plugins.interdiction.graph.answer.Hazards;
import org.gephi.plugins.interdiction.graph.answer.Style;
import org.gephi.plugins.interdiction.graph.answer.Widths;
import org.gephi.plugins.interdiction.graph.answer.Wording;

/** What the marks and lines mean: only those that the figure has. */
final class Legend {
    private static final double SIZE = 7;
    private static final double LINE = 10;
    private static final double SAMPLE = 13;
    private static final double GAP = 9;

    private final double left;
    private final double width;
    private final List<Consumer<Canvas>> entries = new ArrayList<>();
    private double x;
    private double y;

    Legend(Scene scene, double left, double top, double width) {
        this.left = left;
        this.width = width;
        x = left;
        y = top + LINE / 2;
        scene.answer.legend.forEach((role, meaning) -> addRole(scene, role.style, meaning));
        if (!scene.hazards.isEmpty()) {
            add(
                    Hazards.disksOf(scene.answer).isEmpty() ? "hazard" : "disk",
                    (canvas, at) -> ShadePainter.paintHazard(canvas, Symbol.disc(at, 4)));
        }
        if (scene.former.stream().anyMatch(edge -> !scene.edgeRoles[edge].style.isUsed())) {
            addLine("best route before", EdgeStyle.FORMER, EdgeStyle.FORMER.usualWidth);
        }
        scene.answer
                .part(Widths.class)
                .filter(widths -> scene.most > 0)
                .ifPresent(widths -> add(
                        "width: " + widths.meaning + ", up to " + Wording.rounded(scene.most),
                        (canvas, at) -> canvas.fill(wedge(at), Style.OTHER.color())));
    }

    private void addRole(Scene scene, Style style, String meaning) {
        Optional<Symbol> symbol = style.isEnd()
                ? Optional.of(Symbol.ofEnd(style))
                : scene.spots.stream()
                        .filter(spot -> spot.mark.role.style == style && (scene.isNumbered || spot.nodes.length == 1))
                        .map(Scene.Spot::symbol)
                        .findAny();
        boolean onEdges = Arrays.stream(scene.edgeRoles).anyMatch(role -> role.style == style);
        boolean onNodes = Arrays.stream(scene.nodeRoles).anyMatch(role -> role.style == style);
        EdgeStyle ink = scene.inkOf(style);
        if (style.isShade() && onNodes) {
            add(meaning, (canvas, at) -> canvas.fill(Symbol.disc(at, 3), ShadePainter.colorOf(style)));
        } else if (symbol.isPresent()) {
            add(meaning, (canvas, at) -> {
                if (onEdges) {
                    ink.draw(canvas, sample(at), ink.usualWidth);
                }
                symbol.get().draw(canvas, at, 0, style, 1);
            });
        } else if (onEdges) {
            addLine(meaning, ink, ink.usualWidth);
        } else if (onNodes && (style == Style.INTERDICTED || style == Style.PROTECTED)) {
            add(meaning, (canvas, at) -> Symbol.ofNode(style).draw(canvas, at, 0, style, NetworkPainter.SMALL_MARK));
        } else if (onNodes && style == Style.FORBIDDEN) {
            add(meaning, (canvas, at) -> canvas.stroke(Symbol.disc(at, 2.5), style.color(), 1));
        }
    }

    private static Shape sample(Point2D at) {
        return new Line2D.Double(at.getX() - SAMPLE / 2 + 1, at.getY(), at.getX() + SAMPLE / 2 - 2, at.getY());
    }

    private static Shape wedge(Point2D centre) {
        Path2D wedge = new Path2D.Double();
        wedge.moveTo(centre.getX() - SAMPLE / 2, centre.getY());
        wedge.lineTo(centre.getX() + SAMPLE / 2 - 1, centre.getY() - EdgeStyle.width(1) / 2);
        wedge.lineTo(centre.getX() + SAMPLE / 2 - 1, centre.getY() + EdgeStyle.width(1) / 2);
        wedge.closePath();
        return wedge;
    }

    private void addLine(String meaning, EdgeStyle ink, double thickness) {
        add(meaning, (canvas, at) -> ink.draw(canvas, sample(at), thickness));
    }

    void add(String meaning, BiConsumer<Canvas, Point2D> sample) {
        double needed = SAMPLE + 1 + Typeface.width(meaning, SIZE);
        if (x > left && x + needed > left + width) {
            x = left;
            y += LINE;
        }
        Point2D centre = new Point2D.Double(x + SAMPLE / 2, y);
        entries.add(canvas -> {
            sample.accept(canvas, centre);
            canvas.text(meaning, centre.getX() + SAMPLE / 2 + 1, centre.getY() + 0.33 * SIZE, SIZE, Color.BLACK);
        });
        x += needed + GAP;
    }

    double bottom() {
        return y + LINE / 2;
    }

    void paint(Canvas canvas) {
        entries.forEach(entry -> entry.accept(canvas));
    }
}
