package org.gephi.plugins.interdiction.core.game;

/** What is asked: the highest value for a budget, or the cheapest plan that reaches a target. */
public final class Goal {
    private final boolean target;
    private final double amount;

    private Goal(boolean target, double amount) {
        if (Double.isNaN(amount) || (amount < 0 && !target)) {
            throw new IllegalArgumentException("Need an amount of at least 0, not " + amount);
        }
        this.target = target;
        this.amount = amount;
    }

    public static Goal budget(double budget) {
        return new Goal(false, budget);
    }

    /** The value must be at least this; infinity asks to stop the other side altogether. */
    public static Goal target(double value) {
        return new Goal(true, value);
    }

    public boolean isTarget() {
        return target;
    }

    public double amount() {
        return amount;
    }

    @Override
    public String toString() {
        return (target ? "target " : "budget ") + amount;
    }
}
