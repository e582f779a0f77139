package org.gephi.plugins.interdiction.graph.weighted;

import java.util.List;
import org.gephi.plugins.interdiction.files.common.Columns;
import org.gephi.plugins.interdiction.graph.option.Choice;
import org.gephi.plugins.interdiction.graph.option.Numbers;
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

    public static final Option<Double> STRANDED_COST = Option.named(
                    "stranded-cost",
                    "NUMBER",
                    "What a trip costs if it is stranded or dearer. Default: stranding counts before all costs.")
            .row(Row.text(Section.VARIANTS, "Stranded cost:").hint("counts first"))
            .parsedBy(text ->
                    text.isBlank() ? Double.POSITIVE_INFINITY : Numbers.amount(text, "cost of a stranded trip"));

    public static final Option<Double> WITHIN = Option.named(
                    "within",
                    "D",
                    "Counts only the pairs, or the facilities, that are at most so far away: in"
                            + " steps, or by --invader-cost if that is given.")
            .row(Row.text(Section.REACH, "Within:").hint("any distance"))
            .enabling(CostMeasure.COST)
            .parsedBy(text -> text.isBlank() ? Double.POSITIVE_INFINITY : Numbers.amount(text, "distance"));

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
