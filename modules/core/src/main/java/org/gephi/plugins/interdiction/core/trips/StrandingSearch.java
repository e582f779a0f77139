package org.gephi.plugins.interdiction.core.trips;

import java.util.function.BooleanSupplier;
import org.gephi.plugins.interdiction.core.trips.benders.SearchContext;

/** A search for the closures that strand most, which the greedy rule and the linear bounds do not see. */
public interface StrandingSearch {
    /** For a budget. It closes the bounds if it can. */
    void narrow(SearchContext context, BooleanSupplier stopped);
}
