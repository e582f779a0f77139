package org.gephi.plugins.interdiction.graph.answer;

/** The edge column that is true on the route from before the plan, which a figure draws as a dashed line. */
public final class FormerRoute {
    public final ResultColumn column;

    public FormerRoute(ResultColumn column) {
        this.column = column;
    }
}
