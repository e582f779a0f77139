package org.gephi.plugins.interdiction.graph.figure;

import java.awt.Color;
import java.awt.Shape;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.gephi.plugins.interdiction.core.numbers.Decimals;
import org.gephi.plugins.interdiction.files.drawing.Canvas;
import org.gephi.plugins.interdiction.files.drawing.Typeface;
import org.gephi.plugins.interdiction.graph.answer.Role;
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
        Arrays.stream(scene.ends)
                .mapToObj(node -> scene.nodeRoles[node])
                .distinct()
                .sorted(Role.ORDER)
                .forEach(role ->
                        add(role.label, (canvas, at) -> Symbol.ofEnd(role.style).draw(canvas, at, 0)));
        Set<Symbol> seen = EnumSet.noneOf(Symbol.class);
        for (Scene.Spot spot : scene.spots) {
            if (seen.add(spot.symbol())) {
                add(
                        spot.mark.role.label + (spot.mark.isRanked ? ", by rank" : ""),
                        (canvas, at) -> spot.symbol().draw(canvas, at, 0));
            }
        }
        // An edge that is interdicted and used is drawn as one that is used.
        Arrays.stream(scene.edgeRoles)
                .filter(role -> role.style.isUsed())
                .map(Role::whenNotInterdicted)
                .distinct()
                .sorted(Role.ORDER)
                .forEach(role -> addLine(role.label, EdgeStyle.of(role.style), EdgeStyle.of(role.style).usualWidth));
        if (scene.former.stream().anyMatch(edge -> !scene.edgeRoles[edge].style.isUsed())) {
            addLine("path with no sensors", EdgeStyle.FORMER, EdgeStyle.FORMER.usualWidth);
        }
        scene.answer
                .part(Widths.class)
                .filter(widths -> scene.most > 0)
                .ifPresent(widths -> add(
                        "width: " + widths.meaning
                                + (!widths.hasUnit ? "" : ", up to " + Wording.number(Decimals.tidy(scene.most, 4))),
                        (canvas, at) -> canvas.fill(wedge(at), Style.OTHER.color())));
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
        add(
                meaning,
                (canvas, at) -> ink.draw(
                        canvas,
                        new Line2D.Double(at.getX() - SAMPLE / 2 + 1, at.getY(), at.getX() + SAMPLE / 2 - 2, at.getY()),
                        thickness));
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
