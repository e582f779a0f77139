package org.gephi.plugins.interdiction.graph.study;

import java.util.Locale;
import java.util.Optional;
import org.gephi.plugins.interdiction.core.numbers.Decimals;
import org.gephi.plugins.interdiction.core.search.Outcome;
import org.gephi.plugins.interdiction.files.common.Names;
import org.gephi.plugins.interdiction.graph.answer.Figures;
import org.gephi.plugins.interdiction.graph.answer.ObjectiveValue;
import org.gephi.plugins.interdiction.graph.answer.Wording;
import org.gephi.plugins.interdiction.graph.question.Measure;
import org.gephi.plugins.interdiction.graph.question.Question;

/** A solution in words. */
final class Headline {
    private final Question question;
    private final Figures figures;
    private final String subject;
    private final ObjectiveValue before;

    Headline(Question question, Figures figures, String subject, ObjectiveValue before) {
        this.question = question;
        this.figures = figures;
        this.subject = subject;
        this.before = before;
    }

    String sentence(Optional<String> specialEffect, String sensorNoun) {
        String asked = Wording.number(question.goal.amount());
        String spent = Wording.number(figures.spent);
        String change = " from " + before.words() + " to " + figures.value.words();
        if (figures.outcome == Outcome.INFEASIBLE) {
            return "The target of " + asked + " is out of reach. The most that any budget can do is bring the "
                    + subject + change + ", which this plan does for " + spent + ".";
        }
        String effect = specialEffect.orElse("The " + subject
                + (figures.value.amount == before.amount
                        ? " stays " + (Double.isFinite(before.amount) ? "at " : "") + before.words()
                        : " " + question.measure.worsens + change));
        String price = question.goal.isTarget()
                ? ". The target of " + asked + " takes a budget of " + spent
                : ", for " + spent + " of the budget of " + asked;
        return effect + ", with " + Names.count(figures.sensors, sensorNoun) + price + ".";
    }

    /** What was asked, of those who travel. */
    static String question(Question question, String travellers) {
        String noun = question.sites.noun.toLowerCase(Locale.ROOT);
        String amount = Wording.number(question.goal.amount());
        if (question.ranks) {
            return "Which " + noun + " alone most hinders " + travellers + "?";
        } else if (!question.protects.isEmpty()) {
            return "Which " + noun + "s are best protected, for " + travellers + "?";
        }
        return question.goal.isTarget()
                ? "Which " + noun + "s reach a target of " + amount + " most cheaply against " + travellers + "?"
                : "With a budget of " + amount + ", which " + noun + "s most hinder " + travellers + "?";
    }

    String brief() {
        return (question.measure == Measure.CAPACITY ? "Flow" : question.measure.noun) + " " + before.words() + " → "
                + figures.value.words() + " with "
                + Names.count(figures.sensors, "sensor")
                + (figures.outcome == Outcome.OPTIMAL ? ", optimal" : ", not proved optimal");
    }

    /** Short, since a long value pushes the Run buttons out of the Statistics panel. */
    String badge() {
        if (figures.outcome == Outcome.INFEASIBLE) {
            return "too high";
        }
        if (figures.value.stranded > 0 && !question.goal.isTarget()) {
            return "strands";
        }
        String text = Double.isInfinite(found()) ? figures.value.words() : Wording.value(Decimals.tidy(found(), 6));
        return (figures.outcome == Outcome.OPTIMAL ? "" : "~")
                + (text.length() <= 9 ? text : String.format(Locale.ROOT, "%.2e", found()));
    }

    /** The figure that was asked for, and that the bound is on. */
    private double found() {
        return question.goal.isTarget() ? figures.spent : figures.value.amount;
    }

    /** Why a run has no proof. */
    static String unproved(Outcome outcome) {
        return "This is not proved optimal: "
                + (outcome == Outcome.RUNNING
                        ? "the search goes on"
                        : outcome == Outcome.CANCELLED ? "the run was cancelled" : "time ran out");
    }

    String proof() {
        if (figures.outcome == Outcome.INFEASIBLE) {
            return "";
        }
        if (figures.outcome == Outcome.OPTIMAL) {
            return "This is proved optimal.";
        } else if (figures.outcome == Outcome.HEURISTIC) {
            return "This is the greedy rule's plan; a better one may exist.";
        } else if (figures.outcome == Outcome.ESTIMATE) {
            return "This is an estimate: the plan is the best for a sample of the origins.";
        }
        String stopped = unproved(figures.outcome);
        if (figures.bound.stranded > figures.value.stranded) {
            return stopped + ". No plan strands more than " + Wording.number(figures.bound.stranded) + ".";
        } else if (Double.isNaN(figures.bound.amount)) {
            return stopped
                    + (question.trips.isPresent() || figures.outcome == Outcome.RUNNING
                            ? "."
                            : " before there was a bound.");
        }
        String gap = found() > 0 && Double.isFinite(found())
                ? " (a gap of "
                        + Decimals.format(Decimals.tidy(100 * Math.abs(figures.bound.amount - found()) / found(), 2))
                        + "%)"
                : "";
        return stopped + ". No plan " + (question.goal.isTarget() ? "costs less than " : "does better than ")
                + Wording.number(figures.bound.amount) + gap + ".";
    }
}
