package org.gephi.plugins.interdiction.core.fragment.pieces;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/** Random numbers for a loop in which a logarithm would take as long as all the rest. */
final class Dice {
    private static final int SIZE = 4096;
    /** No draw from the tables is higher. */
    static final double HIGHEST = Math.log(2 * SIZE);

    private static final double[] EXPONENTIAL = IntStream.range(0, SIZE)
            .mapToDouble(i -> -StrictMath.log((i + 0.5) / SIZE))
            .toArray();
    private static final double[] GUMBEL =
            Arrays.stream(EXPONENTIAL).map(own -> -StrictMath.log(own)).toArray();

    private final SplittableRandom random;

    Dice(SplittableRandom random) {
        this.random = random;
    }

    int below(int bound) {
        return (int) (((random.nextLong() >>> Integer.SIZE) * bound) >>> Integer.SIZE);
    }

    double exponential() {
        return EXPONENTIAL[below(SIZE)];
    }

    /** Added to scores, it makes the highest a draw from their Boltzmann distribution. */
    double gumbel() {
        return GUMBEL[below(SIZE)];
    }
}
