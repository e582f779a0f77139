package org.gephi.plugins.interdiction.core.route;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.gephi.plugins.interdiction.core.algorithms.IntArrays;
import org.gephi.plugins.interdiction.core.cuts.RepairCuts;
import org.gephi.plugins.interdiction.core.game.Additions;
import org.gephi.plugins.interdiction.core.game.Evidence;
import org.gephi.plugins.interdiction.core.game.Game;
import org.gephi.plugins.interdiction.core.game.GroupMethods;
import org.gephi.plugins.interdiction.core.game.IncrementalPlan;
import org.gephi.plugins.interdiction.core.game.Programme;
import org.gephi.plugins.interdiction.core.game.Ranking;
import org.gephi.plugins.interdiction.core.game.Search;
import org.gephi.plugins.interdiction.core.mip.MipSolver;
import org.gephi.plugins.interdiction.core.model.Demand;
import org.gephi.plugins.interdiction.core.model.Groups;
import org.gephi.plugins.interdiction.core.network.Network;
import org.gephi.plugins.interdiction.core.network.ShortestPaths;
import org.gephi.plugins.interdiction.core.numbers.Decimals;
import org.gephi.plugins.interdiction.core.numbers.Tolerances;
import org.gephi.plugins.interdiction.core.numbers.Value;
import org.gephi.plugins.interdiction.core.numbers.ValueGrid;
import org.gephi.plugins.interdiction.core.numbers.ValueScale;
import org.gephi.plugins.interdiction.core.run.Control;
import org.gephi.plugins.interdiction.core.trips.repair.TripRepairCuts;
import org.gephi.plugins.interdiction.core.trips.routing.ArcGraph;
import org.gephi.plugins.interdiction.core.trips.routing.ShortestPathForest;
import org.gephi.plugins.interdiction.core.trips.routing.TripCostFunction;

/**
 * Shortest-path interdiction (Israeli and Wood 2002; Zhao and Sun 2016). The invader takes the cheapest route from the
 * source to the sink.
 */
public final class RouteGame implements Game<Route> {
    private final Network network;
    /** The same with one edge for each site, for the search; empty if there is no such network. */
    private final Optional<Network> reduced;

    private final Route baseline;
    private final double baselineLength;

    public RouteGame(Network network) {
        this.network = network;
        reduced = SingleEdgeReduction.reduce(network);
        ShortestPaths paths = pathsUnder(new int[0]);
        baselineLength = paths.reach(network.sink());
        baseline = routeOf(paths, new int[0], new double[0]);
    }

    public Network network() {
        return network;
    }

    /** The invader's way with no sensors. */
    public Route baseline() {
        return baseline;
    }

    @Override
    public int siteCount() {
        return reduced.orElse(network).siteCount();
    }

    @Override
    public double price(int site) {
        return site < network.siteCount() && network.isInterdictable(site)
                ? network.price(site)
                : Double.POSITIVE_INFINITY;
    }

    @Override
    public ValueScale scale() {
        return network.scale();
    }

    @Override
    public Value value(int[] plan) {
        return Value.of(plan.length == 0 ? baselineLength : pathsUnder(plan).reach(network.sink()));
    }

    /** The distances are checked edge by edge, so the answer does not rest on the shortest-path code either. */
    @Override
    public Route evidence(int[] plan) {
        double[] length = network.lengthsUnder(plan);
        ShortestPaths paths = ShortestPaths.fromSource(network, length).within(Double.POSITIVE_INFINITY);
        for (int edge = 0; edge < length.length; edge++) {
            double tail = paths.distance(network.tail(edge));
            double head = paths.distance(network.head(edge));
            Evidence.require(
                    head <= tail + length[edge] && (!network.isUndirected(edge) || tail <= head + length[edge]),
                    "the invader has a shortcut");
        }
        double[] distance = new double[network.nodeCount()];
        Arrays.setAll(distance, node -> scale().toCost(paths.distance(node)));
        return routeOf(paths, plan, distance);
    }

    @Override
    public Route abridge(Route route) {
        return new Route(route.edges(), route.value(), route.units().amount, new double[0]);
    }

    @Override
    public Search newSearch(MipSolver mip) {
        return reduced.<Search>map(single -> new RouteSearch(single, mip)).orElseGet(() -> new OneTripSearch(network));
    }

    @Override
    public IncrementalPlan incrementalPlan(int[] plan) {
        return reduced.<IncrementalPlan>map(single -> new IncrementalRoute(single, plan))
                .orElseGet(() -> Game.super.incrementalPlan(plan));
    }

    /** Only a sensor on the invader's way can change anything. */
    @Override
    public Ranking rank(Control control) {
        return Ranking.oneByOne(
                this, Arrays.stream(baseline.edges()).map(network::site).toArray(), control);
    }

    @Override
    public void tryAdditions(int[] plan, BitSet sites, Additions additions, BooleanSupplier stopped) {
        double[] length = network.lengthsUnder(plan);
        ShortestPaths paths = ShortestPaths.fromSource(network, length);
        double before = paths.reach(network.sink());
        Map<Integer, Double> delays = new LinkedHashMap<>();
        Arrays.stream(paths.pathTo(network.sink()))
                .filter(edge -> sites.get(network.site(edge)))
                .forEach(edge ->
                        delays.merge(network.site(edge), network.interdictedLength(edge) - length[edge], Double::sum));
        additions.valueEach(
                delays.keySet().stream().mapToInt(site -> site),
                site -> Value.of((before + delays.getOrDefault(site, 0.0)) * (1 + Tolerances.MAX_NOISE)),
                site -> value(IntArrays.with(plan, site)),
                stopped);
    }

    @Override
    public GroupMethods forGroups(Groups groups) {
        return new GroupedRouteMethods(reduced.orElse(network), groups);
    }

    /** Those of a single trip, which is stranded where the value is infinite. */
    @Override
    public Optional<RepairCuts> repairCuts(List<int[]> scenarios) {
        Demand trip = OneTripSearch.tripOf(network);
        return TripRepairCuts.of(
                new ShortestPathForest(
                        new ArcGraph(network, new BitSet(), scale(), false),
                        trip,
                        node -> node,
                        TripCostFunction.strandingFirst(trip, network.longestRoute()),
                        new int[0],
                        1),
                scenarios);
    }

    /** Zhao and Sun's: a node's variable is its cost to the sink. */
    @Override
    public Optional<Programme.Formulation> formulation() {
        return Optional.of(this::formulate);
    }

    private void formulate(Programme programme) {
        double closed = programme.infinityBeyond(scale().toCost(network.longestRoute()));
        for (int node = 0; node < network.nodeCount(); node++) {
            programme.addVariable(
                    node, node == network.sink() ? 0 : Double.POSITIVE_INFINITY, node == network.source() ? 1 : 0);
        }
        for (int edge = 0; edge < network.edgeCount(); edge++) {
            if (network.isPassable(edge)) {
                addArc(programme, edge, network.tail(edge), closed);
                if (network.isUndirected(edge)) {
                    addArc(programme, edge, network.head(edge), closed);
                }
            }
        }
    }

    private void addArc(Programme programme, int edge, int from, double closed) {
        int to = network.opposite(edge, from);
        int sensor = network.hinders(edge) ? programme.variableOf(network.site(edge)) : -1;
        double plain = programme.cost(network.plain(edge), scale());
        double delay = sensor < 0 ? 0 : Decimals.add(programme.cost(network.interdicted(edge), scale()), -plain);
        programme.addRow(
                new int[] {from, to, sensor}, new double[] {1, -1, Double.isFinite(delay) ? -delay : -closed}, plain);
    }

    private ShortestPaths pathsUnder(int[] plan) {
        return ShortestPaths.fromSource(network, network.lengthsUnder(plan));
    }

    private Route routeOf(ShortestPaths paths, int[] plan, double[] distance) {
        double expected = paths.reach(network.sink());
        int[] edges = paths.pathTo(network.sink());
        if (Double.isInfinite(expected)) {
            return new Route(edges, expected, expected, distance);
        }
        BigDecimal cost = BigDecimal.ZERO;
        for (int edge : edges) {
            cost = cost.add(Decimals.of(
                    Arrays.binarySearch(plan, network.site(edge)) >= 0
                            ? network.interdicted(edge)
                            : network.plain(edge)));
        }
        double length = scale().toUnits(cost);
        ValueGrid grid = scale().grid();
        Evidence.require(
                grid.confirms(length, expected) && grid.confirms(expected, length), "the route's cost does not add up");
        return new Route(edges, cost.doubleValue(), length, distance);
    }

    /** Its best plans tie by the thousand, so that would be a second proof as long as the first. */
    @Override
    public boolean breaksTiesQuickly() {
        return false;
    }
}
