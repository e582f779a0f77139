package org.gephi.plugins.interdiction.graph.study;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import org.gephi.graph.api.Element;
import org.gephi.plugins.interdiction.core.game.Evidence;
import org.gephi.plugins.interdiction.core.network.Scenario;
import org.gephi.plugins.interdiction.core.search.Outcome;
import org.gephi.plugins.interdiction.core.search.PlannedSite;
import org.gephi.plugins.interdiction.core.search.Solution;
import org.gephi.plugins.interdiction.graph.answer.Answer;
import org.gephi.plugins.interdiction.graph.answer.Figures;
import org.gephi.plugins.interdiction.graph.answer.Mark;
import org.gephi.plugins.interdiction.graph.answer.ObjectiveValue;
import org.gephi.plugins.interdiction.graph.answer.Role;
import org.gephi.plugins.interdiction.graph.answer.TextTable;
import org.gephi.plugins.interdiction.graph.answer.Wording;
import org.gephi.plugins.interdiction.graph.question.Question;
import org.gephi.plugins.interdiction.graph.read.Snapshot;
import org.jspecify.annotations.Nullable;

/** A plan's sensors, bought or there already: for the report, for the figure and for scripts. */
final class InterdictedSitesTable<E extends Evidence> {
    private final Question question;
    private final Snapshot snapshot;
    private final Scenario scenario;
    private final GameAdapter<E> adapter;
    private final Solution<E> solution;

    InterdictedSitesTable(Question question, Snapshot snapshot, GameAdapter<E> adapter, Solution<E> solution) {
        this.question = question;
        this.snapshot = snapshot;
        this.adapter = adapter;
        this.solution = solution;
        scenario = snapshot.scenario();
    }

    private ObjectiveValue ifFailed(PlannedSite sensor) {
        return adapter.objective(sensor.valueIfFailed());
    }

    List<Map<String, @Nullable Object>> facts() {
        List<Map<String, @Nullable Object>> all = new ArrayList<>();
        for (PlannedSite sensor : solution.sensors()) {
            for (Element element : SiteNames.elements(snapshot, sensor.site())) {
                Map<String, @Nullable Object> facts = snapshot.identify(element);
                facts.put("value_if_failed", ifFailed(sensor).amount);
                Figures.putStranded(facts, "stranded_if_failed", ifFailed(sensor));
                if (question.essential) {
                    facts.put("essential", sensor.essential().orElse(null));
                }
                if (snapshot.forcedSites().has(sensor.site())) {
                    facts.put("forced", true);
                }
                all.add(facts);
            }
        }
        scenario.installed.stream().mapToObj(snapshot::site).distinct().forEach(element -> {
            Map<String, @Nullable Object> facts = snapshot.identify(element);
            facts.put("existing", true);
            all.add(facts);
        });
        return all;
    }

    void addTo(Answer.Draft draft) {
        List<List<String>> rows = new ArrayList<>();
        for (PlannedSite sensor : solution.sensors()) {
            String price = Wording.number(snapshot.price(sensor.site()))
                    + (snapshot.forcedSites().has(sensor.site()) ? ", forced" : "");
            String essential = sensor.essential().map(yes -> yes ? "yes" : "no").orElse("unknown");
            addRow(sensor.site(), List.of(price, ifFailed(sensor).words(), essential), rows, draft);
        }
        scenario.installed.stream()
                .filter(site -> scenario.site(site) == site)
                .forEach(site -> addRow(site, List.of("already there", "", ""), rows, draft));
        boolean mayTie = !question.essential && solution.outcome() == Outcome.OPTIMAL && adapter.expansion() <= 1;
        String ties = mayTie
                ? "Other plans may be just as good. To see which sensors they all share, ask for the essential sensors."
                : "";
        draft.markHeader = List.of(question.sites.noun, "Price", "Without it");
        draft.tables.add(new TextTable(
                "Interdicted " + question.sites.name().toLowerCase(Locale.ROOT),
                asked(
                        "No.",
                        question.sites.noun,
                        "Id",
                        "Price",
                        question.measure.noun + " with it",
                        "Result without it",
                        "In every optimal plan"),
                rows,
                rows.isEmpty() ? "None." : ties));
    }

    /** The figures are the price, the result without it, and whether it is essential. */
    private void addRow(int site, List<String> figures, List<List<String>> rows, Answer.Draft draft) {
        String number = String.valueOf(rows.size() + 1);
        String name = SiteNames.of(snapshot, site);
        String interdicted = scenario.withTwins(site)
                .mapToDouble(own -> question.measure.fromCost(scenario.interdicted[own]))
                .mapToObj(amount -> Double.isFinite(amount)
                        ? Wording.number(amount)
                        : amount == question.measure.closed ? "closed" : "unlimited")
                .distinct()
                .collect(Collectors.joining(", "));
        rows.add(asked(
                number,
                name,
                SiteNames.ids(snapshot, site),
                figures.get(0),
                interdicted,
                figures.get(1),
                figures.get(2)));
        draft.marks.add(new Mark(
                number,
                Role.INTERDICTED,
                SiteNames.elements(snapshot, site),
                List.of(name, figures.get(0), figures.get(1))));
    }

    /** Without the last cell, unless the essential sensors were asked for. */
    private List<String> asked(String... cells) {
        return List.of(cells).subList(0, cells.length - (question.essential ? 0 : 1));
    }
}
