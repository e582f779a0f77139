package org.gephi.plugins.interdiction.core.route;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import org.gephi.plugins.interdiction.core.BruteForce;
import org.gephi.plugins.interdiction.core.Seeds;
import org.gephi.plugins.interdiction.core.game.Bounds;
import org.gephi.plugins.interdiction.core.game.Goal;
import org.gephi.plugins.interdiction.core.model.Problem;
import org.gephi.plugins.interdiction.core.network.Network;
import org.gephi.plugins.interdiction.core.route.kernel.Kernel;
import org.gephi.plugins.interdiction.core.run.Control;
import org.junit.jupiter.api.Test;

class ChainKnapsackTest {
    @Test
    void closesTheBoundsAtTheOptimumWithNoSearch() {
        Seeds.forAll(300, random -> {
            Problem.Builder builder = new Problem.Builder(9, 8);
            IntStream.range(0, 8)
                    .forEach(i -> builder.add(i, i + 1, false, 1 + random.nextInt(4), 1, 2 + random.nextInt(6)));
            Problem problem = builder.build(0, 8);
            BruteForce all = new BruteForce(problem);
            Goal goal = random.nextBoolean() ? Goal.budget(4 + random.nextInt(8)) : Goal.target(9 + random.nextInt(8));
            Network network = Network.forBudget(problem, 100);
            Bounds bounds = new Bounds(network, goal, Control.SILENT);
            Presolve.play(network, bounds, Control.of(60, 1));
            ChainKnapsack.solve(
                    Kernel.of(network, bounds.horizon(), bounds.next().budget()), bounds, Control.of(60, 1));
            assertThat(bounds.isClosed()).isTrue();
            assertThat(bounds.inUserTerms(bounds.incumbent()))
                    .isEqualTo(goal.isTarget() ? all.cheapest(goal.amount()) : all.best(goal.amount()));
        });
    }
}
