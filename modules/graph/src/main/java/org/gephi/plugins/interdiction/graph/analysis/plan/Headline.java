package org.gephi.plugins.interdiction.graph.analysis.plan;

import java.util.stream.IntStream;
import org.gephi.plugins.interdiction.core.game.Evidence;
import org.gephi.plugins.interdiction.core.game.Goal;
import org.gephi.plugins.interdiction.core.search.Outcome;
import org.gephi.plugins.interdiction.core.search.Solution;
import org.gephi.plugins.interdiction.files.common.Names;
import org.gephi.plugins.interdiction.graph.analysis.Answers;
import org.gephi.plugins.interdiction.graph.answer.Answer;
import org.gephi.plugins.interdiction.graph.answer.Figures;
import org.gephi.plugins.interdiction.graph.answer.ObjectiveValue;
import org.gephi.plugins.interdiction.graph.answer.Wording;
import org.gephi.plugins.interdiction.graph.game.GameAdapter;
import org.gephi.plugins.interdiction.graph.game.Harm;
import org.gephi.plugins.interdiction.graph.read.GraphSites;

/** A plan in words: what it does to whom, and how sure that is. */
final class Headline<E extends Evidence> {
    private final GameAdapter<E> adapter;
    private final GraphSites sites;
    private final Goal goal;
    private final Figures figures;
    private final ObjectiveValue before;
    private final Harm harm;
    private final boolean isGreedy;
    private final String asked;
    private final String doing;

    Headline(GameAdapter<E> adapter, Goal goal, Solution<E> solution, Figures figures) {
        this.adapter = adapter;
        this.goal = goal;
        this.figures = figures;
        sites = adapter.sites;
        isGreedy = !PlanOptions.method(adapter.snapshot.reader.question).isExact();
        before = adapter.before(solution.evidence());
        harm = adapter.harm(solution.evidence());
        asked = Wording.rounded(goal.amount());
        doing = sites.disks
                .map(disks -> adapter.action.doing("the " + sites.membersOf(solution.plan()) + " in "
                        + Names.count(figures.size, sites.noun) + " " + disks.size()))
                .orElseGet(() -> adapter.action.doing(
                                figures.size, sites.model.existing().length == 0 ? "" : "more ", sites.noun)
                        + sites.extentOf(solution.plan()));
    }

    void addTo(Answer.Draft draft) {
        draft.question = goal.isTarget()
                ? "Which " + sites.nouns + " reach a target of " + asked + " most cheaply against " + adapter.who()
                        + "?"
                : "With a budget of " + asked + ", which " + sites.nouns + " most hinder " + adapter.who() + "?";

        if (figures.outcome == Outcome.INFEASIBLE) {
            draft.lead = "No budget reaches the target of " + asked + sites.choices() + ".";
            draft.detail = figures.size == 0
                    ? "Nothing that can be done changes anything."
                    : "At most, " + Names.uncapitalised(doing) + " " + harm.full + ", for a price of "
                            + Wording.rounded(figures.spent) + ".";
        } else if (figures.size == 0) {
            draft.lead = goal.isTarget()
                    ? "The target of " + asked + " is met already."
                    : "A budget of " + asked
                            + (figures.outcome == Outcome.OPTIMAL ? " does no harm." : " has done no harm so far.");
            draft.detail = adapter.standing(before);
        } else {
            draft.lead = doing + " " + harm.full + ".";
            draft.detail = harm.detail;
        }
        draft.outcome = figures.outcome;
        draft.proof = proof();
        draft.badge = badge();
    }

    private String badge() {
        if (figures.outcome == Outcome.INFEASIBLE) {
            return "too high";
        }
        return Answers.badge(goal.isTarget() ? ObjectiveValue.of(figures.spent) : figures.value, figures.outcome);
    }

    private String proof() {
        switch (figures.outcome) {
            case INFEASIBLE:
                return "";
            case OPTIMAL:
                return proved() + sites.choices() + ".";
            case HEURISTIC:
                return isGreedy
                        ? "This is the greedy rule's plan" + spending() + "; a worse one may exist."
                        : unproved();
            case ESTIMATE:
                return "This is an estimate: the plan" + spending() + " is the worst for a sample of the origins"
                        + sites.choices() + ".";
            default:
                return unproved();
        }
    }

    private String unproved() {
        return "This plan" + spending() + " is not proved the " + (goal.isTarget() ? "cheapest" : "worst") + ": "
                + Answers.whyUnproved(figures.outcome) + "." + limit();
    }

    private String spending() {
        return goal.isTarget() ? " at a price of " + Wording.rounded(figures.spent) : "";
    }

    private String proved() {
        if (goal.isTarget()) {
            return "That meets the target for a price of " + Wording.rounded(figures.spent)
                    + ", and it is proved that no cheaper plan does";
        } else if (figures.size == 0) {
            return "It is proved that no plan within that budget does any";
        }
        boolean isCount =
                Answers.haveOnePrice(IntStream.range(0, sites.model.count()).mapToDouble(sites::price))
                        && figures.spent > 0
                        && goal.amount() - figures.spent < figures.spent / figures.size;
        return isCount
                ? "It is proved that no other "
                        + (figures.size == 1 ? "one does" : Wording.number(figures.size) + " do") + " more harm"
                : "This spends " + (figures.spent == goal.amount() ? "" : Wording.rounded(figures.spent) + " of ")
                        + "the budget of " + asked + ", and it is proved that no plan within it does more harm";
    }

    private String limit() {
        ObjectiveValue bound = figures.bound;
        if (goal.isTarget()) {
            return bound.amount > 0 ? " None costs less than " + Wording.rounded(bound.amount) + "." : "";
        } else if (Double.isNaN(bound.amount) && bound.stranded <= figures.value.stranded) {
            return "";
        }
        return bound.stranded > 0 && bound.stranded == figures.value.stranded
                ? " No plan cuts off more."
                : " A plan that was not found could be worse, but at most it " + adapter.harm(before, bound).brief
                        + ".";
    }
}
