package org.gephi.plugins.interdiction.core.engine;

import org.gephi.plugins.interdiction.core.heuristic.GreedyRule;
import org.gephi.plugins.interdiction.core.network.Network;
import org.gephi.plugins.interdiction.core.run.Bracket;
import org.gephi.plugins.interdiction.core.run.Control;
import org.jspecify.annotations.Nullable;

/** Keeps the answer from being worse than the greedy rule's, without letting that rule use up the time. */
final class GreedyFloor {
    /** Enough to finish at once for all but large budgets. */
    private static final int FIRST_CUTS = 12;

    /** About what one cut costs for each edge, in the search's units of work. */
    private static final int WORK_PER_EDGE = 10;

    private final Network network;
    private final Bracket bracket;
    private final Control control;
    private @Nullable GreedyRule rule;

    GreedyFloor(Network network, Bracket bracket, Control control) {
        this.network = network;
        this.bracket = bracket;
        this.control = control;
        if (!bracket.isClosed() && !bracket.minimisesPrice()) {
            rule = new GreedyRule(network, bracket.next().budget());
            take(FIRST_CUTS);
        }
    }

    void advance(long work) {
        take(1 + work / WORK_PER_EDGE / network.edgeCount());
    }

    /** At the time limit, uses the grace for what is left. */
    void finish() {
        take(Long.MAX_VALUE);
    }

    private void take(long cuts) {
        GreedyRule running = rule;
        if (running != null
                && !bracket.isClosed()
                && (running.advance(cuts, control::isOverdue) || control.isOverdue())) {
            rule = null;
            if (!control.isCancelled()) {
                bracket.offer(running.plan(), network.valueOf(running.plan()));
            }
        }
    }
}
