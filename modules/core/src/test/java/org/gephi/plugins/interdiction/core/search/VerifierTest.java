package org.gephi.plugins.interdiction.core.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.function.Consumer;
import org.gephi.plugins.interdiction.core.game.Bounds;
import org.gephi.plugins.interdiction.core.game.Goal;
import org.gephi.plugins.interdiction.core.game.Prices;
import org.gephi.plugins.interdiction.core.network.Network;
import org.gephi.plugins.interdiction.core.route.Route;
import org.gephi.plugins.interdiction.core.route.RouteGame;
import org.gephi.plugins.interdiction.core.run.Control;
import org.junit.jupiter.api.Test;

/** The verifier is given false claims about two routes: one of 5 (9 with a sensor for 2), and one of 7 (8 for 1). */
class VerifierTest {
    private static final RouteGame GAME = new RouteGame(twoRoutes());

    private static Network twoRoutes() {
        Network.Builder builder = new Network.Builder(2, 3);
        builder.add(0, 1, false, 2, 5, 9);
        builder.add(0, 1, false, 1, 7, 8);
        return builder.build(0, 1);
    }

    private static Solution<Route> conclude(Goal claimedFor, Goal goal, Consumer<Bounds> claims) {
        Prices prices = goal.isTarget() ? Prices.forTarget(GAME, 10) : Prices.forBudget(GAME, 10);
        Bounds bounds = Bounds.of(GAME, prices, claimedFor, Control.SILENT);
        bounds.offer(new int[0]);
        claims.accept(bounds);
        return new Verifier<>(GAME).conclude(bounds, bounds.plan(), goal, Outcome.OPTIMAL, () -> false);
    }

    private static void assertWithheld(String fault, Goal goal, Consumer<Bounds> claims) {
        assertThatThrownBy(() -> conclude(goal, goal, claims)).hasMessageEndingWith(fault);
    }

    private static Consumer<Bounds> claim(double value, double cap, int... plan) {
        return bounds -> {
            bounds.offer(plan, value);
            bounds.cap(cap);
        };
    }

    @Test
    void trueClaimsPass() {
        assertThat(conclude(Goal.budget(2), Goal.budget(2), claim(7, 7, 0)).value())
                .isEqualTo(7);
        assertThat(conclude(Goal.target(8), Goal.target(8), claim(8, -3, 0, 1)).spent())
                .isEqualTo(3);
    }

    @Test
    void anOpenSearchIsNotOptimal() {
        assertWithheld("not proved optimal", Goal.budget(2), claim(7, 8, 0));
    }

    @Test
    void aValueTooHighIsCaught() {
        assertWithheld("worth less than was claimed", Goal.budget(2), claim(9, 9, 0));
    }

    @Test
    void aBoundTooLowIsCaught() {
        assertWithheld("beats the bound", Goal.budget(2), claim(6, 6, 0));
    }

    @Test
    void aMissedTargetIsCaught() {
        assertWithheld("misses the target", Goal.target(8), claim(8, -2, 0));
    }

    @Test
    void aBoundOnThePriceTooHighIsCaught() {
        assertWithheld("costs less than the bound", Goal.target(7), claim(8, -3, 0, 1));
    }

    @Test
    void aPlanOverTheBudgetIsCaught() {
        assertThatThrownBy(() -> conclude(Goal.budget(3), Goal.budget(2.5), claim(8, 8, 0, 1)))
                .hasMessageEndingWith("over the budget");
    }

    @Test
    void aTargetWithinReachIsNotCalledOutOfIt() {
        Verifier<Route> verifier = new Verifier<>(GAME);
        assertThatThrownBy(() -> verifier.outOfReach(Goal.target(8), () -> false))
                .hasMessageEndingWith("within reach");
        assertThat(verifier.outOfReach(Goal.target(8.5), () -> false).value()).isEqualTo(8);
    }

    @Test
    void aSensorBoughtTwiceIsCaught() {
        assertWithheld("costs less than the bound", Goal.target(7), claim(7, -4, 0, 0));
    }
}
