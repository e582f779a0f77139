package org.gephi.plugins.interdiction.graph.answer;

/** The edge column that a figure shows as the widths of its lines. */
public final class Widths {
    public final ResultColumn column;
    public final String meaning;

    public Widths(ResultColumn column, String meaning) {
        this.column = column;
        this.meaning = meaning;
    }
}
