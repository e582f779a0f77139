package org.gephi.plugins.interdiction.graph.answer;

/** What a plan comes to, in the user's terms. Not a number if that is not known. */
public final class Worth {
    public final double amount;
    /** The weight of stranded trips, where that counts before the amount and is not in it. */
    public final double stranded;

    private final String infinite;

    public Worth(double amount, double stranded) {
        this(amount, stranded, "cut off");
    }

    private Worth(double amount, double stranded, String infinite) {
        this.infinite = infinite;
        this.amount = amount;
        this.stranded = stranded;
    }

    public static Worth of(double amount) {
        return new Worth(amount, 0);
    }

    /** For an amount that sensors lower. */
    public static Worth orUnlimited(double amount) {
        return new Worth(amount, 0, "unlimited");
    }

    public boolean isCutOff() {
        return Double.isInfinite(amount) && infinite.equals("cut off");
    }

    public String words() {
        return (Double.isInfinite(amount) ? infinite : Wording.value(amount))
                + (stranded > 0 ? ", and " + Wording.number(stranded) + " stranded" : "");
    }
}
