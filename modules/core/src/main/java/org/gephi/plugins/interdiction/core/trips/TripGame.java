package org.gephi.plugins.interdiction.core.trips;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.gephi.plugins.interdiction.core.game.Evidence;
import org.gephi.plugins.interdiction.core.game.Game;
import org.gephi.plugins.interdiction.core.game.Programme;
import org.gephi.plugins.interdiction.core.game.Ranking;
import org.gephi.plugins.interdiction.core.game.Search;
import org.gephi.plugins.interdiction.core.mip.MipSolver;
import org.gephi.plugins.interdiction.core.numbers.Tolerances;
import org.gephi.plugins.interdiction.core.numbers.ValueScale;
import org.gephi.plugins.interdiction.core.run.Control;
import org.gephi.plugins.interdiction.core.trips.routing.Forest;
import org.gephi.plugins.interdiction.core.trips.routing.Lengths;
import org.gephi.plugins.interdiction.core.trips.routing.Tally;
import org.jspecify.annotations.Nullable;

/**
 * One plan faces many trips, and the value is the sum of their harms. Where stranding counts first, each grain of
 * stranded weight adds a penalty that is more than all routes can cost, so that plans still compare by one number.
 */
public final class TripGame implements Game<Traffic> {
    /** In arcs of all trees. */
    private static final double SURELY_QUICK = 2e7;

    private static final double TRIAL_SECONDS = 0.6;

    private final Travel travel;
    private final Forest forest;
    private final double freeGrains;
    private final int population;
    private volatile @Nullable Tally unguarded;

    public TripGame(Travel travel) {
        this(travel, travel.demand.origins.length);
    }

    /** For trips whose origins are a random sample of so many. Only a ranking is scaled up to those. */
    public TripGame(Travel travel, int origins) {
        this.travel = travel;
        forest = travel.forest(origins == travel.demand.origins.length && travel.hasFewDestinations());
        population = forest.roads.isReversed() ? forest.originCount() : origins;
        freeGrains = 0;
    }

    private TripGame(TripGame coarse, double freeGrains) {
        travel = coarse.travel;
        forest = coarse.forest;
        population = coarse.population;
        this.freeGrains = freeGrains;
    }

    @Override
    public int siteCount() {
        return travel.network.edgeCount();
    }

    @Override
    public double price(int site) {
        boolean taken = travel.scenario.installed.get(site);
        return !taken && travel.network.isInterdictable(site) ? travel.network.price(site) : Double.POSITIVE_INFINITY;
    }

    @Override
    public ValueScale scale() {
        return travel.scale;
    }

    @Override
    public double value(int[] plan) {
        return tally(plan).value(freeGrains);
    }

    private Tally tally(int[] plan) {
        Tally known = plan.length == 0 ? unguarded : null;
        Tally tally = known == null ? forest.tally(plan) : known;
        unguarded = plan.length == 0 ? tally : unguarded;
        return tally;
    }

    @Override
    public Traffic evidence(int[] plan) {
        return new Traffic(Census.take(forest, plan), travel, freeGrains);
    }

    @Override
    public Search newSearch(MipSolver mip) {
        return new TripSearch(forest, freeGrains);
    }

    @Override
    public void formulate(Programme programme) {
        new Potentials(programme, travel).write(site -> Double.isFinite(price(site)));
    }

    /** The penalties leave few digits for the costs, so those of the plan's own stranded weight are let off. */
    @Override
    public Optional<Game<Traffic>> finerNear(int[] plan) {
        if (!canStrand()) {
            return Optional.empty();
        }
        Tally tally = tally(plan);
        boolean fine = tally.grains() == freeGrains
                || scale().grid().isExactAt(Math.abs(tally.value(freeGrains)) + forest.harm.penalty());
        return fine ? Optional.empty() : Optional.of(new TripGame(this, tally.grains()));
    }

    @Override
    public Ranking rank(Control control) {
        BitSet sites = new BitSet();
        IntStream.range(0, siteCount())
                .filter(site -> Double.isFinite(price(site)))
                .forEach(sites::set);
        Ranking ranking = new TripRanking(travel, forest).rank(sites, population, control);
        if (ranking.share == 1 && !ranking.entries.isEmpty()) {
            Ranking.Entry worst = ranking.entries.get(0);
            Traffic traffic = evidence(new int[] {worst.site});
            double factor = (double) population / forest.originCount();
            double allowed = Tolerances.PROMISE * Math.max(Math.abs(traffic.total), Math.abs(traffic.totalBefore));
            Evidence.require(
                    Math.abs(worst.value / factor - traffic.total) <= allowed,
                    "the worst site's value does not add up");
        }
        return ranking;
    }

    /** Whether stranded trips count apart, and there can be any. */
    public boolean canStrand() {
        return forest.harm.penalty() > 0 && Arrays.stream(forest.roads.guarded).anyMatch(Double::isInfinite);
    }

    /** The least value of a plan that strands a trip, where that counts apart. No other plan has half of it. */
    public double strandingValue() {
        return forest.harm.penalty() > 0 ? scale().toCost(forest.harm.penalty()) : Double.POSITIVE_INFINITY;
    }

    /** The most weight that a plan of some value can strand, if that of a value of 0 is none. */
    public double strandedAt(double value) {
        return travel.demand.scale.toCost(Math.floor(value / strandingValue() + 0.25) * travel.grain);
    }

    /** Of the total for all origins, if the trips are those of a sample. */
    public double standardError(Traffic traffic) {
        return TripRanking.standardError(traffic.total, traffic.squares, forest.originCount(), population);
    }

    public void forEachTrip(int[] plan, Consumer<Trip> action) {
        Census.forEachTrip(forest, plan, action);
    }

    /** The trips that have a route with no sensors. */
    public long routedTrips() {
        return forest.routedTrips();
    }

    public boolean hasAnyRoute() {
        return forest.hasAnyRoute();
    }

    /** How long one look at every site will take, judged by a few trees; 0 if it is surely not long. */
    public double secondsToRank() {
        if ((double) forest.originCount() * forest.roads.tail.length < SURELY_QUICK) {
            return 0;
        }
        BitSet all = new BitSet();
        all.set(0, siteCount());
        Lengths lengths = forest.lengthsUnder(new int[0]);
        Control clock = Control.of(TRIAL_SECONDS, 1);
        List<Double> ends = new ArrayList<>(List.of(0.0));
        int[] origins = forest.demand.shuffled(0);
        forest.withBench(bench -> {
            for (int i = 0; i < origins.length && (i < 2 || !clock.isStopped()); i++) {
                bench.examine(origins[i], lengths, all, new Tally(forest.harm, siteCount()));
                ends.add(clock.seconds());
            }
        });
        // The first half ran before the code was compiled.
        int half = (ends.size() - 1) / 2;
        return (clock.seconds() - ends.get(half)) / (ends.size() - 1 - half) * origins.length / travel.threads;
    }
}
