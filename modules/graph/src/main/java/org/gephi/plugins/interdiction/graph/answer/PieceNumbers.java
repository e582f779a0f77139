package org.gephi.plugins.interdiction.graph.answer;

import java.util.Arrays;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.gephi.graph.api.Column;
import org.gephi.graph.api.Element;
import org.gephi.graph.api.Graph;
import org.gephi.graph.api.Node;
import org.gephi.plugins.interdiction.files.common.Columns;

/** Recognises our column of pieces in an imported file. */
final class PieceNumbers {
    private PieceNumbers() {}

    /** Whether just the removed nodes lack a number, the first is 1, and no edge that is left joins two numbers. */
    static boolean agreeWith(Column numbers, Function<Element, Optional<Role>> roleOf) {
        Graph graph = numbers.getTable().getGraph();
        Node[] nodes = graph.getNodes().toArray();
        Optional<Column> cut = ResultColumn.INTERDICTED.in(graph.getModel().getEdgeTable());
        return Columns.isNodeTable(numbers.getTable())
                && Arrays.stream(nodes).anyMatch(node -> Objects.equals(node.getAttribute(numbers), 1))
                && Arrays.stream(nodes)
                        .allMatch(node -> roleOf.apply(node)
                                .map(role -> role.style.isInterdicted() == (node.getAttribute(numbers) == null))
                                .orElse(true))
                && Arrays.stream(graph.getEdges().toArray())
                        .filter(edge -> cut.map(edge::getAttribute).equals(Optional.of(false)))
                        .allMatch(edge -> Stream.of(edge.getSource(), edge.getTarget())
                                        .map(end -> end.getAttribute(numbers))
                                        .filter(Objects::nonNull)
                                        .distinct()
                                        .count()
                                <= 1);
    }
}
