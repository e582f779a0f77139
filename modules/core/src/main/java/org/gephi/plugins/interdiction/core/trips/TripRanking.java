package org.gephi.plugins.interdiction.core.trips;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.gephi.plugins.interdiction.core.algorithms.IntList;
import org.gephi.plugins.interdiction.core.game.Ranking;
import org.gephi.plugins.interdiction.core.numbers.Value;
import org.gephi.plugins.interdiction.core.numbers.ValueScale;
import org.gephi.plugins.interdiction.core.run.Control;
import org.gephi.plugins.interdiction.core.trips.routing.MarginalGains;
import org.gephi.plugins.interdiction.core.trips.routing.RoutingBuffers;
import org.gephi.plugins.interdiction.core.trips.routing.ShortestPathForest;
import org.gephi.plugins.interdiction.core.trips.routing.SiteEffects;

/** Values every site alone in one pass over the trees. They are taken in random order, so a stopped run is a sample. */
final class TripRanking {
    private static final int ORIGINS_PER_CHUNK = 24;

    private final ValueScale scale;
    private final RankedTrees ranked;
    private final ShortestPathForest forest;

    /** By its origins; not a number until then. */
    private final double[] harmOfTree;

    private final int[] origins;
    private final Part sum;
    private final Map<Integer, Part> early = new HashMap<>();
    private int merged;

    /** The sums over some trees. */
    private final class Part {
        final MarginalGains gains = new MarginalGains(forest.harm, forest.graph.siteCount);

        /** By site, the sum over trees of the square of the change. */
        final double[] squares = new double[forest.graph.siteCount];

        int trees;

        void examine(int origin, RoutingBuffers buffers) {
            double[] ofTree = buffers.gain;
            IntList touched = new IntList();
            SiteEffects effects = (site, added, stranded) -> {
                gains.add(site, added, stranded);
                ofTree[site] += added;
                touched.add(site);
            };
            harmOfTree[origin] = gains.add(
                    buffers.examine(origin, ranked.lengths, ranked.sites, ranked.symmetry.skippedArcs, effects));
            trees++;
            while (!touched.isEmpty()) {
                int site = touched.pop();
                squares[site] += ofTree[site] * ofTree[site];
                ofTree[site] = 0;
            }
        }

        void add(Part other) {
            gains.add(other.gains);
            trees += other.trees;
            Arrays.setAll(squares, site -> squares[site] + other.squares[site]);
        }
    }

    TripRanking(ValueScale scale, RankedTrees ranked) {
        this.scale = scale;
        this.ranked = ranked;
        forest = ranked.forest;
        harmOfTree = new double[forest.originCount()];
        Arrays.fill(harmOfTree, Double.NaN);
        origins = ranked.origins;
        sum = new Part();
    }

    Ranking rank(Control control, Ranking.Watcher watcher) {
        watcher.watch(this::estimate);
        int chunks = forest.isHeavy() ? 1 + origins.length / ORIGINS_PER_CHUNK : 1;
        AtomicInteger started = new AtomicInteger();
        forest.forEach(chunks, (buffers, chunk) -> {
            if (chunk > 0 && control.isStopped()) {
                return;
            }
            Part part = new Part();
            for (int i = forest.start(chunk, chunks);
                    i < forest.start(chunk + 1, chunks) && (i < 2 || !control.isStopped());
                    i++) {
                control.listener().progressed((double) started.getAndIncrement() / origins.length);
                part.examine(origins[i], buffers);
            }
            merge(chunk, part);
        });
        return conclude(control);
    }

    /** In order, so that threads cannot change the rounding. */
    private synchronized void merge(int chunk, Part finished) {
        early.put(chunk, finished);
        for (Part part = early.remove(merged); part != null; part = early.remove(++merged)) {
            sum.add(part);
        }
    }

    /** From the trees so far; empty before the first few and after the last. */
    private synchronized Optional<Ranking> estimate() {
        return sum.trees < 2 || sum.trees == origins.length ? Optional.empty() : Optional.of(ranking(Control.of(0, 1)));
    }

    private synchronized Ranking conclude(Control control) {
        early.keySet().stream().sorted().map(early::get).forEach(sum::add);
        return ranking(control);
    }

    private Ranking ranking(Control control) {
        int population = ranked.population;
        MarginalGains gains = ranked.split
                .map(own -> own.gainsOfBridges(harmOfTree))
                .orElseGet(() -> new MarginalGains(forest.harm, sum.squares.length));
        double factor = sum.trees == population ? 1 : (double) population / sum.trees;
        gains.add(ranked.symmetry.complete(sum.gains), factor);
        double[] errors = ranked.symmetry.complete(IntStream.range(0, sum.squares.length)
                .mapToDouble(site -> standardError(sum.gains.addedHarm[site], sum.squares[site], sum.trees, population))
                .toArray());
        List<Ranking.Entry> changed = new ArrayList<>();
        double share = sum.trees == origins.length ? 1 : (double) sum.trees / origins.length;
        for (int site : ranked.sites.stream().toArray()) {
            double added = gains.addedHarm[site];
            if (added > 0
                    || (forest.harm.strandsFirst() && gains.addedStranded(site).signum() > 0)) {
                // What is left of a far larger total has to be added up anew.
                boolean anew = share == 1 && gains.cancelsWith(site, scale.grid());
                Value exact = anew ? ranked.whole.value(new int[] {site}, control::isStopped) : Value.UNKNOWN;
                share = anew && control.isStopped() ? Math.nextDown(share) : share;
                changed.add(new Ranking.Entry(
                        site,
                        scale.toCost(exact.isKnown() ? exact.amount * factor : gains.harm() + added),
                        scale.toCost(added),
                        gains.stranded().add(gains.addedStranded(site)),
                        scale.toCost(errors[site])));
            }
        }
        return new Ranking(
                new Ranking.Entry(-1, scale.toCost(gains.harm()), 0, gains.stranded(), 0),
                changed,
                forest.harm.strandsFirst(),
                share,
                sum.trees < population);
    }

    /** How long {@link #rank} will take on so many threads, judged by a trial of some seconds. */
    double forecast(double seconds, int threads) {
        Control clock = Control.of(seconds, threads);
        AtomicInteger next = new AtomicInteger();
        List<Double> ends = new ArrayList<>(List.of(0.0));
        forest.forEach(threads, (buffers, thread) -> {
            Part part = new Part();
            for (int i = next.getAndIncrement();
                    i < origins.length && (i < 2 * threads || !clock.isStopped());
                    i = next.getAndIncrement()) {
                part.examine(origins[i], buffers);
                synchronized (ends) {
                    ends.add(clock.seconds());
                }
            }
        });
        // The first half ran before the code was compiled.
        int half = (ends.size() - 1) / 2;
        return origins.length == 0 ? 0 : (clock.seconds() - ends.get(half)) / (ends.size() - 1 - half) * origins.length;
    }

    /** The standard error of a total that is estimated from a sample without replacement. */
    static double standardError(double total, double squared, int drawn, int population) {
        return drawn == population
                ? 0
                : Math.sqrt(Math.max(0, squared - total * total / drawn)
                        / (drawn - 1)
                        * population
                        * (population - drawn)
                        / drawn);
    }
}
