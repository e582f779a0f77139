package org.gephi.plugins.interdiction.files.sheet;

import java.util.HashMap;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.gephi.plugins.interdiction.files.common.Names;

/** Counts and reports the repairs that keep every edge of a file: renamed ids and added nodes. */
public final class ImportRepairs {
    private static final String ADDED = " that the list of nodes lacks, now added.";

    private final Map<String, Integer> copies = new HashMap<>();
    private int renamed;
    private int unlisted;
    private int edges;

    /** For an edge whose own id may be empty, or taken. */
    public String edgeId(String own, int row, Predicate<String> isTaken) {
        String id = own.isEmpty() ? String.valueOf(row) : own;
        String free = id;
        edges++;
        while (isTaken.test(free)) {
            free = id + "#" + (copies.merge(id, 1, Integer::sum) + 1);
        }
        renamed += own.isEmpty() || free.equals(own) ? 0 : 1;
        return free;
    }

    /** Whether a warning is of a mend that leaves all of the file as it was meant. */
    public static boolean onlyAdds(String warning) {
        return warning.endsWith(ADDED);
    }

    public void addedNode() {
        unlisted++;
    }

    public void report(int nodeCount, Consumer<String> warnings) {
        // NetworkX numbers the edges between each two nodes from 0, which is no fault of the file's.
        boolean areKeys = 2 * (copies.getOrDefault("0", 0) + 1) > edges;
        if (renamed > 0 && !areKeys) {
            warnings.accept(
                    Names.count(renamed, "edge") + " had the id of an earlier one. All are kept, with ids like 7#2.");
        }
        if (unlisted > 0 && unlisted < nodeCount) {
            warnings.accept("The edges name " + Names.count(unlisted, "node") + ADDED);
        }
    }
}
