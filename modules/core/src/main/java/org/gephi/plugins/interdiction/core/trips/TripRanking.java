package org.gephi.plugins.interdiction.core.trips;

import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Collectors;
import org.gephi.plugins.interdiction.core.game.Ranking;
import org.gephi.plugins.interdiction.core.numbers.Decimals;
import org.gephi.plugins.interdiction.core.numbers.Tolerances;
import org.gephi.plugins.interdiction.core.run.Control;
import org.gephi.plugins.interdiction.core.trips.routing.Forest;
import org.gephi.plugins.interdiction.core.trips.routing.Lengths;
import org.gephi.plugins.interdiction.core.trips.routing.Tally;

/** Values every site alone in one pass over the trees. They are taken in random order, so a stopped run is a sample. */
final class TripRanking {
    private static final int CHUNKS = 256;
    private static final int DIGITS = 12;

    private final Travel travel;
    private final Forest forest;
    private final Tally sum;
    /** By site, the sum over trees of the square of the change. */
    private final double[] squares;

    private final Map<Integer, Part> early = new HashMap<>();
    private int merged;
    private int done;

    private final class Part {
        final Tally tally = new Tally(forest.harm, forest.roads.siteCount);
        final double[] squared = new double[forest.roads.siteCount];
        int trees;
    }

    TripRanking(Travel travel, Forest forest) {
        this.travel = travel;
        this.forest = forest;
        sum = new Tally(forest.harm, forest.roads.siteCount);
        squares = new double[forest.roads.siteCount];
    }

    /** The trees stand for so many, of which they are a random sample; the figures are for those. */
    Ranking rank(BitSet sites, int population, Control control) {
        int[] origins = forest.demand.shuffled(0);
        Lengths lengths = forest.lengthsUnder(new int[0]);
        int chunks = forest.isHeavy() ? Math.min(CHUNKS, 1 + origins.length / 16) : 1;
        AtomicInteger started = new AtomicInteger();
        forest.forEach(chunks, (bench, chunk) -> {
            Part part = new Part();
            Tally one = new Tally(forest.harm, squares.length);
            for (int i = forest.start(chunk, chunks);
                    i < forest.start(chunk + 1, chunks) && (i < 2 || !control.isStopped());
                    i++) {
                control.listener().progressed((double) started.getAndIncrement() / origins.length);
                one.clear();
                bench.examine(origins[i], lengths, sites, one);
                part.tally.add(one);
                part.trees++;
                for (int site = 0; site < squares.length; site++) {
                    part.squared[site] += one.addedHarm[site] * one.addedHarm[site];
                }
            }
            merge(chunk, part);
        });
        double noise = Tolerances.noise(forest.roads.nodeCount) * Math.abs(sum.harm());
        double least = travel.scale.grid().isExactAt(sum.harm()) ? 0 : noise;
        List<Ranking.Entry> changed = sites.stream()
                .filter(site -> sum.addedGrains[site] * forest.harm.penalty() > 0 || sum.addedHarm[site] > least)
                .mapToObj(site -> entry(site, sum.addedHarm[site], sum.addedGrains[site], squares[site], population))
                .collect(Collectors.toList());
        return new Ranking(
                entry(-1, 0, 0, 0, population), changed, forest.harm.penalty() > 0, (double) done / origins.length);
    }

    /** In order, so that threads cannot change the rounding. */
    private synchronized void merge(int chunk, Part finished) {
        early.put(chunk, finished);
        for (Part part = early.remove(merged); part != null; part = early.remove(++merged)) {
            sum.add(part.tally);
            done += part.trees;
            for (int site = 0; site < squares.length; site++) {
                squares[site] += part.squared[site];
            }
        }
    }

    private Ranking.Entry entry(int site, double added, double grains, double squared, int population) {
        double factor = (double) population / done;
        double stranded = travel.demand.scale.toCost((sum.grains() + grains) * travel.grain * factor);
        return new Ranking.Entry(
                site,
                travel.scale.toCost((sum.harm() + added) * factor),
                travel.grain == 1 ? stranded : Decimals.tidy(stranded, DIGITS),
                travel.scale.toCost(standardError(added, squared, done, population)));
    }

    /** Of a total that is estimated from a sample drawn without putting back. */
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
