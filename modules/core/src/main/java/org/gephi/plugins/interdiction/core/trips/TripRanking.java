package org.gephi.plugins.interdiction.core.trips;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import org.gephi.plugins.interdiction.core.game.Ranking;
import org.gephi.plugins.interdiction.core.numbers.Value;
import org.gephi.plugins.interdiction.core.numbers.ValueScale;
import org.gephi.plugins.interdiction.core.run.Control;
import org.gephi.plugins.interdiction.core.trips.routing.Lengths;
import org.gephi.plugins.interdiction.core.trips.routing.MarginalGains;
import org.gephi.plugins.interdiction.core.trips.routing.ShortestPathForest;

/** Values every site alone in one pass over the trees. They are taken in random order, so a stopped run is a sample. */
final class TripRanking {
    private static final int CHUNKS = 256;

    private final ValueScale scale;
    private final ShortestPathForest forest;
    private final MarginalGains sum;
    /** By site, the sum over trees of the square of the change. */
    private final double[] squares;

    private final Map<Integer, Part> early = new HashMap<>();
    private int merged;
    private int done;

    private final class Part {
        final MarginalGains gains = new MarginalGains(forest.harm, forest.graph.siteCount);
        final double[] squared = new double[forest.graph.siteCount];
        int trees;
    }

    TripRanking(ValueScale scale, ShortestPathForest forest) {
        this.scale = scale;
        this.forest = forest;
        sum = new MarginalGains(forest.harm, forest.graph.siteCount);
        squares = new double[forest.graph.siteCount];
    }

    /** The trees stand for so many, of which they are a random sample; the figures are for those. */
    Ranking rank(BitSet sites, int population, Control control) {
        int[] origins = forest.demand.shuffled(0);
        Lengths lengths = forest.lengthsUnder(new int[0]);
        int chunks = forest.isHeavy() ? Math.min(CHUNKS, 1 + origins.length / 16) : 1;
        AtomicInteger started = new AtomicInteger();
        forest.forEach(chunks, (buffers, chunk) -> {
            if (chunk > 0 && control.isStopped()) {
                return;
            }
            Part part = new Part();
            MarginalGains one = new MarginalGains(forest.harm, squares.length);
            for (int i = forest.start(chunk, chunks);
                    i < forest.start(chunk + 1, chunks) && (i < 2 || !control.isStopped());
                    i++) {
                control.listener().progressed((double) started.getAndIncrement() / origins.length);
                one.clear();
                buffers.examine(origins[i], lengths, sites, one);
                part.gains.add(one);
                part.trees++;
                for (int site = 0; site < squares.length; site++) {
                    part.squared[site] += one.addedHarm[site] * one.addedHarm[site];
                }
            }
            merge(chunk, part);
        });
        early.keySet().stream().sorted().map(early::get).forEach(this::add);
        List<Ranking.Entry> changed = new ArrayList<>();
        double share = (double) done / origins.length;
        for (int site : sites.stream().toArray()) {
            double added = sum.addedHarm[site];
            if (added > 0
                    || (forest.harm.strandsFirst() && sum.addedStranded(site).signum() > 0)) {
                // What is left of a far larger total has to be added up anew.
                boolean anew = share == 1 && sum.cancelsWith(site, scale.grid());
                Value exact = anew ? forest.value(new int[] {site}, control::isStopped) : Value.UNKNOWN;
                share = anew && control.isStopped() ? Math.nextDown(share) : share;
                changed.add(entry(site, exact.isKnown() ? exact.amount : sum.harm() + added, population));
            }
        }
        return new Ranking(
                entry(-1, sum.harm(), population), changed, forest.harm.strandsFirst(), share, done < population);
    }

    /** In order, so that threads cannot change the rounding. */
    private synchronized void merge(int chunk, Part finished) {
        early.put(chunk, finished);
        for (Part part = early.remove(merged); part != null; part = early.remove(++merged)) {
            add(part);
        }
    }

    private void add(Part part) {
        sum.add(part.gains);
        done += part.trees;
        for (int site = 0; site < squares.length; site++) {
            squares[site] += part.squared[site];
        }
    }

    /** For the site -1, the baseline. */
    private Ranking.Entry entry(int site, double harm, int population) {
        double factor = (double) population / done;
        double added = site < 0 ? 0 : sum.addedHarm[site];
        BigDecimal stranded = site < 0 ? sum.stranded() : sum.stranded().add(sum.addedStranded(site));
        return new Ranking.Entry(
                site,
                scale.toCost(harm * factor),
                scale.toCost(added * factor),
                stranded.multiply(BigDecimal.valueOf(factor)),
                scale.toCost(standardError(added, site < 0 ? 0 : squares[site], done, population)));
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
