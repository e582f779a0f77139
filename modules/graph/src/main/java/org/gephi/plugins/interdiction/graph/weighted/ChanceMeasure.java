package org.gephi.plugins.interdiction.graph.weighted;

import java.util.List;
import java.util.Optional;
import org.gephi.plugins.interdiction.core.numbers.LogProbabilities;
import org.gephi.plugins.interdiction.files.common.InputException;
import org.gephi.plugins.interdiction.graph.game.Action;
import org.gephi.plugins.interdiction.graph.option.AmountKind;
import org.gephi.plugins.interdiction.graph.option.AmountOption;
import org.gephi.plugins.interdiction.graph.option.Option;
import org.gephi.plugins.interdiction.graph.read.SiteKind;

/** Chances of passing unseen, which multiply along a route. */
public final class ChanceMeasure extends Measure {
    public static final AmountOption CHANCE = weight(
            Option.named(
                    "pass-probability",
                    "VALUE",
                    "In place of a cost: the chance of crossing unseen. Default: column pass_probability, else 1."),
            "Unseen:",
            new AmountKind("chance of crossing unseen", 1, "pass_probability", 1),
            graph -> Optional.empty());

    public static final AmountOption INTERDICTED_CHANCE = Effect.amount(
            Option.named(
                    "interdicted-pass-probability",
                    "VALUE",
                    "The chance of passing a sensor unseen. Default: column pass_probability_interdicted, else 0."),
            "to:",
            new AmountKind("chance of passing a sensor unseen", 1, "pass_probability_interdicted", 0));

    public static final ChanceMeasure INSTANCE = new ChanceMeasure();

    private ChanceMeasure() {
        super(
                "Chance",
                1,
                0,
                CHANCE,
                INTERDICTED_CHANCE,
                Effect.choice("chance-effect", INTERDICTED_CHANCE, "new chance", "chance × a factor", "always detects"),
                List.of(CHANCE, INTERDICTED_CHANCE));
    }

    @Override
    public double toCost(double chance) {
        return LogProbabilities.toCost(chance);
    }

    @Override
    public double fromCost(double cost) {
        return LogProbabilities.fromCost(cost);
    }

    @Override
    public boolean isRounded() {
        return true;
    }

    @Override
    protected Terms terms() {
        return new Terms("Chance of crossing unseen", "Chance with a sensor", "the chance without");
    }

    @Override
    protected Action action(SiteKind sites, boolean closes, boolean hinders) {
        return Action.SENSOR;
    }

    @Override
    protected Optional<String> objectionTo(Effect chosen, SiteKind sites) {
        return Optional.of("A delay cannot be added to a probability. Give the chance of passing a sensor unseen, or a"
                        + " factor.")
                .filter(any -> chosen.isGivenBy(Effect.DELAY));
    }

    @Override
    protected InputException helpsOn(String where, Effect chosen) {
        return new InputException("A sensor would raise the chance of passing unseen on " + where
                + ". Is that the chance of being detected? Give 1 minus it.");
    }
}
