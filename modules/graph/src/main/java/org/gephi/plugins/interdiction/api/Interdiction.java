package org.gephi.plugins.interdiction.api;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.function.Consumer;
import org.gephi.plugins.interdiction.core.numbers.Decimals;
import org.gephi.plugins.interdiction.files.common.InputException;
import org.gephi.plugins.interdiction.files.input.GraphFiles;
import org.gephi.plugins.interdiction.graph.answer.ResultColumn;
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
    private boolean hasTimeLimit;

    private Interdiction(Workspace workspace) {
        this.workspace = workspace;
    }

    /** Begins a question about a graph that is open already. */
    public static Interdiction on(Workspace workspace) {
        return new Interdiction(workspace);
    }

    /**
     * Reads a file as the command line does, into a new workspace that becomes the current one. Gephi's own import
     * merges parallel edges and drops those of weight 0; this does not.
     *
     * @param warnings receives what was doubtful in the file
     * @throws IllegalArgumentException for a file that is no network, with a message that names the cause
     */
    public static Workspace read(Path file, Consumer<String> warnings) throws IOException {
        return GraphFiles.add(file, ResultColumn.readOptions(), warnings);
    }

    /** Adds places where the invader may start. */
    public Interdiction from(String... sources) {
        return set(() -> settings.sources.addAll(List.of(sources)));
    }

    /** Adds places where the invader wants to go. */
    public Interdiction to(String... sinks) {
        return set(() -> settings.sinks.addAll(List.of(sinks)));
    }

    /** Instead of one invader: the trips of a CSV list or matrix, or of a TNTP file. */
    public Interdiction trips(Path file) {
        return travellers(Settings.Who.TRIP_FILE, file.toString());
    }

    /** Instead of one invader: the edges of this type are trips, of their Weight, and not roads. */
    public Interdiction tripsOfType(String edgeType) {
        return travellers(Settings.Who.TRIP_TYPE, edgeType);
    }

    /** Instead of one invader: the edges with a number in this column are trips of that weight. */
    public Interdiction tripsInColumn(String column) {
        return travellers(Settings.Who.TRIP_COLUMN, column);
    }

    /** Instead of one invader: a trip between every two nodes, each way. */
    public Interdiction allPairs() {
        return allPairs("");
    }

    /** The same, each weighing the product of its two nodes' numbers in a column. */
    public Interdiction allPairs(String nodeWeight) {
        return travellers(Settings.Who.ALL_PAIRS, nodeWeight);
    }

    /** What a trip costs if it is stranded or dearer. Unless this is set, stranding counts before all costs. */
    public Interdiction strandedCost(double cost) {
        return set(() -> settings.strandedCost = Decimals.format(cost));
    }

    /** Estimates from so many of the origins. The same seed draws the same. */
    public Interdiction sample(int origins, int seed) {
        settings.seed = String.valueOf(seed);
        return set(() -> settings.sample = String.valueOf(origins));
    }

    /** Makes one site of each two opposite edges. */
    public Interdiction bothWays() {
        return set(() -> settings.bothWays = true);
    }

    /** A column that says which edges are one-way, such as OpenStreetMap's oneway. */
    public Interdiction directionColumn(String column) {
        return set(() -> settings.directionColumn = column);
    }

    /** A column of the costs from target to source, as in pgRouting. A negative cost is no way. */
    public Interdiction reverseCost(String column) {
        return set(() -> settings.reverseCost = column);
    }

    /** Counts an edge that is listed twice once. */
    public Interdiction mergeDuplicates() {
        return set(() -> settings.mergeDuplicates = true);
    }

    /** A Boolean column of the nodes that no route passes through. */
    public Interdiction noThrough(String column) {
        return set(() -> settings.noThrough = column);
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

    /** Instead of a traveller: as much as can flows from the sources to the sinks, within these capacities. */
    public Interdiction capacity(String value) {
        InputException.require(settings.who.hasEnds(), "A flow has no trips. Give one or the other.");
        settings.who = Settings.Who.FLOW;
        return invaderCost(value);
    }

    /** What an interdicted edge still carries; nothing unless set. */
    public Interdiction interdictedCapacity(String value) {
        return interdictedCost(value);
    }

    /** Has the owner move first, and protect for so much in all. The plan is then the worst attack that is left. */
    public Interdiction protect(double budget) {
        return set(() -> settings.protect = Decimals.format(budget));
    }

    /** What it costs to protect an edge or a node. */
    public Interdiction protectionCost(String value) {
        return set(() -> settings.protectionPrice.text = value);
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

    /** Unless set, a minute for a plan and none for a ranking. */
    public Interdiction timeLimit(Duration limit) {
        hasTimeLimit = true;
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

    /** Values each edge or node alone, whatever its price; for all pairs, unless it has been said who travels. */
    public CriticalLinks rank() {
        Settings form = settings.copy();
        form.question = Settings.Find.RANKING;
        form.highlight = false;
        form.timeLimit = hasTimeLimit ? form.timeLimit : Settings.usual(form.question).timeLimit;
        form.who = form.who == Settings.Who.INVADER && !form.hasEnds() ? Settings.Who.ALL_PAIRS : form.who;
        Results results = new Results(workspace);
        Study study = results.prepare(new Question(form));
        return new CriticalLinks(results, study, study.solve(Thread.currentThread()::isInterrupted, progress -> {}));
    }

    private Plan solve() {
        Results results = new Results(workspace);
        Thread caller = Thread.currentThread();
        Study study = results.prepare(new Question(settings));
        return new Plan(results, study, study.solve(caller::isInterrupted, progress -> {}));
    }

    private Interdiction travellers(Settings.Who who, String source) {
        InputException.require(settings.who != Settings.Who.FLOW, "A flow has no trips. Give one or the other.");
        settings.who = who;
        return set(() -> settings.trips = source);
    }

    private Interdiction effect(Effect effect, String value) {
        settings.effect = effect;
        return set(() -> settings.interdicted.text = value);
    }

    private Interdiction set(Runnable change) {
        change.run();
        return this;
    }
}
