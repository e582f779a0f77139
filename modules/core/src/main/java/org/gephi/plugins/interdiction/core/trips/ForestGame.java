package org.gephi.plugins.interdiction.core.trips;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.gephi.plugins.interdiction.core.algorithms.IntArrays;
import org.gephi.plugins.interdiction.core.cuts.CutSource;
import org.gephi.plugins.interdiction.core.cuts.RepairCuts;
import org.gephi.plugins.interdiction.core.game.Additions;
import org.gephi.plugins.interdiction.core.game.Bounds;
import org.gephi.plugins.interdiction.core.game.Evidence;
import org.gephi.plugins.interdiction.core.game.Game;
import org.gephi.plugins.interdiction.core.game.GroupMethods;
import org.gephi.plugins.interdiction.core.game.Ranking;
import org.gephi.plugins.interdiction.core.game.Search;
import org.gephi.plugins.interdiction.core.mip.MipSolver;
import org.gephi.plugins.interdiction.core.model.Groups;
import org.gephi.plugins.interdiction.core.network.Network;
import org.gephi.plugins.interdiction.core.numbers.Value;
import org.gephi.plugins.interdiction.core.numbers.ValueScale;
import org.gephi.plugins.interdiction.core.run.Control;
import org.gephi.plugins.interdiction.core.trips.benders.SearchContext;
import org.gephi.plugins.interdiction.core.trips.repair.TripRepairCuts;
import org.gephi.plugins.interdiction.core.trips.routing.ShortestPathForest;

/** What the games share whose value is the harm to the trips of some shortest-path trees. */
public abstract class ForestGame<E extends Evidence> implements Game<E> {
    protected final ShortestPathForest forest;
    private final Network network;
    private final ValueScale scale;

    protected ForestGame(Network network, ShortestPathForest forest, ValueScale scale) {
        this.network = network;
        this.forest = forest;
        this.scale = scale;
    }

    @Override
    public final int siteCount() {
        return network.siteCount();
    }

    @Override
    public final double price(int site) {
        return network.isInterdictable(site) ? network.price(site) : Double.POSITIVE_INFINITY;
    }

    @Override
    public final ValueScale scale() {
        return scale;
    }

    @Override
    public final Value valueAtMost(double objective) {
        return forest.harm.valueAtMost(objective);
    }

    @Override
    public final Search newSearch(MipSolver mip) {
        return new TripSearch(forest, newCutSearch(), this::cutsFor);
    }

    /** The search for the few closures that strand most, if it suits the game. */
    Optional<SmallCuts> newCutSearch() {
        return Optional.empty();
    }

    /** Cuts on the penalised harm that are stronger than those of the trees, for the present budget of some bounds. */
    protected Optional<CutSource> cutsFor(Bounds bounds) {
        return Optional.empty();
    }

    /** How many trees the forest stands for, if it is a sample. */
    protected int population() {
        return forest.originCount();
    }

    @Override
    public final Ranking rank(Control control) {
        return rank(control, Ranking.Watcher.NONE);
    }

    @Override
    public Ranking rank(Control control, Ranking.Watcher watcher) {
        return newRanking().rank(control, watcher);
    }

    final TripRanking newRanking() {
        return new TripRanking(scale, rankedTrees());
    }

    RankedTrees rankedTrees() {
        return new RankedTrees(
                forest,
                IntArrays.toSet(IntStream.range(0, siteCount())
                        .filter(site -> Double.isFinite(price(site)))
                        .toArray()),
                population());
    }

    @Override
    public final void tryAdditions(int[] plan, BitSet sites, Additions additions, BooleanSupplier stopped) {
        new TripAdditions(forest, scale.grid()).tryAdditions(plan, sites, additions, stopped);
    }

    @Override
    public final GroupMethods forGroups(Groups groups) {
        ShortestPathForest grouped = forest.grouped(groups);
        return new GroupMethods() {
            @Override
            public Optional<Search> newSearch(Game<?> game, MipSolver mip) {
                return Optional.of(new TripSearch(grouped));
            }

            @Override
            public Optional<Additions.Source> additions() {
                return Optional.of(new TripAdditions(grouped, scale.grid()));
            }

            @Override
            public Optional<Ranking> rank(BitSet some, Control control, Ranking.Watcher watcher) {
                return Optional.of(
                        new TripRanking(scale, new RankedTrees(grouped, some, population())).rank(control, watcher));
            }

            @Override
            public void findStart(Bounds ofMembers, MipSolver mip, Control control) {
                newCutSearch().ifPresent(cuts -> cuts.narrow(new SearchContext(forest, ofMembers), control::isStopped));
            }
        };
    }

    @Override
    public final Optional<RepairCuts> repairCuts(List<int[]> scenarios) {
        return TripRepairCuts.of(forest, scenarios);
    }

    /** Whether stranded trips count apart, and a closure can cause any. */
    public final boolean canStrand() {
        return forest.harm.strandsFirst()
                && Arrays.stream(forest.graph.interdicted).anyMatch(Double::isInfinite);
    }

    /** A target that asks the same as the given one, and is finite if a plan can meet it by stranding a trip. */
    public final double attainable(double target) {
        return forest.harm.strandsFirst()
                ? Math.min(target, scale.toCost(2 * Math.max(1, network.longestPath() * forest.demand.total())))
                : target;
    }

    /** The trips that have a route with nothing interdicted. */
    public final long routedTrips() {
        return forest.routedTrips();
    }

    /** The weight of the others. It is complete once a plan has been valued, or a ranking has ended. */
    public final double leftOut() {
        return forest.leftOut();
    }

    public final boolean hasAnyRoute() {
        return forest.hasAnyRoute();
    }
}
