package org.gephi.plugins.interdiction.graph.read;

import java.util.List;
import java.util.stream.Stream;
import org.gephi.plugins.interdiction.core.numbers.Tolerances;
import org.gephi.plugins.interdiction.files.common.InputException;
import org.gephi.plugins.interdiction.files.common.NumberStyle;
import org.gephi.plugins.interdiction.graph.option.AmountKind;
import org.gephi.plugins.interdiction.graph.option.AmountOption;
import org.gephi.plugins.interdiction.graph.option.Choice;
import org.gephi.plugins.interdiction.graph.option.Numbers;
import org.gephi.plugins.interdiction.graph.option.Option;
import org.gephi.plugins.interdiction.graph.option.OptionBuilder;
import org.gephi.plugins.interdiction.graph.option.Question;
import org.gephi.plugins.interdiction.graph.option.Row;
import org.gephi.plugins.interdiction.graph.option.Section;
import org.gephi.plugins.interdiction.graph.option.Settings;
import org.openide.util.Lookup;
import org.openide.util.lookup.Lookups;

/** What can be interdicted, and at what price. */
public final class SiteOptions {
    private static final Lookup SERVICES = Lookups.metaInfServices(SiteOptions.class.getClassLoader());

    public static final Choice<SiteKind> KIND = Option.named(
                    "interdict",
                    "edges|nodes|facilities",
                    "What is attacked. For nodes, the price and effect come from node columns."
                            + " Default: edges, and nodes with --fragment.")
            .byDefault(settings -> settings.changes(SiteOptions.RADIUS)
                    ? SiteKind.EDGES.key
                    : SERVICES.lookup(UsualKind.class).in(settings).key)
            .row(Row.of(Row.Widget.BUTTONS, Section.KIND, "Attack:")
                    .offering((settings, graph) -> Stream.of(SiteKind.EDGES.key, SiteKind.NODES.key))
                    .when((settings, graph) -> !SERVICES.lookup(UsualKind.class).hasFacilities(settings)))
            .row(Row.of(Row.Widget.LIST, Section.KIND, "Attack:")
                    .when((settings, graph) -> SERVICES.lookup(UsualKind.class).hasFacilities(settings)))
            .asChoice(List.of(SiteKind.EDGES, SiteKind.NODES, SiteKind.FACILITIES));

    public static final Option<String> GROUP = Option.named(
                    "group",
                    "COLUMN",
                    "Edges or nodes with the same text here fail together, at the highest of their prices. A"
                            + " cell may list several groups, parted by ; or |.")
            .row(Row.name(
                    Section.VARIANTS, "Fail together:", (settings, graph) -> graph.attributes(areNodes(settings))))
            .resetBy(KIND)
            .mistakenAs("groups|group-by")
            .parsedBy(NumberStyle::trim);

    /** 0 if there are no disks. */
    public static final Option<Double> RADIUS = Option.named(
                    "radius",
                    "R",
                    "The attack is disks of this radius, anywhere, and the budget counts them. In metres for"
                            + " longitude and latitude, else in the coordinates' units.")
            .row(Row.text(Section.VARIANTS, "Disks of radius:").hint("none"))
            .parsedBy(SiteOptions::radius);

    public static final AmountOption PRICE = price(
            Option.named(
                            "interdiction-cost",
                            "VALUE",
                            "The price of attacking an edge or node; inf where that cannot be done. Default: column"
                                    + " interdiction_cost,"
                                    + " else 1.")
                    .summary("--interdiction-cost VALUE", "the price of attacking an edge; else 1")
                    .mistakenAs("price")
                    .tolerated(),
            Section.SITES,
            "Price:",
            new AmountKind("price of interdiction", Double.POSITIVE_INFINITY, "interdiction_cost", 1));

    public static final Option<Boolean> BOTH_WAYS = Option.named(
                    "both-ways", "Two opposite edges are one road: both are interdicted together, at the higher price.")
            .row(Row.check(Section.SITES, "Both directions at once").when((settings, graph) -> graph.isMostlyTwoWay()))
            .row(Row.check(Section.VARIANTS, "Opposite edges are one road")
                    .when((settings, graph) -> !graph.isMostlyTwoWay()))
            .proposing((settings, graph, guess) -> String.valueOf(guess && graph.isMostlyTwoWay()))
            .asSwitch(false);

    public static final Option<String> EXISTING =
            flags("existing", "Hit already:", "True on what is interdicted already: it is free, and kept.");

    public static final Option<String> FORBIDDEN =
            flags("forbidden", "Cannot be hit:", "True on what cannot be interdicted.");

    public static final Option<List<String>> FORCE = Option.named(
                    "force", "ID", "An edge, node or group that must be in the plan, paid from the budget. Repeatable.")
            .listedIn(Section.FLAGS)
            .resetBy(KIND)
            .asList();

    public static final Option<List<String>> FORBID = Option.named(
                    "forbid", "ID", "An edge, node or group that must not be in the plan. Repeatable.")
            .listedIn(Section.FLAGS)
            .resetBy(KIND)
            .asList();

    /**
     * Those of every question. The price, the groups and the forced sites belong to the analyses that spend a budget.
     */
    public static final List<Option<?>> ALL = List.of(KIND, BOTH_WAYS, EXISTING, FORBIDDEN, FORBID);

    /** Tells what the chosen game attacks by default. It is a service, since the games are built on this package. */
    public interface UsualKind {
        SiteKind in(Settings settings);

        boolean hasFacilities(Settings settings);
    }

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

    private static double radius(String text) {
        double radius = text.isBlank() ? 0 : Numbers.amount(text, "radius");
        InputException.require(
                text.isBlank() || (radius > 0 && radius < Tolerances.FARTHEST),
                "The radius must be above 0, and no larger than a map.");
        return radius;
    }

    /** Refuses what disks have no use for. */
    public static void checkDisks(Question question) {
        InputException.require(
                !question.changes(RADIUS) || !(question.changes(GROUP) || question.changes(FORCE)),
                "A disk hits whatever it touches, so it takes no groups and nothing can be"
                        + " forced. Leave those out, or the radius.");
    }

    private static Option<String> flags(String key, String label, String help) {
        return Option.named(key, "COLUMN", help)
                .row(Row.name(Section.FLAGS, label, (settings, graph) -> graph.flags(areNodes(settings))))
                .resetBy(KIND)
                .asText();
    }
}
