package org.gephi.plugins.interdiction.graph.option;

/** What an amount is called, what it may be, and what stands in if nothing is typed. Immutable. */
public final class AmountKind {
    /** For messages, as in "the capacity must be". */
    public final String name;

    public final double highest;

    /** The column that is used if there is one; may be empty. */
    public final String defaultColumn;

    /** For when there is no such column. NaN if something must be typed. */
    public final double defaultNumber;

    public AmountKind(String name, double highest, String defaultColumn, double defaultNumber) {
        this.name = name;
        this.highest = highest;
        this.defaultColumn = defaultColumn;
        this.defaultNumber = defaultNumber;
    }

    /** One that must be typed. */
    public AmountKind(String name, double highest) {
        this(name, highest, "", Double.NaN);
    }

    public boolean allows(double value) {
        return Numbers.isAmount(value) && value <= highest;
    }

    public String range() {
        return highest == 1
                ? "a number from 0 to 1"
                : Double.isFinite(highest) ? "a finite number of at least 0" : Numbers.AMOUNT;
    }
}
