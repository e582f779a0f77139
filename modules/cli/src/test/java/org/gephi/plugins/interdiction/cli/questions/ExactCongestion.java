package org.gephi.plugins.interdiction.cli.questions;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.function.Function;
import org.gephi.plugins.interdiction.core.congestion.PlainEquilibrium;

/** Values a drawn game's plans at the plain equilibrium, to ten digits. */
final class ExactCongestion {
    private ExactCongestion() {}

    /** The trips must be those that have a route with nothing interdicted. */
    static Result of(DrawnGame game, List<DrawnGame.Element> trips, Function<DrawnGame.Element, BigDecimal> capacity) {
        PlainEquilibrium plain = new PlainEquilibrium();
        for (DrawnGame.Element edge : game.edges) {
            double left = capacity.apply(edge).doubleValue();
            for (int way = 0; left > 0 && way < (edge.twoWay ? 2 : 1); way++) {
                plain.addLink(
                        way == 0 ? edge.from : edge.to,
                        way == 0 ? edge.to : edge.from,
                        edge.offer.doubleValue(),
                        1,
                        2,
                        left);
            }
        }
        trips.forEach(trip -> plain.addTrip(
                trip.from,
                trip.to,
                trip.weight.doubleValue(),
                node -> !game.nodes.get(node).zone
                        && capacity.apply(game.nodes.get(node)).signum() > 0));
        plain.solve();
        MathContext digits = new MathContext(10);
        return new Result(new BigDecimal(plain.unserved, digits), new BigDecimal(plain.total, digits));
    }
}
