package org.gephi.plugins.interdiction.graph.analysis.scenario;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import org.gephi.plugins.interdiction.core.numbers.Decimals;

/** How likely each scenario is, and that nothing fails. */
final class Chances {
    /** In proportion to the chances. Equal shares are ones, since a third is no decimal. */
    final double[] weights;

    private final BigDecimal rest;
    private final BigDecimal whole;

    Chances(double[] given, int count) {
        weights = given.length > 0
                ? given.clone()
                : DoubleStream.generate(() -> 1).limit(count).toArray();
        BigDecimal sum = Arrays.stream(weights).mapToObj(Decimals::of).reduce(BigDecimal.ZERO, BigDecimal::add);
        whole = given.length > 0 ? sum.max(BigDecimal.ONE) : sum;
        rest = whole.subtract(sum);
    }

    double of(int scenario) {
        return Decimals.tidySum(weights[scenario] / whole.doubleValue());
    }

    /** What a sum by the weights adds to an expected value. */
    double shareOf(BigDecimal sum) {
        return sum.divide(whole, MathContext.DECIMAL128).doubleValue();
    }

    /** Whether there is just one scenario, and it is sure to happen. */
    boolean isCertain() {
        return weights.length == 1 && rest.signum() == 0;
    }

    /** Infinite if anything that can happen is. */
    double expected(IntToDoubleFunction byScenario, double ifNothingFails) {
        BigDecimal sum = BigDecimal.ZERO;
        for (int scenario = -1; scenario < weights.length; scenario++) {
            BigDecimal weight = scenario < 0 ? rest : Decimals.of(weights[scenario]);
            double amount = scenario < 0 ? ifNothingFails : byScenario.applyAsDouble(scenario);
            if (weight.signum() > 0 && !Double.isFinite(amount)) {
                return amount;
            }
            sum = weight.signum() > 0 ? sum.add(weight.multiply(Decimals.of(amount))) : sum;
        }
        return shareOf(sum);
    }
}
