package org.gephi.plugins.interdiction.graph.read;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gephi.graph.api.Column;
import org.gephi.graph.api.Graph;
import org.gephi.graph.api.Node;
import org.gephi.plugins.interdiction.core.numbers.Decimals;
import org.gephi.plugins.interdiction.files.common.Columns;
import org.gephi.plugins.interdiction.files.common.Labels;
import org.gephi.plugins.interdiction.files.common.Missing;
import org.gephi.plugins.interdiction.files.common.Names;
import org.gephi.plugins.interdiction.files.common.NumberStyle;

/** Finds the nodes that a name may mean: the one of that id, or else those of that label. */
public final class NodeFinder {
    private final Graph whole;
    private final Labels labels;
    private final Map<String, Node> byId = new HashMap<>();
    private final Map<String, List<Node>> byLabel = new HashMap<>();

    private final Set<String> asked = new LinkedHashSet<>();

    /** Empty unless names go by a column. */
    private final Map<String, List<Node>> byKey = new HashMap<>();

    private String key = "";

    NodeFinder(Graph whole, Labels labels) {
        this.whole = whole;
        this.labels = labels;
    }

    /** In the whole graph, whatever a filter hides. */
    public List<Node> find(String name) {
        if (!key.isEmpty()) {
            return byKey.getOrDefault(composed(name), List.of());
        }
        asked.add(name);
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

    /** From now on, names are the cells of this column. */
    public void goBy(Column column) {
        key = Columns.titleOf(column);
        for (Node node : whole.getNodes().toArray()) {
            Object cell = node.getAttribute(column);
            if (!Missing.isCell(cell)) {
                // A column of whole numbers with gaps is often saved as 1.0, 2.0 and so on.
                String name = cell instanceof Double ? Decimals.format((Double) cell) : String.valueOf(cell);
                byKey.computeIfAbsent(composed(name), any -> new ArrayList<>(1)).add(node);
            }
        }
    }

    /** What names go by, such as {@code label}, for a message on several nodes with one name. */
    public String key() {
        return key.isEmpty() ? "label" : key;
    }

    public boolean hasKey() {
        return !key.isEmpty();
    }

    /** The names that were taken as the id of one node, though they are the label of another. */
    public List<String> ambiguous() {
        List<String> names = new ArrayList<>();
        for (Node node : asked.isEmpty() ? new Node[0] : whole.getNodes().toArray()) {
            String label = node.getLabel();
            if (label != null
                    && asked.contains(label)
                    && find(label).stream().noneMatch(found -> label.equals(found.getLabel()))) {
                names.add(label);
            }
        }
        return names;
    }

    /** For names that were picked from the graph, and so cannot be {@link #ambiguous}. */
    public void trustNamesSoFar() {
        asked.clear();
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
    public String nearest(String name) {
        return Names.nearest(
                name,
                hasKey()
                        ? byKey.keySet().stream()
                        : Arrays.stream(whole.getNodes().toArray())
                                .flatMap(node -> Stream.of(labels.of(node), String.valueOf(node.getId()))));
    }
}
