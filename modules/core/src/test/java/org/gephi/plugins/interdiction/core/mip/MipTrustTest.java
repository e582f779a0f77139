package org.gephi.plugins.interdiction.core.mip;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.OptionalDouble;
import org.gephi.plugins.interdiction.core.Fixture;
import org.gephi.plugins.interdiction.core.game.Bounds;
import org.gephi.plugins.interdiction.core.game.Goal;
import org.gephi.plugins.interdiction.core.network.Network;
import org.gephi.plugins.interdiction.core.numbers.Value;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class MipTrustTest {
    private static OptionalDouble believed(
            boolean maximises, double bound, double objective, double coefficient, double limit) {
        LinearModel model = new LinearModel(maximises);
        model.addRow(new int[] {model.addVariable(true, 1, objective)}, new double[] {coefficient}, limit);
        return MipTrust.bound(new MipSolver.Claim(new int[0], bound, true), model);
    }

    @ParameterizedTest
    @CsvSource({
        "true, 6.9999, 7",
        "true, 7.0001, 7",
        "true, 7.5, 7",
        "false, 7.0001, 7",
        "false, 6.9999, 7",
        "false, 6.5, 7",
        "true, 100000, 100000"
    })
    void aBoundIsTheWholeNumberThatItStandsFor(boolean maximises, double bound, double expected) {
        assertThat(believed(maximises, bound, 1, -100_000, 3)).hasValue(expected);
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.5, 100_001, -100_001, Double.POSITIVE_INFINITY, Double.NaN})
    void oneFractionOrLargeNumberAnywhereSpoilsIt(double bad) {
        assertThat(believed(true, 7, bad, 1, 1)).isEmpty();
        assertThat(believed(true, 7, 1, bad, 1)).isEmpty();
        assertThat(believed(true, 7, 1, 1, bad)).isEmpty();
        assertThat(believed(true, bad * 1e6, 1, 1, 1)).isEmpty();
    }

    @Test
    void aBoundThatAPlanBeatsIsIgnored() {
        Network.Builder builder = new Network.Builder(2, 1);
        builder.add(0, 1, false, 1, 1, 9);
        Bounds bounds = new Fixture(builder.build(0, 1), 1).bounds(Goal.budget(1));
        bounds.offer(new int[0], 4);
        bounds.capIfCredible(Value.of(3));
        assertThat(bounds.isClosed()).isFalse();
        bounds.capIfCredible(Value.of(4));
        assertThat(bounds.isClosed()).isTrue();
    }
}
