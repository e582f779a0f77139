package org.gephi.plugins.interdiction.graph.result;

import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.stream.Stream;
import org.gephi.graph.api.Edge;
import org.gephi.graph.api.Element;
import org.gephi.graph.api.GraphModel;
import org.gephi.graph.api.Node;
import org.gephi.graph.api.Origin;
import org.gephi.graph.api.Table;
import org.gephi.plugins.interdiction.files.common.Columns;
import org.gephi.plugins.interdiction.graph.answer.Answer;
import org.gephi.plugins.interdiction.graph.answer.KeyPlaces;
import org.gephi.plugins.interdiction.graph.answer.Layer;
import org.gephi.plugins.interdiction.graph.answer.Mark;
import org.gephi.plugins.interdiction.graph.answer.ResultColumn;
import org.gephi.plugins.interdiction.graph.answer.Style;
import org.gephi.plugins.interdiction.graph.read.Locks;

/** The names and numbers that the Overview shows of an answer, in a column of their own. */
final class OverviewLabels {
    /** More would bury the graph. */
    private static final int MOST = 25;

    private static final int MOST_KEY_PLACES = 10;

    private OverviewLabels() {}

    /** Not under the graph's lock, since it may add the columns. A column of the user's with that id is left alone. */
    static void write(GraphModel model, Answer answer) {
        IdentityHashMap<Element, String> texts = textsOf(answer);
        for (Table table : List.of(model.getNodeTable(), model.getEdgeTable())) {
            if (!table.hasColumn(ResultColumn.LABEL.id)) {
                table.addColumn(ResultColumn.LABEL.id, ResultColumn.LABEL.id, String.class, Origin.DATA, null, false);
            }
            ResultColumn.LABEL
                    .in(table)
                    .ifPresent(column -> Locks.whileReading(model, () -> {
                        Element[] all = Columns.isNodeTable(table)
                                ? model.getGraph().getNodes().toArray()
                                : model.getGraph().getEdges().toArray();
                        Arrays.stream(all).forEach(element -> ResultColumn.put(element, column, texts.get(element)));
                    }));
        }
    }

    private static IdentityHashMap<Element, String> textsOf(Answer answer) {
        IdentityHashMap<Element, String> texts = new IdentityHashMap<>();
        for (Layer layer : List.of(answer.nodes, answer.edges)) {
            layer.roles.entrySet().stream()
                    .filter(entry -> entry.getValue().style.isEnd() || entry.getValue().style == Style.FORBIDDEN)
                    .limit(MOST)
                    .forEach(entry -> {
                        Element element = layer.elements.get(entry.getKey());
                        texts.put(element, entry.getValue().style.isEnd() ? nameOf(answer, element) : "×");
                    });
        }
        answer.part(KeyPlaces.class).stream()
                .flatMap(places -> places.nodes.stream())
                .limit(MOST_KEY_PLACES)
                .map(answer.nodes.elements::get)
                .forEach(node -> texts.putIfAbsent(node, nameOf(answer, node)));
        for (Mark mark : answer.marks.size() <= MOST ? answer.marks : List.<Mark>of()) {
            Element first = mark.elements.get(0);
            texts.put(first, first instanceof Node ? mark.number + " " + nameOf(answer, first) : mark.number);
        }
        return texts;
    }

    private static String nameOf(Answer answer, Element node) {
        return answer.labels
                .corner(
                        (Node) node,
                        answer.edges.elements.stream()
                                .map(Edge.class::cast)
                                .filter(edge -> edge.getSource().equals(node)
                                        || edge.getTarget().equals(node)))
                .orElse(String.valueOf(node.getId()));
    }

    static void remove(GraphModel model) {
        Stream.of(model.getNodeTable(), model.getEdgeTable())
                .forEach(table -> ResultColumn.LABEL.in(table).ifPresent(table::removeColumn));
    }
}
