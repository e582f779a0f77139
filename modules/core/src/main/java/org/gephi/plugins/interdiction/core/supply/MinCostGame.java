package org.gephi.plugins.interdiction.core.supply;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.gephi.plugins.interdiction.core.algorithms.MinCostFlow;
import org.gephi.plugins.interdiction.core.cuts.RepairCuts;
import org.gephi.plugins.interdiction.core.game.Additions;
import org.gephi.plugins.interdiction.core.game.Game;
import org.gephi.plugins.interdiction.core.game.GroupMethods;
import org.gephi.plugins.interdiction.core.game.Programme;
import org.gephi.plugins.interdiction.core.game.Ranking;
import org.gephi.plugins.interdiction.core.game.Search;
import org.gephi.plugins.interdiction.core.generic.GroupedGame;
import org.gephi.plugins.interdiction.core.mip.MipSolver;
import org.gephi.plugins.interdiction.core.model.Groups;
import org.gephi.plugins.interdiction.core.numbers.Tolerances;
import org.gephi.plugins.interdiction.core.numbers.Value;
import org.gephi.plugins.interdiction.core.numbers.ValueScale;
import org.gephi.plugins.interdiction.core.run.Control;
import org.gephi.plugins.interdiction.core.search.Solver;
import org.jspecify.annotations.Nullable;

/** Minimum-cost flow interdiction. The value is the cost of what is carried, and of what goes unmet. */
public final class MinCostGame implements SupplyGame {
    /** A plan that closes more than this share of the arcs is valued from scratch, and not from the intact flow. */
    private static final double MOST_CLOSED = 0.05;

    private static final int FEW_SITES = 16;

    final CostNetwork costs;
    private final SupplyNetwork network;
    private final Shared shared;
    private final BooleanSupplier outOfTime;

    /** What the copies of a game that are held to a time have in common. */
    private static final class Shared {
        /** With the existing sites closed. It is never changed. */
        volatile @Nullable MinCostFlow intact;
        /** Copies of that, each for one thread at a time. */
        final Queue<MinCostFlow> spare = new ConcurrentLinkedQueue<>();

        final Map<Groups, GainBounds> gains = new ConcurrentHashMap<>();
        final Groups singles;
        final ServedGame withoutCosts;

        Shared(SupplyProblem problem) {
            singles = new Groups(problem.sites.count(), List.of());
            withoutCosts = new ServedGame(problem);
        }
    }

    /**
     * @param edgeCost for each unit carried
     * @param rounded whether some of those were rounded when they were derived
     * @param shortageCost for each unit unmet; finite
     */
    public MinCostGame(SupplyProblem problem, double[] edgeCost, boolean rounded, double shortageCost) {
        this(new CostNetwork(problem, edgeCost, rounded, shortageCost), new Shared(problem), () -> false);
    }

    private MinCostGame(CostNetwork costs, Shared shared, BooleanSupplier outOfTime) {
        this.costs = costs;
        this.shared = shared;
        this.outOfTime = outOfTime;
        network = costs.network;
    }

    /** False if the shortage cost is so far above what the intact network costs that rounding could hide that. */
    public boolean isPrecise() {
        double all = Arrays.stream(network.demand).sum();
        boolean isExact = costs.costs.grid().isExactAt(4 * costs.shortageCost)
                && network.amounts.grid().isExactAt(all);
        double cheapest =
                Arrays.stream(costs.cost).filter(cost -> cost > 0).min().orElse(costs.shortageCost);
        double least =
                Arrays.stream(network.demand).filter(amount -> amount > 0).min().orElse(0);
        double needed = Tolerances.LEAST_SHARE * costs.shortageCost * all;
        return isExact || cheapest * least >= needed || intact().total() >= needed;
    }

    @Override
    public int siteCount() {
        return network.problem.sites.count();
    }

    @Override
    public double price(int site) {
        return network.arcsOf(site).length > 0 ? network.problem.sites.price(site) : Double.POSITIVE_INFINITY;
    }

    @Override
    public ValueScale scale() {
        return costs.scale;
    }

    @Override
    public Game<Dispatch> within(Control control) {
        return new MinCostGame(costs, shared, control::isStopped);
    }

    private Optional<MinCostFlow> intact(BooleanSupplier stopped) {
        MinCostFlow known = shared.intact;
        if (known != null) {
            return Optional.of(known);
        }
        Optional<MinCostFlow> found = costs.solve(network.capacitiesUnder(new int[0]), stopped);
        found.ifPresent(flow -> shared.intact = flow);
        return found;
    }

    MinCostFlow intact() {
        return intact(() -> false).orElseThrow();
    }

    /** Lends the optimal flow under a plan, as the intact flow with changes. Empty if told to stop. */
    <T> Optional<T> withFlow(int[] plan, BooleanSupplier stopped, Function<MinCostFlow, T> use) {
        return intact(stopped).flatMap(intact -> {
            MinCostFlow flow = Objects.requireNonNullElseGet(shared.spare.poll(), intact::copy);
            MinCostFlow.Mark start = flow.mark();
            try {
                return close(flow, Arrays.stream(plan).sorted().toArray(), stopped)
                        ? Optional.of(use.apply(flow))
                        : Optional.empty();
            } finally {
                flow.undo(start);
                shared.spare.add(flow);
            }
        });
    }

    /** False if told to stop. */
    boolean close(MinCostFlow flow, int[] sites, BooleanSupplier stopped) {
        network.arcsOf(sites).forEach(arc -> flow.setCapacity(arc, 0));
        return flow.rebalance(stopped);
    }

    private <T> Optional<T> under(int[] plan, BooleanSupplier stopped, Function<MinCostFlow, T> use) {
        return plan.length > FEW_SITES + MOST_CLOSED * network.site.length
                ? costs.solve(network.capacitiesUnder(plan), stopped).map(use)
                : withFlow(plan, stopped, use);
    }

    @Override
    public Value value(int[] plan) {
        return under(plan, outOfTime, flow -> Value.of(flow.total())).orElse(Value.UNKNOWN);
    }

    @Override
    public Dispatch evidence(int[] plan) {
        return under(plan, () -> false, flow -> costs.check(flow, network.capacitiesUnder(plan), () -> allocate(plan)))
                .orElseThrow();
    }

    @Override
    public double baseline() {
        return scale().toCost((network.problem.sites.existing().length == 0
                        ? intact()
                        : costs.solve(network.capacity, () -> false).orElseThrow())
                .total());
    }

    private Allocation allocate(int[] plan) {
        return under(plan, () -> false, flow -> costs.allocate(flow, network.capacitiesUnder(plan)))
                .orElseThrow();
    }

    /** The same question about the demand that is served, with the same groups for sale. */
    Game<?> withoutCosts(Groups groups) {
        return groups.equals(shared.singles)
                ? shared.withoutCosts
                : new GroupedGame<>(shared.withoutCosts, groups, group -> 1);
    }

    GainBounds gainsOf(Groups groups) {
        return shared.gains.computeIfAbsent(groups, any -> new GainBounds(this, groups));
    }

    @Override
    public Search newSearch(MipSolver mip) {
        return new MinCostSearch(this, shared.singles, this, mip);
    }

    @Override
    public void tryAdditions(int[] plan, BitSet sites, Additions additions, BooleanSupplier stopped) {
        additionsOf(shared.singles).tryAdditions(plan, sites, additions, stopped);
    }

    private Additions.Source additionsOf(Groups groups) {
        return (plan, open, additions, stopped) -> withFlow(groups.members(plan), stopped, flow -> {
            double before = flow.total();
            Map<Integer, Double> gains = gainsOf(groups)
                    .of(
                            flow,
                            1,
                            group -> open.get(group),
                            (group, gain) -> additions.wants(group, Value.of(before + gain)),
                            stopped);
            additions.valueEach(
                    gains.keySet().stream().mapToInt(group -> group),
                    group -> Value.of(before + Objects.requireNonNull(gains.get(group))),
                    group -> {
                        MinCostFlow.Mark mark = flow.mark();
                        Value value =
                                close(flow, groups.members(group), stopped) ? Value.of(flow.total()) : Value.UNKNOWN;
                        flow.undo(mark);
                        return value;
                    },
                    stopped);
            return gains;
        });
    }

    @Override
    public GroupMethods forGroups(Groups groups) {
        return new GroupMethods() {
            @Override
            public Optional<Search> newSearch(Game<?> grouped, MipSolver mip) {
                return Optional.of(new MinCostSearch(MinCostGame.this, groups, grouped, mip));
            }

            @Override
            public Optional<Additions.Source> additions() {
                return Optional.of(additionsOf(groups));
            }
        };
    }

    @Override
    public Ranking rank(Control control) {
        Solver.valueBaseline(this);
        MinCostFlow flow = intact();
        return Ranking.oneByOne(
                new MinCostGame(costs, shared, () -> false),
                IntStream.range(0, siteCount())
                        .filter(site -> Arrays.stream(network.arcsOf(site)).anyMatch(arc -> flow.flow(arc) > 0))
                        .toArray(),
                control);
    }

    @Override
    public Optional<RepairCuts> repairCuts(List<int[]> scenarios) {
        return Optional.of(new PriceCuts(this, scenarios));
    }

    @Override
    public Optional<Programme.Formulation> formulation() {
        return Optional.of(costs::formulate);
    }
}
