package org.gephi.plugins.interdiction.graph.answer;

/** What a plan comes to, in the user's terms. Not a number if that is not known. */
public final class Worth {
    public final double amount;
    /** The weight of stranded trips, where that counts before the amount and is not in it. */
    public final double stranded;

    public Worth(double amount, double stranded) {
        this.amount = amount;
        this.stranded = stranded;
    }

    public static Worth of(double amount) {
        return new Worth(amount, 0);
    }

    public String words() {
        return Wording.value(amount) + (stranded > 0 ? ", and " + Wording.number(stranded) + " stranded" : "");
    }
}
