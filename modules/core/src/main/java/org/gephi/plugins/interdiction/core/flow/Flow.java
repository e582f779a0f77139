package org.gephi.plugins.interdiction.core.flow;

import org.gephi.plugins.interdiction.core.game.Evidence;
import org.gephi.plugins.interdiction.core.numbers.Value;

/** A maximum flow, with the minimum cut that proves it. An unlimited one has neither. */
public final class Flow implements Evidence {
    /** Added up in decimal along the cut; it may be infinite. */
    public final double amount;
    /** By edge of the graph, in whichever direction. */
    public final double[] byEdge;
    /** The edges and the nodes of the cut, the interdicted ones included. */
    public final int[] cutEdges;

    public final int[] cutNodes;

    private final double value;
    private final double units;

    Flow(double amount, double value, double units, double[] byEdge, int[] cutEdges, int[] cutNodes) {
        this.amount = amount;
        this.value = value;
        this.units = units;
        this.byEdge = byEdge;
        this.cutEdges = cutEdges;
        this.cutNodes = cutNodes;
    }

    @Override
    public double value() {
        return value;
    }

    @Override
    public Value units() {
        return Value.of(units);
    }
}
