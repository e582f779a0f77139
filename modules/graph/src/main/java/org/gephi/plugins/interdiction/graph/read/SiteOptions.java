package org.gephi.plugins.interdiction.graph.read;

import java.util.List;
import org.gephi.plugins.interdiction.graph.option.AmountKind;
import org.gephi.plugins.interdiction.graph.option.AmountOption;
import org.gephi.plugins.interdiction.graph.option.Choice;
import org.gephi.plugins.interdiction.graph.option.Option;
import org.gephi.plugins.interdiction.graph.option.OptionBuilder;
import org.gephi.plugins.interdiction.graph.option.Row;
import org.gephi.plugins.interdiction.graph.option.Section;
import org.gephi.plugins.interdiction.graph.option.Settings;

/** What can be interdicted, and at what price. */
public final class SiteOptions {
    public static final Choice<SiteKind> KIND = Option.named(
                    "interdict",
                    "edges|nodes",
                    "Where sensors stand. On nodes, their price and effect come from node columns. Default: edges.")
            .row(Row.check(Section.VARIANTS, "Sensors go on nodes"))
            .asChoice(List.of(SiteKind.EDGES, SiteKind.NODES));

    public static final AmountOption PRICE = price(
            Option.named(
                            "interdiction-cost",
                            "VALUE",
                            "A sensor's price, c; inf where there can be none. Default: column interdiction_cost,"
                                    + " else 1.")
                    .summary("--interdiction-cost VALUE", "a sensor's price; else 1")
                    .mistakenAs("price")
                    .tolerated(),
            Section.SITES,
            "Its price:",
            new AmountKind("sensor's price", Double.POSITIVE_INFINITY, "interdiction_cost", 1));

    public static final Option<Boolean> BOTH_WAYS = Option.named(
                    "both-ways", "Two opposite edges are one road: one sensor, at the higher price, acts on both.")
            .row(Row.check(Section.SITES, "It acts in both directions")
                    .when((settings, graph) -> graph.isMostlyTwoWay()))
            .row(Row.check(Section.VARIANTS, "Opposite edges share a sensor")
                    .when((settings, graph) -> !graph.isMostlyTwoWay()))
            .asSwitch(false);

    public static final Option<String> EXISTING =
            flags("existing", "Has a sensor:", "True where there is a sensor already: it is free, and kept.");

    public static final Option<String> FORBIDDEN =
            flags("forbidden", "Takes none:", "True where no new sensor can be placed.");

    public static final Option<List<String>> FORCE = Option.named(
                    "force", "ID", "An edge or node that gets a sensor, paid from the budget. Repeatable.")
            .listedIn(Section.FLAGS)
            .resetBy(KIND)
            .asList();

    public static final Option<List<String>> FORBID = Option.named(
                    "forbid", "ID", "An edge or node that gets no sensor. Repeatable.")
            .listedIn(Section.FLAGS)
            .resetBy(KIND)
            .asList();

    /** Those of every question. The price and the forced sites belong to the analyses that spend a budget. */
    public static final List<Option<?>> ALL = List.of(KIND, BOTH_WAYS, EXISTING, FORBIDDEN, FORBID);

    private SiteOptions() {}

    public static boolean areNodes(Settings settings) {
        return KIND.chosenIn(settings).filter(SiteKind::isNodes).isPresent();
    }

    /** Ends the declaration of a price that each site has. */
    public static AmountOption price(OptionBuilder option, Section section, String label, AmountKind kind) {
        return option.row(Row.amount(section, label, SiteOptions::areNodes))
                .resetBy(KIND)
                .proposing((settings, graph, guess) -> AmountOption.defaultOn(graph, areNodes(settings), kind))
                .asAmount(kind);
    }

    private static Option<String> flags(String key, String label, String help) {
        return Option.named(key, "COLUMN", help)
                .row(Row.name(Section.FLAGS, label, (settings, graph) -> graph.flags(areNodes(settings))))
                .resetBy(KIND)
                .asText();
    }
}
