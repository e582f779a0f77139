package org.gephi.plugins.interdiction.graph.answer;

/** The edge column that a figure shows as the widths of its lines. */
public final class Widths {
    public final ResultColumn column;
    public final String meaning;

    /** False if the column is a score, whose highest value tells the reader nothing. */
    public final boolean hasUnit;

    public Widths(ResultColumn column, String meaning, boolean hasUnit) {
        this.column = column;
        this.meaning = meaning;
        this.hasUnit = hasUnit;
    }
}
