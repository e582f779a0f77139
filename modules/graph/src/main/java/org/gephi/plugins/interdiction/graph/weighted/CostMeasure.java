package org.gephi.plugins.interdiction.graph.weighted;

import java.util.List;
import java.util.Optional;
import org.gephi.plugins.interdiction.files.common.Columns;
import org.gephi.plugins.interdiction.files.common.InputException;
import org.gephi.plugins.interdiction.graph.game.Action;
import org.gephi.plugins.interdiction.graph.option.AmountKind;
import org.gephi.plugins.interdiction.graph.option.AmountOption;
import org.gephi.plugins.interdiction.graph.option.GraphOutline;
import org.gephi.plugins.interdiction.graph.option.Option;
import org.gephi.plugins.interdiction.graph.read.EdgeCosts;
import org.gephi.plugins.interdiction.graph.read.SiteKind;

/** Weights that add up along a route. */
public final class CostMeasure extends Measure {
    private static final double INF = Double.POSITIVE_INFINITY;

    public static final AmountOption COST = weight(
            Option.named(
                            "invader-cost",
                            "VALUE",
                            "What crossing an edge costs, such as its length or time; 1/COLUMN reads a strength."
                                    + " Default: column"
                                    + " invader_cost, else 1.")
                    .summary("--invader-cost VALUE", "an edge's cost; a VALUE is a column or a number")
                    .mistakenAs("cost|weights?|length|distance")
                    .enabling(EdgeCosts.SPEED),
            "Cost:",
            new AmountKind("cost of an edge", INF, Columns.PLAIN, 1),
            GraphOutline::likelyCost);

    public static final AmountOption INTERDICTED_COST = Effect.amount(
            Option.named(
                    "interdicted-cost",
                    "VALUE",
                    "The total cost of an edge or node that is interdicted. Default: column"
                            + " invader_cost_interdicted, else inf."),
            "to:",
            new AmountKind("cost when interdicted", INF, "invader_cost_interdicted", INF));

    public static final CostMeasure INSTANCE = new CostMeasure();

    private CostMeasure() {
        super(
                "Cost",
                0,
                INF,
                COST,
                INTERDICTED_COST,
                Effect.choice("cost-effect", INTERDICTED_COST, "new cost", "cost × a factor", "closes it"),
                List.of());
    }

    @Override
    protected Terms terms() {
        return new Terms("Invader's cost (g)", "Cost with a sensor (d)", "its cost");
    }

    @Override
    protected Action action(SiteKind sites, boolean closes, boolean hinders) {
        return !closes ? Action.DELAY : hinders ? Action.DISRUPTION : sites.pick(Action.REMOVAL, Action.CLOSURE);
    }

    @Override
    protected Optional<String> objectionTo(Effect chosen, SiteKind sites) {
        return Optional.of("A node has no cost of its own for a factor to multiply. Give a delay instead.")
                .filter(any -> chosen.isGivenBy(Effect.FACTOR) && sites.isNodes());
    }

    @Override
    protected InputException helpsOn(String where, Effect chosen) {
        return chosen.isGivenBy(Effect.FACTOR)
                ? new InputException(
                        "Interdiction would lower the cost on " + where + ". The factor must be at least 1.")
                : new InputException(
                        "The cost when interdicted is less than the cost without on " + where
                                + ". Does the column hold the extra delay? Then give it as a delay.",
                        Effect.DELAY.flag());
    }
}
