package org.gephi.plugins.interdiction.core.route.heuristic;

import org.gephi.plugins.interdiction.core.game.Bounds;
import org.gephi.plugins.interdiction.core.network.Network;
import org.gephi.plugins.interdiction.core.run.Control;
import org.jspecify.annotations.Nullable;

/** Ensures that the answer is no worse than the greedy rule's, while limiting the time that the rule takes. */
public final class GreedyFallback {

    /** About what one cut costs for each edge, in the search's units of work. */
    private static final int WORK_PER_EDGE = 200;

    private final Network network;
    private final Bounds bounds;
    private final Control control;
    private @Nullable GreedyRule rule;
    private long credit;

    public GreedyFallback(Network network, Bounds bounds, Control control) {
        this.network = network;
        this.bounds = bounds;
        this.control = control;
        if (!bounds.isClosed() && !bounds.minimisesPrice() && !bounds.anyWillDo()) {
            rule = new GreedyRule(network, bounds.prices(), bounds.next().budget());
            // One cut is a good start. Where the proof is quick, the others are never needed.
            take(1);
        }
    }

    public void advance(long work) {
        credit += work;
        long cuts = credit / WORK_PER_EDGE / network.edgeCount();
        credit -= cuts * WORK_PER_EDGE * network.edgeCount();
        take(cuts);
    }

    /** At the time limit, finishes the rule within the grace period. */
    public void finish() {
        take(Long.MAX_VALUE);
    }

    private void take(long cuts) {
        GreedyRule running = rule;
        if (running != null
                && !bounds.isClosed()
                && (running.advance(cuts, control::isOverdue) || control.isOverdue())) {
            rule = null;
            if (!control.isCancelled()) {
                bounds.offer(running.plan());
            }
        }
    }
}
