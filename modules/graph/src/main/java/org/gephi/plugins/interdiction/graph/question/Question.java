package org.gephi.plugins.interdiction.graph.question;

import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.gephi.plugins.interdiction.core.game.Goal;
import org.gephi.plugins.interdiction.core.numbers.Decimals;
import org.gephi.plugins.interdiction.core.search.Method;
import org.gephi.plugins.interdiction.files.common.Columns;
import org.gephi.plugins.interdiction.files.common.InputException;

/** A form, parsed and checked as far as that needs no graph. Nothing else reads a form's meaning. */
public final class Question {
    private static final int MAX_CURVE_POINTS = 1000;
    private static final int MAX_THREADS = 1024;
    private static final Input.Kind PRICE =
            new Input.Kind("sensor's price", "--interdiction-cost", Double.POSITIVE_INFINITY, Columns.PRICE, 1);

    public final Ends sources;
    public final Ends sinks;
    public final Measure measure;
    public final Sites sites;
    public final Effect effect;
    public final Input price;
    public final Input plain;
    public final Input guarded;

    /** Columns of true and false; blank for none. */
    public final String existing;

    public final String forbidden;

    /** In the user's terms. For a curve, its largest budget. */
    public final Goal goal;

    /** Empty unless a curve is asked for. */
    public final List<Double> budgets;

    public final boolean essential;
    public final Method method;
    public final double timeLimit;
    public final int threads;
    public final boolean wholeGraph;
    public final boolean highlight;
    public final boolean pullTogether;

    /** @throws InputException if anything is wrong with the form */
    public Question(Settings form) {
        sources = new Ends("source", "starts", form.sources, form.sourcesWhere);
        sinks = new Ends("sink", "wants to go", form.sinks, form.sinksWhere);
        measure = form.probabilities ? Measure.CHANCE : Measure.COST;
        sites = form.sensorsOnNodes ? Sites.NODES : Sites.EDGES;
        budgets = form.question == Settings.Find.CURVE ? range(form.budgets) : List.of();
        goal = form.question == Settings.Find.TARGET
                ? Goal.target(measure.target(Input.number(form.target, "target")))
                : Goal.budget(budgets.isEmpty() ? Input.number(form.budget, "budget") : Collections.max(budgets));
        timeLimit = Input.number(form.timeLimit, "time limit");
        InputException.require(timeLimit > 0, "The time limit must be more than 0 seconds.");
        threads = form.threads.isBlank() ? Runtime.getRuntime().availableProcessors() : threads(form.threads);
        method = form.method;
        essential = form.essential;
        InputException.require(
                method.isExact() || !goal.isTarget(),
                "The greedy rule spends a budget and cannot aim at a target. Choose another method.");
        InputException.require(
                method.isExact() || !essential,
                "Essential sensors are those in every optimal plan, which the greedy rule cannot tell."
                        + " Choose another method.");
        effect = form.effect;
        price = new Input(PRICE, form.price, "Sensor's price (c)", "%s");
        plain = measure.plain(form.plain);
        guarded = effect.input(measure, sites, form.guarded);
        existing = form.existing;
        forbidden = form.forbidden;
        wholeGraph = form.wholeGraph;
        highlight = form.highlight;
        pullTogether = form.pullTogether;
    }

    private static int threads(String text) {
        double wanted = Input.number(text, "number of threads");
        InputException.require(
                wanted >= 1 && wanted <= MAX_THREADS && wanted == Math.rint(wanted),
                "The number of threads must be a whole number from 1 to " + MAX_THREADS + ".");
        return (int) wanted;
    }

    private static List<Double> range(String text) {
        String[] parts = text.split(":", -1);
        InputException.require(
                parts.length == 3, "Give the budgets as FROM:TO:STEP, such as 10:100:10, not \"" + text + "\".");
        double from = Input.number(parts[0], "first budget");
        double to = Input.number(parts[1], "last budget");
        double step = Input.number(parts[2], "step between budgets");
        InputException.require(
                from <= to && Double.isFinite(to), "The last budget must be finite, and at least the first.");
        InputException.require(
                step > 0 && Double.isFinite(step), "The step between budgets must be finite, and more than 0.");
        InputException.require(
                (to - from) / step < MAX_CURVE_POINTS,
                "A curve has at most " + MAX_CURVE_POINTS + " budgets. Take a larger step.");
        return IntStream.range(0, MAX_CURVE_POINTS)
                .mapToObj(i -> Decimals.add(from, Decimals.multiply(step, i)))
                .filter(budget -> budget <= to)
                .distinct()
                .collect(Collectors.toUnmodifiableList());
    }
}
