package org.gephi.plugins.interdiction.graph.check;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.gephi.plugins.interdiction.graph.question.Measure;
import org.gephi.plugins.interdiction.graph.question.Question;
import org.gephi.plugins.interdiction.graph.question.Sites;
import org.gephi.plugins.interdiction.graph.read.Cells;
import org.gephi.plugins.interdiction.graph.read.Duplicates;
import org.gephi.plugins.interdiction.graph.read.Snapshot;

/** All the checks. None of them changes the answer. */
public final class Checks {
    private Checks() {}

    public static List<Finding> run(Question question, Snapshot snapshot) {
        return snapshot.inspect((nodes, edges) -> {
            UnusedColumns unused = new UnusedColumns(question, snapshot, nodes, edges);
            List<Finding> findings = new ArrayList<>(NodeIds.check(nodes));
            snapshot.travellers()
                    .ifPresent(travellers -> travellers.warnings.forEach(text -> findings.add(new Finding(text))));
            Stream.of(
                            MistakenNames.nodes(snapshot),
                            MistakenNames.edges(question, edges),
                            new UnusedWays(question, snapshot, edges).find(),
                            listedTwice(question, edges),
                            unused.centroids(),
                            unused.costs())
                    .flatMap(Optional::stream)
                    .forEach(findings::add);
            return List.copyOf(findings);
        });
    }

    /** It matters where each of the two needs a sensor, or adds its capacity. */
    private static Optional<Finding> listedTwice(Question question, Cells edges) {
        boolean matters = question.sites == Sites.EDGES || question.measure == Measure.CAPACITY;
        BitSet repeats = question.mergeDuplicates || !matters ? new BitSet() : Duplicates.find(edges, question);

        return repeats.isEmpty()
                ? Optional.empty()
                : Optional.of(new Finding(
                        "Some edges are listed twice, repeated or reversed, and each copy counts as an"
                                + " edge of its own. That holds for "
                                + edges.list(repeats, row -> "") + ".",
                        "Merge them",
                        form -> form.mergeDuplicates = true));
    }
}
