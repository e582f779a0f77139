package org.gephi.plugins.interdiction.graph.result;

import java.awt.geom.Rectangle2D;
import java.util.Optional;
import org.gephi.plugins.interdiction.files.common.Extent;
import org.gephi.plugins.interdiction.host.Overview;

/**
 * Fits the Overview to the first result, and remembers what it showed before. It is saved in projects as it stands, so
 * the names of its fields are part of the stored format.
 */
final class OriginalView {
    /** An edge should be about this share of the view's longer side, which is two or three pixels. */
    private static final double THICKNESS = 1 / 300.0;

    /**
     * Gephi draws the heaviest edges 20 times as thick as the lightest, so those may be only this much of the above.
     */
    private static final double AMONG_WEIGHTS = 0.25;

    private static final double MARGIN = 0.12;

    /** Left, bottom, width and height; empty while nothing has been fitted. */
    private double[] camera = {};

    private float edgeScale;
    private boolean usedWeights;

    synchronized void fit(Overview overview, Rectangle2D result, boolean weighted) {
        Optional<Rectangle2D> before = overview.view();
        if (camera.length == 0 && before.isPresent() && Extent.of(result) > 0) {
            Rectangle2D seen = before.get();
            camera = new double[] {seen.getX(), seen.getY(), seen.getWidth(), seen.getHeight()};
            edgeScale = overview.edgeScale();
            Rectangle2D part = Extent.grow(result, MARGIN * Extent.of(result));
            overview.show(part);
            usedWeights = overview.usesWeights();
            overview.setUsesWeights(usedWeights && !weighted);
            double share = weighted && overview.usesWeights() ? AMONG_WEIGHTS : 1;
            float scale = overview.scaleFor(Extent.of(part) * THICKNESS * share);
            overview.setEdgeScale(overview.usesWeights() == usedWeights ? Math.max(edgeScale, scale) : scale);
        }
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
