package org.gephi.plugins.interdiction.core.engine;

import java.util.Optional;
import org.gephi.plugins.interdiction.core.network.MinCut;
import org.gephi.plugins.interdiction.core.network.Network;
import org.gephi.plugins.interdiction.core.run.Bracket;
import org.gephi.plugins.interdiction.core.run.Challenge;
import org.gephi.plugins.interdiction.core.run.Control;

/**
 * The first steps of every exact method. They settle whether the sink can be cut off, and leave a finite bound if not.
 */
public final class Opening {
    private Opening() {}

    /** Afterwards the bracket is closed or its bound is finite, unless the run is overdue. */
    public static void play(Network network, Bracket bracket, Control control) {
        Challenge challenge = bracket.next();
        int[] everything = network.sensorsUpTo(challenge.budget());
        double highest = network.valueOf(everything);
        if (Double.isFinite(highest) || bracket.minimisesPrice()) {
            bracket.offer(everything, highest);
        }
        if (!bracket.minimisesPrice()) {
            bracket.cap(highest);
        } else if (highest < challenge.target()) {
            bracket.refute(Double.NEGATIVE_INFINITY);
        }
        if (Double.isInfinite(highest) && (!bracket.minimisesPrice() || Double.isInfinite(challenge.target()))) {
            cutOff(network, bracket, challenge, control);
        }
    }

    private static void cutOff(Network network, Bracket bracket, Challenge challenge, Control control) {
        long budget = challenge.budget();
        long[] capacity = new long[network.edgeCount()];

        for (int edge = 0; edge < capacity.length; edge++) {
            boolean closes = Double.isInfinite(network.guarded(edge));
            capacity[edge] = closes && network.price(edge) <= budget ? network.price(edge) : Network.NEVER;
        }
        Optional<int[]> cut = MinCut.find(network, capacity, budget, control::isOverdue);
        if (cut.isPresent()) {
            bracket.offer(cut.get(), Double.POSITIVE_INFINITY);
            bracket.refute(bracket.next().score());
        } else if (!control.isOverdue()) {
            // Some route survives every plan within the budget.
            bracket.refute(
                    bracket.minimisesPrice()
                            ? challenge.score()
                            : bracket.grid().above(network.longestRoute()));
        }
    }
}
