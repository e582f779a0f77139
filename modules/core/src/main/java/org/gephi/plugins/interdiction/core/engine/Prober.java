package org.gephi.plugins.interdiction.core.engine;

import java.util.function.BooleanSupplier;
import org.gephi.plugins.interdiction.core.kernel.Kernel;
import org.gephi.plugins.interdiction.core.proof.BranchAndCut;
import org.gephi.plugins.interdiction.core.proof.SearchTree;
import org.gephi.plugins.interdiction.core.run.Bracket;
import org.gephi.plugins.interdiction.core.run.Challenge;
import org.jspecify.annotations.Nullable;

/**
 * Tries to refute scores between the best plan's and the bound, which is far quicker than the final proof. A probe that
 * takes too long is given up for one nearer the bound.
 */
final class Prober {
    private final BranchAndCut search;
    private final Bracket bracket;
    private final double baseline;
    private @Nullable SearchTree probe;
    private double boldness = 0.5;
    private long spentOnProbe;
    private long spent;

    Prober(BranchAndCut search, Bracket bracket, Kernel kernel) {
        this.search = search;
        this.bracket = bracket;
        baseline = kernel.toSink[Kernel.SOURCE];
    }

    void probe(long allowance, BooleanSupplier done) {
        long deadline = search.work() + allowance;
        while (search.work() < deadline && !done.getAsBoolean()) {
            if (probe == null || !bracket.isOpen(probe.challenge())) {
                boldness = Math.min(0.5, boldness * 1.25);
                probe = nextProbe();
            } else if (spentOnProbe > Math.max(2 * allowance, spent / 2) && isWorthRetreating(probe)) {
                boldness /= 2;
                probe = nextProbe();
            }
            if (probe == null) {
                return;
            }
            long before = search.work();
            search.explore(probe, bracket, deadline - before, done);
            spentOnProbe += search.work() - before;
            spent += search.work() - before;
        }
    }

    private boolean isWorthRetreating(SearchTree tree) {
        return tree.challenge().score() < bracket.bound();
    }

    /** Null if there is no score left between the proof's and the bound. */
    private @Nullable SearchTree nextProbe() {
        spentOnProbe = 0;
        double next = bracket.next().score();
        double gap = bracket.refuted() - next;
        double score = bracket.refuted() - gap * boldness;
        if (!bracket.minimisesPrice() && boldness == 0.5 && next > baseline) {
            // The first bound may be wild. Twice what has been gained so far is a better guess.
            score = Math.min(score, Math.max(next + (next - baseline), next + gap / 1000));
        }
        Challenge challenge = bracket.at(Math.min(bracket.grid().atLeast(score), bracket.bound()));
        return challenge.score() > next && bracket.isOpen(challenge) ? new SearchTree(challenge) : null;
    }
}
