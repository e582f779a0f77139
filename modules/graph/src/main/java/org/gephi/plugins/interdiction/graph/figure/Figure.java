package org.gephi.plugins.interdiction.graph.figure;

import java.awt.Color;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.gephi.graph.api.Edge;
import org.gephi.graph.api.GraphModel;
import org.gephi.graph.api.Node;
import org.gephi.plugins.interdiction.files.common.Columns;
import org.gephi.plugins.interdiction.files.common.Names;
import org.gephi.plugins.interdiction.files.drawing.Canvas;
import org.gephi.plugins.interdiction.files.drawing.Drawing;
import org.gephi.plugins.interdiction.files.drawing.Typeface;
import org.gephi.plugins.interdiction.files.place.IndexedGraph;
import org.gephi.plugins.interdiction.files.place.Placement;
import org.gephi.plugins.interdiction.graph.answer.Answer;
import org.gephi.plugins.interdiction.graph.answer.Chart;

/** A title, the network with the answer on it, its chart if it has one, and a caption. */
public final class Figure implements Drawing {
    private static final double POINTS_PER_MM = 72 / 25.4;
    private static final double COLUMN_MM = 90;

    /** In a narrower figure the chart goes below the map. */
    private static final double SIDE_BY_SIDE_MM = 140;

    private static final double MAP_SHARE = 0.56;
    private static final double MARGIN = 4;
    private static final double GAP = 10;
    private static final double TITLE_SIZE = 9;
    private static final double SMALL = 7;
    private static final double LEADING = 1.22;

    private final Answer answer;
    private final double width;
    private final List<Consumer<Canvas>> parts = new ArrayList<>();
    private final List<String> notes = new ArrayList<>();
    private double bottom = MARGIN;

    /**
     * It reads the graph's positions and names, and changes nothing. If it is not marked, it shows the bare network.
     */
    public Figure(Answer answer, GraphModel model, boolean marked, FigureFormat format) {
        this(answer, answer.part(Chart.class), model, marked, format);
    }

    /** The same, with any chart. */
    public Figure(Answer answer, Optional<Chart> offered, GraphModel model, boolean marked, FigureFormat format) {
        this.answer = answer;
        Optional<Chart> chart = offered.filter(any -> format.content != FigureFormat.Content.MAP);
        boolean hasMap = chart.isEmpty() || format.content != FigureFormat.Content.CHART;
        double millimetres = Double.isNaN(format.millimetres)
                ? COLUMN_MM * (hasMap && chart.isPresent() ? 2 : 1)
                : format.millimetres;
        width = Math.rint(millimetres * POINTS_PER_MM);
        double inner = width - 2 * MARGIN;
        boolean isWhole = addTitle(format.title.isBlank() ? answer.caption : format.title);
        if (!isWhole && !format.title.isBlank()) {
            notes.add("The figure's title is longer than two lines, and was shortened.");
        }
        double top = bottom + MARGIN;
        boolean beside = hasMap && chart.isPresent() && millimetres >= SIDE_BY_SIDE_MM;
        double mapWidth = beside ? MAP_SHARE * inner : inner;
        if (hasMap) {
            addMap(model, marked, top, mapWidth);
        }
        chart.ifPresent(own -> {
            double left = MARGIN + (beside ? mapWidth + GAP : 0);
            double chartWidth = width - MARGIN - left;
            Rectangle2D frame = new Rectangle2D.Double(
                    left,
                    beside ? top + MARGIN : bottom + MARGIN,
                    chartWidth,
                    ChartPanel.heightFor(own, chartWidth, SMALL));
            parts.add(new ChartPanel(own, frame, SMALL, Color.BLACK)::paint);
            bottom = Math.max(bottom, frame.getMaxY());
        });
        bottom += MARGIN / 2;
        addLines(
                Typeface.wrap(
                        isWhole && format.title.isBlank() && answer.caption.equals(answer.lead)
                                ? answer.headline.substring(answer.lead.length())
                                : answer.headline,
                        SMALL,
                        inner),
                SMALL);
    }

    /** For the part of the graph that an answer is about. */
    public static Placement placementOf(Answer answer, GraphModel model) {
        return new Placement(
                new IndexedGraph(
                        answer.nodes.elements.toArray(new Node[0]), answer.edges.elements.toArray(new Edge[0])),
                new Columns(model.getNodeTable()),
                new Columns(model.getEdgeTable()));
    }

    private void addMap(GraphModel model, boolean marked, double top, double mapWidth) {
        Placement placement = placementOf(answer, model);
        placement
                .map()
                .filter(map -> map.missing() > 0)
                .ifPresent(map -> notes.add(
                        "The map has " + Names.count(map.missing(), "node") + " without coordinates, drawn beside "
                                + (map.missing() == 1 ? "its" : "their") + " neighbours."));
        MapPanel map = new MapPanel(new Scene(answer, placement, marked), MARGIN, top, mapWidth);
        parts.add(map::paint);
        bottom = map.bottom();
    }

    /** In two lines at most, and a little smaller if that helps. Tells whether all of it fits. */
    private boolean addTitle(String title) {
        double room = width - 2 * MARGIN;
        double size = Typeface.wrap(title, TITLE_SIZE, room).size() > 2 ? TITLE_SIZE - 1 : TITLE_SIZE;
        List<String> lines = Typeface.wrap(title, size, room);
        addLines(
                lines.size() <= 2
                        ? lines
                        : List.of(
                                lines.get(0),
                                Typeface.shorten(String.join(" ", lines.subList(1, lines.size())), size, room)),
                size);
        return lines.size() <= 2;
    }

    private void addLines(List<String> lines, double size) {
        for (String line : lines) {
            double baseline = bottom + 0.9 * size;
            parts.add(canvas -> canvas.text(line, MARGIN, baseline, size, Color.BLACK));
            bottom += LEADING * size;
        }
    }

    /** What a reader of the figure should be told. */
    public List<String> notes() {
        return List.copyOf(notes);
    }

    @Override
    public double width() {
        return width;
    }

    @Override
    public double height() {
        return bottom + MARGIN;
    }

    @Override
    public String description() {
        return answer.question + " " + answer.headline;
    }

    @Override
    public void paint(Canvas canvas) {
        parts.forEach(part -> part.accept(canvas));
    }
}
