package org.gephi.plugins.interdiction.plugin.live;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.gephi.plugins.interdiction.core.model.Sites;
import org.gephi.plugins.interdiction.core.numbers.Decimals;
import org.gephi.plugins.interdiction.graph.answer.Chart;

/** The budgets at which the slider stops: from 0, in round steps. */
public final class Ticks {
    private static final int MOST = 60;
    private static final int LEAST_SITES = 10;

    public final int last;
    private final double step;

    /** Up to twice the budget, or to the price of ten usual sites. */
    Ticks(double budget, Sites sites) {
        double[] sorted = IntStream.range(0, sites.count())
                .mapToDouble(sites::price)
                .filter(price -> price > 0 && Double.isFinite(price))
                .sorted()
                .toArray();
        double usual = sorted.length == 0 ? 1 : sorted[sorted.length / 2];
        double reach = Math.max(Double.isFinite(budget) ? 2 * budget : 0, LEAST_SITES * usual);
        boolean whole = Arrays.stream(sorted).allMatch(price -> price == Math.rint(price));
        // Between multiples of a price that all share, nothing changes.
        step = sorted.length > 0 && sorted[0] == sorted[sorted.length - 1]
                ? Decimals.multiply(usual, Math.max(1, round(reach / usual / MOST)))
                : Math.max(whole ? 1 : 0, round(reach / MOST));
        last = (int) Math.ceil(Decimals.tidy(reach / step, 6));
    }

    private Ticks(double step, int last) {
        this.step = step;
        this.last = last;
    }

    /** Those of a curve that was saved with the project. */
    static Ticks of(Chart trace) {
        double[] budgets = trace.series.stream()
                .flatMapToDouble(series -> Arrays.stream(series.x))
                .distinct()
                .sorted()
                .toArray();
        double step = IntStream.range(1, budgets.length)
                .mapToDouble(i -> Decimals.add(budgets[i], -budgets[i - 1]))
                .min()
                .orElse(1);
        double largest = budgets[budgets.length - 1];
        step = largest / step > MOST ? round(largest / MOST) : step;
        return new Ticks(step, (int) Math.ceil(Decimals.tidy(largest / step, 6)));
    }

    /** The least of 1, 2 and 5 times a power of ten that is enough. */
    private static double round(double least) {
        double power = Math.pow(10, Math.floor(Math.log10(least)));
        return DoubleStream.of(1, 2, 5, 10)
                .map(times -> Decimals.tidy(times * power, 1))
                .filter(each -> each >= least)
                .findFirst()
                .orElse(least);
    }

    public double budget(int tick) {
        return Decimals.multiply(step, tick);
    }

    public int nearest(double budget) {
        return (int) Math.min(last, Math.rint(budget / step));
    }

    public boolean hasStopBetween(double from, double to) {
        return IntStream.rangeClosed(0, last).mapToDouble(this::budget).anyMatch(stop -> from < stop && stop < to);
    }

    /** Coarse to fine, so that a curve has its shape early. */
    IntStream coarseToFine() {
        return IntStream.rangeClosed(0, last)
                .boxed()
                .sorted(Comparator.comparingInt(tick -> -Integer.numberOfTrailingZeros(tick)))
                .mapToInt(tick -> tick);
    }
}
