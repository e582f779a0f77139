package org.gephi.plugins.interdiction.graph.read;

import java.util.BitSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.gephi.plugins.interdiction.core.network.Scenario;
import org.gephi.plugins.interdiction.core.search.ForcedSites;
import org.gephi.plugins.interdiction.files.common.InputException;
import org.gephi.plugins.interdiction.graph.question.Question;

/** The sites that the user has forced or forbidden by id. */
final class SiteChoices {
    private SiteChoices() {}

    /** The rows of the ids. One that a filter hides is passed over if it need not be there. */
    static BitSet find(List<String> ids, Cells sites, boolean mayBeHidden, String option) {
        BitSet rows = new BitSet();
        Set<String> missing = new LinkedHashSet<>(ids);
        for (int row = 0; row < sites.size() && !missing.isEmpty(); row++) {
            rows.set(row, missing.remove(sites.id(row)));
        }
        if (!missing.isEmpty() && !mayBeHidden) {
            throw new InputException(
                    "No " + sites.columns().noun() + " in use has the id \""
                            + missing.iterator().next()
                            + "\". Force and forbid sensors by the ids that the plan's table shows."
                            + sites.unusedIds()
                                    .map(column ->
                                            " To go by the " + sites.describe(column) + ", give it as --id-column.")
                                    .orElse(""),
                    option);
        }
        return rows;
    }

    /** Pays for the forced sensors, but for those that are there already. */
    static ForcedSites commit(Question question, Cells sites, Scenario scenario, boolean filtered) {
        BitSet forced = find(question.forced, sites, filtered, "--force");
        InputException.require(
                forced.cardinality() == Set.copyOf(question.forced).size(),
                "A sensor is forced on something that the filter hides. Release that choice, switch the"
                        + " filter off, or use the whole graph.");
        forced.andNot(scenario.installed);
        BitSet barred = new BitSet();
        forced.stream().filter(site -> Double.isInfinite(scenario.price[site])).forEach(barred::set);
        InputException.require(
                barred.isEmpty(),
                "A sensor is forced where none may stand, on " + sites.list(barred, row -> "")
                        + ". Allow one there, or do not force it.");
        return ForcedSites.payFor(forced, scenario);
    }
}
