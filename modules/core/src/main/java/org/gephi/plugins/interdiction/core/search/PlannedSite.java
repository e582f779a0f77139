package org.gephi.plugins.interdiction.core.search;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.gephi.plugins.interdiction.core.numbers.Value;
import org.jspecify.annotations.Nullable;

/** One site of a plan, with what it contributes. */
public final class PlannedSite {
    private final int site;
    private final Value valueIfFailed;
    private final @Nullable Boolean essential;

    public PlannedSite(int site, Value valueIfFailed, @Nullable Boolean essential) {
        this.site = site;
        this.valueIfFailed = valueIfFailed;
        this.essential = essential;
    }

    static List<PlannedSite> unvalued(int[] plan) {
        return Arrays.stream(plan)
                .mapToObj(site -> new PlannedSite(site, Value.UNKNOWN, null))
                .collect(Collectors.toList());
    }

    public int site() {
        return site;
    }

    /** The plan's value without this site; unknown if there was no time to find it. */
    public Value valueIfFailed() {
        return valueIfFailed;
    }

    /** Whether every optimal plan has this site; empty if that was not asked, or not settled in time. */
    public Optional<Boolean> essential() {
        return Optional.ofNullable(essential);
    }
}
