package org.gephi.plugins.interdiction.core.numbers;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.MathContext;
import java.util.Random;
import org.junit.jupiter.api.Test;

class TidyTest {
    @Test
    void theShortCutRoundsAsExactArithmeticDoes() {
        Random random = new Random(1);
        for (int i = 0; i < 300_000; i++) {
            double digitsOnly = i % 3 == 0 ? random.nextInt(2000) - 1000 : random.nextGaussian();
            double x = digitsOnly * Math.pow(10, random.nextInt(50) - 25);
            int digits = random.nextBoolean() ? 15 : 1 + random.nextInt(15);
            assertThat(Decimals.tidy(x, digits))
                    .isEqualTo(Decimals.of(x).round(new MathContext(digits)).doubleValue());
        }
    }
}
