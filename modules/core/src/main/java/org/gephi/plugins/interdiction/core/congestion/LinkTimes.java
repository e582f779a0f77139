package org.gephi.plugins.interdiction.core.congestion;

import java.util.stream.IntStream;
import org.gephi.plugins.interdiction.core.numbers.Tolerances;

/** The load on each link, with its time and the slope of that. A closed link's time is infinite. */
final class LinkTimes {
    final double[] load;
    final double[] time;
    final double[] slope;
    final double[] capacity;

    private final Links links;

    LinkTimes(Links links) {
        this.links = links;
        load = new double[links.count()];
        time = new double[load.length];
        slope = new double[load.length];
        capacity = new double[load.length];
        for (int link = 0; link < load.length; link++) {
            setCapacity(link, links.capacity(link));
        }
    }

    void copyFrom(LinkTimes other) {
        System.arraycopy(other.load, 0, load, 0, load.length);
        System.arraycopy(other.time, 0, time, 0, load.length);
        System.arraycopy(other.slope, 0, slope, 0, load.length);
        System.arraycopy(other.capacity, 0, capacity, 0, load.length);
    }

    void setCapacity(int link, double amount) {
        capacity[link] = amount;
        setLoad(link, load[link]);
    }

    void setLoad(int link, double amount) {
        load[link] = amount > 0 ? amount : 0;
        if (capacity[link] == 0) {
            time[link] = Double.POSITIVE_INFINITY;
        } else if (links.factor[link] == 0) {
            time[link] = links.freeTime[link];
        } else {
            double delay = Math.min(
                    Tolerances.LARGEST_TOTAL,
                    links.factor[link] * DelayCurves.raised(load[link] / capacity[link], links.power[link]));
            time[link] = links.freeTime[link] + delay;
            slope[link] = amount > 0
                    ? links.power[link] * delay / amount
                    : links.power[link] == 1 ? links.factor[link] / capacity[link] : 0;
        }
    }

    double total() {
        return IntStream.range(0, load.length)
                .filter(link -> capacity[link] > 0)
                .mapToDouble(link -> load[link] * time[link])
                .sum();
    }

    /** The sum of each link's time, integrated up to its load. An equilibrium makes it least. */
    double beckmann() {
        return IntStream.range(0, load.length)
                .filter(link -> capacity[link] > 0)
                .mapToDouble(link -> load[link]
                        * (links.freeTime[link] + (time[link] - links.freeTime[link]) / (links.power[link] + 1)))
                .sum();
    }
}
