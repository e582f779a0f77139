package org.gephi.plugins.interdiction.core.engine;

import java.util.function.BooleanSupplier;
import org.gephi.plugins.interdiction.core.heuristic.LocalSearch;
import org.gephi.plugins.interdiction.core.run.Bracket;

/**
 * Sets the local search its challenges: bolder after each success, since small steps would take many, and meeker after
 * a failure.
 */
final class Climber {
    private final LocalSearch search;
    private final Bracket bracket;
    private double stride;
    private double knownBest;

    Climber(LocalSearch search, Bracket bracket) {
        this.search = search;
        this.bracket = bracket;
        // The first plan for a target is to buy everything, which is no place to start.
        knownBest = bracket.minimisesPrice() ? bracket.best() : Double.NaN;
    }

    void climb(long allowance, BooleanSupplier done) {
        if (bracket.best() != knownBest) {
            search.adopt(bracket.plan());
        }
        long deadline = search.work() + allowance;
        double start = bracket.best();
        while (!done.getAsBoolean()) {
            double next = bracket.next().score();
            stride = Math.min(stride, (bracket.refuted() - next) / 2);
            double score = Math.max(next, bracket.grid().below(next + stride));
            double before = bracket.best();
            if (!search.meet(bracket.at(score), bracket, deadline, done)) {
                stride /= bracket.best() > start ? 1.5 : 4;
                break;
            }
            stride = Math.max(2 * stride, Math.min(bracket.best() - before, Math.abs(bracket.best()) / 50));
        }
        knownBest = bracket.best();
    }
}
