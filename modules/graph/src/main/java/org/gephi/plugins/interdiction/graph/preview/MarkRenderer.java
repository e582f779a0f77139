package org.gephi.plugins.interdiction.graph.preview;

import java.awt.geom.Point2D;
import java.util.Arrays;
import java.util.List;
import org.gephi.graph.api.Node;
import org.gephi.plugins.interdiction.files.common.Extent;
import org.gephi.plugins.interdiction.graph.answer.Style;
import org.gephi.preview.api.CanvasSize;
import org.gephi.preview.api.Item;
import org.gephi.preview.api.PreviewModel;
import org.gephi.preview.api.PreviewProperties;
import org.gephi.preview.api.PreviewProperty;
import org.gephi.preview.api.RenderTarget;
import org.gephi.preview.plugin.items.EdgeItem;
import org.gephi.preview.plugin.items.NodeItem;
import org.gephi.preview.plugin.renderers.EdgeRenderer;
import org.gephi.preview.spi.Renderer;
import org.openide.util.lookup.ServiceProvider;

/**
 * Thickens the invader's path, bars interdicted edges, boxes interdicted nodes, puts a hexagon on what is protected,
 * and rings sources and sinks, so that the result reads without colour and Weight stays untouched.
 */
@ServiceProvider(service = Renderer.class, position = 150)
public final class MarkRenderer extends PlainRenderer {
    private static final String ROLE = "interdiction.role";
    private static final String PEN = "interdiction.pen";

    /** The marks' line width, as a share of the picture's width. */
    private static final float PEN_SHARE = 1 / 280f;

    @Override
    public String getDisplayName() {
        return "Network Interdiction marks";
    }

    @Override
    void prepare(PreviewModel model) {
        Item[] nodes = model.getItems(Item.NODE);
        float pen = PEN_SHARE
                * (float) Extent.of(Arrays.stream(nodes).map(Item::getSource).toArray(Node[]::new));
        for (Item item : nodes) {
            Highlight.roleOf(item).ifPresent(role -> mark(item, role, pen));
        }
        for (Item item : model.getItems(Item.EDGE)) {
            if (item.getData(EdgeRenderer.SOURCE) != null) {
                Highlight.roleOf(item).ifPresent(role -> {
                    Double thickness = item.getData(EdgeItem.WEIGHT);
                    mark(item, role, Math.max(pen, thickness.floatValue()));
                });
            }
        }
    }

    private static void mark(Item item, Style role, float pen) {
        if (role != Style.OTHER && !role.isShade()) {
            item.setData(ROLE, role);
            item.setData(PEN, pen);
        }
    }

    private static Point2D centre(Item node) {
        return new Point2D.Float(node.<Float>getData(NodeItem.X), node.<Float>getData(NodeItem.Y));
    }

    @Override
    public boolean isRendererForitem(Item item, PreviewProperties properties) {
        return item.getData(ROLE) != null;
    }

    @Override
    void draw(Item item, RenderTarget target, PreviewProperties properties) {
        Style role = item.getData(ROLE);
        Float pen = item.getData(PEN);
        if (item.getType().equals(Item.EDGE)) {
            double curvature = properties.getBooleanValue(PreviewProperty.EDGE_CURVED)
                    ? properties.getDoubleValue(EdgeRenderer.ARC_CURVENESS)
                    : 0;
            List<Point2D> line = Shapes.edge(
                    centre(item.getData(EdgeRenderer.SOURCE)), centre(item.getData(EdgeRenderer.TARGET)), curvature);
            Pen.draw(
                    target,
                    line,
                    role.color(),
                    (role == Style.LIGHTLY_USED ? 0.8f : role.isInterdicted() || role == Style.PROTECTED ? 1.8f : 1.3f)
                            * pen);
            if (role.isInterdicted()) {
                Pen.draw(target, Shapes.barrier(line, 3 * pen), role.color(), 1.2f * pen);
            } else if (role == Style.PROTECTED) {
                Pen.draw(target, Shapes.polygon(Shapes.middle(line), 3.2 * pen, 6, 0), role.color(), pen);
            }
        } else if (role == Style.PROTECTED) {
            Pen.draw(target, Shapes.polygon(centre(item), 1.2 * markRadius(item), 6, 0), role.color(), 0.8f * pen);
        } else if (role.isInterdicted()) {
            Pen.draw(
                    target,
                    Shapes.polygon(centre(item), 1.4 * markRadius(item), 4, Math.PI / 4),
                    role.color(),
                    0.8f * pen);
        } else if (role.isEnd()) {
            Pen.draw(
                    target,
                    Shapes.polygon(
                            centre(item),
                            (role == Style.SINK ? 1.4 : 1) * markRadius(item),
                            role == Style.SINK ? 4 : 36,
                            0),
                    role.color(),
                    0.8f * pen);
        }
    }

    private static float markRadius(Item node) {
        return node.<Float>getData(NodeItem.SIZE) / 2 + 1.8f * node.<Float>getData(PEN);
    }

    @Override
    CanvasSize extent(Item item) {
        boolean isEdge = item.getType().equals(Item.EDGE);
        Point2D centre = centre(isEdge ? item.getData(EdgeRenderer.SOURCE) : item);
        float reach = isEdge ? 0 : 1.6f * markRadius(item);
        return new CanvasSize((float) centre.getX() - reach, (float) centre.getY() - reach, 2 * reach, 2 * reach);
    }
}
