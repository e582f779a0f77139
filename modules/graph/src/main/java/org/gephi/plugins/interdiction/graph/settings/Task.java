package org.gephi.plugins.interdiction.graph.settings;

import java.util.stream.IntStream;
import org.gephi.plugins.interdiction.core.game.Goal;
import org.gephi.plugins.interdiction.core.numbers.Decimals;
import org.gephi.plugins.interdiction.core.numbers.Measure;
import org.gephi.plugins.interdiction.core.search.Method;
import org.gephi.plugins.interdiction.files.common.InputException;
import org.gephi.plugins.interdiction.files.common.NumberStyle;

/** The settings that need no graph, parsed and checked against each other. */
public final class Task {
    public static final int MAX_CURVE_POINTS = 1000;

    public static final String AMOUNT = "a number of at least 0 (such as 1500 or 2.5, up to 1e100) or inf";

    private static final int MAX_THREADS = 1024;

    private final Measure measure;
    private final double[] budgets;
    private final double amount;
    private final Goal goal;
    private final Method algorithm;
    private final double timeLimit;
    private final int threads;

    public Task(Settings settings) {
        measure = settings.probabilities ? Measure.PROBABILITY : Measure.COST;
        budgets = settings.question == Settings.Question.CURVE ? range(settings.budgets) : new double[0];
        if (settings.question == Settings.Question.TARGET) {
            amount = target(settings);
            goal = Goal.target(measure.toCost(amount));
        } else {
            amount = budgets.length > 0 ? budgets[budgets.length - 1] : number(settings.budget, "budget");
            goal = Goal.budget(amount);
        }
        algorithm = settings.method == Settings.Method.AUTO
                ? Method.AUTO
                : settings.method == Settings.Method.MIP ? Method.MIP : Method.GREEDY;
        timeLimit = number(settings.timeLimit, "time limit");
        require(timeLimit > 0, "The time limit must be more than 0 seconds.");
        double wanted = settings.threads.isBlank()
                ? Runtime.getRuntime().availableProcessors()
                : number(settings.threads, "number of threads");
        require(
                wanted >= 1 && wanted <= MAX_THREADS && wanted == Math.rint(wanted),
                "The number of threads must be a whole number from 1 to " + MAX_THREADS + ".");
        threads = (int) wanted;
        checkCombination(settings);
    }

    /** Finds what is wrong with the settings before any graph is read. */
    public static void check(Settings settings) {
        new Task(settings);
    }

    /** Larger finite numbers could overflow when they are added up, and are surely meant as infinity. */
    public static boolean isAmount(double number) {
        return (number >= 0 && number <= 1e100) || number == Double.POSITIVE_INFINITY;
    }

    /** Parses an amount that is at least zero. */
    public static double number(String text, String what) {
        require(!text.isBlank(), "Enter the " + what + ".");
        double number = NumberStyle.parseAlone(text);
        require(isAmount(number), "The " + what + " must be " + AMOUNT + ", not \"" + text + "\".");
        return number;
    }

    private static double target(Settings settings) {
        double target = number(settings.target, "target");
        if (!settings.probabilities) {
            return target;
        }
        require(
                target <= 1 || Double.isInfinite(target),
                "With probabilities, the target is the highest chance of passing unseen that you accept: from 0 to 1.");
        return Double.isInfinite(target) ? 0 : target;
    }

    private static double[] range(String text) {
        String[] parts = text.split(":", -1);
        require(parts.length == 3, "Give the budgets as FROM:TO:STEP, such as 10:100:10, not \"" + text + "\".");
        double from = number(parts[0], "first budget");
        double to = number(parts[1], "last budget");
        double step = number(parts[2], "step between budgets");
        require(from <= to && Double.isFinite(to), "The last budget must be finite, and at least the first.");
        require(step > 0 && Double.isFinite(step), "The step between budgets must be finite, and more than 0.");
        require(
                (to - from) / step < MAX_CURVE_POINTS,
                "A curve has at most " + MAX_CURVE_POINTS + " budgets. Take a larger step.");
        return IntStream.range(0, MAX_CURVE_POINTS)
                .mapToDouble(i -> Decimals.add(from, Decimals.multiply(step, i)))
                .filter(budget -> budget <= to)
                .distinct()
                .toArray();
    }

    private static void checkCombination(Settings settings) {
        boolean greedy = settings.method == Settings.Method.GREEDY;
        require(
                !greedy || settings.question != Settings.Question.TARGET,
                "The greedy rule spends a budget and cannot aim at a target. Choose another method.");
        require(
                !greedy || !settings.essential,
                "Essential sensors are those in every optimal plan, which the greedy rule cannot tell."
                        + " Choose another method.");
        require(
                !settings.probabilities || settings.effect != Settings.Effect.DELAY,
                "A delay cannot be added to a probability. Give the chance of passing a sensor unseen, or a factor.");
        require(
                !settings.sensorsOnNodes || settings.probabilities || settings.effect != Settings.Effect.FACTOR,
                "A node has no cost of its own for a factor to multiply. Give a delay instead.");
    }

    private static void require(boolean condition, String message) {
        if (!condition) {
            throw new InputException(message);
        }
    }

    public Measure measure() {
        return measure;
    }

    /** For a curve, its largest budget. */
    public Goal goal() {
        return goal;
    }

    /** The budget or the target, in the user's terms. */
    public double amount() {
        return amount;
    }

    /** Empty unless a curve is asked for. */
    public double[] budgets() {
        return budgets.clone();
    }

    public Method algorithm() {
        return algorithm;
    }

    public double timeLimit() {
        return timeLimit;
    }

    public int threads() {
        return threads;
    }
}
