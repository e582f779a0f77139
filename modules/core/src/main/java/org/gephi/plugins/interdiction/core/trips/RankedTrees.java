package org.gephi.plugins.interdiction.core.trips;

import java.util.BitSet;
import java.util.Optional;
import org.gephi.plugins.interdiction.core.trips.routing.BridgeSplit;
import org.gephi.plugins.interdiction.core.trips.routing.Lengths;
import org.gephi.plugins.interdiction.core.trips.routing.ShortestPathForest;
import org.gephi.plugins.interdiction.core.trips.routing.Symmetry;

/** The trees that a ranking examines, and in which order. Finding them takes a second on a city's roads. */
final class RankedTrees {
    final ShortestPathForest whole;
    final BitSet sites;
    final Optional<BridgeSplit> split;
    /** Whose trees are examined. */
    final ShortestPathForest forest;
    /** How many trees they stand for, of which they are a random sample. */
    final int population;

    final Lengths lengths;
    final Symmetry symmetry;
    /** In random order. */
    final int[] origins;

    RankedTrees(ShortestPathForest whole, BitSet sites, int population) {
        this.whole = whole;
        this.sites = sites;
        split = population == whole.originCount() ? BridgeSplit.of(whole) : Optional.empty();
        forest = split.map(own -> own.parts).orElse(whole);
        this.population = split.isPresent() ? forest.originCount() : population;
        origins = forest.demand.shuffled(0);
        lengths = forest.lengthsUnder(new int[0]);
        symmetry = new Symmetry(forest, lengths, sites);
    }
}
