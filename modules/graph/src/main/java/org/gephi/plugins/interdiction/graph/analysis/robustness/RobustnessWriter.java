package org.gephi.plugins.interdiction.graph.analysis.robustness;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.gephi.plugins.interdiction.core.game.RemovalCurve;
import org.gephi.plugins.interdiction.core.numbers.Decimals;
import org.gephi.plugins.interdiction.core.run.Control;
import org.gephi.plugins.interdiction.core.search.Outcome;
import org.gephi.plugins.interdiction.files.common.Names;
import org.gephi.plugins.interdiction.graph.analysis.Answers;
import org.gephi.plugins.interdiction.graph.answer.Answer;
import org.gephi.plugins.interdiction.graph.answer.Layer;
import org.gephi.plugins.interdiction.graph.answer.Mark;
import org.gephi.plugins.interdiction.graph.answer.ObjectiveValue;
import org.gephi.plugins.interdiction.graph.answer.Role;
import org.gephi.plugins.interdiction.graph.answer.Style;
import org.gephi.plugins.interdiction.graph.answer.TextTable;
import org.gephi.plugins.interdiction.graph.answer.Wording;
import org.gephi.plugins.interdiction.graph.game.GameAdapter;
import org.gephi.plugins.interdiction.graph.read.GraphSites;

/** Puts the robustness curves in the user's terms. */
final class RobustnessWriter {
    /** So many of the first to go are marked. */
    private static final int MARKED = 10;

    private static final Role FIRST = Role.drawnOnly(Style.RANKED_FOR_CUTTING_OFF);

    private final GameAdapter<?> adapter;
    private final GraphSites sites;
    private final Map<RemovalCurve.Strategy, RemovalCurve> curves;
    private final RemovalCurve best;
    private final Answer.Draft draft;

    RobustnessWriter(GameAdapter<?> adapter, Map<RemovalCurve.Strategy, RemovalCurve> curves) {
        this.adapter = adapter;
        this.curves = curves;
        sites = adapter.sites;
        best = Objects.requireNonNull(curves.get(RemovalCurve.Strategy.BEST));
        draft = Answers.begin(adapter, RobustnessType.FAMILY);
    }

    Answer write(Control control) {
        draft.outcome = !best.isApproximate
                ? Outcome.HEURISTIC
                : control.isCancelled() ? Outcome.CANCELLED : Outcome.TIME_LIMIT;
        draft.baseline = Decimals.tidySum(best.values[0]);
        draft.question = "How does the network fall apart as its " + sites.nouns + " go one by one?";
        draft.badge = "R " + RobustnessChart.areaOf(best);
        addSentences();
        addNotes();
        addTables();
        addCells();
        RobustnessResult result = new RobustnessResult(curves, sites);
        draft.parts.add(result);
        draft.parts.add(RobustnessChart.of(adapter, curves));
        draft.files.put(RobustnessType.FILE, result::writeCsv);
        draft.facts.put("status", draft.outcome.key());
        draft.facts.put("baseline", draft.baseline);
        draft.facts.put("strategies", result.facts());
        draft.used.put("Time", Answers.time(control.seconds()));
        Answers.putExtent(draft.facts, adapter.snapshot, control.seconds());
        return Answers.finish(draft, adapter);
    }

    private void addSentences() {
        int half = RobustnessChart.removalsTo(best, 0.5);
        draft.lead = half == 0
                ? adapter.standing(ObjectiveValue.of(0))
                : half < 0
                        ? adapter.action.doing(best.order.length, "", sites.noun)
                                + ", which is all that can go, does not halve the " + adapter.quantity.subject + "."
                        : adapter.action.doing(half, "", sites.noun) + " of " + Wording.number(best.order.length)
                                + " in the most harmful order found halves the " + adapter.quantity.subject + ".";
        String others = curves.entrySet().stream()
                .filter(rival ->
                        rival.getKey() != RemovalCurve.Strategy.BEST && rival.getKey() != RemovalCurve.Strategy.RANDOM)
                .min(Comparator.comparingDouble(rival -> rival.getValue().area))
                .map(rival -> "; the nearest rival is " + RobustnessChart.nameOf(rival.getKey()) + ", with "
                        + RobustnessChart.areaOf(rival.getValue()))
                .orElse("");
        draft.detail = "That order's robustness R is " + RobustnessChart.areaOf(best) + others + ".";
        draft.proof = "R is the area under a curve, so the lower it is, the sooner the network"
                + " falls apart. A more harmful order may exist"
                + (best.isApproximate ? ", and " + Answers.whyUnproved(draft.outcome) : "") + sites.choices()
                + ".";
    }

    private void addNotes() {
        draft.notes.addAll(adapter.notes());
        curves.forEach((strategy, curve) -> {
            if (curve.isApproximate && strategy != RemovalCurve.Strategy.BEST) {
                draft.notes.add("To save time, the order by "
                        + RobustnessChart.nameOf(strategy).replace(", recomputed", ", recomputed,")
                        + (strategy == RemovalCurve.Strategy.DEGREE_RECOMPUTED
                                ? " lets scores pass that are up to 1% out of date."
                                : " is estimated from samples of the nodes"
                                        + (strategy == RemovalCurve.Strategy.BETWEENNESS
                                                ? "."
                                                : ", and may take several at once.")));
            }
        });
        sites.snapshot.reader.question.get(RobustnessType.COMPARE).stream()
                .filter(strategy -> !curves.containsKey(strategy))
                .forEach(strategy -> draft.notes.add("The rival \"" + RobustnessChart.nameOf(strategy)
                        + "\" is left out: on so large a network it would take minutes."));
        if (best.sample > 0) {
            draft.notes.add("All values are estimates, from the distances of a sample of "
                    + Names.count(best.sample, "node") + ".");
        }
    }

    private void addTables() {
        List<List<String>> rows = new ArrayList<>();
        curves.forEach((strategy, curve) -> rows.add(List.of(
                Names.capitalised(RobustnessChart.nameOf(strategy))
                        + (curve.runs > 1 ? " (mean of " + curve.runs + ")" : ""),
                RobustnessChart.areaOf(curve),
                removals(curve, 0.5),
                removals(curve, 0.1))));
        draft.addKeyTable(new TextTable(
                "The strategies",
                List.of("Order", "R", "Removals to a half", "To a tenth"),
                rows,
                sites.kind.isNodes() ? "" : "An edge's degree is the product of its ends' degrees."));
        draft.markHeader = List.of(Names.capitalised(sites.noun), adapter.quantity.noun + " then");
        draft.addKeyTable(new TextTable(
                "The most harmful order found",
                List.of("No.", Names.capitalised(sites.noun), "Id", adapter.quantity.noun + " then"),
                best.order.length,
                i -> List.of(
                        Wording.number(i + 1),
                        sites.name(best.order[i]),
                        sites.ids(best.order[i]),
                        Wording.rounded(best.values[i + 1])),
                ""));
    }

    private static String removals(RemovalCurve curve, double share) {
        int removals = RobustnessChart.removalsTo(curve, share);
        return removals < 0 ? "never" : Wording.number(removals);
    }

    private void addCells() {
        Layer layer = sites.kind.pick(draft.nodes, draft.edges);
        int[] place = new int[sites.cells.size()];
        for (int i = 0; i < best.order.length; i++) {
            int site = best.order[i];
            int number = i + 1;
            sites.members(site).forEach(member -> place[member] = number);
            if (i < MARKED) {
                layer.shade(sites.members(site), FIRST);
                draft.marks.add(new Mark(
                        String.valueOf(number),
                        FIRST,
                        sites.elements(site),
                        List.of(sites.name(site), Wording.rounded(best.values[number]))));
            }
        }
        layer.put(RobustnessType.ORDER, member -> place[member] == 0 ? null : place[member]);
        draft.legend.put(FIRST, "the first to go");
    }
}
