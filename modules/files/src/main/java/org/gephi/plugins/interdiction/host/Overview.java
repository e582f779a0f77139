package org.gephi.plugins.interdiction.host;

import java.awt.EventQueue;
import java.awt.geom.Rectangle2D;
import java.lang.reflect.Method;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.gephi.graph.api.Edge;
import org.gephi.graph.api.Element;
import org.gephi.graph.api.Node;
import org.openide.util.Lookup;

/**
 * The camera, the selection and the edges' thickness in the desktop's Overview. Each Gephi has them elsewhere, and
 * mostly outside its API, hence the reflection. For the Swing thread.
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

    public abstract float edgeScale();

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

    /** For a method that returns nothing, gives the target. */
    private static Object call(Object target, String name, Object... arguments) {
        try {
            Method method = Arrays.stream(target.getClass().getMethods())
                    .filter(each -> each.getName().equals(name) && each.getParameterCount() == arguments.length)
                    .findAny()
                    .orElseThrow(() -> new NoSuchMethodException(name));
            return Objects.requireNonNullElse(method.invoke(target, arguments), target);
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException("Cannot reach the Overview's " + name, e);
        }
    }

    private static float number(Object target, String name) {
        return ((Number) call(target, name)).floatValue();
    }

    /** Gephi 0.10, whose camera looks down on the plane. */
    private static final class WithDrawable extends Overview {
        /** The height in view, for each unit of the camera's distance. */
        private static final double OPENING = 2 * Math.tan(Math.toRadians(15));

        /** What centerOnCoordinate adds to the distance that it is given. */
        private static final float LIFT = 100;

        private static final float THINNEST = 0.4f;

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
        public float edgeScale() {
            return number(scaleOwner(), "getEdgeScale");
        }

        @Override
        Object scaleOwner() {
            return call(controller, "getVizModel");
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
        public float edgeScale() {
            return number(call(controller, "getModel"), "getEdgeScale");
        }

        @Override
        Object scaleOwner() {
            return controller;
        }

        @Override
        public boolean usesWeights() {
            return (Boolean) call(call(controller, "getModel"), "isUseEdgeWeight");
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
