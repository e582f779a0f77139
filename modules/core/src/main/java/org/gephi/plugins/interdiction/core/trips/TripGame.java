package org.gephi.plugins.interdiction.core.trips;

import java.util.Arrays;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.function.DoublePredicate;
import java.util.function.Function;
import org.gephi.plugins.interdiction.core.game.Evidence;
import org.gephi.plugins.interdiction.core.game.Programme;
import org.gephi.plugins.interdiction.core.game.Ranking;
import org.gephi.plugins.interdiction.core.numbers.Tolerances;
import org.gephi.plugins.interdiction.core.numbers.Value;
import org.gephi.plugins.interdiction.core.run.Control;
import org.gephi.plugins.interdiction.core.trips.routing.ShortestPathForest;
import org.jspecify.annotations.Nullable;

/**
 * One plan faces many trips, and the value is the sum of their harms. Unless a stranded trip has a cost of its own, the
 * stranded weight counts before that sum.
 */
public final class TripGame extends ForestGame<Traffic> {
    /** A first pass is given up once it has run so long, and is forecast to take this much more than the time left. */
    private static final double FORECAST_SECONDS = 1;

    private static final double FORECAST_MARGIN = 1.5;

    private static final double TRIAL_SECONDS = 0.6;

    /** Of the time of the first pass, where later ones search only for the trips near a change. */
    private static final double LATER_PASS = 0.2;

    /** Where routing all trips again is slow, the worst site of a ranking is checked on so many origins. */
    private static final int CHECKED_ORIGINS = 64;

    private final TripProblem problem;

    private final RecentTraffic recent;
    /** A ranking needs those that its forecast has found. */
    private final AtomicReference<@Nullable RankedTrees> ranked;

    private final Control limits;
    private final int population;

    public TripGame(TripProblem problem) {
        this(problem, problem.demand.origins.length);
    }

    /** For trips whose origins are a random sample of so many. Only a ranking is scaled up to those. */
    public TripGame(TripProblem problem, int origins) {
        this(problem, origins, ShortestPathForest::quickestRouting);
    }

    TripGame(TripProblem problem, int origins, Function<ShortestPathForest, ShortestPathForest.Routing> routing) {
        super(problem.network, forestOf(problem, origins, routing), problem.scale);
        this.problem = problem;
        population = forest.graph.isReversed() ? forest.originCount() : origins;
        recent = new RecentTraffic(problem.network.edgeCount());
        ranked = new AtomicReference<>();
        limits = Control.of(Double.POSITIVE_INFINITY, problem.threads);
    }

    private TripGame(TripGame game, Control limits) {
        super(game.problem.network, game.forest, game.problem.scale);
        problem = game.problem;
        population = game.population;
        recent = game.recent;
        ranked = game.ranked;
        this.limits = limits;
    }

    private static ShortestPathForest forestOf(
            TripProblem problem, int origins, Function<ShortestPathForest, ShortestPathForest.Routing> routing) {
        ShortestPathForest whole =
                problem.forest(origins == problem.demand.origins.length && problem.hasFewDestinations());
        return whole.with(routing.apply(whole));
    }

    @Override
    public TripGame within(Control control) {
        return new TripGame(this, control);
    }

    @Override
    public Value value(int[] plan) {
        return forest.isSlow()
                ? trafficInTime(plan).map(Traffic::units).orElse(Value.UNKNOWN)
                : forest.value(plan, () -> false);
    }

    @Override
    public Traffic evidence(int[] plan) {
        return traffic(plan, done -> false).orElseThrow();
    }

    /** A large game checks each plan as it values it, since there is no time for that once the run has stopped. */
    private Optional<Traffic> trafficInTime(int[] plan) {
        Control clock = limits.share(1);
        boolean first = recent.isEmpty();
        return traffic(
                plan,
                done -> forest.isSlow()
                        && (limits.isStopped()
                                || (first
                                        && done > 0
                                        && clock.seconds() > FORECAST_SECONDS
                                        && clock.seconds() * (1 - done) / done
                                                > FORECAST_MARGIN * limits.secondsLeft())));
    }

    private Optional<Traffic> traffic(int[] plan, DoublePredicate givesUp) {
        Optional<Traffic> traffic = recent.under(plan)
                .or(() -> TripVerifier.take(forest, plan, givesUp).map(verifier -> new Traffic(verifier, problem)));
        traffic.filter(any -> forest.isSlow()).ifPresent(found -> recent.keep(plan, found));
        return traffic;
    }

    @Override
    Optional<SmallCuts> newCutSearch() {
        return canStrand() ? Optional.of(new SmallCuts(problem)) : Optional.empty();
    }

    @Override
    RankedTrees rankedTrees() {
        RankedTrees found = Objects.requireNonNullElseGet(ranked.get(), super::rankedTrees);
        ranked.set(found);
        return found;
    }

    @Override
    protected int population() {
        return population;
    }

    @Override
    public Optional<Programme.Formulation> formulation() {
        return Optional.of(
                programme -> new TripProgramme(programme, problem).write(site -> Double.isFinite(price(site))));
    }

    @Override
    public Ranking rank(Control control, Ranking.Watcher watcher) {
        Ranking ranking = super.rank(control, watcher);
        if (ranking.share < 1 || ranking.entries.isEmpty()) {
            return ranking;
        } else if (forest.isSlow()) {
            TripVerifier.checkAlone(
                    forest,
                    ranking.entries.get(0).site,
                    Arrays.stream(forest.demand.shuffled(1))
                            .limit(CHECKED_ORIGINS)
                            .toArray());
        } else {
            Ranking.Entry worst = ranking.entries.get(0);
            double factor = (double) population / forest.originCount();
            trafficInTime(new int[] {worst.site})
                    .ifPresent(traffic -> Evidence.require(
                            Math.abs(worst.value / factor - traffic.total)
                                    <= Tolerances.PROMISE * Math.abs(traffic.total),
                            "the worst site's value does not add up"));
        }
        return ranking;
    }

    /** Of the total for all origins, if the trips are those of a sample. */
    public double standardError(Traffic traffic) {
        return TripRanking.standardError(traffic.total, traffic.squares, forest.originCount(), population);
    }

    public void forEachTrip(int[] plan, Consumer<Trip> action) {
        TripVerifier.forEachTrip(forest, plan, action);
    }

    /** How long so many looks at every site will take, judged by a few trees; 0 if it is surely not long. */
    public double secondsFor(int passes) {
        double work = 1 + (passes - 1) * (forest.isIncremental() ? LATER_PASS : 1);
        return forest.isSlow() ? work * newRanking().forecast(TRIAL_SECONDS, problem.threads) : 0;
    }
}
