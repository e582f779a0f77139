package org.gephi.plugins.interdiction.plugin.dialog;

import org.gephi.plugins.interdiction.files.common.Labels;
import org.gephi.graph.api.GraphController;
import org.openide.util.Lookup;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.gephi.graph.api.Node;
import org.gephi.plugins.interdiction.files.common.Names;

/** Searches nodes by label and id, whatever the case and accents. One pass over 100,000 takes a few milliseconds. */
final class NodeIndex {
    private final Node[] nodes;
    private final String[] names;
    private final String[] ids;

    NodeIndex(Node[] nodes) {
        this.nodes = nodes;
        names = Arrays.stream(nodes).map(node -> Names.fold(Labels.usual(Lookup.getDefault().lookup(GraphController.class).getGraphModel()).of(node))).toArray(String[]::new);
        ids = Arrays.stream(nodes)
                .map(node -> Names.fold(String.valueOf(node.getId())))
                .toArray(String[]::new);
    }

    /** Exact matches first, then those that start with the text, then those that contain it. */
    List<Node> search(String text, int limit) {
        String wanted = Names.fold(text.trim());
        List<List<Node>> ranks = List.of(new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
        for (int i = 0; i < nodes.length; i++) {
            int rank = Math.min(rank(names[i], wanted), rank(ids[i], wanted));
            if (rank < ranks.size() && ranks.get(rank).size() < limit) {
                ranks.get(rank).add(nodes[i]);
            }
        }
        return ranks.stream().flatMap(List::stream).limit(limit).collect(Collectors.toList());
    }

    private static int rank(String name, String wanted) {
        int at = name.indexOf(wanted);
        return at < 0 ? Integer.MAX_VALUE : at > 0 ? 2 : name.length() == wanted.length() ? 0 : 1;
    }
}
