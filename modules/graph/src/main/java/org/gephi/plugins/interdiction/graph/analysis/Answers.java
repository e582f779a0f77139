package org.gephi.plugins.interdiction.graph.analysis;

import java.util.DoubleSummaryStatistics;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.gephi.plugins.interdiction.core.game.SearchStatistics;
import org.gephi.plugins.interdiction.core.numbers.Decimals;
import org.gephi.plugins.interdiction.core.search.Outcome;
import org.gephi.plugins.interdiction.graph.answer.Answer;
import org.gephi.plugins.interdiction.graph.answer.ObjectiveValue;
import org.gephi.plugins.interdiction.graph.answer.Role;
import org.gephi.plugins.interdiction.graph.answer.Style;
import org.gephi.plugins.interdiction.graph.answer.Wording;
import org.gephi.plugins.interdiction.graph.game.Action;
import org.gephi.plugins.interdiction.graph.game.GameAdapter;
import org.gephi.plugins.interdiction.graph.read.Snapshot;
import org.jspecify.annotations.Nullable;

/** The first and the last steps of writing any answer. */
public final class Answers {
    /** The keys of the JSON's inputs speak of sensors in every game, and scripts may rely on them. */
    private static final Map<String, String> PLAIN_NAMES = Map.of(
            "Invader's cost (g)",
            "Cost of an edge",
            "Cost with a sensor (d)",
            "Cost when interdicted",
            "Sensor's price (c)",
            "Price of interdiction",
            "Capacity with a sensor",
            "Capacity when interdicted",
            "Sensors already there",
            "Interdicted already");

    private Answers() {}

    public static Answer.Draft begin(GameAdapter<?> adapter, Family family) {
        Snapshot snapshot = adapter.snapshot;
        Answer.Draft draft = new Answer.Draft(snapshot.nodes(), snapshot.edges(), snapshot.reader.labels);
        draft.title = family.title;
        draft.lengths = adapter::length;
        draft.used.putAll(adapter.travellers());
        inputs(adapter)
                .forEach((key, phrase) -> draft.used.put(
                        adapter.action == Action.SENSOR ? key : PLAIN_NAMES.getOrDefault(key, key), phrase));
        return draft;
    }

    private static Map<String, String> inputs(GameAdapter<?> adapter) {
        Map<String, String> inputs = new LinkedHashMap<>(adapter.snapshot.reader.inputs);
        inputs.putAll(adapter.sites.inputs);
        return inputs;
    }

    /** Adds the keys for the size of the graph and for the time. */
    public static void putExtent(Map<String, @Nullable Object> facts, Snapshot snapshot, double seconds) {
        facts.put("nodes", snapshot.nodes().size());
        facts.put("edges", snapshot.edges().size());
        putSeconds(facts, seconds);
    }

    public static void putSeconds(Map<String, @Nullable Object> facts, double seconds) {
        facts.put("seconds", Math.rint(seconds * 1e4) / 1e4);
    }

    public static void putStatistics(Map<String, @Nullable Object> facts, SearchStatistics statistics) {
        Map<String, @Nullable Object> search = new LinkedHashMap<>();
        search.put("nodes", statistics.nodes());
        search.put("pivots", statistics.pivots());
        search.put("seconds_to_best", Math.rint(statistics.secondsToBest() * 1e4) / 1e4);
        facts.put("search", search);
    }

    public static String time(double seconds) {
        return Decimals.format(Math.rint(seconds * 1000) / 1000) + " s";
    }

    /** Adds what reading found, and makes one row of the two ways of each edge. */
    public static Answer finish(Answer.Draft draft, GameAdapter<?> adapter) {
        Snapshot snapshot = adapter.snapshot;
        draft.facts.put("inputs", inputs(adapter));
        draft.notes.addAll(snapshot.reader.notes);
        draft.explanations.addAll(adapter.assumptions());
        adapter.sites.banned.stream()
                .forEach(member -> adapter.sites
                        .kind
                        .pick(draft.nodes, draft.edges)
                        .roles
                        .merge(
                                member,
                                Role.FORBIDDEN,
                                (own, forbidden) ->
                                        own.style.isShade() ? forbidden : new Role(own.label, Style.FORBIDDEN)));
        draft.legend.put(Role.FORBIDDEN, "forbidden by you");
        adapter.findings.forEach(finding -> draft.warnings.add(finding.forGephi()));
        if (snapshot.edges().size() < snapshot.topology.edgeCount()) {
            draft.edges.joinWaysBack(snapshot::wayBack);
        }
        Set<Style> inUse = EnumSet.noneOf(Style.class);
        Stream.of(draft.nodes, draft.edges)
                .forEach(layer -> layer.roles.values().forEach(role -> inUse.add(role.style)));
        draft.legend
                .keySet()
                .removeIf(role -> !inUse.contains(role.style)
                        && !(role.equals(Role.INTERDICTED)
                                && !draft.marks.isEmpty()
                                && inUse.contains(Style.INTERDICTED_AND_USED)));
        return new Answer(draft);
    }

    /** Short, since a long value pushes the Run buttons out of the Statistics panel. */
    public static String badge(ObjectiveValue value, Outcome outcome) {
        if (value.stranded > 0) {
            return "cuts off";
        }
        String text = Double.isInfinite(value.amount) ? value.words() : Wording.value(Decimals.tidy(value.amount, 6));
        return (outcome == Outcome.OPTIMAL ? "" : "~")
                + (text.length() <= 9 ? text : String.format(Locale.ROOT, "%.2e", value.amount));
    }

    /** Why a run has no proof, as a clause. */
    public static String whyUnproved(Outcome outcome) {
        return outcome == Outcome.RUNNING
                ? "the search goes on"
                : outcome == Outcome.CANCELLED
                        ? "the run was stopped"
                        : outcome == Outcome.HEURISTIC
                                ? "a closure can help, so a proof would have to try every"
                                        + " choice, and there was no time for that"
                                : "time ran out";
    }

    /** Whether every site that is for sale has one price, so that a budget is a number of sites. */
    public static boolean haveOnePrice(DoubleStream prices) {
        DoubleSummaryStatistics finite = prices.filter(Double::isFinite).summaryStatistics();
        return finite.getMin() == finite.getMax();
    }
}
