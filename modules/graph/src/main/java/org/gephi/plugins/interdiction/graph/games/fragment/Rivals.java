package org.gephi.plugins.interdiction.graph.games.fragment;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.gephi.plugins.interdiction.core.fragment.Centralities;
import org.gephi.plugins.interdiction.core.fragment.FragmentGame;
import org.gephi.plugins.interdiction.core.fragment.Remainder;
import org.gephi.plugins.interdiction.core.search.Outcome;
import org.gephi.plugins.interdiction.core.search.Solution;
import org.gephi.plugins.interdiction.files.common.Names;
import org.gephi.plugins.interdiction.graph.answer.Answer;
import org.gephi.plugins.interdiction.graph.answer.ObjectiveValue;
import org.gephi.plugins.interdiction.graph.answer.TextTable;
import org.gephi.plugins.interdiction.graph.game.Harm;

/**
 * What the same budget does if it is spent as people do in Gephi: on the highest degrees, or the highest betweenness.
 */
final class Rivals {
    private final FragmentAdapter adapter;
    private final Solution<Remainder> solution;
    private final List<List<String>> rows = new ArrayList<>();
    private final Map<String, Object> facts = new LinkedHashMap<>();

    Rivals(FragmentAdapter adapter, Solution<Remainder> solution) {
        this.adapter = adapter;
        this.solution = solution;
    }

    void addTo(Answer.Draft draft) {
        Centralities centralities = adapter.ungroupedGame().centralities;
        Centralities.Order betweenness = centralities.byBetweenness(() -> false);
        addRow(
                solution.outcome() == Outcome.OPTIMAL ? "Worst plan" : "This plan",
                solution.plan(),
                adapter.objective(solution.evidence()));
        Harm byDegree = addRival("degree", centralities.byDegree());
        Harm byBetweenness = addRival("betweenness", betweenness);
        // The comparison takes the second sentence, which every medium shows.
        draft.explanations.add(draft.detail);
        draft.detail = "The same " + (solution.goal().isTarget() ? "price" : "budget") + " spent by degree "
                + byDegree.brief + "; by betweenness, it " + byBetweenness.brief + ".";
        draft.addKeyTable(new TextTable(
                "Beside degree and betweenness",
                List.of("", "Harm", adapter.quantity.noun, Names.capitalised(adapter.sites.nouns)),
                rows,
                ((adapter.sites.kind.isNodes() ? "" : "An edge's degree is the product of its ends' degrees. ")
                                + (betweenness.isApproximate
                                        ? "Betweenness is estimated from a sample of the nodes."
                                        : ""))
                        .trim()));
        draft.facts.put("rivals", facts);
    }

    private Harm addRival(String name, Centralities.Order order) {
        FragmentGame game = adapter.ungroupedGame();
        int[] plan = game.planBy(
                order,
                adapter.sites.forced.rest(
                        solution.goal().isTarget()
                                ? solution.spent()
                                : solution.goal().amount()));
        ObjectiveValue value = adapter.objective(game.value(plan).toCost(game.scale()));
        facts.put(
                name,
                new TreeMap<>(Map.of(
                        "value",
                        value.amount,
                        "interdicted",
                        adapter.sites.elements(plan).stream()
                                .map(element -> String.valueOf(element.getId()))
                                .collect(Collectors.toList()))));
        return addRow("By " + name, plan, value);
    }

    private Harm addRow(String name, int[] plan, ObjectiveValue value) {
        Harm harm = adapter.harm(adapter.before(solution.evidence()), value);
        rows.add(List.of(name, harm.cell, value.words(), adapter.sites.list(plan)));
        return harm;
    }
}
