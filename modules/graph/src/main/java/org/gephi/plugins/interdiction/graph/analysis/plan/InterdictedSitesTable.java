package org.gephi.plugins.interdiction.graph.analysis.plan;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.gephi.graph.api.Element;
import org.gephi.plugins.interdiction.core.game.Evidence;
import org.gephi.plugins.interdiction.core.search.Outcome;
import org.gephi.plugins.interdiction.core.search.PlannedSite;
import org.gephi.plugins.interdiction.core.search.Solution;
import org.gephi.plugins.interdiction.files.common.Names;
import org.gephi.plugins.interdiction.graph.answer.Answer;
import org.gephi.plugins.interdiction.graph.answer.Figures;
import org.gephi.plugins.interdiction.graph.answer.Mark;
import org.gephi.plugins.interdiction.graph.answer.ObjectiveValue;
import org.gephi.plugins.interdiction.graph.answer.Role;
import org.gephi.plugins.interdiction.graph.answer.TextTable;
import org.gephi.plugins.interdiction.graph.answer.Wording;
import org.gephi.plugins.interdiction.graph.game.GameAdapter;
import org.gephi.plugins.interdiction.graph.read.GraphSites;
import org.jspecify.annotations.Nullable;

/** A plan's sites, bought or existing: for the report, for the figure and for scripts. */
final class InterdictedSitesTable<E extends Evidence> {
    private static final String WITHOUT = "Harm of the rest";

    private final GameAdapter<E> adapter;
    private final GraphSites sites;
    private final boolean tellsEssential;

    InterdictedSitesTable(GameAdapter<E> adapter, boolean tellsEssential) {
        this.adapter = adapter;
        this.tellsEssential = tellsEssential;
        sites = adapter.sites;
    }

    List<Map<String, @Nullable Object>> facts(List<PlannedSite> plan) {
        List<Map<String, @Nullable Object>> all = new ArrayList<>();
        // An element that two groups hold is listed with the first.
        Set<Element> listed = new HashSet<>();
        for (PlannedSite planned : plan) {
            ObjectiveValue ifFailed = adapter.objective(planned.valueIfFailed());
            for (Map<String, @Nullable Object> facts : adapter.snapshot.identify(
                    sites.elements(planned.site()).stream().filter(listed::add).collect(Collectors.toList()))) {
                sites.groupName(planned.site()).ifPresent(name -> facts.put("group", name));
                facts.put("value_if_failed", ifFailed.amount);
                Figures.putStranded(facts, "stranded_if_failed", ifFailed);
                if (tellsEssential) {
                    facts.put("essential", planned.essential().orElse(null));
                }
                if (sites.forced.has(planned.site())) {
                    facts.put("forced", true);
                }
                all.add(facts);
            }
        }
        sites.interdictedBy(new int[0]).stream()
                .mapToObj(sites.cells::element)
                .distinct()
                .map(adapter.snapshot::identify)
                .forEach(facts -> {
                    facts.put("existing", true);
                    all.add(facts);
                });
        return all;
    }

    void addTo(Answer.Draft draft, Solution<E> solution) {
        List<List<String>> rows = new ArrayList<>();
        ObjectiveValue before = adapter.before(solution.evidence());
        String heading = Names.capitalised(sites.noun);
        for (PlannedSite planned : solution.sites()) {
            String price =
                    Wording.number(sites.price(planned.site())) + (sites.forced.has(planned.site()) ? ", forced" : "");
            addRow(
                    planned.site(),
                    price,
                    List.of(
                            adapter.harm(before, adapter.objective(planned.valueIfFailed())).cell,
                            adapter.objective(planned.valueIfFailed()).words()),
                    planned.essential().map(yes -> yes ? "yes" : "no").orElse("unknown"),
                    rows,
                    draft);
        }
        Arrays.stream(sites.model.existing())
                .forEach(site -> addRow(site, "already there", List.of("", ""), "", rows, draft));
        boolean mayTie = !tellsEssential && solution.outcome() == Outcome.OPTIMAL && adapter.expansion() <= 1;
        String ties = mayTie
                ? " Other plans may do just as much; to see what they all share, ask for the essential " + sites.nouns
                        + "."
                : "";
        draft.markHeader = List.of(heading, WITHOUT);
        draft.addKeyTable(new TextTable(
                Names.capitalised(sites.nouns) + " " + adapter.action.done,
                row(
                        List.of("No.", heading, "Id", "Price"),
                        adapter.siteColumn().map(Map.Entry::getKey),
                        List.of(WITHOUT, adapter.quantity.noun + " then"),
                        "In every worst plan"),
                rows,
                rows.isEmpty() ? "None." : "\"" + WITHOUT + "\" is what the plan does without that one." + ties));
    }

    private void addRow(
            int site,
            String price,
            List<String> without,
            String essential,
            List<List<String>> rows,
            Answer.Draft draft) {
        String number = String.valueOf(rows.size() + 1);
        rows.add(row(
                List.of(number, sites.name(site), sites.ids(site), price),
                adapter.siteColumn().map(column -> column.getValue().apply(site)),
                without,
                essential));
        draft.marks.add(new Mark(
                number,
                Role.INTERDICTED,
                sites.elements(site),
                List.of(
                        sites.name(site)
                                + (price.equals("1")
                                        ? ""
                                        : price.equals("1, forced")
                                                ? " (forced)"
                                                : without.get(0).isEmpty()
                                                        ? " (" + price + ")"
                                                        : " (price\u00a0" + price + ")"),
                        without.get(0))));
    }

    private List<String> row(List<String> first, Optional<String> ofGame, List<String> without, String essential) {
        List<String> cells = new ArrayList<>(first);
        ofGame.ifPresent(cells::add);
        cells.addAll(without);
        cells.addAll(tellsEssential ? List.of(essential) : List.of());
        return cells;
    }
}
