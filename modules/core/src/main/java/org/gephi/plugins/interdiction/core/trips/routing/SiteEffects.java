package org.gephi.plugins.interdiction.core.trips.routing;

import java.math.BigDecimal;

/** Receives what a site alone does to some trips. */
@FunctionalInterface
public interface SiteEffects {
    /** The harm that it adds, and the weight that it strands. */
    void add(int site, double added, BigDecimal stranded);
}
