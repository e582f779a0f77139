package org.gephi.plugins.interdiction.graph.demand;

import java.util.BitSet;
import java.util.Optional;
import org.gephi.plugins.interdiction.core.model.Demand;
import org.gephi.plugins.interdiction.graph.read.Amounts;
import org.gephi.plugins.interdiction.graph.read.GraphReader;
import org.gephi.plugins.interdiction.graph.read.NetworkOptions;

/** A trip between every two nodes, each way. */
public final class AllPairs extends TripSource {
    AllPairs() {
        super("all-pairs", "All pairs", "", TripOptions.ALL_PAIRS, NetworkOptions.NODE_WEIGHT);
    }

    @Override
    Travellers read(GraphReader reader) {
        Amounts weights = Amounts.read(reader.nodeCells, reader.question.get(NetworkOptions.NODE_WEIGHT), new BitSet());
        String weighted = reader.question.changes(NetworkOptions.NODE_WEIGHT)
                ? ", weighted by the product of the " + weights.origin
                : "";
        return new Travellers(
                Demand.ofAllPairs(weights.values), "all pairs of nodes" + weighted, reader.edges(), Optional.empty());
    }
}
