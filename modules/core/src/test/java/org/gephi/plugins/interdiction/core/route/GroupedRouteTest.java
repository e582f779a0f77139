package org.gephi.plugins.interdiction.core.route;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Optional;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gephi.plugins.interdiction.core.Seeds;
import org.gephi.plugins.interdiction.core.algorithms.IntArrays;
import org.gephi.plugins.interdiction.core.game.Bounds;
import org.gephi.plugins.interdiction.core.game.Game;
import org.gephi.plugins.interdiction.core.game.Goal;
import org.gephi.plugins.interdiction.core.game.Prices;
import org.gephi.plugins.interdiction.core.generic.GroupedGame;
import org.gephi.plugins.interdiction.core.model.Groups;
import org.gephi.plugins.interdiction.core.network.Network;
import org.gephi.plugins.interdiction.core.route.kernel.EdgeSites;
import org.gephi.plugins.interdiction.core.run.Control;
import org.junit.jupiter.api.Test;

/** On grids that are too large for the presolve to settle, the kernel's search with groups against all plans. */
class GroupedRouteTest {
    private static final int SIDE = 4;

    @Test
    void theKernelFindsTheBestPlanOfGroups() {
        Seeds.forAll(60, random -> {
            Network network = grid(random);
            Groups groups = new Groups(
                    network.siteCount(),
                    Stream.generate(() -> random.ints(2 + random.nextInt(3), 0, network.siteCount())
                                    .distinct()
                                    .toArray())
                            .limit(9)
                            .collect(Collectors.toList()));
            Game<Route> game = new GroupedGame<>(new RouteGame(network), groups, group -> 1);
            int budget = 3 + random.nextInt(2);
            Prices prices = Prices.forBudget(game, budget);
            Bounds bounds = Bounds.of(game, prices, Goal.budget(budget), Control.SILENT);
            bounds.tryEverything();
            new KernelSearch(network, EdgeSites.of(network, groups), 0)
                    .narrow(bounds, Control.of(60, 1), turn -> {}, Optional.empty());
            assertThat(bounds.isClosed()).isTrue();
            assertThat(game.value(bounds.plan()).amount).isEqualTo(best(game, new int[0], 0, budget));
        });
    }

    private static double best(Game<?> game, int[] plan, int from, int left) {
        return IntStream.range(from, left == 0 ? 0 : game.siteCount())
                .mapToDouble(site -> best(game, IntArrays.with(plan, site), site + 1, left - 1))
                .max()
                .orElseGet(() -> game.value(plan).amount);
    }

    private static Network grid(Random random) {
        Network.Builder builder = new Network.Builder(SIDE * SIDE, 0);
        for (int node = 0; node < SIDE * SIDE; node++) {
            for (int next : new int[] {node % SIDE == SIDE - 1 ? SIDE * SIDE : node + 1, node + SIDE}) {
                int cost = 1 + random.nextInt(5);
                if (next < SIDE * SIDE) {
                    builder.add(node, next, random.nextBoolean(), 1, cost, cost + 1 + random.nextInt(4));
                }
            }
        }
        return builder.build(0, SIDE * SIDE - 1);
    }
}
