package org.gephi.plugins.interdiction.files.input;

import java.util.Locale;
import java.util.Map;
import org.gephi.plugins.interdiction.files.common.InputException;

/** The words with which files give an edge's direction. */
final class Direction {
    private static final Map<String, Boolean> DIRECTED = Map.of("directed", true, "undirected", false, "mutual", false);

    private static final Map<String, String> FLAGS = Map.of(
            "true",
            "directed",
            "1",
            "directed",
            "yes",
            "directed",
            "false",
            "undirected",
            "0",
            "undirected",
            "no",
            "undirected");

    private Direction() {}

    static boolean isKnown(String word) {
        return DIRECTED.containsKey(word.trim().toLowerCase(Locale.ROOT));
    }

    /** For an attribute or a column named "directed", which says true or false. */
    static boolean parseFlag(String flag, boolean usual) {
        return parse(FLAGS.getOrDefault(flag.trim().toLowerCase(Locale.ROOT), flag), usual);
    }

    /** Whether the edge is directed; an empty word means the usual. */
    static boolean parse(String word, boolean usual) {
        if (!word.isBlank() && !isKnown(word)) {
            throw new InputException("An edge's type must be Directed or Undirected, not \"" + word + "\".");
        }
        return DIRECTED.getOrDefault(word.trim().toLowerCase(Locale.ROOT), usual);
    }
}
