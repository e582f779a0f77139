package org.gephi.plugins.interdiction.core.numbers;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class ScalesTest {
    private static ValueScale lengths(double... costs) {
        return ValueScale.ofDecimals(costs.length, i -> costs[i], costs.length);
    }

    @Test
    void costsAreCountedInTheirCommonUnit() {
        ValueScale scale = lengths(0.5, 1.25, 3);
        assertThat(List.of(scale.toUnits(1.25), scale.toCost(5), scale.targetUnits(1.25), scale.targetUnits(1.2501)))
                .containsExactly(5.0, 1.25, 5.0, 6.0);
    }

    @Test
    void onWholeNumbersThereIsNoTolerance() {
        ValueGrid grid = lengths(1, 2).grid();
        assertThat(List.of(grid.above(1e15), grid.below(1e15), grid.atLeast(4.2)))
                .containsExactly(1e15 + 1, 1e15 - 1, 5.0);
        assertThat(List.of(grid.confirms(5, 5), grid.confirms(4, 5), grid.beats(5, 5), grid.beats(6, 5)))
                .containsExactly(true, false, false, true);
    }

    @Test
    void inAContinuumTheToleranceIsWithinThePromise() {
        ValueGrid grid = ValueScale.continuum(10).grid();
        assertThat(grid.above(1000)).isStrictlyBetween(1000.0, 1000.00001);
        assertThat(grid.atLeast(1000)).isStrictlyBetween(999.9999999, 1000.0);
        assertThat(grid.below(1000)).isEqualTo(1000);
        assertThat(List.of(grid.beats(1000.0000001, 1000), grid.beats(1000.001, 1000)))
                .containsExactly(false, true);
    }

    @Test
    void aLongCostMakesOnlyTheSumsThatMayHoldItInexact() {
        ValueGrid grid = lengths(1, 0.5, 100 / 3.0).grid();
        assertThat(List.of(grid.isExactAt(66), grid.isExactAt(67))).containsExactly(true, false);
    }

    @Test
    void pricesRoundUpAndBudgetsDown() {
        PriceScale exact = PriceScale.forBudget(new double[] {0.2, 0.6}, 0.75);
        assertThat(List.of(exact.toUnits(0.6), exact.budgetUnits(0.75))).containsExactly(3L, 3L);
        assertThat(exact.leastPrice(3)).isEqualTo(0.6);

        PriceScale rounded = PriceScale.forTarget(new double[] {1 / 3.0, 1e9}, 2e9);
        assertThat(rounded.isRounded()).isTrue();
        assertThat(rounded.toPrice(rounded.toUnits(1 / 3.0))).isBetween(1 / 3.0, 0.3334);
        assertThat(rounded.leastPrice(rounded.toUnits(1 / 3.0))).isBetween(0.3333, 1 / 3.0);
    }

    @Test
    void negativeValuesLieBetweenTheSameSumsAsPositiveOnes() {
        ValueScale tenths = ValueScale.ofDecimals(1, i -> 0.1, 5);
        assertThat(List.of(tenths.targetUnits(-1.25), tenths.targetUnits(-1.2), tenths.targetUnits(-0.05)))
                .containsExactly(-12.0, -12.0, 0.0);
        assertThat(ValueScale.ofDecimals(1, i -> Math.PI / 100, 5).grid().below(0))
                .isGreaterThanOrEqualTo(-Math.PI / 100);
    }
}
