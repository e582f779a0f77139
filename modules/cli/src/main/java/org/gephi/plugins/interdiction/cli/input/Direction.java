package org.gephi.plugins.interdiction.cli.input;

import java.util.Locale;
import java.util.Map;
import org.gephi.plugins.interdiction.graph.settings.InputException;

/** The words with which files give an edge's direction. */
final class Direction {
    private static final Map<String, Boolean> DIRECTED = Map.of("directed", true, "undirected", false, "mutual", false);

    private Direction() {}

    static boolean isKnown(String word) {
        return DIRECTED.containsKey(word.trim().toLowerCase(Locale.ROOT));
    }

    /** Whether the edge is directed; an empty word means the usual. */
    static boolean parse(String word, boolean usual) {
        if (!word.isBlank() && !isKnown(word)) {
            throw new InputException("An edge's type must be Directed or Undirected, not \"" + word + "\".");
        }
        return DIRECTED.getOrDefault(word.trim().toLowerCase(Locale.ROOT), usual);
    }
}
