package org.gephi.plugins.interdiction.core.search;

import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** One purchase in a plan. */
public final class Sensor {
    private final int site;
    private final double valueIfFailed;
    private final @Nullable Boolean essential;

    public Sensor(int site, double valueIfFailed, @Nullable Boolean essential) {
        this.site = site;
        this.valueIfFailed = valueIfFailed;
        this.essential = essential;
    }

    public int site() {
        return site;
    }

    /** The value when this sensor alone fails; not a number if there was no time to find it. */
    public double valueIfFailed() {
        return valueIfFailed;
    }

    /** Whether every optimal plan has this sensor; empty if that was not asked, or not settled in time. */
    public Optional<Boolean> essential() {
        return Optional.ofNullable(essential);
    }
}
