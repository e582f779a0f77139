package org.gephi.plugins.interdiction.core.route;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import org.gephi.plugins.interdiction.core.BruteForce;
import org.gephi.plugins.interdiction.core.Fixture;
import org.gephi.plugins.interdiction.core.Seeds;
import org.gephi.plugins.interdiction.core.game.Bounds;
import org.gephi.plugins.interdiction.core.game.Goal;
import org.gephi.plugins.interdiction.core.network.Network;
import org.gephi.plugins.interdiction.core.run.Control;
import org.junit.jupiter.api.Test;

class ChainKnapsackTest {
    @Test
    void closesTheBoundsAtTheOptimumWithNoSearch() {
        Seeds.forAll(300, random -> {
            Network.Builder builder = new Network.Builder(9, 8);
            IntStream.range(0, 8)
                    .forEach(i -> builder.add(i, i + 1, false, 1 + random.nextInt(4), 1, 2 + random.nextInt(6)));
            Network network = builder.build(0, 8);
            BruteForce all = new BruteForce(network);
            Goal goal = random.nextBoolean() ? Goal.budget(4 + random.nextInt(8)) : Goal.target(9 + random.nextInt(8));
            Fixture fixture = new Fixture(network, 100);
            Bounds bounds = fixture.presolved(goal);
            ChainKnapsack.solve(fixture.kernel(bounds), bounds, Control.of(60, 1));
            assertThat(bounds.isClosed()).isTrue();
            assertThat(bounds.boundInUserTerms().amount)
                    .isEqualTo(goal.isTarget() ? all.cheapest(goal.amount()) : all.best(goal.amount()));
        });
    }
}
