package org.gephi.plugins.interdiction.graph.question;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.gephi.plugins.interdiction.core.numbers.Decimals;
import org.gephi.plugins.interdiction.core.search.Method;

/** The command that asks what a form asks. */
public final class Invocation {
    private static final Pattern PLAIN = Pattern.compile("[\\w./:=,+-]+");

    private final Settings form;
    private final List<String> words = new ArrayList<>();

    /** For a graph that is read by a file's name and perhaps some options. */
    public Invocation(Settings form, List<String> file) {
        this.form = form;
        boolean curve = form.question == Settings.Find.CURVE || form.question == Settings.Find.PROTECTION_CURVE;
        words.add(form.question == Settings.Find.RANKING ? "rank" : curve ? "curve" : "solve");
        words.addAll(file);
        addTravellers();
        addGoal();
        addCosts();
        add("--interdict", form.sensorsOnNodes ? "nodes" : "");
        addIf(form.bothWays, "--both-ways");
        addIf(form.undirected && !file.contains("--undirected"), "--undirected");
        add("--direction-column", form.directionColumn);
        add("--reverse-cost", form.reverseCost);
        addIf(form.mergeDuplicates, "--merge-duplicates");
        add("--existing", form.existing);
        add("--forbidden", form.forbidden);
        add("--no-through", form.noThrough);
        form.forced.forEach(id -> add("--force", id));
        form.banned.forEach(id -> add("--forbid", id));
        addIf(form.essential, "--essential");
        add("--method", form.method == Method.AUTO ? "" : form.method.name().toLowerCase(Locale.ROOT));
        add("--time-limit", form.timeLimit.equals(Settings.usual(form.question).timeLimit) ? "" : form.timeLimit);
        add("--threads", form.threads);
        add("--node-label", form.nodeLabel);
        add("--edge-label", form.edgeLabel);
    }

    /** The options that make one change to a form. */
    public static String of(Consumer<Settings> change) {
        Settings form = new Settings();
        form.namesAreTyped = true;
        change.accept(form);
        return new Invocation(form, List.of()).forShell().substring("interdict solve ".length());
    }

    private void addTravellers() {
        form.sources.forEach(id -> add("--source", id));
        form.sinks.forEach(id -> add("--sink", id));
        add("--sources-where", form.sourcesWhere);
        add("--sinks-where", form.sinksWhere);
        addIf(form.who == Settings.Who.ALL_PAIRS, "--all-pairs");
        Optional.ofNullable(Map.of(
                                Settings.Who.ALL_PAIRS,
                                "--node-weight",
                                Settings.Who.TRIP_FILE,
                                "--trips",
                                Settings.Who.TRIP_TYPE,
                                "--trip-type",
                                Settings.Who.TRIP_COLUMN,
                                "--trip-column")
                        .get(form.who))
                .ifPresent(option -> add(option, form.trips));
        if (form.who == Settings.Who.TRIP_FILE) {
            add("--trip-sheet", form.tripColumns.sheet);
            add("--trip-origin", form.tripColumns.origin);
            add("--trip-destination", form.tripColumns.destination);
            add("--trip-weight", form.tripColumns.weight);
        }
        add("--node-key", form.nodeKeyInUse());
        add("--stranded-cost", form.strandedCost);
        add("--sample", form.sample);
        add("--seed", form.sample.isBlank() ? "" : form.seed);
    }

    private void addGoal() {
        boolean protects = form.question == Settings.Find.PROTECTION_CURVE;
        add("--budget", form.question == Settings.Find.BUDGET || protects ? form.budget : "");
        add("--target", form.question == Settings.Find.TARGET ? form.target : "");
        add("--budgets", form.question == Settings.Find.CURVE ? form.budgets : "");
        add(protects ? "--protects" : "--protect", protects ? form.protects : form.protect);
        if (protects || !form.protect.isBlank()) {
            add("--protection-cost", form.protectionPrice);
        }
    }

    private void addCosts() {
        Measure measure = Measure.of(form);
        add("--interdiction-cost", form.price);
        add(measure.plain.option, form.plain);
        if (form.effect == Effect.CLOSES) {
            add(measure.total.option, Decimals.format(measure.closed));
        } else {
            add(
                    form.effect == Effect.TOTAL
                            ? measure.total.option
                            : "--" + form.effect.name().toLowerCase(Locale.ROOT),
                    form.interdicted);
        }
    }

    private void add(String option, Settings.Value value) {
        add(option, value.text);
        add(option + "-fallback", value.fallback);
    }

    private void add(String option, String value) {
        if (!value.isBlank()) {
            words.addAll(value.startsWith("-") ? List.of(option + "=" + value) : List.of(option, value));
        }
    }

    private void addIf(boolean wanted, String option) {
        words.addAll(wanted ? List.of(option) : List.of());
    }

    public List<String> arguments() {
        return List.copyOf(words);
    }

    /** Quoted for a Unix shell. */
    public String forShell() {
        return line(word -> "'" + word.replace("'", "'\\''") + "'");
    }

    /** Quoted for Windows' command prompt, where only a caret outside quotes stops a percent sign. */
    public String forWindows() {
        return line(
                word -> "\"" + word.replace("\"", "\"\"").replace("%", "\"^%\"").replaceAll("\\R", " ") + "\"");
    }

    private String line(UnaryOperator<String> quote) {
        return words.stream()
                .map(word -> PLAIN.matcher(word).matches() ? word : quote.apply(word))
                .collect(Collectors.joining(" ", "interdict ", ""));
    }
}
