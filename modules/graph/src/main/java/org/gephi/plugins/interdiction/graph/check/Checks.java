package org.gephi.plugins.interdiction.graph.check;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Stream;
import org.gephi.plugins.interdiction.core.model.Terminals;
import org.gephi.plugins.interdiction.graph.game.Finding;
import org.gephi.plugins.interdiction.graph.option.Question;
import org.gephi.plugins.interdiction.graph.read.Cells;
import org.gephi.plugins.interdiction.graph.read.Duplicates;
import org.gephi.plugins.interdiction.graph.read.NetworkOptions;
import org.gephi.plugins.interdiction.graph.read.Snapshot;
import org.gephi.plugins.interdiction.graph.weighted.WeightedNetwork;

/**
 * All the checks. They run under the graph's lock, once the game has read all that it uses. None changes the answer.
 */
public final class Checks {
    private Checks() {}

    /** For any game. */
    public static List<Finding> of(Snapshot snapshot) {
        List<Finding> findings = new ArrayList<>(NodeIds.check(snapshot.reader.nodeCells));
        snapshot.reader.warnings.forEach(text -> findings.add(new Finding(text)));
        MistakenNames.nodes(snapshot.reader.finder).ifPresent(findings::add);
        MistakenNames.edges(snapshot).ifPresent(findings::add);
        return findings;
    }

    /** The same, and those about weights and directions. */
    public static List<Finding> of(WeightedNetwork network, Terminals ends) {
        return of(network, ends, network.weights::plain);
    }

    /** The same, for a game that reads its costs apart from the network's weights. */
    public static List<Finding> of(WeightedNetwork network, Terminals ends, IntToDoubleFunction cost) {
        List<Finding> findings = of(network.snapshot);
        Cells edges = network.snapshot.distinctEdgeCells();
        UnusedColumns unused = new UnusedColumns(network, edges);
        Stream.of(
                        new UnusedDirections(network, edges).find(),
                        listedTwice(network, edges),
                        unused.centroids(ends),
                        unused.costs(cost))
                .flatMap(Optional::stream)
                .forEach(findings::add);
        return findings;
    }

    /** It matters where each of the two must be interdicted, or adds its capacity. */
    private static Optional<Finding> listedTwice(WeightedNetwork network, Cells edges) {
        Question question = network.snapshot.reader.question;
        boolean matters = !network.sites.kind.isNodes() || network.measure.addsUpInParallel();
        BitSet repeats = question.get(NetworkOptions.MERGE_DUPLICATES) || !matters
                ? new BitSet()
                : Duplicates.find(edges, question);
        return repeats.isEmpty()
                ? Optional.empty()
                : Optional.of(new Finding(
                        "Some edges are listed twice, repeated or reversed, and each copy counts as an edge of its"
                                + " own. That holds for "
                                + edges.list(repeats, row -> "") + ".",
                        new Finding.Fix("Merge them", NetworkOptions.MERGE_DUPLICATES, "true")));
    }
}
