package org.gephi.plugins.interdiction.graph.read;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gephi.graph.api.Graph;
import org.gephi.graph.api.Node;
import org.gephi.plugins.interdiction.files.common.Labels;
import org.gephi.plugins.interdiction.files.common.Names;
import org.gephi.plugins.interdiction.files.common.NumberStyle;

/** Finds the nodes that a name may mean: the one of that id, or else those of that label. */
final class NodeFinder {
    private final Graph whole;
    private final Labels labels;
    private final Map<String, Node> byId = new HashMap<>();
    private final Map<String, List<Node>> byLabel = new HashMap<>();

    NodeFinder(Graph whole, Labels labels) {
        this.whole = whole;
        this.labels = labels;
    }

    /** In the whole graph, whatever a filter hides. */
    List<Node> find(String name) {
        Node direct = whole.getNode(name);
        if (direct != null) {
            return List.of(direct);
        }
        if (byId.isEmpty()) {
            index();
        }
        if (byId.containsKey(name)) {
            return List.of(byId.get(name));
        }
        List<Node> alike = byLabel.getOrDefault(composed(name), List.of());
        List<Node> exact =
                alike.stream().filter(node -> name.equals(node.getLabel())).collect(Collectors.toList());
        return exact.isEmpty() ? alike : exact;
    }

    private void index() {
        for (Node node : whole.getNodes().toArray()) {
            // Gephi's ids may be numbers.
            byId.put(String.valueOf(node.getId()), node);
            Stream.concat(Stream.of(labels.of(node)), Stream.ofNullable(node.getLabel()))
                    .map(NodeFinder::composed)
                    .distinct()
                    .forEach(label -> byLabel.computeIfAbsent(label, any -> new ArrayList<>(1))
                            .add(node));
        }
    }

    private static String composed(String name) {
        return Names.composed(NumberStyle.trim(name));
    }

    /** A sentence that offers the nearest names. */
    String nearest(String name) {
        return Names.nearest(
                name,
                Arrays.stream(whole.getNodes().toArray())
                        .flatMap(node -> Stream.of(labels.of(node), String.valueOf(node.getId()))));
    }
}
