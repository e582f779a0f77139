package org.gephi.plugins.interdiction.graph.games.supply;

/** The demand that goes unmet under a plan. A part of an answer. */
public final class UnmetDemand {
    public final double amount;

    UnmetDemand(double amount) {
        this.amount = amount;
    }
}
