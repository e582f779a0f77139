package org.gephi.plugins.interdiction.core.model;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.Collections;
import java.util.stream.DoubleStream;
import org.gephi.plugins.interdiction.core.numbers.Decimals;
import org.gephi.plugins.interdiction.core.numbers.ValueScale;

/** Weights in two forms: in a scale's units to multiply lengths by, and as given, to add up what is stranded. */
public final class TripWeights {
    public final double[] units;
    public final BigDecimal[] exact;

    TripWeights(double[] units, BigDecimal[] exact) {
        this.units = units;
        this.exact = exact;
    }

    static TripWeights of(double[] weights, ValueScale scale) {
        return new TripWeights(
                Arrays.stream(weights).map(scale::toUnits).toArray(),
                Arrays.stream(weights).mapToObj(TripWeights::decimal).toArray(BigDecimal[]::new));
    }

    private static BigDecimal decimal(double weight) {
        return weight == (int) weight ? BigDecimal.valueOf((int) weight) : Decimals.of(weight);
    }

    static TripWeights ones(int count) {
        return new TripWeights(
                DoubleStream.generate(() -> 1).limit(count).toArray(),
                Collections.nCopies(count, BigDecimal.ONE).toArray(new BigDecimal[0]));
    }

    static TripWeights join(TripWeights[] parts) {
        return new TripWeights(
                Arrays.stream(parts)
                        .flatMapToDouble(part -> Arrays.stream(part.units))
                        .toArray(),
                Arrays.stream(parts).flatMap(part -> Arrays.stream(part.exact)).toArray(BigDecimal[]::new));
    }

    TripWeights pick(int[] indices) {
        return new TripWeights(
                Arrays.stream(indices).mapToDouble(i -> units[i]).toArray(),
                Arrays.stream(indices).mapToObj(i -> exact[i]).toArray(BigDecimal[]::new));
    }

    /** The greatest decimal of which each is a multiple; 1 if there are none. */
    BigDecimal commonDivisor() {
        int places = Arrays.stream(exact).mapToInt(BigDecimal::scale).max().orElse(0);
        BigInteger divisor = BigInteger.ZERO;
        for (int i = 0; i < exact.length && !divisor.equals(BigInteger.ONE); i++) {
            divisor = divisor.gcd(exact[i].setScale(places).unscaledValue());
        }
        return new BigDecimal(divisor.max(BigInteger.ONE), places);
    }
}
