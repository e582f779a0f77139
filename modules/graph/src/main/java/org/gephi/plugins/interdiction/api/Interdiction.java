package org.gephi.plugins.interdiction.api;

import java.time.Duration;
import java.util.List;
import org.gephi.plugins.interdiction.core.numbers.Decimals;
import org.gephi.plugins.interdiction.graph.question.Effect;
import org.gephi.plugins.interdiction.graph.question.Question;
import org.gephi.plugins.interdiction.graph.question.Settings;
import org.gephi.plugins.interdiction.graph.result.Results;
import org.gephi.plugins.interdiction.graph.study.Study;
import org.gephi.project.api.Workspace;

/**
 * A question about a workspace's visible graph, built up call by call. Nodes are named by id or label. Each cost is a
 * column's id or title, or one number as text ({@code "2.5"}, {@code "inf"}); the defaults are the command line's.
 */
public final class Interdiction {
    private final Workspace workspace;
    private final Settings settings = new Settings();

    private Interdiction(Workspace workspace) {
        this.workspace = workspace;
    }

    public static Interdiction on(Workspace workspace) {
        return new Interdiction(workspace);
    }

    /** Adds places where the invader may start. */
    public Interdiction from(String... sources) {
        return set(() -> settings.sources.addAll(List.of(sources)));
    }

    /** Adds places where the invader wants to go. */
    public Interdiction to(String... sinks) {
        return set(() -> settings.sinks.addAll(List.of(sinks)));
    }

    /** The paper's c: a sensor's price. */
    public Interdiction interdictionCost(String value) {
        return set(() -> settings.price.text = value);
    }

    /** The paper's g: an edge's cost to the invader. */
    public Interdiction invaderCost(String value) {
        return set(() -> settings.plain.text = value);
    }

    /** The paper's d: the total cost with a sensor. */
    public Interdiction interdictedCost(String value) {
        return effect(Effect.TOTAL, value);
    }

    /** Instead of d: what a sensor adds to g. */
    public Interdiction delay(String value) {
        return effect(Effect.DELAY, value);
    }

    /** Instead of d: what a sensor multiplies g by. */
    public Interdiction factor(String value) {
        return effect(Effect.FACTOR, value);
    }

    /** Instead of g and d: the chance of crossing unseen, without and with a sensor. */
    public Interdiction passProbability(String without, String with) {
        settings.probabilities = true;
        return invaderCost(without).interdictedCost(with);
    }

    /** Puts sensors on nodes; their price and effect then come from node columns. */
    public Interdiction interdictNodes() {
        return set(() -> settings.sensorsOnNodes = true);
    }

    /** A Boolean column of the sensors that are there already. */
    public Interdiction existing(String column) {
        return set(() -> settings.existing = column);
    }

    /** A Boolean column of the places that cannot be interdicted. */
    public Interdiction forbidden(String column) {
        return set(() -> settings.forbidden = column);
    }

    /** A minute unless set. */
    public Interdiction timeLimit(Duration limit) {
        return set(() -> settings.timeLimit = Double.toString(limit.toNanos() / 1e9));
    }

    /**
     * Finds the plan within a budget that hinders the invader most. The graph is not changed. Interrupting the calling
     * thread ends the run with the best plan so far.
     *
     * @throws IllegalArgumentException for bad settings or data, with a message that names the cause
     */
    public Plan solveForBudget(double budget) {
        settings.question = Settings.Find.BUDGET;
        settings.budget = Decimals.format(budget);
        return solve();
    }

    /** Like {@link #solveForBudget}, for the cheapest plan that reaches a value; infinity asks for disconnection. */
    public Plan solveForTarget(double target) {
        settings.question = Settings.Find.TARGET;
        settings.target = Decimals.format(target);
        return solve();
    }

    private Plan solve() {
        Results results = new Results(workspace);
        Thread caller = Thread.currentThread();
        Study study = results.prepare(new Question(settings));
        return new Plan(results, study, study.solve(caller::isInterrupted, progress -> {}));
    }

    private Interdiction effect(Effect effect, String value) {
        settings.effect = effect;
        return set(() -> settings.guarded.text = value);
    }

    private Interdiction set(Runnable change) {
        change.run();
        return this;
    }
}
