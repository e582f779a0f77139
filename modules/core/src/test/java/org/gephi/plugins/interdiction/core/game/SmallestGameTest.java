package org.gephi.plugins.interdiction.core.game;

import java.util.Arrays;
import java.util.Random;
import java.util.function.BooleanSupplier;
import org.gephi.plugins.interdiction.core.BruteForce;
import org.gephi.plugins.interdiction.core.mip.MipSolver;
import org.gephi.plugins.interdiction.core.numbers.Value;
import org.gephi.plugins.interdiction.core.numbers.ValueScale;
import org.gephi.plugins.interdiction.core.run.Control;

/** A game with nothing but what the interface demands: it shows that the solver needs no more. */
class SmallestGameTest extends GameContract<Evidence> {
    @Override
    protected Drawn draw(Random random) {
        Covering game = new Covering(
                random.ints(7, 0, 1 << 9).toArray(), random.ints(7, 0, 4).toArray());
        return new Drawn(game, plan -> game.value(plan).amount);
    }

    /** Each sensor sees some of nine places, and the value is how many are seen. */
    private static final class Covering implements Game<Evidence>, Search {
        private final int[] seen;
        private final int[] price;

        Covering(int[] seen, int[] price) {
            this.seen = seen;
            this.price = price;
        }

        @Override
        public int siteCount() {
            return seen.length;
        }

        @Override
        public double price(int site) {
            return price[site];
        }

        @Override
        public ValueScale scale() {
            return ValueScale.ofDecimals(1, i -> 1, 9);
        }

        @Override
        public Value value(int[] plan) {
            return Value.of(
                    Integer.bitCount(Arrays.stream(plan).map(site -> seen[site]).reduce(0, (a, b) -> a | b)));
        }

        @Override
        public Evidence evidence(int[] plan) {
            return new Evidence() {
                @Override
                public double value() {
                    return units().amount;
                }

                @Override
                public Value units() {
                    return Covering.this.value(plan);
                }
            };
        }

        @Override
        public Search newSearch(MipSolver mip) {
            return this;
        }

        @Override
        public void presolve(Bounds bounds, Control control) {
            bounds.tryEverything();
        }

        @Override
        public void narrow(Bounds bounds, Control control) {
            for (int mask = 0; mask < 1 << seen.length; mask++) {
                if (control.isStopped()) {
                    return;
                }
                bounds.offer(BruteForce.planOf(mask));
            }
            bounds.refute(bounds.next().score());
        }

        @Override
        public int[] greedy(Prices prices, long budget, BooleanSupplier stopped) {
            return prices.sitesUpTo(0);
        }
    }
}
