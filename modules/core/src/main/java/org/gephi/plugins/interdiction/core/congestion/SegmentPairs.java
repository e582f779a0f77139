package org.gephi.plugins.interdiction.core.congestion;

import java.util.LinkedHashMap;
import java.util.Map;

/** The pairs of segments that have been found. Evening out their times needs no search, so most work is done here. */
final class SegmentPairs {

    private final OriginFlows flows;
    /** Each with an origin that has lately had flow on it. */
    private final Map<SegmentPair, Integer> known = new LinkedHashMap<>();

    SegmentPairs(OriginFlows flows) {
        this.flows = flows;
    }

    void copyFrom(SegmentPairs other) {
        known.clear();
        known.putAll(other.known);
    }

    void add(SegmentPair pair, int origin) {
        known.put(pair, origin);
    }

    /** Goes on until no difference is above a tolerance, or for some rounds. Forgets the pairs with nothing to move. */
    void evenOut(double tolerance, int rounds) {
        SegmentPair[] pairs = known.keySet().toArray(new SegmentPair[0]);
        int[] origins = known.values().stream().mapToInt(origin -> origin).toArray();
        boolean isUneven = true;
        for (int round = 0; round < rounds && isUneven; round++) {
            isUneven = false;
            for (int i = 0; i < pairs.length; i++) {
                double difference = origins[i] < 0 ? 0 : flows.timeOf(pairs[i].first) - flows.timeOf(pairs[i].second);
                if (!(Math.abs(difference) <= tolerance)) {
                    origins[i] = difference > 0
                            ? evenOut(pairs[i].first, pairs[i].second, difference, origins[i])
                            : evenOut(pairs[i].second, pairs[i].first, -difference, origins[i]);
                    isUneven = true;
                }
            }
        }
        known.clear();
        for (int i = 0; i < pairs.length; i++) {
            if (origins[i] >= 0) {
                known.put(pairs[i], origins[i]);
            }
        }
    }

    /** Tries the origins in turn, from one on. Returns the last that had flow to move; -1 if none had. */
    private int evenOut(int[] slower, int[] quicker, double difference, int first) {
        int count = flows.flow.length;
        int last = -1;
        double left = difference;
        for (int i = 0, origin = first; i < count && left > 0; i++, origin = origin + 1 == count ? 0 : origin + 1) {
            double most = flows.along(origin, slower);
            if (most > 0) {
                last = origin;
                if (flows.shift(origin, slower, quicker, left, most) < most) {
                    break;
                }
                left = flows.timeOf(slower) - flows.timeOf(quicker);
            }
        }
        return last;
    }
}
