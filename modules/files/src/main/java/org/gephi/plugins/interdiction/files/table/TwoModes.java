package org.gephi.plugins.interdiction.files.table;

import org.gephi.plugins.interdiction.files.sheet.Sheet;
import org.gephi.plugins.interdiction.files.sheet.Sheets;

/** Keeps apart two kinds of node that are numbered alike: the second kind's ids start with B. */
public final class TwoModes {
    public static final String SHAPE = "two kinds of node; the ids of the second start with B";

    private TwoModes() {}

    public static String second(String id) {
        return "B" + id;
    }

    /** Lists the nodes of edges that all lead from the first kind to the second, with a column for the kind. */
    static void listNodes(Sheets sheets) {
        sheets.shape = SHAPE;
        sheets.edges.sources.stream().distinct().forEach(id -> add(sheets.nodes, id, 1));
        sheets.edges.targets.stream().distinct().forEach(id -> add(sheets.nodes, id, 2));
    }

    public static int add(Sheet nodes, String id, int mode) {
        int row = nodes.addRow(id);
        nodes.put(row, "mode", String.valueOf(mode));
        return row;
    }
}
