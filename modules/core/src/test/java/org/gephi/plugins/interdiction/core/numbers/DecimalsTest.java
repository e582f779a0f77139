package org.gephi.plugins.interdiction.core.numbers;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The other tests take these for their oracle, so here they meet values worked out by hand. */
class DecimalsTest {
    @ParameterizedTest
    @CsvSource({
        "7,0,0",
        "0.1,1,1",
        "12.345,3,3",
        "1e-20,20,20",
        "99999999999999.9,1,1",
        "0.30000000000000004,-1,17",
        "1e300,0,0"
    })
    void placesAreCountedAsTyped(double x, int shortPlaces, int places) {
        assertThat(List.of(Decimals.shortPlaces(x), Decimals.places(x))).containsExactly(shortPlaces, places);
    }

    @ParameterizedTest
    @CsvSource({
        "0.1,0.2,0.3,0.02",
        "3,0.1,3.1,0.3",
        "0.1,3,3.1,0.3",
        "3,4,7,12",
        "1e23,2e23,3e23,2e46",
        "2,Infinity,Infinity,Infinity"
    })
    void sumsAndProductsAreDecimal(double a, double b, double sum, double product) {
        assertThat(List.of(Decimals.add(a, b), Decimals.multiply(a, b))).containsExactly(sum, product);
    }

    @ParameterizedTest
    @CsvSource({"3,3", "0.25,0.25", "2e23,2E+23", "1e-10,1E-10", "1e-9,0.000000001", "0,0", "Infinity,inf"})
    void numbersPrintInPlainDigits(double x, String text) {
        assertThat(Decimals.format(x)).isEqualTo(text);
    }

    @Test
    void tidyingRoundsToSoManyDigits() {
        assertThat(Decimals.tidy(0.1 + 0.2, 15)).isEqualTo(0.3);
        assertThat(Decimals.tidy(1267, 2)).isEqualTo(1300);
    }

    @Test
    void aReciprocalIsNeverRoundedUp() {
        for (int x = 1; x < 2000; x++) {
            BigDecimal product = Decimals.of(Decimals.reciprocal(x)).multiply(BigDecimal.valueOf(x));
            assertThat(product).isBetween(new BigDecimal("0.999999999999999"), BigDecimal.ONE);
            assertThat(Decimals.hasExactReciprocal(x)).isEqualTo(10_000_000_000L % x == 0);
        }
    }
}
