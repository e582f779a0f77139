package org.gephi.plugins.interdiction.graph.result;

import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.gephi.graph.api.GraphModel;
import org.gephi.graph.api.Table;
import org.gephi.plugins.interdiction.files.common.Columns;
import org.gephi.plugins.interdiction.files.common.Extent;
import org.gephi.plugins.interdiction.graph.answer.ResultColumn;
import org.gephi.plugins.interdiction.host.LabelSettings;
import org.gephi.plugins.interdiction.host.Overview;

/**
 * Fits the Overview to a result and labels it, and remembers what it showed before. It is saved in projects as it
 * stands, so the names of its fields are part of the stored format.
 */
final class OriginalView {
    /** An edge should be about this share of the view's longer side, which is two or three pixels. */
    private static final double THICKNESS = 1 / 300.0;

    /**
     * Gephi draws the heaviest edges 20 times as thick as the lightest, so those may be only this much of the above.
     */
    private static final double AMONG_WEIGHTS = 0.25;

    private static final double MARGIN = 0.1;

    /** Left, bottom, width and height; empty while nothing has been fitted. */
    private double[] camera = {};

    private float edgeScale;
    private boolean usedWeights;

    /** For "node" and "edge", if their labels have been switched on. */
    private final Map<String, LabelSettings> labels = new TreeMap<>();

    synchronized void fit(Overview overview, Rectangle2D result, boolean weighted) {
        overview.view().filter(any -> Extent.of(result) > 0).ifPresent(seen -> {
            if (camera.length == 0) {
                camera = new double[] {seen.getX(), seen.getY(), seen.getWidth(), seen.getHeight()};
                edgeScale = overview.edgeScale();
                usedWeights = overview.usesWeights();
            }
            Rectangle2D part = Extent.grow(result, MARGIN * Extent.of(result));
            overview.show(part);
            overview.setUsesWeights(usedWeights && !weighted);
            double share = weighted && overview.usesWeights() ? AMONG_WEIGHTS : 1;
            float scale = overview.scaleFor(Extent.of(part) * THICKNESS * share);
            overview.setEdgeScale(overview.usesWeights() == usedWeights ? Math.max(edgeScale, scale) : scale);
        });
    }

    /** Labels that the user has switched on stay as they are. */
    synchronized void label(Overview overview, GraphModel model) {
        for (Table table : List.of(model.getNodeTable(), model.getEdgeTable())) {
            LabelSettings now = overview.labels(Columns.isNodeTable(table));
            boolean isOurs = now.columns.contains(ResultColumn.LABEL.id);
            ResultColumn.LABEL.in(table).filter(any -> isOurs || !now.shown).ifPresent(column -> {
                if (!isOurs) {
                    labels.put(keyOf(table), now);
                }
                overview.labelBy(column);
            });
        }
    }

    synchronized void unlabel(Overview overview, GraphModel model) {
        for (Table table : List.of(model.getNodeTable(), model.getEdgeTable())) {
            LabelSettings original = labels.remove(keyOf(table));
            if (original != null
                    && overview.labels(Columns.isNodeTable(table)).columns.contains(ResultColumn.LABEL.id)) {
                overview.setLabels(table, original);
            }
        }
    }

    private static String keyOf(Table table) {
        return Columns.isNodeTable(table) ? "node" : "edge";
    }

    synchronized void restore(Overview overview) {
        if (camera.length > 0) {
            overview.show(new Rectangle2D.Double(camera[0], camera[1], camera[2], camera[3]));
            overview.setEdgeScale(edgeScale);
            overview.setUsesWeights(usedWeights);
            camera = new double[0];
        }
    }
}
