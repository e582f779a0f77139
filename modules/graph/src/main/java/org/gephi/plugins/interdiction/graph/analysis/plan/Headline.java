package org.gephi.plugins.interdiction.graph.analysis.plan;

import java.util.Locale;
import org.gephi.plugins.interdiction.core.game.Evidence;
import org.gephi.plugins.interdiction.core.game.Goal;
import org.gephi.plugins.interdiction.core.numbers.Decimals;
import org.gephi.plugins.interdiction.core.search.Outcome;
import org.gephi.plugins.interdiction.core.search.Solution;
import org.gephi.plugins.interdiction.files.common.Names;
import org.gephi.plugins.interdiction.graph.analysis.Answers;
import org.gephi.plugins.interdiction.graph.answer.Answer;
import org.gephi.plugins.interdiction.graph.answer.Figures;
import org.gephi.plugins.interdiction.graph.answer.ObjectiveValue;
import org.gephi.plugins.interdiction.graph.answer.Wording;
import org.gephi.plugins.interdiction.graph.game.GameAdapter;

/** A solution in words. */
final class Headline<E extends Evidence> {
    private final GameAdapter<E> adapter;
    private final Goal goal;
    private final Solution<E> solution;
    private final Figures figures;
    private final ObjectiveValue before;
    private final String asked;

    Headline(GameAdapter<E> adapter, Goal goal, Solution<E> solution, Figures figures) {
        this.adapter = adapter;
        this.goal = goal;
        this.solution = solution;
        this.figures = figures;
        before = adapter.before(solution.evidence());
        asked = Wording.number(goal.amount());
    }

    void addTo(Answer.Draft draft) {
        String nouns = adapter.sites.kind.key;
        draft.question = goal.isTarget()
                ? "Which " + nouns + " reach a target of " + asked + " most cheaply against " + adapter.who() + "?"
                : "With a budget of " + asked + ", which " + nouns + " most hinder " + adapter.who() + "?";
        draft.sentence = sentence();
        draft.proof = proof();
        draft.brief = adapter.quantity.noun + " " + before.words() + " → " + figures.value.words() + " with "
                + Names.count(figures.size, "sensor")
                + (figures.outcome == Outcome.OPTIMAL ? ", optimal" : ", not proved optimal");
        draft.badge = badge();
    }

    private String sentence() {
        String subject = adapter.quantity.subject;
        String spent = Wording.number(figures.spent);
        String change = " from " + before.words() + " to " + figures.value.words();
        if (figures.outcome == Outcome.INFEASIBLE) {
            return "The target of " + asked + " is out of reach. The most that any budget can do is bring the "
                    + subject + change + ", which this plan does for " + spent + ".";
        }
        String effect = adapter.specialEffect(solution.evidence())
                .orElse("The " + subject
                        + (figures.value.amount == before.amount
                                ? " stays " + (Double.isFinite(before.amount) ? "at " : "") + before.words()
                                : " " + adapter.quantity.verb() + change));
        String price = goal.isTarget()
                ? ". The target of " + asked + " takes a budget of " + spent
                : ", for " + spent + " of the budget of " + asked;
        return effect + ", with "
                + Names.count(figures.size, adapter.sites.model.existing().length == 0 ? "sensor" : "new sensor")
                + price + ".";
    }

    /** Short, since a long value pushes the Run buttons out of the Statistics panel. */
    private String badge() {
        if (figures.outcome == Outcome.INFEASIBLE) {
            return "too high";
        } else if (figures.value.stranded > 0 && !goal.isTarget()) {
            return "strands";
        }
        String text = Double.isInfinite(found()) ? figures.value.words() : Wording.value(Decimals.tidy(found(), 6));
        return (figures.outcome == Outcome.OPTIMAL ? "" : "~")
                + (text.length() <= 9 ? text : String.format(Locale.ROOT, "%.2e", found()));
    }

    /** The figure that was asked for, and that the bound is on. */
    private double found() {
        return goal.isTarget() ? figures.spent : figures.value.amount;
    }

    private String proof() {
        switch (figures.outcome) {
            case INFEASIBLE:
                return "";
            case OPTIMAL:
                return "This is proved optimal.";
            case HEURISTIC:
                return "This is the greedy rule's plan; a better one may exist.";
            case ESTIMATE:
                return "This is an estimate: the plan is the best for a sample of the origins.";
            default:
                return Answers.unproved(figures.outcome) + "." + limit();
        }
    }

    private String limit() {
        if (figures.bound.stranded > figures.value.stranded) {
            return " No plan strands more than " + Wording.number(figures.bound.stranded) + ".";
        } else if (Double.isNaN(figures.bound.amount)) {
            return "";
        }
        String gap = found() > 0 && Double.isFinite(found())
                ? " (a gap of "
                        + Decimals.format(Decimals.tidy(100 * Math.abs(figures.bound.amount - found()) / found(), 2))
                        + "%)"
                : "";
        return " No plan " + (goal.isTarget() ? "costs less than " : "does better than ")
                + Wording.number(figures.bound.amount) + gap + ".";
    }
}
