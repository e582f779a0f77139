package org.gephi.plugins.interdiction.plugin.layout;

import java.util.Arrays;
import java.util.Objects;
import java.util.Optional;
import org.gephi.graph.api.Column;
import org.gephi.graph.api.GraphModel;
import org.gephi.graph.api.Node;
import org.gephi.layout.spi.Layout;
import org.gephi.layout.spi.LayoutBuilder;
import org.gephi.layout.spi.LayoutProperty;
import org.gephi.plugins.interdiction.files.common.Extent;
import org.gephi.plugins.interdiction.graph.registry.KnownResults;
import org.gephi.plugins.interdiction.host.ExceptionGuard;
import org.jspecify.annotations.Nullable;

/** Places the visible nodes from left to right by the invader's distance, in one step, and keeps their heights. */
final class DistanceLayout implements Layout {
    /** Where nodes out of the invader's reach go, as a share of the width. */
    private static final double BEYOND = 1.1;

    private static final String COLUMN = "invader_distance";

    private final LayoutBuilder builder;
    private @Nullable GraphModel model;
    private boolean done;

    DistanceLayout(LayoutBuilder builder) {
        this.builder = builder;
    }

    @Override
    public void setGraphModel(GraphModel graphModel) {
        model = graphModel;
    }

    @Override
    public void initAlgo() {
        done = false;
    }

    @Override
    public boolean canAlgo() {
        return !done;
    }

    @Override
    public void goAlgo() {
        done = true;
        Optional.ofNullable(model)
                .ifPresent(found -> ExceptionGuard.run(() -> KnownResults.column(COLUMN)
                        .flatMap(column -> column.in(found.getNodeTable()))
                        .ifPresent(column ->
                                place(found.getGraphVisible().getNodes().toArray(), column))));
    }

    private static void place(Node[] nodes, Column column) {
        double width = Extent.of(nodes);
        double farthest = Arrays.stream(nodes)
                .map(node -> (Double) node.getAttribute(column))
                .filter(Objects::nonNull)
                .reduce(Double.MIN_NORMAL, Math::max);
        for (Node node : nodes) {
            Double distance = (Double) node.getAttribute(column);
            if (!node.isFixed()) {
                node.setX((float) (width * ((distance == null ? BEYOND : distance / farthest) - 0.5)));
            }
        }
    }

    @Override
    public void endAlgo() {}

    @Override
    public LayoutProperty[] getProperties() {
        return new LayoutProperty[0];
    }

    @Override
    public void resetPropertiesValues() {}

    @Override
    public LayoutBuilder getBuilder() {
        return builder;
    }
}
