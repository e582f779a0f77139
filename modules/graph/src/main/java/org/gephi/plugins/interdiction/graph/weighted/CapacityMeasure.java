package org.gephi.plugins.interdiction.graph.weighted;

import java.util.List;
import java.util.Optional;
import org.gephi.plugins.interdiction.files.common.InputException;
import org.gephi.plugins.interdiction.graph.game.Action;
import org.gephi.plugins.interdiction.graph.option.AmountKind;
import org.gephi.plugins.interdiction.graph.option.AmountOption;
import org.gephi.plugins.interdiction.graph.option.GraphOutline;
import org.gephi.plugins.interdiction.graph.option.Option;
import org.gephi.plugins.interdiction.graph.read.SiteKind;

/** What an edge can carry. */
public final class CapacityMeasure extends Measure {
    private static final double INF = Double.POSITIVE_INFINITY;

    public static final AmountOption CAPACITY = weight(
            Option.named(
                            "capacity",
                            "VALUE",
                            "What an edge can carry. As much as can flows from the sources to the sinks.")
                    .summary("--capacity VALUE", "instead: as much as can flows from source to sink"),
            "Capacity:",
            new AmountKind("capacity", INF, "capacity", Double.NaN),
            GraphOutline::likelyCapacity);

    public static final AmountOption INTERDICTED_CAPACITY = Effect.amount(
            Option.named(
                    "interdicted-capacity",
                    "VALUE",
                    "What is left of the capacity when it is interdicted. Default: column capacity_interdicted,"
                            + " else 0."),
            "to:",
            new AmountKind("capacity when interdicted", INF, "capacity_interdicted", 0));

    public static final CapacityMeasure INSTANCE = new CapacityMeasure();

    private CapacityMeasure() {
        super(
                "Capacity",
                INF,
                0,
                CAPACITY,
                INTERDICTED_CAPACITY,
                Effect.choice("capacity-effect", INTERDICTED_CAPACITY, "new capacity", "× a factor", "cuts it"),
                List.of(CAPACITY));
    }

    @Override
    public boolean addsUpInParallel() {
        return true;
    }

    @Override
    protected Terms terms() {
        return new Terms("Capacity", "Capacity with a sensor", "the capacity");
    }

    @Override
    protected Action action(SiteKind sites, boolean closes, boolean hinders) {
        return !closes ? Action.RESTRICTION : hinders ? Action.DISRUPTION : sites.pick(Action.REMOVAL, Action.CUT);
    }

    @Override
    protected Optional<String> objectionTo(Effect chosen, SiteKind sites) {
        return chosen.isGivenBy(Effect.DELAY)
                ? Optional.of("A flow has no delays. Give the capacity that is left, or a factor.")
                : Optional.of("A node has no capacity of its own for a factor to multiply. Give the capacity that"
                                + " is left.")
                        .filter(any -> chosen.isGivenBy(Effect.FACTOR) && sites.isNodes());
    }

    @Override
    protected InputException helpsOn(String where, Effect chosen) {
        String fault = "Interdiction would raise the capacity on " + where + ". ";
        return chosen.isGivenBy(Effect.FACTOR)
                ? new InputException(fault + "The factor must be at most 1.")
                : new InputException(
                        fault + "Give no more than the capacity, or give a factor of up to 1.", Effect.FACTOR.flag());
    }
}
