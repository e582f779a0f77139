package org.gephi.plugins.interdiction.graph.analysis.plan;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.WeakHashMap;
import org.gephi.plugins.interdiction.core.game.Evidence;
import org.gephi.plugins.interdiction.core.game.Goal;
import org.gephi.plugins.interdiction.core.search.Outcome;
import org.gephi.plugins.interdiction.core.search.PlannedSite;
import org.gephi.plugins.interdiction.core.search.Solution;
import org.gephi.plugins.interdiction.graph.analysis.Answers;
import org.gephi.plugins.interdiction.graph.analysis.Family;
import org.gephi.plugins.interdiction.graph.analysis.protection.ProtectionWriter;
import org.gephi.plugins.interdiction.graph.answer.Answer;
import org.gephi.plugins.interdiction.graph.answer.Figures;
import org.gephi.plugins.interdiction.graph.answer.Hazards;
import org.gephi.plugins.interdiction.graph.answer.ObjectiveValue;
import org.gephi.plugins.interdiction.graph.answer.TextTable;
import org.gephi.plugins.interdiction.graph.game.GameAdapter;
import org.gephi.plugins.interdiction.graph.option.Question;
import org.gephi.plugins.interdiction.graph.read.GraphSites;
import org.jspecify.annotations.Nullable;

/** Puts solutions in the user's terms: all that the games share here, and the rest by their adapter. */
public final class PlanWriter<E extends Evidence> {
    private final GameAdapter<E> adapter;
    private final GraphSites sites;
    private final Question question;
    private final Goal goal;
    private final double[] protectionPrices;
    private final boolean summarisesPlan;
    private final InterdictedSitesTable<E> table;

    /**
     * The points of a stopped curve mostly share one plan, which is put into words once. Evidence can be large, and is
     * not kept.
     */
    private final Map<E, Map<String, @Nullable Object>> evidenceFacts = new WeakHashMap<>();

    private final Map<List<PlannedSite>, List<Map<String, @Nullable Object>>> siteFacts = new HashMap<>();

    PlanWriter(
            GameAdapter<E> adapter, Question question, Goal goal, double[] protectionPrices, boolean summarisesPlan) {
        this.summarisesPlan = summarisesPlan;
        this.adapter = adapter;
        this.question = question;
        this.goal = goal;
        this.protectionPrices = protectionPrices;
        sites = adapter.sites;
        table = new InterdictedSitesTable<>(adapter, question.get(PlanOptions.ESSENTIAL));
    }

    private Optional<ProtectionWriter<E>> protectionOf(Solution<E> solution) {
        return solution.defence().map(defence -> new ProtectionWriter<>(adapter, solution, defence));
    }

    public Figures figures(Solution<E> solution, double seconds) {
        Optional<ProtectionWriter<E>> protection = protectionOf(solution);
        ObjectiveValue value = adapter.objective(solution.evidence());
        boolean sampled = adapter.expansion() > 1;
        Outcome outcome = sampled && solution.outcome() == Outcome.OPTIMAL ? Outcome.ESTIMATE : solution.outcome();
        ObjectiveValue limit = goal.isTarget()
                ? ObjectiveValue.of(solution.bound().amount)
                : outcome == Outcome.OPTIMAL ? value : adapter.bound(solution);
        boolean proved = solution.bound().isFinite() || (outcome == Outcome.OPTIMAL && Double.isFinite(limit.amount));
        ObjectiveValue bound = sampled
                ? ObjectiveValue.of(Double.NaN)
                : protection.map(own -> own.bound).orElse(proved ? limit : ObjectiveValue.of(Double.NaN));
        Map<String, @Nullable Object> facts = new LinkedHashMap<>();
        facts.put("status", outcome.key());
        facts.put("value", value.amount);
        facts.put("bound", bound.amount);
        Figures.putStranded(facts, "stranded_bound", bound);
        facts.put("baseline", adapter.baseline(solution.evidence()));
        protection.ifPresent(own -> own.addFacts(facts));
        facts.put("spent", solution.spent());
        facts.put("interdicted", siteFacts.computeIfAbsent(solution.sites(), table::facts));
        sites.groups.ifPresent(any -> facts.put("groups", sites.groupNames(solution.plan())));
        sites.disks.ifPresent(disks -> facts.put("disks", disks.facts(solution.plan())));
        facts.putAll(
                evidenceFacts.computeIfAbsent(solution.evidence(), evidence -> new TreeMap<>(adapter.facts(evidence))));
        facts.putAll(adapter.facts());
        Answers.putExtent(facts, adapter.snapshot, seconds);
        Answers.putStatistics(facts, solution.statistics());
        return new Figures(
                solution.spent(),
                solution.sites().size(),
                outcome,
                value,
                bound,
                adapter.harm(adapter.before(solution.evidence()), value).cell,
                facts);
    }

    public Answer.Draft draft(
            Solution<E> solution, Figures figures, double seconds, List<String> notes, Optional<TextTable> comparison) {
        Answer.Draft draft = Answers.begin(adapter, Family.PLANS);
        Optional<ProtectionWriter<E>> protection = protectionOf(solution);
        new Headline<>(adapter, goal, solution, figures).addTo(draft);
        protection.ifPresent(own -> own.describe(draft, figures.outcome, protectionPrices));
        draft.baseline = adapter.baseline(solution.evidence());
        draft.notes.addAll(notes);
        draft.notes.addAll(adapter.notes());
        table.addTo(draft, solution);
        comparison.ifPresent(draft::addKeyTable);
        draft.keyTables.removeIf(any -> !summarisesPlan);
        adapter.commentOn(solution, draft);
        InterdictedElements.describe(adapter, sites, solution.plan(), solution.evidence(), draft);
        sites.disks.ifPresent(disks -> draft.parts.add(new Hazards(disks.rims(solution.plan()), true)));
        markEssential(draft, solution);
        protection.ifPresent(own -> own.mark(draft));

        if (sites.model.existing().length > 0) {
            draft.used.put(
                    "With no " + adapter.action.noun() + " at all",
                    ObjectiveValue.orUnlimited(draft.baseline).words());
        }
        draft.used.put("Method", question.get(PlanOptions.METHOD).key + ", " + Answers.time(seconds));
        draft.facts.putAll(figures.facts);
        draft.parts.add(figures);
        return draft;
    }

    private void markEssential(Answer.Draft draft, Solution<E> solution) {
        Map<Integer, Boolean> essential = new HashMap<>();
        solution.sites()
                .forEach(planned -> planned.essential()
                        .ifPresent(yes -> sites.members(planned.site())
                                .forEach(member -> essential.merge(member, yes, Boolean::logicalOr))));
        sites.kind.pick(draft.nodes, draft.edges).put(PlanType.ESSENTIAL, essential::get);
    }
}
