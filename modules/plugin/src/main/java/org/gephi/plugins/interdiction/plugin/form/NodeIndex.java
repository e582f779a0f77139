package org.gephi.plugins.interdiction.plugin.form;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.gephi.plugins.interdiction.files.common.Labels;
import org.gephi.plugins.interdiction.files.common.Names;
import org.gephi.plugins.interdiction.files.place.IndexedGraph;

/** Searches nodes by name and id, whatever the case and accents. One pass over 100,000 takes a few milliseconds. */
public final class NodeIndex {
    /** For a form that has no graph. */
    public static final NodeIndex NONE = new NodeIndex();

    private final List<Entry> entries = new ArrayList<>();
    private final Map<String, Entry> byId = new HashMap<>();

    /** What is known of a node, so that the Swing thread need not ask the graph. */
    static final class Entry {
        final String id;
        final String shown;
        private final String foldedName;
        private final String foldedId;

        Entry(String id, String name) {
            this.id = id;
            shown = name.equals(id) ? id : name + " (id " + id + ")";
            foldedName = Names.fold(name);
            foldedId = Names.fold(id);
        }

        @Override
        public String toString() {
            return shown;
        }
    }

    private NodeIndex() {}

    NodeIndex(IndexedGraph graph, Labels labels) {
        for (int i = 0; i < graph.nodes.length; i++) {
            String id = String.valueOf(graph.nodes[i].getId());
            entries.add(new Entry(
                    id,
                    labels.corner(graph.nodes[i], graph.edgesAt(i).mapToObj(edge -> graph.edges[edge]))
                            .orElse(id)));
            byId.put(id, entries.get(i));
        }
    }

    /** A name that is no id stands for itself. */
    Entry get(String id) {
        return byId.getOrDefault(id, new Entry(id, id));
    }

    /** Exact matches first, then those that start with the text, then those that contain it. */
    List<Entry> search(String text, int limit) {
        String wanted = Names.fold(text.trim());
        List<List<Entry>> ranks = List.of(new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
        for (Entry entry : entries) {
            int rank = Math.min(rank(entry.foldedName, wanted), rank(entry.foldedId, wanted));
            if (rank < ranks.size() && ranks.get(rank).size() < limit) {
                ranks.get(rank).add(entry);
            }
        }
        return ranks.stream().flatMap(List::stream).limit(limit).collect(Collectors.toList());
    }

    private static int rank(String name, String wanted) {
        int at = name.indexOf(wanted);
        return at < 0 ? Integer.MAX_VALUE : at > 0 ? 2 : name.length() == wanted.length() ? 0 : 1;
    }
}
