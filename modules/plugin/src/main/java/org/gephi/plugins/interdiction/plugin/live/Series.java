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
import org.gephi.plugins.interdiction.graph.analysis.Lists;
import org.gephi.plugins.interdiction.graph.analysis.curve.BudgetChart;
import org.gephi.plugins.interdiction.graph.analysis.plan.PlanOptions;
import org.gephi.plugins.interdiction.graph.answer.Answer;
import org.gephi.plugins.interdiction.graph.answer.AnswerList;
import org.gephi.plugins.interdiction.graph.answer.Chart;
import org.gephi.plugins.interdiction.graph.answer.Figures;
import org.gephi.plugins.interdiction.graph.game.Finding;
import org.gephi.plugins.interdiction.graph.option.Question;
import org.gephi.plugins.interdiction.graph.option.Settings;
import org.gephi.plugins.interdiction.graph.registry.LookOptions;
import org.gephi.plugins.interdiction.graph.registry.Registry;
import org.gephi.plugins.interdiction.graph.result.Results;
import org.gephi.plugins.interdiction.graph.result.Shown;
import org.gephi.plugins.interdiction.graph.study.Study;
import org.gephi.plugins.interdiction.plugin.form.QuestionForm;

/** One question, read from the graph once, with the answers that it has had for different budgets. */
final class Series {
    /** For a budget that nobody has asked for yet. */
    private static final String TRACE_SECONDS = "1";

    /** After so many points that take longer, the rest of the curve is left until it is asked for. */
    private static final int HARD_POINTS = 3;

    /** Answers are kept for about so many edges in all. */
    private static final int ROOM = 8_000_000;

    final Study study;
    final Optional<Finding> forecast;
    private final Settings form;
    private final Settings key;
    private final Map<Double, Shown> answers = new LinkedHashMap<>();
    private final NavigableMap<Double, Figures> curve = new ConcurrentSkipListMap<>();
    private final Set<Double> hard = ConcurrentHashMap.newKeySet();
    private volatile Ticks ticks;

    Series(Results results, Settings form) {
        this.form = form;
        key = keyOf(form);
        study = results.prepare(Registry.question(form));
        forecast = study.givesEstimates() ? Optional.empty() : study.forecast();
        ticks = new Ticks(budgetOf(study.question), study.adapter.sites.model);
    }

    /** All that applies, but for the slider's budget and for how the answer is shown. */
    private static Settings keyOf(Settings form) {
        Settings applying = new Question(Registry.ROOTS, form).settings();
        LookOptions.ALL.forEach(applying::clear);
        applying.clear(Lists.SHOW);
        return QuestionForm.hasOneBudget(form) ? applying.clear(PlanOptions.BUDGET) : applying;
    }

    /** A series with no slider has just one answer. */
    private double budgetOf(Question question) {
        return hasSlider() ? question.get(PlanOptions.BUDGET) : 0;
    }

    boolean answers(Settings asked) {
        return key.equals(keyOf(asked));
    }

    boolean hasSlider() {
        return QuestionForm.hasOneBudget(form);
    }

    Ticks ticks() {
        return ticks;
    }

    /** Lengthens the slider if a budget is at its end or beyond. */
    void reach(Question question) {
        double budget = budgetOf(question);
        if (budget >= ticks.budget(ticks.last)) {
            ticks = new Ticks(budget, study.adapter.sites.model);
        }
    }

    /** Empty until there are two points. */
    Optional<Chart> chart() {
        Ticks stops = ticks;
        NavigableMap<Double, Figures> points = new TreeMap<>(curve.headMap(stops.budget(stops.last), true));
        return points.size() < 2
                ? Optional.empty()
                : Optional.of(new BudgetChart(study.adapter, points).partial(stops::hasStopBetween));
    }

    synchronized Optional<Shown> known(Question question) {
        Optional<Shown> old = Optional.ofNullable(answers.get(budgetOf(question)));
        // Another row of a list needs no search.
        return old.flatMap(shown -> shown.answer.part(AnswerList.class))
                .flatMap(list -> list.showing(question.get(Lists.SHOW)))
                .map(view -> new Shown(study.again(question), view))
                .or(() -> old);
    }

    /** Unless it was cut short; but a list is kept even then, so that its other rows can be looked at. */
    synchronized void keep(Shown solved) {
        if (solved.answer.outcome != Outcome.CANCELLED
                || solved.answer.part(AnswerList.class).isPresent()) {
            answers.put(budgetOf(solved.question), solved);
            solved.answer.part(Figures.class).ifPresent(figures -> curve.put(budgetOf(solved.question), figures));
            if (answers.size() > 1 + ROOM / (1 + study.adapter.snapshot.edges().size())) {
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
                    || study.adapter.sites.forced.rest(budget) < 0) {
                continue;
            }
            Study again = study.again(Registry.question(form.copy()
                    .set(PlanOptions.BUDGET, Decimals.format(budget))
                    .set(Registry.TIME_LIMIT, TRACE_SECONDS)));
            Answer answer = again.solve(cancelled, words -> {});
            if (answer.outcome == Outcome.TIME_LIMIT) {
                hard.add(budget);
            } else if (!cancelled.getAsBoolean()) {
                keep(new Shown(again, answer));
                onPoint.run();
            }
        }
    }
}
