package org.gephi.plugins.interdiction.graph.figure;

import java.awt.Color;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.gephi.graph.api.Edge;
import org.gephi.graph.api.GraphModel;
import org.gephi.graph.api.Node;
import org.gephi.plugins.interdiction.files.common.Columns;
import org.gephi.plugins.interdiction.files.common.Extent;
import org.gephi.plugins.interdiction.files.common.Names;
import org.gephi.plugins.interdiction.files.drawing.Canvas;
import org.gephi.plugins.interdiction.files.drawing.Drawing;
import org.gephi.plugins.interdiction.files.drawing.Typeface;
import org.gephi.plugins.interdiction.files.place.IndexedGraph;
import org.gephi.plugins.interdiction.files.place.Placement;
import org.gephi.plugins.interdiction.graph.answer.Answer;

/** The question, the answer, the network and a legend, at the width of a journal's column. */
public final class Figure implements Drawing {
    /** 90 mm. */
    private static final double WIDTH = 255;

    private static final double MARGIN = 4;
    private static final double INNER = WIDTH - 2 * MARGIN;
    private static final double QUESTION_SIZE = 9;
    private static final double ANSWER_SIZE = 7.5;
    private static final double LEADING = 1.22;
    private static final double LOCATOR_WEIGHT = 0.5;
    private static final Color FRAME = new Color(0x555555);

    private final Scene scene;
    private final List<Consumer<Canvas>> title = new ArrayList<>();
    private final Insets insets;
    private final Map<View, LabelPlacer> views = new LinkedHashMap<>();
    private final Legend legend;
    private final List<String> notes = new ArrayList<>();

    /**
     * It reads the graph's positions and names, and changes nothing. If it is not marked, it shows the bare network.
     */
    public Figure(Answer answer, GraphModel model, boolean marked) {
        Placement placement = placementOf(answer, model);
        placement
                .map()
                .filter(map -> map.missing() > 0)
                .ifPresent(map -> notes.add(
                        "The map has " + Names.count(map.missing(), "node") + " without coordinates, drawn beside "
                                + (map.missing() == 1 ? "its" : "their") + " neighbours."));
        scene = new Scene(answer, placement, marked);
        double top = addLines(answer.question, QUESTION_SIZE, MARGIN);
        top = addLines(answer.headline, ANSWER_SIZE, top + 2);
        insets = new Insets(scene, MARGIN, top + MARGIN, INNER);
        LabelPlacer main = new LabelPlacer(scene, insets.main);
        views.put(insets.main, main);
        Set<Scene.Spot> open = new LinkedHashSet<>(scene.spots);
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
        legend = new Legend(scene, MARGIN, insets.bottom + MARGIN, INNER);
        if (main.unnumbered() > 0) {
            legend.add(
                    "There is no room for " + Names.count(main.unnumbered(), "number") + "; see the table.",
                    (canvas, at) -> {});
        }
    }

    /** For the part of the graph that an answer is about. */
    public static Placement placementOf(Answer answer, GraphModel model) {
        return new Placement(
                new IndexedGraph(
                        answer.nodes.elements.toArray(new Node[0]), answer.edges.elements.toArray(new Edge[0])),
                new Columns(model.getNodeTable()),
                new Columns(model.getEdgeTable()));
    }

    /** Returns where the next line's top is. */
    private double addLines(String text, double size, double top) {
        List<String> lines = Typeface.wrap(text, size, INNER);
        for (int i = 0; i < lines.size(); i++) {
            String line = lines.get(i);
            double baseline = top + size * (0.9 + LEADING * i);
            title.add(canvas -> canvas.text(line, MARGIN, baseline, size, Color.BLACK));
        }
        return top + size * LEADING * lines.size();
    }

    /** Large enough to go round the marks in it. */
    private Rectangle2D outline(View detail) {
        Rectangle2D exact = insets.main.outline(detail);
        return Extent.grow(exact, Math.max(0, Symbol.DIAMOND.radius + 2 - exact.getHeight() / 2));
    }

    /** What a reader of the figure should be told. */
    public List<String> notes() {
        return List.copyOf(notes);
    }

    @Override
    public double width() {
        return WIDTH;
    }

    @Override
    public double height() {
        return legend.bottom() + MARGIN;
    }

    @Override
    public String description() {
        return scene.answer.question + " " + scene.answer.headline;
    }

    @Override
    public void paint(Canvas canvas) {
        title.forEach(line -> line.accept(canvas));
        views.forEach((view, lettering) -> {
            canvas.within(view.frame, () -> {
                NetworkPainter.paintNetwork(canvas, scene, view, 1);
                if (view.equals(insets.main)) {
                    insets.details.forEach(detail -> canvas.stroke(outline(detail), FRAME, 0.4));
                }
                lettering.paintLeaders(canvas);
                NetworkPainter.paintMarks(canvas, scene, view, spot -> !lettering.numbers(spot));
                lettering.paint(canvas);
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
            canvas.label("whole network", view.frame.getX() + 2.5, view.frame.getY() + 8, ANSWER_SIZE - 1, FRAME);
            canvas.stroke(view.frame, FRAME, 0.4);
        });
        legend.paint(canvas);
    }
}
