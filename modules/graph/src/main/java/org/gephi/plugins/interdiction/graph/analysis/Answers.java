package org.gephi.plugins.interdiction.graph.analysis;

import java.util.LinkedHashMap;
import java.util.Map;
import org.gephi.plugins.interdiction.core.numbers.Decimals;
import org.gephi.plugins.interdiction.core.search.Outcome;
import org.gephi.plugins.interdiction.graph.answer.Answer;
import org.gephi.plugins.interdiction.graph.game.GameAdapter;
import org.gephi.plugins.interdiction.graph.read.Snapshot;
import org.jspecify.annotations.Nullable;

/** The first and the last steps of writing any answer. */
public final class Answers {
    private Answers() {}

    public static Answer.Draft begin(GameAdapter<?> adapter, Family family) {
        Snapshot snapshot = adapter.snapshot;
        Answer.Draft draft = new Answer.Draft(snapshot.nodes(), snapshot.edges(), snapshot.reader.labels);
        draft.title = family.title;
        draft.lengths = adapter::length;
        draft.used.putAll(adapter.travellers());
        draft.used.putAll(inputs(adapter));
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

    public static String time(double seconds) {
        return Decimals.format(Math.rint(seconds * 1000) / 1000) + " s";
    }

    /** Adds what reading found, and makes one row of the two ways of each edge. */
    public static Answer finish(Answer.Draft draft, GameAdapter<?> adapter) {
        Snapshot snapshot = adapter.snapshot;
        draft.facts.put("inputs", inputs(adapter));
        draft.notes.addAll(snapshot.reader.notes);
        adapter.findings.forEach(finding -> draft.warnings.add(finding.forGephi()));
        if (snapshot.edges().size() < snapshot.topology.edgeCount()) {
            draft.edges.joinWaysBack(snapshot::wayBack);
        }
        return new Answer(draft);
    }

    /** Why a run has no proof. */
    public static String unproved(Outcome outcome) {
        return "This is not proved optimal: "
                + (outcome == Outcome.RUNNING
                        ? "the search goes on"
                        : outcome == Outcome.CANCELLED ? "the run was cancelled" : "time ran out");
    }
}
