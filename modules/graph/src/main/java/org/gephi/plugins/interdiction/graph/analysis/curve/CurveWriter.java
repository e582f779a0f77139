package org.gephi.plugins.interdiction.graph.analysis.curve;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.gephi.plugins.interdiction.core.game.Evidence;
import org.gephi.plugins.interdiction.core.numbers.Decimals;
import org.gephi.plugins.interdiction.core.numbers.Value;
import org.gephi.plugins.interdiction.core.search.Outcome;
import org.gephi.plugins.interdiction.core.search.Solution;
import org.gephi.plugins.interdiction.files.common.Names;
import org.gephi.plugins.interdiction.files.output.CsvWriter;
import org.gephi.plugins.interdiction.graph.analysis.Answers;
import org.gephi.plugins.interdiction.graph.answer.Answer;
import org.gephi.plugins.interdiction.graph.answer.Figures;
import org.gephi.plugins.interdiction.graph.answer.ObjectiveValue;
import org.gephi.plugins.interdiction.graph.answer.TextTable;
import org.gephi.plugins.interdiction.graph.answer.Wording;
import org.gephi.plugins.interdiction.graph.game.GameAdapter;
import org.jspecify.annotations.Nullable;

/**
 * Puts the points of a curve in the user's terms. Each stands beside the greedy rule, or beside having no protection.
 */
final class CurveWriter<E extends Evidence> {
    private final GameAdapter<E> adapter;
    private final String axis;
    private final boolean protects;
    private final NavigableMap<Double, Figures> points = new TreeMap<>();
    private final NavigableMap<Double, ObjectiveValue> rivals = new TreeMap<>();
    private final List<Map<String, @Nullable Object>> facts = new ArrayList<>();
    private final List<List<String>> rows = new ArrayList<>();
    private final List<CurvePoints.Point> plans = new ArrayList<>();
    private final Map<Integer, Double> firstBudget = new HashMap<>();

    CurveWriter(GameAdapter<E> adapter, String axis, boolean protects) {
        this.adapter = adapter;
        this.axis = axis;
        this.protects = protects;
    }

    void add(double budget, Solution<E> solution, Figures figures, Value greedy) {
        ObjectiveValue rival = solution.defence()
                .map(defence -> adapter.objective(defence.unprotected.evidence()))
                .orElseGet(() -> adapter.objective(greedy));
        points.put(budget, figures);
        plans.add(new CurvePoints.Point(budget, figures, adapter.sites.elements(solution.plan())));
        rivals.put(budget, rival);
        Map<String, @Nullable Object> own =
                new LinkedHashMap<>(Map.of("budget", solution.goal().amount()));
        if (!protects) {
            own.put("greedy", rival.amount);
            Figures.putStranded(own, "greedy_stranded", rival);
        }
        own.putAll(figures.facts);
        facts.add(own);
        String bound =
                Double.isNaN(figures.bound.amount) ? "" : " (bound " + Wording.number(figures.bound.amount) + ")";
        rows.add(List.of(
                Wording.number(budget),
                figures.harm,
                figures.value.words(),
                solution.defence()
                        .map(defence -> String.valueOf(defence.sites.length))
                        .orElseGet(rival::words),
                Wording.number(figures.spent),
                String.valueOf(figures.size),
                figures.outcome == Outcome.OPTIMAL ? "yes" : "no" + bound));
        adapter.sites
                .members(solution.plan())
                .forEach(member ->
                        firstBudget.putIfAbsent(member, solution.goal().amount()));
    }

    /** The points take the place of the last plan's JSON keys. */
    void addTo(Answer.Draft draft, double seconds) {
        String count = Names.capitalised(adapter.action.noun()) + "s";
        List<String> header = protects
                ? List.of("Protection", "Harm", "Worst attack", "Protected", "Attack spends", count, "Proved")
                : List.of("Budget", "Harm", "Worst attack", "Greedy rule", "Spent", count, "Proved");
        TextTable table = new TextTable(
                        "Harm by budget",
                        header,
                        rows,
                        "The worst attack is given as the " + adapter.quantity.subject + adapter.sites.choices()
                                + ". What follows is for the largest budget.")
                .whole();
        draft.tables.add(0, table);
        draft.keyTables.add(0, table);
        draft.parts.add(new BudgetChart(adapter, points)
                .beside(axis, "worst attack", protects ? "with no protection" : "greedy rule", rivals));
        draft.parts.add(new CurvePoints(plans));
        draft.facts.clear();
        draft.facts.put("points", facts);
        Answers.putSeconds(draft.facts, seconds);
        adapter.sites.kind.pick(draft.nodes, draft.edges).put(BudgetCurveType.FIRST_BUDGET, firstBudget::get);
        draft.files.put(CurveType.FILE, this::writeCsv);
    }

    /** Its columns are named as the JSON's keys are. */
    private void writeCsv(Writer out) throws IOException {
        List<String> keys = new ArrayList<>(
                protects
                        ? List.of(
                                "protect",
                                "budget",
                                "value",
                                "value_unprotected",
                                "protection_spent",
                                "status",
                                "bound",
                                "guarantee")
                        : List.of("budget", "value", "greedy", "spent", "sensors", "status", "bound"));
        keys.addAll(
                !new BudgetChart(adapter, points).strands()
                        ? List.of()
                        : protects ? List.of("stranded") : List.of("stranded", "greedy_stranded"));
        out.write(CsvWriter.line(keys));
        Iterator<Figures> figures = points.values().iterator();
        for (Map<String, @Nullable Object> point : facts) {
            Map<String, @Nullable Object> cells = new HashMap<>(point);
            cells.put("sensors", figures.next().size);
            out.write(CsvWriter.line(
                    keys.stream().map(key -> cell(cells.getOrDefault(key, 0))).collect(Collectors.toList())));
        }
    }

    private static String cell(@Nullable Object fact) {
        return fact instanceof Double
                ? ((Double) fact).isNaN() ? "" : Decimals.format((Double) fact)
                : String.valueOf(fact);
    }
}
