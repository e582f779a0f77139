package org.gephi.plugins.interdiction.core.supply;

import java.util.Objects;
import java.util.function.Supplier;
import org.gephi.plugins.interdiction.core.game.Evidence;
import org.gephi.plugins.interdiction.core.numbers.Value;
import org.jspecify.annotations.Nullable;

/**
 * The best way to run a network, checked against its dual. Its value is its cost, or with no costs minus what is
 * served.
 */
public final class Dispatch implements Evidence {
    /** The least that goes unmet at that value. */
    public final double unmet;

    private final double value;
    private final Value units;
    private final Supplier<Allocation> allocate;
    private @Nullable Allocation allocation;

    Dispatch(double value, Value units, double unmet, Supplier<Allocation> allocate) {
        this.value = value;
        this.units = units;
        this.unmet = unmet;
        this.allocate = allocate;
    }

    /** It is worked out when it is first asked for. */
    public synchronized Allocation allocation() {
        allocation = Objects.requireNonNullElseGet(allocation, allocate);
        return allocation;
    }

    @Override
    public double value() {
        return value;
    }

    @Override
    public Value units() {
        return units;
    }
}
