package org.gephi.plugins.interdiction.api;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.gephi.plugins.interdiction.core.numbers.Decimals;
import org.gephi.plugins.interdiction.files.input.GraphFiles;
import org.gephi.plugins.interdiction.graph.analysis.curve.BudgetCurveType;
import org.gephi.plugins.interdiction.graph.analysis.curve.ProtectionCurveType;
import org.gephi.plugins.interdiction.graph.analysis.plan.PlanOptions;
import org.gephi.plugins.interdiction.graph.analysis.protection.ProtectionOptions;
import org.gephi.plugins.interdiction.graph.analysis.ranking.RankingType;
import org.gephi.plugins.interdiction.graph.analysis.robustness.RobustnessType;
import org.gephi.plugins.interdiction.graph.analysis.scenario.ScenarioType;
import org.gephi.plugins.interdiction.graph.analysis.top.TopType;
import org.gephi.plugins.interdiction.graph.answer.AnswerList;
import org.gephi.plugins.interdiction.graph.demand.Travellers;
import org.gephi.plugins.interdiction.graph.demand.TripOptions;
import org.gephi.plugins.interdiction.graph.games.access.AccessType;
import org.gephi.plugins.interdiction.graph.games.congestion.CongestionType;
import org.gephi.plugins.interdiction.graph.games.fragment.FragmentType;
import org.gephi.plugins.interdiction.graph.games.supply.SupplyType;
import org.gephi.plugins.interdiction.graph.games.trips.TripsType;
import org.gephi.plugins.interdiction.graph.option.AmountOption;
import org.gephi.plugins.interdiction.graph.option.Option;
import org.gephi.plugins.interdiction.graph.option.Settings;
import org.gephi.plugins.interdiction.graph.read.EdgeCosts;
import org.gephi.plugins.interdiction.graph.read.NetworkOptions;
import org.gephi.plugins.interdiction.graph.read.RunOptions;
import org.gephi.plugins.interdiction.graph.read.SiteKind;
import org.gephi.plugins.interdiction.graph.read.SiteOptions;
import org.gephi.plugins.interdiction.graph.registry.KnownResults;
import org.gephi.plugins.interdiction.graph.registry.Registry;
import org.gephi.plugins.interdiction.graph.terminals.TerminalOptions;
import org.gephi.plugins.interdiction.graph.weighted.ChanceMeasure;
import org.gephi.plugins.interdiction.graph.weighted.Effect;
import org.gephi.plugins.interdiction.graph.weighted.WeightedOptions;
import org.gephi.project.api.Workspace;
import org.jspecify.annotations.Nullable;

/**
 * A question about a workspace's visible graph, built up call by call. Nodes are named by id or label. Each cost is a
 * column's id or title, or one number as text ({@code "2.5"}, {@code "inf"}); the defaults are the command line's.
 */
public final class Interdiction {

    private final Workspace workspace;
    private final Asked asked = new Asked();
    private final Settings settings = asked.settings;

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
        return GraphFiles.add(file, KnownResults.readOptions(new Settings()), warnings);
    }

    /** Adds places where the invader may start. */
    public Interdiction from(String... sources) {
        return set(() -> settings.add(TerminalOptions.SOURCES.names, List.of(sources)));
    }

    /** Adds places where the invader wants to go. */
    public Interdiction to(String... sinks) {
        return set(() -> settings.add(TerminalOptions.SINKS.names, List.of(sinks)));
    }

    /** Instead of one invader: the trips of a CSV list or matrix, or of a TNTP file. */
    public Interdiction trips(Path file) {
        return travellers(TripOptions.FILE, file.toString());
    }

    /** Instead of one invader: the edges of this type are trips, of their Weight, and not roads. */
    public Interdiction tripsOfType(String edgeType) {
        return travellers(TripOptions.TYPE, edgeType);
    }

    /** Instead of one invader: the edges with a number in this column are trips of that weight. */
    public Interdiction tripsInColumn(String column) {
        return travellers(TripOptions.COLUMN, column);
    }

    /** Instead of one invader: a trip between every two nodes, each way. */
    public Interdiction allPairs() {
        return allPairs("");
    }

    /** The same, each weighing the product of its two nodes' numbers in a column. */
    public Interdiction allPairs(String nodeWeight) {
        return travellers(TripOptions.ALL_PAIRS, "true").set(NetworkOptions.NODE_WEIGHT, nodeWeight);
    }

    /**
     * The trips slow each other down, by the columns capacity, b and power, or by {@link #capacity}. A closure can then
     * help.
     */
    public Interdiction congestion() {
        return set(CongestionType.CONGESTION, "true");
    }

    /** For {@link #congestion}: the relative gap to which each equilibrium is sought. */
    public Interdiction gap(double relativeGap) {
        return set(CongestionType.GAP, Decimals.format(relativeGap));
    }

    /** What a trip costs if it is stranded or dearer. Unless this is set, stranding counts before all costs. */
    public Interdiction strandedCost(double cost) {
        return set(WeightedOptions.STRANDED_COST, Decimals.format(cost));
    }

    /** Estimates from so many of the origins. The same seed draws the same. */
    public Interdiction sample(int origins, int seed) {
        return set(TripOptions.SAMPLE, String.valueOf(origins)).set(RunOptions.SEED, String.valueOf(seed));
    }

    /** Makes one site of each two opposite edges. */
    public Interdiction bothWays() {
        return set(SiteOptions.BOTH_WAYS, "true");
    }

    /** A column that says which edges are one-way, such as OpenStreetMap's oneway. */
    public Interdiction directionColumn(String column) {
        return set(NetworkOptions.DIRECTION_COLUMN, column);
    }

    /** A column of the costs from target to source, as in pgRouting. A negative cost is no way. */
    public Interdiction reverseCost(String column) {
        return set(NetworkOptions.REVERSE_COST, column);
    }

    /** Counts an edge that is listed twice once. */
    public Interdiction mergeDuplicates() {
        return set(NetworkOptions.MERGE_DUPLICATES, "true");
    }

    /** A Boolean column of the nodes that no route passes through. */
    public Interdiction noThrough(String column) {
        return set(WeightedOptions.NO_THROUGH, column);
    }

    /** The paper's c: the price of interdicting an edge or a node. */
    public Interdiction interdictionCost(String value) {
        return set(SiteOptions.PRICE, value);
    }

    /** The paper's g: an edge's cost to the invader. */
    public Interdiction invaderCost(String value) {
        return set(() -> asked.plain = value);
    }

    /** In km/h. The cost is then the minutes that an edge's length takes. */
    public Interdiction speed(String value) {
        return set(EdgeCosts.SPEED, value);
    }

    /** Makes the attack disks of this radius, which the budget counts: in metres for longitude and latitude. */
    public Interdiction radius(double radius) {
        return set(SiteOptions.RADIUS, Decimals.format(radius));
    }

    /** The paper's d: the total cost of crossing an interdicted edge or node. */
    public Interdiction interdictedCost(String value) {
        return effect(null, value);
    }

    /** Instead of d: what interdiction adds to g. */
    public Interdiction delay(String value) {
        return effect(Effect.DELAY, value);
    }

    /** Instead of d: what interdiction multiplies g by. */
    public Interdiction factor(String value) {
        return effect(Effect.FACTOR, value);
    }

    /** Instead of g and d: the chance of crossing unseen, without and with a sensor. */
    public Interdiction passProbability(String without, String with) {
        settings.set(WeightedOptions.MEASURE, ChanceMeasure.INSTANCE);
        return invaderCost(without).interdictedCost(with);
    }

    /**
     * What each edge can carry. With sources and sinks, and instead of a traveller: as much as can flows between them.
     */
    public Interdiction capacity(String value) {
        return set(() -> asked.capacity = value);
    }

    /**
     * Instead of a traveller: nodes offer and want the amounts in two columns, and the plan makes what is served least.
     */
    public Interdiction supplyAndDemand(String supply, String demand) {
        return set(SupplyType.SUPPLY, supply).set(SupplyType.DEMAND, demand);
    }

    /**
     * For {@link #supplyAndDemand}: what a unit unmet costs. A unit carried then costs {@link #invaderCost}, and the
     * plan makes the total dearest.
     */
    public Interdiction shortageCost(double cost) {
        return set(SupplyType.SHORTAGE_COST, Decimals.format(cost));
    }

    /**
     * Instead of a traveller: breaks up the network, and makes {@code "pairs"}, {@code "largest"} or
     * {@code "efficiency"} least. It removes nodes, unless {@link #interdictEdges} is called.
     */
    public Interdiction fragment(String measure) {
        return set(FragmentType.MEASURE, measure);
    }

    /**
     * Instead of a traveller: everyone goes to the nearest node that a Boolean column, or {@code COLUMN=TEXT}, marks.
     */
    public Interdiction facilities(String column) {
        return set(AccessType.FACILITIES, column);
    }

    /**
     * Counts only the pairs, or the facilities, that are at most so far away: in steps, or by {@link #invaderCost} if
     * that is set.
     */
    public Interdiction within(double distance) {
        return set(WeightedOptions.WITHIN, Decimals.format(distance));
    }

    /**
     * For {@link #facilities}: the people at each node. For {@link #fragment}: a pair weighs the product of its nodes'
     * numbers in a column, and a piece their sum.
     */
    public Interdiction nodeWeight(String column) {
        return set(NetworkOptions.NODE_WEIGHT, column);
    }

    /** For {@link #fragment}: the same seed gives the same answer, unless time runs out. */
    public Interdiction seed(int seed) {
        return set(RunOptions.SEED, String.valueOf(seed));
    }

    /** What an interdicted edge still carries; nothing unless set. */
    public Interdiction interdictedCapacity(String value) {
        return interdictedCost(value);
    }

    /** Has the owner move first, and protect for so much in all. The plan is then the worst attack that is left. */
    public Interdiction protect(double budget) {
        return set(ProtectionOptions.PROTECT, Decimals.format(budget));
    }

    /** What it costs to protect an edge or a node. */
    public Interdiction protectionCost(String value) {
        return set(ProtectionOptions.PRICE, value);
    }

    /** Interdicts nodes; the price and the effect then come from node columns. */
    public Interdiction interdictNodes() {
        return set(SiteOptions.KIND, SiteKind.NODES.key);
    }

    /** Interdicts edges, which every question but {@link #fragment} does anyway. */
    public Interdiction interdictEdges() {
        return set(SiteOptions.KIND, SiteKind.EDGES.key);
    }

    /** Closes only {@link #facilities}, whose nodes can still be crossed. */
    public Interdiction interdictFacilities() {
        return set(SiteOptions.KIND, SiteKind.FACILITIES.key);
    }

    /** A column in which the edges or nodes that fail together have the same text. */
    public Interdiction group(String column) {
        return set(SiteOptions.GROUP, column);
    }

    /** A Boolean column of the edges or nodes that are interdicted already. */
    public Interdiction existing(String column) {
        return set(SiteOptions.EXISTING, column);
    }

    /** A Boolean column of the places that cannot be interdicted. */
    public Interdiction forbidden(String column) {
        return set(SiteOptions.FORBIDDEN, column);
    }

    /** Puts edges or nodes into the plan, by their ids. */
    public Interdiction force(String... ids) {
        return set(() -> settings.add(SiteOptions.FORCE, List.of(ids)));
    }

    /** Keeps edges or nodes out of the plan, by their ids. */
    public Interdiction forbid(String... ids) {
        return set(() -> settings.add(SiteOptions.FORBID, List.of(ids)));
    }

    /** Unless set, as many as there are cores. With 1, the same question always gives the same plan. */
    public Interdiction threads(int count) {
        return set(RunOptions.THREADS, String.valueOf(count));
    }

    /**
     * Any other option of a question, as the command line has it: {@code option("--method", "mip")}, or
     * {@code option("--essential")}.
     */
    public Interdiction option(String flag, String... values) {
        return set(() -> asked.set(flag, List.of(values)));
    }

    /** Unless set, a minute for a plan and none for a ranking. */
    public Interdiction timeLimit(Duration limit) {
        return set(Registry.TIME_LIMIT, Double.toString(limit.toNanos() / 1e9));
    }

    /**
     * Finds the plan within a budget that hinders the invader most. The graph is not changed. Interrupting the calling
     * thread ends the run with the best plan so far.
     *
     * @throws IllegalArgumentException for bad settings or data, with a message that names the cause
     */
    public Plan solveForBudget(double budget) {
        return new Plan(solve(withBudget(budget)));
    }

    /** Like {@link #solveForBudget}, for the cheapest plan that reaches a value; infinity asks for disconnection. */
    public Plan solveForTarget(double target) {
        return new Plan(solve(new Settings().set(PlanOptions.TARGET, Decimals.format(target))));
    }

    /** The worst plan for each of a range of budgets. */
    public Curve curve(double from, double to, double step) {
        return new Curve(solve(new Settings().set(BudgetCurveType.BUDGETS, range(from, to, step))));
    }

    /** The best protection against one budget of the attack, for each of a range of its own budgets. */
    public Curve protectionCurve(double budget, double from, double to, double step) {
        return new Curve(solve(withBudget(budget).set(ProtectionCurveType.PROTECTS, range(from, to, step))));
    }

    /**
     * The most harmful plans within a budget that have nothing to spare, the worst first. Each is optimal if the list
     * is proved.
     */
    public List<Plan> worstPlans(double budget, int count) {
        Solved solved = solve(withBudget(budget).set(TopType.TOP, String.valueOf(count)));
        return IntStream.rangeClosed(
                        1,
                        solved.answer
                                .part(AnswerList.class)
                                .map(list -> list.table.size)
                                .orElse(0))
                .boxed()
                .flatMap(number -> solved.showing(number).stream())
                .map(Plan::new)
                .collect(Collectors.toUnmodifiableList());
    }

    /**
     * Finds what given failures do, after the best protection against them if {@link #protect} was called.
     *
     * @param scenarios each a Boolean column, a test such as {@code "depth>0.3"}, or the name of a file of polygons
     * @param chances one for each scenario; or none, for equal shares of 1
     */
    public Scenarios evaluate(List<String> scenarios, double... chances) {
        return new Scenarios(solve(new Settings()
                .set(Registry.ANALYSIS, ScenarioType.KEY)
                .set(ScenarioType.SCENARIOS, scenarios)
                .set(
                        ScenarioType.CHANCES,
                        Arrays.stream(chances).mapToObj(Decimals::format).collect(Collectors.joining(",")))));
    }

    /** Values each edge or node alone, whatever its price; for all pairs, unless it has been said who travels. */
    public CriticalLinks rank() {
        return new CriticalLinks(solve(Registry.blank(RankingType.FAMILY).set(RankingType.FAMILY.highlight, false)));
    }

    /**
     * Removes all nodes or edges one by one, and follows the largest piece unless {@link #fragment} names another
     * measure.
     */
    public RobustnessCurves robustness() {
        return new RobustnessCurves(solve(Registry.blank(RobustnessType.FAMILY)));
    }

    private Solved solve(Settings analysis) {
        return Solved.of(workspace, asked.with(analysis));
    }

    private static Settings withBudget(double budget) {
        return new Settings().set(PlanOptions.BUDGET, Decimals.format(budget));
    }

    private static String range(double... numbers) {
        return Arrays.stream(numbers).mapToObj(Decimals::format).collect(Collectors.joining(":"));
    }

    private Interdiction travellers(Option<?> source, String text) {

        Travellers.SOURCE.alternatives.stream()
                .flatMap(each -> each.options.stream())
                .forEach(settings::clear);
        return set(Registry.GAME, TripsType.KEY).set(source, text);
    }

    /** Null for the total. */
    private Interdiction effect(@Nullable AmountOption option, String value) {
        asked.effect = option;
        return set(() -> asked.interdicted = value);
    }

    private Interdiction set(Option<?> option, String text) {
        return set(() -> settings.set(option, text));
    }

    private Interdiction set(Runnable change) {
        change.run();
        return this;
    }
}
