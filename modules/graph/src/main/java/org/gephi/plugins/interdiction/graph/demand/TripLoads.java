package org.gephi.plugins.interdiction.graph.demand;

import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.gephi.plugins.interdiction.core.numbers.Tolerances;
import org.gephi.plugins.interdiction.graph.answer.Answer;
import org.gephi.plugins.interdiction.graph.answer.ResultColumn;
import org.gephi.plugins.interdiction.graph.answer.Role;
import org.gephi.plugins.interdiction.graph.answer.Style;
import org.gephi.plugins.interdiction.graph.answer.Widths;

/** The trips that each edge carries, before and after a plan. */
public final class TripLoads {
    public static final Role DETOUR = new Role("takes more trips", Style.USED);
    public static final ResultColumn LOAD =
            new ResultColumn(100, "trip_load", Double.class, ResultColumn.Place.EDGES).addingUp();
    public static final ResultColumn BASELINE_LOAD =
            new ResultColumn(110, "trip_load_baseline", Double.class, ResultColumn.Place.EDGES).addingUp();

    private TripLoads() {}

    /**
     * Adds the columns, and marks the edges that take the detours. The function gives the amount to show for a load.
     */
    public static void describe(double[] load, double[] before, DoubleUnaryOperator shown, Answer.Draft draft) {
        draft.edges.put(LOAD, edge -> shown.applyAsDouble(load[edge]));
        draft.edges.put(BASELINE_LOAD, edge -> shown.applyAsDouble(before[edge]));
        draft.parts.add(new Widths(LOAD, "trips carried"));
        double mostAdded = IntStream.range(0, load.length)
                .mapToDouble(edge -> load[edge] - before[edge])
                .max()
                .orElse(0);
        IntStream.range(0, load.length)
                .filter(edge ->
                        load[edge] - before[edge] > mostAdded / 10 && !Tolerances.agree(load[edge], before[edge]))
                .forEach(edge -> draft.edges.roles.put(edge, DETOUR));
        draft.legend.put(DETOUR, "takes the detours");
    }
}
