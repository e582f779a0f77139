package org.gephi.plugins.interdiction.graph.figure;

import java.awt.Color;
import java.awt.geom.Rectangle2D;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.gephi.plugins.interdiction.files.common.Extent;
import org.gephi.plugins.interdiction.files.common.Names;
import org.gephi.plugins.interdiction.files.drawing.Canvas;

/** The network with an answer on it, its insets and its legend. */
final class MapPanel {
    private static final double GAP = 4;
    private static final double LOCATOR_WEIGHT = 0.5;
    private static final double LOCATOR_TEXT = 6.5;
    private static final Color FRAME = new Color(0x555555);

    private final Scene scene;
    private final Insets insets;
    private final Map<View, LabelPlacer> views = new LinkedHashMap<>();
    private final Legend legend;

    MapPanel(Scene scene, double left, double top, double width) {
        this.scene = scene;
        insets = new Insets(scene, left, top, width);
        LabelPlacer main = new LabelPlacer(scene, insets.main);
        views.put(insets.main, main);
        Set<Scene.Spot> open = new LinkedHashSet<>(scene.isNumbered ? scene.spots : List.of());
        for (View detail : insets.details) {
            String letter = String.valueOf((char) ('A' + views.size() - 1));
            LabelPlacer own = new LabelPlacer(scene, detail);
            List<Scene.Spot> there = scene.spots.stream()
                    .filter(spot -> detail.shows(spot.point))
                    .collect(Collectors.toList());
            own.caption(letter);
            own.letter(there);
            main.refer(letter, outline(detail));
            views.put(detail, own);
            there.stream().filter(spot -> own.unnumbered() == 0).forEach(open::remove);
        }
        main.letter(List.copyOf(open));
        legend = new Legend(scene, left, insets.bottom + GAP, width);
        if (main.unnumbered() > 0) {
            legend.add(
                    "There is no room for " + Names.count(main.unnumbered(), "number") + "; see the table.",
                    (canvas, at) -> {});
        }
    }

    /** Large enough to go round the marks in it. */
    private Rectangle2D outline(View detail) {
        Rectangle2D exact = insets.main.outline(detail);
        return Extent.grow(exact, Math.max(0, Symbol.DIAMOND.radius + 2 - exact.getHeight() / 2));
    }

    double bottom() {
        return legend.bottom();
    }

    void paint(Canvas canvas) {
        views.forEach((view, lettering) -> {
            canvas.within(view.frame, () -> {
                NetworkPainter.paintNetwork(canvas, scene, view, 1);
                if (view.equals(insets.main)) {
                    insets.details.forEach(detail -> canvas.stroke(outline(detail), FRAME, 0.4));
                }
                lettering.paintLeaders(canvas);
                NetworkPainter.paintMarks(canvas, scene, view, spot -> scene.isNumbered && !lettering.numbers(spot));
                lettering.paint(canvas);
                ScaleBar.paint(canvas, view, scene.metresPerUnit);
            });
            if (!view.equals(insets.main) || insets.locator.isPresent()) {
                canvas.stroke(view.frame, FRAME, 0.4);
            }
        });
        insets.locator.ifPresent(view -> {
            canvas.within(view.frame, () -> {
                NetworkPainter.paintNetwork(canvas, scene, view, LOCATOR_WEIGHT);
                canvas.stroke(view.outline(insets.main), Color.BLACK, 0.6);
            });
            canvas.label("whole network", view.frame.getX() + 2.5, view.frame.getY() + 8, LOCATOR_TEXT, FRAME);
            canvas.stroke(view.frame, FRAME, 0.4);
        });
        legend.paint(canvas);
    }
}
