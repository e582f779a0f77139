package org.gephi.plugins.interdiction.graph.analysis.protection;

import java.util.Map;
import org.gephi.plugins.interdiction.core.game.Evidence;
import org.gephi.plugins.interdiction.core.search.Defence;
import org.gephi.plugins.interdiction.core.search.Outcome;
import org.gephi.plugins.interdiction.core.search.Solution;
import org.gephi.plugins.interdiction.files.common.Names;
import org.gephi.plugins.interdiction.graph.analysis.Answers;
import org.gephi.plugins.interdiction.graph.answer.Answer;
import org.gephi.plugins.interdiction.graph.answer.Figures;
import org.gephi.plugins.interdiction.graph.answer.ObjectiveValue;
import org.gephi.plugins.interdiction.graph.answer.Role;
import org.gephi.plugins.interdiction.graph.answer.Wording;
import org.gephi.plugins.interdiction.graph.game.GameAdapter;
import org.gephi.plugins.interdiction.graph.game.Harm;
import org.gephi.plugins.interdiction.graph.read.GraphSites;
import org.jspecify.annotations.Nullable;

/** Puts a protection in the user's terms. */
public final class ProtectionWriter<E extends Evidence> {
    /** What no protection can beat. */
    public final ObjectiveValue bound;

    private final GameAdapter<E> adapter;
    private final GraphSites sites;
    private final Solution<E> solution;
    private final Defence<E> defence;
    private final ObjectiveValue value;
    private final ProtectionResult result;
    private final ProtectedSites chosen;

    public ProtectionWriter(GameAdapter<E> adapter, Solution<E> solution, Defence<E> defence) {
        this.adapter = adapter;
        this.solution = solution;
        this.defence = defence;
        sites = adapter.sites;
        chosen = new ProtectedSites(sites, defence.sites, defence.budget, defence.spent);
        boolean optimal = solution.outcome() == Outcome.OPTIMAL;
        value = adapter.objective(solution.evidence());
        bound = optimal ? value : adapter.objective(defence.bound);
        result = new ProtectionResult(
                sites.elements(defence.sites),
                adapter.objective(defence.unprotected.evidence()),
                optimal
                        ? value
                        : adapter.expansion() > 1 || !solution.bound().isFinite()
                                ? ObjectiveValue.of(Double.NaN)
                                : adapter.bound(solution));
    }

    public void addFacts(Map<String, @Nullable Object> facts) {
        chosen.addFacts(facts);
        facts.put("value_unprotected", result.unprotected.amount);
        Figures.putStranded(facts, "stranded_unprotected", result.unprotected);
        facts.put("guarantee", result.guarantee.amount);
        Figures.putStranded(facts, "stranded_guarantee", result.guarantee);
    }

    /** Gives the draft its question, its sentences, and the table of what is protected. */
    public void describe(Answer.Draft draft, Outcome outcome, double[] prices) {
        draft.question = "Which " + sites.nouns + " are best protected, for " + adapter.who() + "?";
        addSentences(draft, outcome);
        draft.proof = proof(outcome, prices);
        chosen.addTable(draft, prices, "What follows is the worst attack that is left.");
        if (defence.sites.length == 0 && sites.model.existing().length > 0) {
            draft.explanations.add(
                    "This protects against an attack, and not against what is interdicted already. To choose"
                            + " which of those to save, ask for a scenario with protection.");
        }
        draft.parts.add(result);
        if (defence.unprotected.outcome() != Outcome.OPTIMAL) {
            draft.notes.add("The worst attack with no protection is not proved, so there may be a worse one.");
        }
    }

    /** After the other roles, which this one replaces. */
    public void mark(Answer.Draft draft) {
        chosen.mark(draft);
        if (defence.sites.length > 0) {
            draft.legend.computeIfPresent(Role.INTERDICTED, (role, name) -> name + " despite the protection");
        }
    }

    private void addSentences(Answer.Draft draft, Outcome outcome) {
        Harm unprotected = adapter.harm(defence.unprotected.evidence());
        Harm left = adapter.harm(solution.evidence());
        int size = defence.unprotected.plan().length;
        String attack = Names.uncapitalised(adapter.action.doing(size, "", sites.noun)) + " " + unprotected.full;
        if (size == 0) {
            draft.lead = "An attack with a budget of "
                    + Wording.rounded(solution.goal().amount())
                    + (defence.unprotected.outcome() == Outcome.OPTIMAL
                            ? " does no harm, so nothing needs protection."
                            : " has done no harm so far.");
            draft.detail = "";
            return;
        }
        draft.lead = "Without protection, " + attack
                + (defence.unprotected.outcome() == Outcome.OPTIMAL ? "." : ", and a worse attack may exist.");
        boolean isProved = result.guarantee.isSameAs(value);
        if (defence.sites.length > 0) {
            draft.caption = "The worst attack"
                    + (isProved && defence.unprotected.outcome() == Outcome.OPTIMAL ? ": " : " found: ")
                    + unprotected.cell + " without protection, " + (solution.plan().length == 0 ? "no harm" : left.cell)
                    + " with " + Names.count(defence.sites.length, sites.noun) + " protected.";
        }
        draft.detail = defence.sites.length == 0
                ? "No protection "
                        + (outcome == Outcome.OPTIMAL
                                ? "within the budget of " + Wording.rounded(defence.budget) + " helps."
                                : "that helps was found.")
                : chosen.with() + ", "
                        + (solution.plan().length == 0
                                ? isProved
                                        ? "no attack does any harm."
                                        : "no harmful attack was found, but one may exist."
                                : "the worst attack " + (isProved ? "" : "found ") + left.brief
                                        + (isProved ? "." : "; a worse one may exist."));
    }

    private String proof(Outcome outcome, double[] prices) {
        if (outcome == Outcome.ESTIMATE) {
            return "This is an estimate, from a sample of the origins.";
        } else if (outcome == Outcome.OPTIMAL) {
            return chosen.proved(prices);
        }
        ObjectiveValue before = adapter.before(solution.evidence());
        ObjectiveValue guarantee = result.guarantee;
        boolean isKnown =
                guarantee.stranded > value.stranded || (!Double.isNaN(guarantee.amount) && !guarantee.isSameAs(value));
        return "This protection is not proved the best: " + Answers.whyUnproved(outcome) + "."
                + (isKnown
                        ? " An attack that was not found could be worse, but at most it "
                                + adapter.harm(before, guarantee).brief + "."
                        : "")
                + (adapter.expansion() > 1 || bound.isSameAs(before)
                        ? ""
                        : " Whatever is protected, some attack " + adapter.harm(before, bound).brief + ", or worse.");
    }
}
