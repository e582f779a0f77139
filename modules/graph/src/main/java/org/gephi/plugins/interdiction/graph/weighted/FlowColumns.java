package org.gephi.plugins.interdiction.graph.weighted;

import org.gephi.plugins.interdiction.graph.answer.ResultColumn;
import org.gephi.plugins.interdiction.graph.answer.Role;
import org.gephi.plugins.interdiction.graph.answer.Style;

/** The columns and roles of every game in which something flows within capacities. */
public final class FlowColumns {
    public static final Role CARRIES = new Role("carries flow", Style.LIGHTLY_USED);
    public static final Role IN_CUT = new Role("bottleneck", Style.BOTTLENECK);
    public static final ResultColumn BOTTLENECK = new ResultColumn(
                    130, "bottleneck", Boolean.class, ResultColumn.Place.EDGES)
            .marking(IN_CUT)
            .withCommonName();
    public static final ResultColumn FLOW = new ResultColumn(120, "flow", Double.class, ResultColumn.Place.EDGES)
            .marking(CARRIES)
            .addingUp()
            .withCommonName(BOTTLENECK);

    private FlowColumns() {}
}
