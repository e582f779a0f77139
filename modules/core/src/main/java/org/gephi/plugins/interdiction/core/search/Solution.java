package org.gephi.plugins.interdiction.core.search;

import java.util.List;
import java.util.Optional;
import org.gephi.plugins.interdiction.core.game.Evidence;
import org.gephi.plugins.interdiction.core.game.Goal;
import org.jspecify.annotations.Nullable;

/** A plan that has been checked, with the other side's reply and what was proved about it. */
public final class Solution<E extends Evidence> {
    private final Goal goal;
    private final Outcome outcome;
    private final List<Sensor> sensors;
    private final double spent;
    private final double bound;
    private final E evidence;
    private @Nullable Defence<E> defence;

    Solution(Goal goal, Outcome outcome, List<Sensor> sensors, double spent, double bound, E evidence) {
        this.goal = goal;
        this.outcome = outcome;
        this.sensors = List.copyOf(sensors);
        this.spent = spent;
        this.bound = bound;
        this.evidence = evidence;
    }

    public Goal goal() {
        return goal;
    }

    public Outcome outcome() {
        return outcome;
    }

    /** In order of site. */
    public List<Sensor> sensors() {
        return sensors;
    }

    public int[] plan() {
        return sensors.stream().mapToInt(Sensor::site).toArray();
    }

    public double spent() {
        return spent;
    }

    public double value() {
        return evidence.value();
    }

    /** No plan has a higher value (for a budget) or a lower price (for a target); infinite if nothing is proved. */
    public double bound() {
        return bound;
    }

    public E evidence() {
        return evidence;
    }

    /** If there is one, the plan is the worst attack on it, and the bound is the defence's guarantee. */
    public Optional<Defence<E>> defence() {
        return Optional.ofNullable(defence);
    }

    Solution<E> with(List<Sensor> marked, E reply) {
        Solution<E> copy = new Solution<>(goal, outcome, marked, spent, bound, reply);
        copy.defence = defence;
        return copy;
    }

    Solution<E> against(Defence<E> protection, Outcome overall, double guarantee) {
        Solution<E> copy = new Solution<>(goal, overall, sensors, spent, guarantee, evidence);
        copy.defence = protection;
        return copy;
    }
}
