package org.gephi.plugins.interdiction.plugin.live;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.function.BooleanSupplier;
import org.gephi.plugins.interdiction.core.numbers.Decimals;
import org.gephi.plugins.interdiction.core.search.Outcome;
import org.gephi.plugins.interdiction.graph.answer.Answer;
import org.gephi.plugins.interdiction.graph.answer.Figures;
import org.gephi.plugins.interdiction.graph.question.Question;
import org.gephi.plugins.interdiction.graph.question.Settings;
import org.gephi.plugins.interdiction.graph.result.Results;
import org.gephi.plugins.interdiction.graph.result.Shown;
import org.gephi.plugins.interdiction.graph.study.Study;

/** One question, read from the graph once, with the answers that it has had for different budgets. */
final class Series {
    /** For a budget that nobody has asked for yet. */
    private static final String TRACE_SECONDS = "1";

    /** After so many points that take longer, the rest of the curve is left until it is asked for. */
    private static final int HARD_POINTS = 3;

    /** Answers are kept for about so many edges in all. */
    private static final int ROOM = 8_000_000;

    final Study study;
    final Optional<String> forecast;
    private final Settings form;
    private final String key;
    private final Map<Double, Shown> answers = new LinkedHashMap<>();
    private final NavigableMap<Double, Figures> curve = new ConcurrentSkipListMap<>();
    private final Set<Double> hard = ConcurrentHashMap.newKeySet();
    private volatile Ticks ticks;

    Series(Results results, Settings form) {
        this.form = form;
        key = keyOf(form);
        study = results.prepare(new Question(form));
        forecast = study.forecast();
        ticks = new Ticks(study.question.goal.amount(), study.snapshot.scenario().price);
    }

    /** All but the budget. */
    private static String keyOf(Settings form) {
        Settings rest = form.copy();
        rest.budget = form.question == Settings.Find.BUDGET ? "" : form.budget;
        return rest.fingerprint();
    }

    boolean answers(Settings asked) {
        return key.equals(keyOf(asked));
    }

    boolean hasSlider() {
        return form.question == Settings.Find.BUDGET;
    }

    Ticks ticks() {
        return ticks;
    }

    /** Lengthens the slider if a budget is at its end or beyond. */
    void reach(double budget) {
        if (budget >= ticks.budget(ticks.last)) {
            ticks = new Ticks(budget, study.snapshot.scenario().price);
        }
    }

    NavigableMap<Double, Figures> curve() {
        return new TreeMap<>(curve);
    }

    synchronized Optional<Shown> known(Question question) {
        return Optional.ofNullable(answers.get(question.goal.amount()));
    }

    /** Unless it was cut short. */
    synchronized void keep(Shown solved) {
        Figures figures = solved.answer.figures.orElseThrow();
        if (figures.outcome != Outcome.CANCELLED) {
            answers.put(solved.study.question.goal.amount(), solved);
            curve.put(solved.study.question.goal.amount(), figures);
            if (answers.size() > 1 + ROOM / (1 + study.snapshot.edges().size())) {
                answers.remove(answers.keySet().iterator().next());
            }
        }
    }

    /** Solves the slider's other budgets, as far as that is quick. */
    void trace(BooleanSupplier cancelled, Runnable onPoint) {
        Ticks stops = ticks;
        for (double budget : stops.coarseToFine().mapToDouble(stops::budget).toArray()) {
            if (cancelled.getAsBoolean() || hard.size() >= HARD_POINTS) {
                return;
            } else if (curve.containsKey(budget)
                    || hard.stream().anyMatch(less -> less <= budget)
                    || study.snapshot.forcedSites().rest(budget) < 0) {
                continue;
            }
            Settings point = form.copy();
            point.budget = Decimals.format(budget);
            point.timeLimit = TRACE_SECONDS;
            Study again = study.again(new Question(point));
            Answer answer = again.solve(cancelled, words -> {});
            if (answer.figures.orElseThrow().outcome == Outcome.TIME_LIMIT) {
                hard.add(budget);
            } else if (!cancelled.getAsBoolean()) {
                keep(new Shown(again, answer));
                onPoint.run();
            }
        }
    }
}
