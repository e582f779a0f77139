package org.gephi.plugins.interdiction.graph.report;

import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import org.gephi.plugins.interdiction.core.numbers.Decimals;
import org.gephi.plugins.interdiction.core.search.Outcome;
import org.gephi.plugins.interdiction.files.common.Names;
import org.gephi.plugins.interdiction.graph.read.Snapshot;
import org.gephi.plugins.interdiction.graph.study.Answer;

/** The sentences that the report and the command line share. */
public final class Wording {
    private Wording() {}

    public static String number(double amount) {
        return Decimals.format(Decimals.shortPlaces(amount) >= 0 ? amount : Decimals.tidy(amount, 10));
    }

    /** What the invader cares about. */
    public static String quantity(Answer answer) {
        return answer.study().settings().probabilities ? "best chance of passing unseen" : "cost";
    }

    /** A value, or what it means if it is infinite. */
    public static String value(double amount) {
        return Double.isInfinite(amount) ? "cut off" : Double.isNaN(amount) ? "unknown" : number(amount);
    }

    /** The answer in a sentence or two. */
    public static String headline(Answer answer) {
        if (answer.outcome() == Outcome.INFEASIBLE) {
            return "The target of " + number(answer.study().task().amount())
                    + " is out of reach. The most that any budget can do is bring the invader's " + quantity(answer)
                    + " from " + number(answer.valueBefore()) + " to " + number(answer.value())
                    + ", which this plan does for " + number(answer.spent()) + ".";
        }
        return effect(answer) + price(answer) + " " + proof(answer);
    }

    /** The answer in a few words. */
    public static String brief(Answer answer) {
        return (answer.study().settings().probabilities ? "Chance " : "Cost ") + value(answer.valueBefore()) + " → "
                + value(answer.value()) + " with "
                + Names.count(answer.sensors().size(), "sensor")
                + (answer.outcome() == Outcome.OPTIMAL ? ", optimal" : ", not proved optimal");
    }

    private static String effect(Answer answer) {
        boolean chances = answer.study().settings().probabilities;
        String before = number(answer.valueBefore());
        String subject = "The invader's " + quantity(answer);
        if (answer.isDisconnected()) {
            return chances
                    ? subject + " falls from " + before + " to 0"
                    : Double.isInfinite(answer.valueBefore())
                            ? "The sink is already disconnected"
                            : "The sink is disconnected: the invader, whose cost was " + before + ", has no route left";
        } else if (answer.value() == answer.valueBefore()) {
            return subject + " stays at " + before;
        }
        return subject + (chances ? " falls" : " rises") + " from " + before + " to " + number(answer.value());
    }

    private static String price(Answer answer) {
        String sensors = ", with "
                + Names.count(
                        answer.sensors().size(),
                        answer.snapshot().scenario().installed.isEmpty() ? "sensor" : "new sensor");
        if (answer.goal().isTarget()) {
            return sensors + ". The target of " + number(answer.study().task().amount()) + " takes a budget of "
                    + number(answer.spent()) + ".";
        }
        return sensors + ", for " + number(answer.spent()) + " of the budget of "
                + number(answer.goal().amount()) + ".";
    }

    private static String proof(Answer answer) {
        if (answer.outcome() == Outcome.OPTIMAL) {
            return "This is proved optimal.";
        } else if (answer.outcome() == Outcome.HEURISTIC) {
            return "This is the greedy rule's plan; a better one may exist.";
        }
        String stopped = "This is not proved optimal: "
                + (answer.outcome() == Outcome.CANCELLED ? "the run was cancelled" : "time ran out");
        if (answer.bound().isEmpty()) {
            return stopped + " before there was a bound.";
        }
        double bound = answer.bound().getAsDouble();
        double best = answer.goal().isTarget() ? answer.spent() : answer.value();
        String gap = best > 0
                ? " (a gap of " + Decimals.format(Decimals.tidy(100 * Math.abs(bound - best) / best, 2)) + "%)"
                : "";
        return stopped + ". No plan " + (answer.goal().isTarget() ? "costs less than " : "does better than ")
                + number(bound) + gap + ".";
    }

    /** What was used, as pairs of a name and a phrase. */
    public static Map<String, String> inputs(Answer answer) {
        Snapshot snapshot = answer.snapshot();
        Map<String, String> inputs = new LinkedHashMap<>();
        inputs.put(
                "Route",
                "from " + snapshot.describe(snapshot.scenario().sources) + " to "
                        + snapshot.describe(snapshot.scenario().sinks));
        inputs.putAll(snapshot.inputs());
        if (!snapshot.scenario().installed.isEmpty()) {
            inputs.put("With no sensors at all", number(answer.baseline()));
        }
        inputs.put(
                "Method",
                answer.study().settings().method.name().toLowerCase(Locale.ROOT) + ", "
                        + Decimals.format(Math.rint(answer.seconds() * 1000) / 1000) + " s");
        return inputs;
    }
}
