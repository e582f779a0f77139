package org.gephi.plugins.interdiction.graph.report;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** Rows of plain text under a header, for the report and the command line to lay out each in its own way. */
public final class TextTable {
    private final String title;
    private final List<String> header;
    private final List<List<String>> rows = new ArrayList<>();

    TextTable(String title, List<String> header) {
        this.title = title;
        this.header = header;
    }

    void add(List<String> row) {
        rows.add(row);
    }

    public String title() {
        return title;
    }

    public List<String> header() {
        return header;
    }

    public List<List<String>> rows() {
        return Collections.unmodifiableList(rows);
    }
}
