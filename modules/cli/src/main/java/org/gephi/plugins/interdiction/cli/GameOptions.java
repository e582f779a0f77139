package org.gephi.plugins.interdiction.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gephi.plugins.interdiction.core.search.Method;
import org.gephi.plugins.interdiction.files.common.InputException;
import org.gephi.plugins.interdiction.graph.question.Effect;
import org.gephi.plugins.interdiction.graph.question.Settings;
import org.gephi.plugins.interdiction.graph.question.Sites;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that describe the game and how to solve it. */
final class GameOptions {

    @Option(
            names = "--source",
            order = 1,
            paramLabel = "NODE",
            description = "Where the invader starts. Repeat it for several.")
    private List<String> sources = new ArrayList<>();

    @Option(
            names = "--sink",
            order = 2,
            paramLabel = "NODE",
            description = "Where the invader wants to go. Repeat it for several.")
    private List<String> sinks = new ArrayList<>();

    @Option(
            names = "--interdiction-cost",
            order = 10,
            paramLabel = "VALUE",
            description = "A sensor's price, c. Default: column interdiction_cost, else 1.")
    private String price = "";

    @Option(
            names = "--invader-cost",
            order = 11,
            paramLabel = "VALUE",
            description = "An edge's cost to the invader, g; 1/COLUMN reads a strength. Default: column"
                    + " invader_cost, else 1.")
    private @Nullable String plain;

    @Option(
            names = "--interdicted-cost",
            order = 12,
            paramLabel = "VALUE",
            description = "Its total cost with a sensor, d. Default: column invader_cost_interdicted, else inf.")
    private @Nullable String interdicted;

    @Option(names = "--delay", order = 13, paramLabel = "VALUE", description = "Instead: d = g + delay.")
    private @Nullable String delay;

    @Option(names = "--factor", order = 14, paramLabel = "VALUE", description = "Instead: d = g x factor.")
    private @Nullable String factor;

    @Option(
            names = "--pass-probability",
            order = 15,
            paramLabel = "VALUE",
            description = "Instead of g: the chance of crossing unseen. Default: column pass_probability, else 1.")
    private @Nullable String pass;

    @Option(
            names = "--interdicted-pass-probability",
            order = 16,
            paramLabel = "VALUE",
            description =
                    "Instead of d: that chance with a sensor. Default: column pass_probability_interdicted, else 0.")
    private @Nullable String guardedPass;

    @Option(
            names = "--capacity",
            order = 16,
            paramLabel = "VALUE",
            description = "Instead of g: as much as can flows from the sources to the sinks, within these capacities.")
    private @Nullable String capacity;

    @Option(
            names = "--interdicted-capacity",
            order = 16,
            paramLabel = "VALUE",
            description = "Instead of d: what is left with a sensor. Default: column capacity_interdicted, else 0.")
    private @Nullable String guardedCapacity;

    @Option(
            names = "--interdiction-cost-fallback",
            order = 17,
            paramLabel = "NUMBER",
            description = "For the empty cells of c.")
    private String priceFallback = "";

    @Option(
            names = {"--invader-cost-fallback", "--pass-probability-fallback", "--capacity-fallback"},
            order = 18,
            paramLabel = "NUMBER",
            description = "For the empty cells of g.")
    private String plainFallback = "";

    @Option(
            names = {
                "--interdicted-cost-fallback",
                "--delay-fallback",
                "--factor-fallback",
                "--interdicted-pass-probability-fallback",
                "--interdicted-capacity-fallback"
            },
            order = 19,
            paramLabel = "NUMBER",
            description = "For the empty cells of d, in whichever form it is given.")
    private String guardedFallback = "";

    @Option(
            names = "--sources-where",
            order = 20,
            paramLabel = "COLUMN=TEXT",
            description = "Every node with this value is a source.")
    private String sourcesWhere = "";

    @Option(
            names = "--sinks-where",
            order = 21,
            paramLabel = "COLUMN=TEXT",
            description = "Every node with this value is a sink.")
    private String sinksWhere = "";

    @Option(
            names = "--interdict",
            order = 22,
            paramLabel = "edges|nodes",
            description = "Where sensors stand. With nodes, c and d come from node columns. Default: edges.")
    private Sites sites = Sites.EDGES;

    @Option(
            names = "--existing",
            order = 23,
            paramLabel = "COLUMN",
            description = "True where there is a sensor already: it is free, and kept.")
    private String existing = "";

    @Option(
            names = "--forbidden",
            order = 24,
            paramLabel = "COLUMN",
            description = "True where no sensor can be placed.")
    private String forbidden = "";

    @Option(
            names = "--force",
            order = 24,
            paramLabel = "ID",
            description = "An edge or node that gets a sensor, paid from the budget. Repeatable.")
    private List<String> forced = new ArrayList<>();

    @Option(names = "--forbid", order = 24, paramLabel = "ID", description = "One that gets none. Repeatable.")
    private List<String> banned = new ArrayList<>();

    @Option(
            names = "--both-ways",
            order = 22,
            description = "Two opposite edges are one road: one sensor, at the higher price, acts on both.")
    private boolean bothWays;

    @Option(
            names = "--no-through",
            order = 24,
            paramLabel = "COLUMN",
            description = "True on nodes that no route passes through. Default: column no_through.")
    private String noThrough = "";

    @Option(names = "--essential", order = 25, description = "Also find which sensors are in every optimal plan.")
    private boolean essential;

    @Option(
            names = "--method",
            order = 30,
            paramLabel = "auto|mip|greedy",
            description = "mip is the paper's model on OR-Tools; greedy is its rule of thumb. Default: auto.")
    private Method method = Method.AUTO;

    @Option(names = "--time-limit", order = 31, paramLabel = "SECONDS", description = "Default: 60, and none for rank.")
    private @Nullable String timeLimit;

    @Option(names = "--threads", order = 32, paramLabel = "N", description = "Default: the machine's cores.")
    private String threads = "";

    void addTo(Settings settings) {
        settings.probabilities = pass != null || guardedPass != null;
        if (settings.probabilities && (plain != null || interdicted != null)) {
            throw new InputException("Probabilities take the place of --invader-cost and --interdicted-cost. Give one"
                    + " kind or the other.");
        }
        InputException.require(
                capacity == null || (plain == null && interdicted == null && !settings.probabilities),
                "A flow has capacities in place of costs and probabilities. Give --capacity and"
                        + " --interdicted-capacity, or the others.");
        InputException.require(
                capacity != null || guardedCapacity == null,
                "--interdicted-capacity goes with --capacity. Add that, or leave it out.");
        settings.who = capacity == null ? Settings.Who.INVADER : Settings.Who.FLOW;
        List<String> effects = Stream.of(interdicted, delay, factor, guardedPass, guardedCapacity)
                .filter(Objects::nonNull)
                .collect(Collectors.toList());
        if (effects.size() > 1) {
            throw new InputException("Say in one way what a sensor does: --interdicted-cost, --delay, --factor,"
                    + " --interdicted-pass-probability or --interdicted-capacity.");
        }
        settings.sources = sources;
        settings.sinks = sinks;
        settings.sourcesWhere = sourcesWhere;
        settings.sinksWhere = sinksWhere;
        settings.price.text = price;
        settings.price.fallback = priceFallback;
        settings.plain.text = Objects.toString(capacity != null ? capacity : settings.probabilities ? pass : plain, "");
        settings.plain.fallback = plainFallback;
        settings.interdicted.text = effects.isEmpty() ? "" : effects.get(0);
        settings.interdicted.fallback = guardedFallback;
        settings.effect = delay != null ? Effect.DELAY : factor != null ? Effect.FACTOR : Effect.TOTAL;
        settings.sensorsOnNodes = sites == Sites.NODES;
        settings.existing = existing;
        settings.forbidden = forbidden;
        settings.forced = forced;
        settings.banned = banned;
        settings.essential = essential;
        settings.method = method;
        settings.timeLimit = Objects.toString(timeLimit, Settings.usual(settings.question).timeLimit);
        settings.bothWays = bothWays;
        settings.noThrough = noThrough;
        settings.threads = threads;
    }

    /** Whether there is a source with nowhere to go. */
    boolean lacksSink() {
        return !sources.isEmpty() && sinks.isEmpty() && sinksWhere.isEmpty();
    }
}
