package org.gephi.plugins.interdiction.core.congestion;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BooleanSupplier;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.gephi.plugins.interdiction.core.algorithms.IntArrays;
import org.gephi.plugins.interdiction.core.algorithms.ParallelFor;
import org.gephi.plugins.interdiction.core.game.Bounds;
import org.gephi.plugins.interdiction.core.game.Evidence;
import org.gephi.plugins.interdiction.core.game.Game;
import org.gephi.plugins.interdiction.core.game.GroupMethods;
import org.gephi.plugins.interdiction.core.game.Ranking;
import org.gephi.plugins.interdiction.core.game.Search;
import org.gephi.plugins.interdiction.core.generic.ExhaustiveSearch;
import org.gephi.plugins.interdiction.core.generic.GroupedGame;
import org.gephi.plugins.interdiction.core.mip.MipSolver;
import org.gephi.plugins.interdiction.core.model.Demand;
import org.gephi.plugins.interdiction.core.model.Groups;
import org.gephi.plugins.interdiction.core.model.Sites;
import org.gephi.plugins.interdiction.core.model.Weights;
import org.gephi.plugins.interdiction.core.numbers.Tolerances;
import org.gephi.plugins.interdiction.core.numbers.Value;
import org.gephi.plugins.interdiction.core.numbers.ValueScale;
import org.gephi.plugins.interdiction.core.run.Control;
import org.gephi.plugins.interdiction.core.run.OutOfTimeException;
import org.gephi.plugins.interdiction.core.trips.TripGame;
import org.gephi.plugins.interdiction.core.trips.TripProblem;

/**
 * Interdiction of trips that slow each other down. The value is first the weight that is stranded, and then the total
 * time at the equilibrium. A closure can lower it (Braess 1968).
 */
public final class CongestionGame implements Game<Equilibrium> {
    /** The search for a start at fixed times takes at most one part in so many of the time. */
    private static final int START_SHARE = 8;

    private final Equilibria equilibria;
    private final Links links;
    private final Sites sites;
    private final Groups singles;
    private final BooleanSupplier outOfTime;

    /** Each equilibrium is sought to within the relative gap. */
    public CongestionGame(CongestionProblem problem, double gap) {
        this(new Equilibria(new Links(problem), gap), new Groups(problem.sites.count(), List.of()), () -> false);
    }

    private CongestionGame(Equilibria equilibria, Groups singles, BooleanSupplier outOfTime) {
        this.equilibria = equilibria;
        this.singles = singles;
        this.outOfTime = outOfTime;
        links = equilibria.links;
        sites = links.problem.sites;
    }

    /** What one equilibrium holds. There is one for the intact network, and one for each thread. */
    public long bytesPerEquilibrium() {
        return links.problem.demand.origins.length
                * (Double.BYTES * (long) links.count() + Integer.BYTES * (long) links.nodeCount);
    }

    public boolean hasAnyRoute() {
        Demand demand = links.problem.demand;
        return IntStream.range(0, demand.origins.length).anyMatch(origin -> {
            BitSet reached =
                    links.outgoing.reach(IntArrays.toSet(new int[] {links.root(origin)}), link -> true, node -> true);
            return Arrays.stream(demand.destinations[origin])
                    .anyMatch(node -> node != demand.origins[origin] && reached.get(node));
        });
    }

    /** With nothing interdicted, not even the existing sites. */
    public Equilibrium baseline() {
        return equilibria.start(() -> false).orElseThrow().bare;
    }

    /** The weight of the trips that have no route even then. They are in no value. */
    public double leftOut() {
        return equilibria.start(() -> false).orElseThrow().leftOut.doubleValue();
    }

    /** The widest gap at which a run has given up so far; 0 if all have converged. */
    public double widestGap() {
        return equilibria.widestGap();
    }

    @Override
    public int siteCount() {
        return sites.count();
    }

    @Override
    public double price(int site) {
        return links.of(site).anyMatch(link -> links.interdictedCapacity(link) < links.capacity(link))
                ? sites.price(site)
                : Double.POSITIVE_INFINITY;
    }

    @Override
    public ValueScale scale() {
        return ValueScale.approximate(Math.max(
                Tolerances.LEAST_ERROR, Math.min(Tolerances.MOST_ERROR, Tolerances.ERROR_PER_GAP * equilibria.gap)));
    }

    @Override
    public boolean isMonotone() {
        return false;
    }

    @Override
    public Game<Equilibrium> within(Control control) {
        return new CongestionGame(equilibria, singles, control::isStopped);
    }

    @Override
    public Value value(int[] plan) {
        return equilibria.value(plan, outOfTime);
    }

    @Override
    public Equilibrium evidence(int[] plan) {
        return equilibria
                .under(plan, () -> false, (assignment, value) -> new Equilibrium(links, assignment, value))
                .orElseThrow();
    }

    @Override
    public Equilibrium abridge(Equilibrium equilibrium) {
        return equilibrium.abridged();
    }

    private int[] promising(Groups groups, int[] plan, BooleanSupplier stopped) {
        return equilibria
                .under(
                        groups.members(plan),
                        stopped,
                        (assignment, value) -> new Detours(links, assignment.flows.times).promising(groups))
                .orElse(new int[0]);
    }

    @Override
    public Search newSearch(MipSolver mip) {
        return searchAmong(singles, this, mip);
    }

    private Search searchAmong(Groups groups, Game<?> grouped, MipSolver mip) {
        return new ExhaustiveSearch(grouped, (plan, stopped) -> promising(groups, plan, stopped)) {
            @Override
            protected void findStart(Bounds bounds, Control control) {
                Game<?> fixed = groups.equals(singles)
                        ? atFixedTimes(control)
                        : new GroupedGame<>(atFixedTimes(control), groups, group -> 1);
                int[] forced = bounds.game().forcedSites();
                Bounds worst = Bounds.within(
                        fixed, bounds.prices().withFree(forced), bounds.next().budget(), forced, fixed.value(forced));
                Control limits = control.share(START_SHARE);
                Search search = fixed.newSearch(mip);
                search.presolve(worst, limits);
                search.narrow(worst, limits);
                bounds.offer(worst.plan());
            }
        };
    }

    /**
     * The trips at the intact equilibrium's times. That game finds exactly what strands most, and what has long
     * detours.
     */
    private Game<?> atFixedTimes(Control control) {
        CongestionProblem problem = links.problem;
        Equilibrium bare = baseline();
        double[] interdicted = new double[bare.time.length];
        Arrays.setAll(interdicted, edge -> {
            double left = problem.capacities.interdicted(edge);
            return sites.haveNodes()
                    ? bare.time[edge]
                    : left == 0
                            ? Double.POSITIVE_INFINITY
                            : Math.max(
                                    bare.time[edge],
                                    Math.min(
                                            Tolerances.FARTHEST,
                                            problem.curves.freeTime[edge]
                                                    * (1 + problem.curves.delay(edge, bare.load[edge], left))));
        });
        double[] ofNodes = new double[sites.haveNodes() ? problem.graph.nodeCount() : 0];
        Arrays.fill(ofNodes, Double.POSITIVE_INFINITY);
        return new TripGame(
                TripProblem.byCosts(
                        problem.graph,
                        sites,
                        new Weights(bare.time, interdicted, ofNodes, true),
                        problem.demand,
                        Double.POSITIVE_INFINITY,
                        control.threads()),
                problem.demand.origins.length);
    }

    @Override
    public Ranking rank(Control control) {
        return rank(singles, site -> Double.isFinite(price(site)), control);
    }

    /** The most promising come first, so that a ranking which is stopped has most of the worst. */
    private Ranking rank(Groups groups, IntPredicate isForSale, Control control) {
        Value before = equilibria.value(new int[0], control::isStopped);
        if (!before.isKnown()) {
            throw new OutOfTimeException("finding the equilibrium with nothing interdicted");
        }
        int[] order = Arrays.stream(promising(groups, new int[0], () -> false))
                .filter(isForSale)
                .toArray();
        Queue<Ranking.Entry> changed = new ConcurrentLinkedQueue<>();
        AtomicInteger done = new AtomicInteger();
        ParallelFor.run(control.threads(), order.length, i -> {
            Value alone = control.isStopped()
                    ? Value.UNKNOWN
                    : equilibria.value(groups.members(order[i]), control::isStopped);
            if (alone.isKnown()) {
                if (alone.beats(before, scale().grid()) || before.beats(alone, scale().grid())) {
                    changed.add(
                            new Ranking.Entry(order[i], alone.amount, alone.amount - before.amount, alone.stranded, 0));
                }
                control.listener().progressed((double) done.incrementAndGet() / order.length);
            }
        });
        Ranking ranking = new Ranking(
                new Ranking.Entry(-1, before.amount, 0, before.stranded, 0),
                List.copyOf(changed),
                true,
                done.get() == order.length ? 1 : (double) done.get() / order.length,
                false);
        ranking.entries.stream()
                .limit(1)
                .forEach(worst -> Evidence.require(
                        evidence(groups.members(worst.site)).value() == worst.value,
                        "the worst site's value does not add up"));
        return ranking;
    }

    @Override
    public GroupMethods forGroups(Groups groups) {
        return new GroupMethods() {
            @Override
            public Optional<Search> newSearch(Game<?> grouped, MipSolver mip) {
                return Optional.of(searchAmong(groups, grouped, mip));
            }

            @Override
            public Optional<Ranking> rank(BitSet forSale, Control control, Ranking.Watcher watcher) {
                return Optional.of(CongestionGame.this.rank(groups, forSale::get, control));
            }
        };
    }
}
