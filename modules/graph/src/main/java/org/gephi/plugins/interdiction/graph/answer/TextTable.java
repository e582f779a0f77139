package org.gephi.plugins.interdiction.graph.answer;

import java.util.List;

/** Rows of plain text under a header, for the report and the command line to lay out each in its own way. */
public final class TextTable {
    public final String title;
    public final List<String> header;
    public final List<List<String>> rows;

    /** What to say below the rows, or in their place if there are none; may be empty. */
    public final String remark;

    public TextTable(String title, List<String> header, List<List<String>> rows, String remark) {
        this.title = title;
        this.header = List.copyOf(header);
        this.rows = List.copyOf(rows);
        this.remark = remark;
    }
}
