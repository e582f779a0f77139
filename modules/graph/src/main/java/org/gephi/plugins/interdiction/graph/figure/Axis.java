package org.gephi.plugins.interdiction.graph.figure;

import java.util.DoubleSummaryStatistics;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.gephi.plugins.interdiction.core.numbers.Decimals;
import org.gephi.plugins.interdiction.graph.answer.Wording;

/** A numeric axis with round ticks, and its place on the page. */
final class Axis {
    private final double low;
    private final double high;
    private final double step;
    private final double from;
    private final double to;

    /** It has about so many intervals, and runs from one coordinate of the page to another. */
    Axis(DoubleSummaryStatistics values, int intervals, double from, double to) {
        double least = values.getCount() == 0 ? 0 : values.getMin();
        double most = values.getCount() == 0 ? 1 : values.getMax();
        // Values that come near 0 are easier to judge from there.
        least = least > 0 && least < most / 3 ? 0 : least;
        double range = most > least ? most - least : Math.max(1, Math.abs(most)) / 2;
        double power = Math.pow(10, Math.floor(Math.log10(range / intervals)));
        step = Decimals.tidy(
                DoubleStream.of(1, 2, 5)
                        .map(times -> times * power)
                        .filter(each -> each * intervals >= 0.999 * range)
                        .findFirst()
                        .orElse(10 * power),
                1);
        low = step * Math.floor(Decimals.withoutNoise(least / step));
        high = Math.max(low + step, step * Math.ceil(Decimals.withoutNoise(most / step)));
        this.from = from;
        this.to = to;
    }

    double[] ticks() {
        return IntStream.rangeClosed(0, (int) Math.min(100, Math.rint((high - low) / step)))
                .mapToDouble(i -> Decimals.tidy(low + i * step, 12))
                .toArray();
    }

    /** Short, and different for each tick. */
    String label(double tick) {
        double largest = Math.max(Math.abs(low), Math.abs(high));
        return tick == 0 || largest < 1e6 || largest >= 1e12
                ? Wording.number(tick)
                : largest < 1e9
                        ? Wording.number(Decimals.tidy(tick / 1e6, 10)) + " M"
                        : Wording.number(Decimals.tidy(tick / 1e9, 10)) + " bn";
    }

    double onPage(double value) {
        return from + (to - from) * (value - low) / (high - low);
    }

    double valueAt(double coordinate) {
        return low + (high - low) * (coordinate - from) / (to - from);
    }
}
