package org.gephi.plugins.interdiction.core.route;

import java.util.Random;
import org.gephi.plugins.interdiction.core.BruteForce;
import org.gephi.plugins.interdiction.core.RandomProblems;
import org.gephi.plugins.interdiction.core.game.GameContract;
import org.gephi.plugins.interdiction.core.network.Network;

class RouteGameTest extends GameContract<Route> {
    @Override
    protected Drawn draw(Random random) {
        Network network = RandomProblems.small(random, RandomProblems.Costs.values()[random.nextInt(3)]);
        return new Drawn(new RouteGame(network), plan -> BruteForce.value(network, plan));
    }
}
