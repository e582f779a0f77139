package org.gephi.plugins.interdiction.files.common;

import java.util.Arrays;
import java.util.function.ToDoubleFunction;
import org.gephi.graph.api.Node;

/** How large a drawing is. */
public final class Extent {
    private Extent() {}

    /** The longer side of the box around the nodes. */
    public static double of(Node[] nodes) {
        return Math.max(span(nodes, Node::x), span(nodes, Node::y));
    }

    private static double span(Node[] nodes, ToDoubleFunction<Node> coordinate) {
        return Arrays.stream(nodes).mapToDouble(coordinate).max().orElse(0)
                - Arrays.stream(nodes).mapToDouble(coordinate).min().orElse(0);
    }
}
