package org.gephi.plugins.interdiction.host;

import static org.gephi.plugins.interdiction.host.Reflection.call;
import static org.gephi.plugins.interdiction.host.Reflection.number;

import java.awt.Color;
import java.awt.EventQueue;
import java.awt.geom.Rectangle2D;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.gephi.graph.api.Column;
import org.gephi.graph.api.Edge;
import org.gephi.graph.api.Element;
import org.gephi.graph.api.Node;
import org.gephi.graph.api.Table;
import org.gephi.plugins.interdiction.files.common.Columns;
import org.openide.util.Lookup;

/**
 * The camera, the selection, the labels and the edges' thickness in the desktop's Overview. Each Gephi has them
 * elsewhere, and mostly outside its API, hence the reflection. For the Swing thread.
 */
public abstract class Overview {
    final Object controller;

    private Overview(Object controller) {
        this.controller = controller;
    }

    /** Empty where there is none, as in the Toolkit. */
    public static Optional<Overview> find() {
        return GephiVersion.find("org.gephi.visualization.api.VisualizationController")
                .map(Lookup.getDefault()::lookup)
                .map(controller ->
                        GephiVersion.hasEdgeColorModes() ? new WithEngine(controller) : new WithDrawable(controller));
    }

    /** The part of the graph's plane that is in view; empty until the Overview has been shown. */
    public abstract Optional<Rectangle2D> view();

    /** Brings all of a part into view. */
    public abstract void show(Rectangle2D part);

    public float edgeScale() {
        return number(model(), "getEdgeScale");
    }

    /** Gephi's slider follows the scale, and then sets it to its own nearest stop; so it is set again after that. */
    public void setEdgeScale(float scale) {
        Object owner = scaleOwner();
        call(owner, "setEdgeScale", scale);
        EventQueue.invokeLater(() -> ExceptionGuard.run(() -> call(owner, "setEdgeScale", scale)));
    }

    abstract Object scaleOwner();

    /** Whether an edge's thickness follows its weight. */
    public abstract boolean usesWeights();

    /** Gephi 0.10 always uses them. */
    public abstract void setUsesWeights(boolean uses);

    /** The scale at which edges of equal weights are so thick. */
    public abstract float scaleFor(double thickness);

    /** Nodes or edges, but not both. */
    public void select(List<Element> elements) {
        call(controller, "resetSelection");
        if (!elements.isEmpty()) {
            boolean nodes = elements.get(0) instanceof Node;
            call(controller, nodes ? "selectNodes" : "selectEdges", (Object)
                    elements.toArray(nodes ? new Node[0] : new Edge[0]));
        }
    }

    public List<Node> selectedNodes() {
        return ((Collection<?>) call(selectionOwner(), "getSelectedNodes"))
                .stream().map(Node.class::cast).collect(Collectors.toList());
    }

    abstract Object selectionOwner();

    public boolean isDark() {
        Color background = (Color) call(model(), "getBackgroundColor");
        return background.getRed() + background.getGreen() + background.getBlue() < 3 * 128;
    }

    abstract Object model();

    public abstract LabelSettings labels(boolean ofNodes);

    public abstract void setLabels(Table table, LabelSettings settings);

    /** Shows one column at a size that can be read in the present view. */
    public abstract void labelBy(Column column);

    /** Gephi 0.10, whose camera looks down on the plane. */
    private static final class WithDrawable extends Overview {
        /** The height in view, for each unit of the camera's distance. */
        private static final double OPENING = 2 * Math.tan(Math.toRadians(15));

        /** What centerOnCoordinate adds to the distance that it is given. */
        private static final float LIFT = 100;

        private static final float THINNEST = 0.4f;
        private static final double FONT_PIXELS = 32;
        private static final double LABEL_PIXELS = 14;

        WithDrawable(Object controller) {
            super(controller);
        }

        private Object drawable() {
            return call(controller, "getDrawable");
        }

        @Override
        public Optional<Rectangle2D> view() {
            if (drawable().equals(controller) || number(drawable(), "getViewportHeight") <= 0) {
                return Optional.empty();
            }
            float[] camera = (float[]) call(drawable(), "getCameraLocation");
            double scale = number(drawable(), "getGlobalScale");
            double height = OPENING * camera[2] / scale;
            double width = height * number(drawable(), "getViewportWidth") / number(drawable(), "getViewportHeight");
            return Optional.of(new Rectangle2D.Double(
                    camera[0] / scale - width / 2, camera[1] / scale - height / 2, width, height));
        }

        @Override
        public void show(Rectangle2D part) {
            view().ifPresent(now -> {
                double height = Math.max(part.getHeight(), part.getWidth() * now.getHeight() / now.getWidth());
                float distance = (float) (height * number(drawable(), "getGlobalScale") / OPENING);
                call(
                        call(controller, "getGraphIO"),
                        "centerOnCoordinate",
                        (float) part.getCenterX(),
                        (float) part.getCenterY(),
                        distance - LIFT);
                call(call(controller, "getScheduler"), "requireUpdateVisible");
            });
        }

        @Override
        Object model() {
            return call(controller, "getVizModel");
        }

        @Override
        Object scaleOwner() {
            return model();
        }

        @Override
        Object selectionOwner() {
            return controller;
        }

        /** Fixed, scaled and by the node's size. They apply only to nodes. */
        private List<Object> sizeModes() {
            return List.of((Object[]) call(call(controller, "getTextManager"), "getSizeModes"));
        }

        @Override
        public LabelSettings labels(boolean ofNodes) {
            Object text = call(model(), "getTextModel");
            String kind = ofNodes ? "Node" : "Edge";
            int mode = sizeModes().indexOf(call(text, "getSizeMode"));
            LabelSettings settings = new LabelSettings(
                    (Boolean) call(text, "isShow" + kind + "Labels"),
                    LabelSettings.idsOf(call(text, "get" + kind + "TextColumns")),
                    mode == 0,
                    mode == 2,
                    number(text, "get" + kind + "SizeFactor"));
            settings.color = ((Color) call(text, "get" + kind + "Color")).getRGB();
            return settings;
        }

        @Override
        public void setLabels(Table table, LabelSettings settings) {
            Object text = call(model(), "getTextModel");
            boolean ofNodes = Columns.isNodeTable(table);
            String kind = ofNodes ? "Node" : "Edge";
            Object others = call(text, ofNodes ? "getEdgeTextColumns" : "getNodeTextColumns");
            call(
                    text,
                    "setTextColumns",
                    ofNodes ? settings.columnsIn(table) : others,
                    ofNodes ? others : settings.columnsIn(table));
            if (ofNodes) {
                call(text, "setSizeMode", sizeModes().get(settings.fixed ? 0 : settings.byNodeSize ? 2 : 1));
            }
            call(text, "set" + kind + "Color", new Color(settings.color, true));
            call(text, "setShow" + kind + "Labels", settings.shown);
            call(text, "set" + kind + "SizeFactor", settings.scale);
        }

        /** An edge's label is measured in the graph's units, and a node's against the view's width. */
        @Override
        public void labelBy(Column column) {
            view().ifPresent(view -> {
                double perPixel = view.getHeight() / number(drawable(), "getViewportHeight");
                double ofFont = LABEL_PIXELS / FONT_PIXELS;
                LabelSettings settings = new LabelSettings(true, List.of(column.getId()), true, false, (float) (ofFont
                        * (Columns.isNodeTable(column.getTable())
                                ? OPENING * view.getWidth() / view.getHeight()
                                : perPixel)));
                settings.color = (isDark() ? Color.WHITE : Color.BLACK).getRGB();
                setLabels(column.getTable(), settings);
            });
        }

        @Override
        public boolean usesWeights() {
            return true;
        }

        @Override
        public void setUsesWeights(boolean uses) {}

        @Override
        public float scaleFor(double thickness) {
            return (float) (thickness / THINNEST);
        }
    }

    /** Gephi 0.11. */
    private static final class WithEngine extends Overview {

        /** With weights off, every edge is drawn as the heaviest would be. */
        private static final float THICKEST = 8;

        private static final float LABEL_SCALE = 0.44f;

        WithEngine(Object controller) {
            super(controller);
        }

        @Override
        public Optional<Rectangle2D> view() {
            return ((Optional<?>) call(controller, "getEngine")).map(engine -> {
                Object bounds = call(engine, "getViewBoundaries");
                Object shift = call(engine, "getTranslate");
                double width = number(bounds, "width");
                double height = number(bounds, "height");
                return new Rectangle2D.Double(
                        -number(shift, "x") - width / 2, -number(shift, "y") - height / 2, width, height);
            });
        }

        @Override
        public void show(Rectangle2D part) {
            call(
                    controller,
                    "centerOn",
                    (float) part.getCenterX(),
                    (float) part.getCenterY(),
                    (float) part.getWidth(),
                    (float) part.getHeight());
        }

        @Override
        Object model() {
            return call(controller, "getModel");
        }

        @Override
        public LabelSettings labels(boolean ofNodes) {
            String kind = ofNodes ? "Node" : "Edge";
            return new LabelSettings(
                    (Boolean) call(model(), "isShow" + kind + "Labels"),
                    LabelSettings.idsOf(call(model(), "get" + kind + "LabelColumns")),
                    ((Enum<?>) call(model(), "get" + kind + "LabelSizeMode"))
                            .name()
                            .equals("SCREEN"),
                    (Boolean) call(model(), "isNodeLabelFitToNodeSize"),
                    number(model(), "get" + kind + "LabelScale"));
        }

        @Override
        public void setLabels(Table table, LabelSettings settings) {
            String kind = Columns.isNodeTable(table) ? "Node" : "Edge";
            call(controller, "set" + kind + "LabelColumns", (Object) settings.columnsIn(table));
            call(controller, "set" + kind + "LabelSizeMode", settings.fixed ? "SCREEN" : "ZOOM");
            call(controller, "set" + kind + "LabelScale", settings.scale);
            if (Columns.isNodeTable(table)) {
                call(controller, "setNodeLabelFitToNodeSize", settings.byNodeSize);
            }
            call(controller, "setShow" + kind + "Labels", settings.shown);
        }

        @Override
        public void labelBy(Column column) {
            setLabels(column.getTable(), new LabelSettings(true, List.of(column.getId()), true, false, LABEL_SCALE));
        }

        @Override
        Object scaleOwner() {
            return controller;
        }

        @Override
        Object selectionOwner() {
            return model();
        }

        @Override
        public boolean usesWeights() {
            return (Boolean) call(model(), "isUseEdgeWeight");
        }

        @Override
        public void setUsesWeights(boolean uses) {
            call(controller, "setUseEdgeWeight", uses);
        }

        @Override
        public float scaleFor(double thickness) {
            return (float) (usesWeights() ? thickness : thickness / THICKEST);
        }
    }
}
