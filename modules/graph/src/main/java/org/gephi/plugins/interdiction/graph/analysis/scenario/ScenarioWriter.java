package org.gephi.plugins.interdiction.graph.analysis.scenario;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.gephi.plugins.interdiction.core.game.Evidence;
import org.gephi.plugins.interdiction.core.run.Control;
import org.gephi.plugins.interdiction.core.search.Outcome;
import org.gephi.plugins.interdiction.files.common.Names;
import org.gephi.plugins.interdiction.graph.analysis.Answers;
import org.gephi.plugins.interdiction.graph.analysis.Family;
import org.gephi.plugins.interdiction.graph.analysis.plan.InterdictedElements;
import org.gephi.plugins.interdiction.graph.analysis.protection.ProtectionResult;
import org.gephi.plugins.interdiction.graph.answer.Answer;
import org.gephi.plugins.interdiction.graph.answer.Figures;
import org.gephi.plugins.interdiction.graph.answer.Hazards;
import org.gephi.plugins.interdiction.graph.answer.Mark;
import org.gephi.plugins.interdiction.graph.answer.ObjectiveValue;
import org.gephi.plugins.interdiction.graph.answer.Role;
import org.gephi.plugins.interdiction.graph.answer.TextTable;
import org.gephi.plugins.interdiction.graph.answer.Wording;
import org.gephi.plugins.interdiction.graph.game.GameAdapter;
import org.gephi.plugins.interdiction.graph.game.Harm;
import org.gephi.plugins.interdiction.graph.option.Question;
import org.gephi.plugins.interdiction.graph.read.GraphSites;
import org.gephi.plugins.interdiction.graph.registry.Registry;
import org.jspecify.annotations.Nullable;

/** Puts the scenarios in the user's terms. The answer is that of one of them, with the list added. */
final class ScenarioWriter<E extends Evidence> {
    /** With more, what fails is only coloured, so that the protection keeps its numbers. */
    private static final int MOST_MARKS = 20;

    private final GameAdapter<E> adapter;
    private final GraphSites sites;
    private final Chances chances;
    private final Evaluation<E> evaluation;
    private final Optional<ScenarioProtection> protection;
    private final ScenarioList<E> list;
    private final Outcome outcome;
    private final Map<String, @Nullable Object> facts = new LinkedHashMap<>();
    private final double seconds;
    private final IntFunction<Optional<Hazards>> hazards;

    ScenarioWriter(
            GameAdapter<E> adapter,
            Question question,
            Chances chances,
            Evaluation<E> evaluation,
            Optional<ScenarioProtection> protection,
            Map<String, Hazards> areas,
            Control control) {
        hazards = scenario -> Optional.ofNullable(
                areas.get(question.get(ScenarioType.SCENARIOS).get(scenario)));
        this.adapter = adapter;
        this.chances = chances;
        this.evaluation = evaluation;
        this.protection = protection;
        sites = adapter.sites.ungrouped();
        list = new ScenarioList<>(
                adapter,
                question,
                question.get(Registry.GAME).columns(),
                chances,
                evaluation,
                protection.map(own -> own.unprotected));
        Outcome found = protection.map(own -> own.outcome).orElse(Outcome.OPTIMAL);
        outcome = found == Outcome.OPTIMAL && adapter.expansion() > 1 ? Outcome.ESTIMATE : found;
        facts.put("status", outcome == Outcome.OPTIMAL && protection.isEmpty() ? "exact" : outcome.key());
        facts.put("value", evaluation.expected.amount);
        facts.put("baseline", evaluation.baseline);
        protection.ifPresent(own -> own.addFacts(facts));
        facts.put(
                "interdicted",
                adapter.snapshot.identify(sites.elements(IntStream.concat(
                                Arrays.stream(evaluation.failed.get(evaluation.worst)),
                                Arrays.stream(sites.model.existing()))
                        .toArray())));
        facts.putAll(evaluation.expectedFacts());
        facts.putAll(adapter.facts());
        facts.put("scenarios", list.facts);
        seconds = control.seconds();
        Answers.putExtent(facts, adapter.snapshot, seconds);
    }

    Answer showing(int number) {
        int shown = number >= 1 && number <= list.names.size() ? number - 1 : evaluation.worst;
        int[] failed = evaluation.failed.get(shown);
        E evidence = evaluation.evidence(shown);
        Answer.Draft draft = Answers.begin(adapter, Family.PLANS);
        draft.question = "What do the given failures do to " + adapter.who() + "?";
        draft.outcome = outcome;
        draft.baseline = evaluation.baseline;
        draft.badge = Answers.badge(evaluation.expected, outcome);
        draft.notes.addAll(adapter.notes());
        Harm harm = adapter.harm(evidence);
        addSentences(draft, shown, harm);
        draft.markHeader = List.of(Names.capitalised(sites.noun), "");
        list.addTo(draft, shown, this::showing);
        protection.ifPresent(own -> own.chosen.addTable(draft, own.prices, ""));
        InterdictedElements.describe(adapter, sites, failed, evidence, draft);
        hazards.apply(shown).ifPresent(draft.parts::add);
        addFailed(draft, failed);
        protection.ifPresent(own -> {
            own.chosen.mark(draft);
            draft.parts.add(new ProtectionResult(
                    own.chosen.elements(), own.unprotected.values[shown], ObjectiveValue.of(Double.NaN)));
        });
        list.chart(shown).or(() -> adapter.chart(evidence)).ifPresent(draft.parts::add);
        draft.used.put("Time", Answers.time(seconds));
        draft.facts.putAll(facts);
        draft.parts.add(new Figures(
                0, failed.length, outcome, evaluation.values[shown], ObjectiveValue.of(Double.NaN), harm.cell, facts));
        draft.parts.add(new ScenarioResult(
                list.names,
                evaluation.expected,
                protection.map(own -> own.unprotected.expected).orElse(evaluation.expected)));
        return Answers.finish(draft, adapter);
    }

    private void addSentences(Answer.Draft draft, int shown, Harm harm) {
        int size = evaluation.failed.get(shown).length;
        String name = "\"" + list.names.get(shown) + "\"";
        String which = list.names.size() > 1 && shown == evaluation.worst
                ? name + ", the worst of " + Names.count(list.names.size(), "scenario")
                : "the scenario " + name;
        String own = "In " + which + ", "
                + (size == 0
                        ? "nothing fails."
                        : Names.uncapitalised(adapter.action.doing(
                                        size, sites.model.existing().length == 0 ? "" : "more ", sites.noun))
                                + " " + harm.full + ".");
        if (protection.isEmpty()) {
            draft.lead = own;
            draft.detail = harm.equals(Harm.NONE) ? adapter.standing(evaluation.before) : harm.detail;
            draft.proof = (chances.isCertain()
                            ? ""
                            : "On average by the chances, what fails " + expectedHarm(evaluation).full + ".")
                    + (outcome == Outcome.ESTIMATE ? " This is an estimate." : "");
            draft.proof = draft.proof.trim();
            return;
        }
        ScenarioProtection chosen = protection.get();
        Harm without = expectedHarm(chosen.unprotected);
        Harm left = expectedHarm(evaluation);
        draft.lead = (chances.isCertain()
                        ? "Without protection, " + which
                        : "Without protection, and on average by the chances, what fails")
                + " " + without.full + ".";
        draft.detail = without.equals(Harm.NONE) ? "Nothing needs protection." : chosen.detail(left);
        draft.proof = (chosen.proof(evaluation)
                        + (chances.isCertain() ? "" : " The map shows one scenario with that protection. " + own))
                .trim();
        if (chosen.chosen.size() > 0) {
            draft.caption = (chances.isCertain() ? "In " + which : "On average") + ": " + without.cell
                    + " without protection, " + (left.equals(Harm.NONE) ? "no harm" : left.cell) + " "
                    + Names.uncapitalised(chosen.chosen.with()) + ".";
        }
    }

    /** A route that may be cut has no finite average. */
    private Harm expectedHarm(Evaluation<?> of) {
        String chance = Wording.share(of.chanceOfCutOff());
        return of.chanceOfCutOff() > 0 && of.chanceOfCutOff() < 1
                ? new Harm(
                        "leaves no route with a chance of " + chance,
                        "leaves no route with a chance of " + chance,
                        chance + " chance of no route",
                        "")
                : adapter.harm(of.before, of.expected);
    }

    private void addFailed(Answer.Draft draft, int[] failed) {
        boolean areMarked = draft.marks.size() + failed.length <= MOST_MARKS;
        for (int i = 0; areMarked && i < failed.length; i++) {
            draft.marks.add(new Mark(
                    String.valueOf(i + 1),
                    Role.INTERDICTED,
                    sites.elements(failed[i]),
                    List.of(sites.name(failed[i]), adapter.action.done)));
        }
        TextTable table = new TextTable(
                Names.capitalised(sites.nouns) + " " + adapter.action.done,
                List.of("No.", Names.capitalised(sites.noun), "Id"),
                failed.length,
                i -> List.of(Wording.number(i + 1), sites.name(failed[i]), sites.ids(failed[i])),
                failed.length == 0 ? "None." : "");
        draft.tables.add(table);
        draft.keyTables.addAll(areMarked ? List.of(table) : List.of());
    }
}
