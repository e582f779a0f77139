package org.gephi.plugins.interdiction.graph.check;

import java.util.BitSet;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gephi.plugins.interdiction.files.common.Columns;
import org.gephi.plugins.interdiction.files.common.Names;
import org.gephi.plugins.interdiction.graph.question.Question;
import org.gephi.plugins.interdiction.graph.question.Sites;
import org.gephi.plugins.interdiction.graph.read.Cells;
import org.gephi.plugins.interdiction.graph.read.Snapshot;

/** Typed names that fit one node or edge, though another may be meant. */
final class MistakenNames {
    private MistakenNames() {}

    static Optional<Finding> nodes(Snapshot snapshot) {
        return Optional.of(snapshot.ambiguousNames())
                .filter(names -> !names.isEmpty())
                .map(names -> new Finding(
                        "Some names are the id of one node and the label of another, and were taken as ids: "
                                + Names.some(names) + ". If that is meant, name nodes by the column Id.",
                        "Or go by their labels",
                        form -> form.nodeKey = "label"));
    }

    static Optional<Finding> edges(Question question, Cells edges) {
        Set<String> typed = Stream.concat(question.forced.stream(), question.banned.stream())
                .collect(Collectors.toSet());
        if (typed.isEmpty() || !question.namesAreTyped || question.sites != Sites.EDGES) {
            return Optional.empty();
        }
        return edges.unusedIds().flatMap(column -> {
            BitSet differing = new BitSet();
            IntStream.range(0, edges.size())
                    .filter(row -> typed.contains(edges.id(row))
                            && !edges.id(row).equals(String.valueOf(edges.get(row, column))))
                    .forEach(differing::set);
            return differing.isEmpty()
                    ? Optional.empty()
                    : Optional.of(new Finding("Edges were forced or forbidden by their ids, which count a table's rows"
                            + " from 0, and not by the "
                            + edges.describe(column) + ". That holds for "
                            + edges.list(differing, row -> Columns.titleOf(column) + " " + edges.get(row, column))
                            + ". To go by that column, give it as --id-column."));
        });
    }
}
