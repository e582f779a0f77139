package org.gephi.plugins.interdiction.graph.check;

import java.util.BitSet;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gephi.plugins.interdiction.files.common.Columns;
import org.gephi.plugins.interdiction.files.common.Names;
import org.gephi.plugins.interdiction.graph.game.Finding;
import org.gephi.plugins.interdiction.graph.option.Question;
import org.gephi.plugins.interdiction.graph.read.Cells;
import org.gephi.plugins.interdiction.graph.read.NetworkOptions;
import org.gephi.plugins.interdiction.graph.read.NodeFinder;
import org.gephi.plugins.interdiction.graph.read.SiteOptions;
import org.gephi.plugins.interdiction.graph.read.Snapshot;

/** Typed names that fit one node or edge, though another may be meant. */
final class MistakenNames {
    private MistakenNames() {}

    static Optional<Finding> nodes(NodeFinder finder) {
        return Optional.of(finder.ambiguous())
                .filter(names -> !names.isEmpty())
                .map(names -> new Finding(
                        "Some names are the id of one node and the label of another, and were taken as ids: "
                                + Names.some(names) + ". If that is meant, name nodes by the column Id.",
                        new Finding.Fix("Or go by their labels", NetworkOptions.NODE_KEY, "label")));
    }

    static Optional<Finding> edges(Snapshot snapshot) {
        Question question = snapshot.reader.question;
        Set<String> typed = Stream.of(SiteOptions.FORCE, SiteOptions.FORBID)
                .flatMap(option -> question.get(option).stream())
                .collect(Collectors.toSet());
        if (typed.isEmpty()
                || !question.get(NetworkOptions.NAMES_ARE_TYPED)
                || question.get(SiteOptions.KIND).isNodes()) {
            return Optional.empty();
        }
        Cells edges = snapshot.distinctEdgeCells();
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
