package org.gephi.plugins.interdiction.graph.demand;

import org.gephi.graph.api.Node;

/**
 * Hands over each trip with its cost before and after a plan, since there may be too many to hold. A part of an answer.
 */
@FunctionalInterface
public interface EachTrip {
    /** A cost is infinite if there is no route; a chance is then 0. */
    @FunctionalInterface
    interface Visitor {
        void visit(Node origin, Node destination, double weight, double before, double after);
    }

    void forEach(Visitor visitor);
}
