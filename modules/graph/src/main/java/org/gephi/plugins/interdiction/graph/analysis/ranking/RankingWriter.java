package org.gephi.plugins.interdiction.graph.analysis.ranking;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.gephi.graph.api.Element;
import org.gephi.plugins.interdiction.core.game.Ranking;
import org.gephi.plugins.interdiction.core.numbers.Decimals;
import org.gephi.plugins.interdiction.core.search.Outcome;
import org.gephi.plugins.interdiction.graph.analysis.Answers;
import org.gephi.plugins.interdiction.graph.answer.Answer;
import org.gephi.plugins.interdiction.graph.game.GameAdapter;
import org.gephi.plugins.interdiction.graph.read.GraphSites;
import org.jspecify.annotations.Nullable;

/**
 * Puts a ranking in the user's terms: for scripts here, and otherwise in {@link RankingTables} and
 * {@link RankingCells}.
 */
final class RankingWriter {

    /** An estimate is soon replaced, so it must be quick to make. */
    private static final int LISTED_WHILE_RUNNING = 300;

    private final GraphSites sites;
    private final GameAdapter<?> adapter;
    private final Ranking ranking;
    private final RankedValues values;
    private final boolean estimated;
    private final Answer.Draft draft;

    RankingWriter(GameAdapter<?> adapter, Ranking ranking) {
        this.adapter = adapter;
        this.ranking = ranking;
        sites = adapter.sites;
        estimated = ranking.isEstimate;
        values = new RankedValues(adapter, ranking);
        draft = Answers.begin(adapter, RankingType.FAMILY);
        draft.baseline = values.before.amount;
    }

    Answer write(Outcome outcome, double seconds) {
        draft.question = "Which " + sites.noun + " alone most hinders " + adapter.who() + "?";
        new RankingTables(adapter, values, outcome == Outcome.RUNNING ? LISTED_WHILE_RUNNING : Integer.MAX_VALUE)
                .addTo(draft);
        adapter.markPlaces(draft);
        draft.badge = estimated ? "estimate" : ranking.share < 1 ? "in part" : "done";
        draft.notes.addAll(ranking.share < 1 ? List.of(unfinished(outcome)) : List.of());
        draft.notes.addAll(ranking.share < 1 && estimated ? List.of() : adapter.notes());
        new RankingCells(adapter, values).addTo(draft);
        draft.used.put("Time", Answers.time(seconds));
        draft.outcome = outcome;
        draft.facts.put("status", draft.outcome == Outcome.OPTIMAL ? "exact" : draft.outcome.key());
        draft.facts.put("baseline", draft.baseline);
        draft.facts.putAll(ranking.share < 1 ? Map.of() : adapter.facts());
        draft.facts.putAll(adapter.baselineFacts());
        // Only scripts read these, and they never see a ranking that is under way.
        addElements(outcome == Outcome.RUNNING ? List.of() : ranking.entries);
        Answers.putExtent(draft.facts, adapter.snapshot, seconds);
        return Answers.finish(draft, adapter);
    }

    private String unfinished(Outcome outcome) {
        return (outcome == Outcome.RUNNING
                        ? "The ranking goes on,"
                        : outcome == Outcome.CANCELLED ? "The run was stopped" : "Time ran out")
                + " with " + (int) (100 * ranking.share) + "% done. "
                + (estimated
                        ? "All figures are estimates, scaled up from the origins that were reached, which are a"
                                + " random sample."
                        : "The " + sites.nouns + " that were not reached are missing.");
    }

    private void addElements(List<Ranking.Entry> entries) {
        List<Map<String, @Nullable Object>> all = new ArrayList<>();
        List<RankedElement> elements = new ArrayList<>();
        for (Ranking.Entry entry : entries) {
            for (Element element : sites.elements(entry.site)) {
                RankedElement ranked = new RankedElement(
                        element,
                        adapter.toAmount(entry.value),
                        RankedValues.stranded(entry),
                        estimated ? Decimals.tidy(entry.error, 3) : 0);
                Map<String, @Nullable Object> facts = adapter.snapshot.identify(element);
                sites.groupName(entry.site).ifPresent(name -> facts.put("group", name));
                facts.put("value", ranked.value);
                facts.putAll(adapter.facts(entry));
                if (estimated) {
                    facts.put("standard_error", ranked.standardError);
                }
                all.add(facts);
                elements.add(ranked);
            }
        }
        draft.facts.put("ranking", all);
        sites.groups.ifPresent(any -> draft.facts.put(
                "groups",
                sites.groupNames(
                        ranking.entries.stream().mapToInt(entry -> entry.site).toArray())));
        sites.disks.ifPresent(disks -> draft.facts.put(
                "disks",
                disks.facts(
                        ranking.entries.stream().mapToInt(entry -> entry.site).toArray())));
        draft.parts.add(new RankingResult(elements, ranking.share == 1 && !estimated));
    }
}
