package org.gephi.plugins.interdiction.core.game;

import java.util.Arrays;

/** A plan in place, from which sensors are taken one at a time. Values are in units. */
public interface Deployment {
    double value();

    /** The value if one sensor failed, or the cap if that is less. The cap is no more than the value. */
    double valueWithout(int site, double cap);

    void remove(int site);

    /** Whether all sensors can still be valued when time is up, however many they are. */
    default boolean isQuick() {
        return true;
    }

    /** Values each plan anew. */
    final class Plain implements Deployment {
        private final Game<?> game;
        private int[] plan;
        private double value = Double.NaN;

        Plain(Game<?> game, int[] plan) {
            this.game = game;
            this.plan = plan;
        }

        @Override
        public double value() {
            value = Double.isNaN(value) ? game.value(plan) : value;
            return value;
        }

        @Override
        public double valueWithout(int site, double cap) {
            return Math.min(cap, game.value(without(site)));
        }

        @Override
        public void remove(int site) {
            plan = without(site);
            value = Double.NaN;
        }

        @Override
        public boolean isQuick() {
            return false;
        }

        private int[] without(int site) {
            return Arrays.stream(plan).filter(other -> other != site).toArray();
        }
    }
}
