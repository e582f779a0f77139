package org.gephi.plugins.interdiction.graph.weighted;

import java.util.List;
import org.gephi.plugins.interdiction.files.common.Columns;
import org.gephi.plugins.interdiction.graph.option.Choice;
import org.gephi.plugins.interdiction.graph.option.Option;
import org.gephi.plugins.interdiction.graph.option.Row;
import org.gephi.plugins.interdiction.graph.option.Section;
import org.gephi.plugins.interdiction.graph.read.NetworkOptions;

/** The options of a weighted network, beside those of its measure. */
public final class WeightedOptions {
    /** For the games of shortest paths. */
    public static final Choice<Measure> MEASURE = Option.named(
                    "measure", "Minimises the best chance of arriving unseen.")
            .row(Row.check(Section.VARIANTS, "Chances instead of costs"))
            .asChoice(List.of(CostMeasure.INSTANCE, ChanceMeasure.INSTANCE));

    public static final Option<String> NO_THROUGH = Option.named(
                    "no-through",
                    "COLUMN",
                    "True on nodes where routes may only start or end, as in traffic zones. Default: column"
                            + " no_through.")
            .row(Row.name(Section.FLAGS, "No way through:", (settings, graph) -> graph.flags(true)))
            .proposing((settings, graph, guess) ->
                    graph.column(true, Columns.NO_THROUGH).orElse(""))
            .asText();

    private WeightedOptions() {}

    /** A game's own options, and those of its network. */
    public static List<Option<?>> with(List<Option<?>> own, Option<?>... more) {
        return Option.concat(
                Option.concat(own, more),
                NetworkOptions.UNDIRECTED,
                NetworkOptions.DIRECTION_COLUMN,
                NetworkOptions.REVERSE_COST,
                NO_THROUGH);
    }
}
