package org.gephi.plugins.interdiction.core.game;

import org.gephi.plugins.interdiction.core.algorithms.IntArrays;
import org.gephi.plugins.interdiction.core.numbers.Value;

/** A plan from which sites are removed one at a time, keeping its value up to date. Values are in scaled units. */
public interface IncrementalPlan {
    Value value();

    /**
     * The value without one site, or the cap if that is less. In a monotone game, the cap is no more than the value.
     */
    Value valueWithout(int site, Value cap);

    void remove(int site);

    /** Whether removals are cheap enough to be evaluated for every site after the time limit. */
    default boolean isQuick() {
        return true;
    }

    /** Values each plan anew. */
    final class Plain implements IncrementalPlan {
        private final Game<?> game;
        private int[] plan;
        private Value value = Value.UNKNOWN;

        Plain(Game<?> game, int[] plan) {
            this.game = game;
            this.plan = plan;
        }

        @Override
        public Value value() {
            value = value.isKnown() ? value : game.value(plan);
            return value;
        }

        @Override
        public Value valueWithout(int site, Value cap) {
            return Value.min(cap, game.value(IntArrays.without(plan, site)));
        }

        @Override
        public void remove(int site) {
            plan = IntArrays.without(plan, site);
            value = Value.UNKNOWN;
        }

        @Override
        public boolean isQuick() {
            return false;
        }
    }
}
