package org.gephi.plugins.interdiction.graph.answer;

/** A plan's result in the user's units: the stranded weight and the amount. NaN if it is not known. */
public final class ObjectiveValue {
    public final double amount;
    /** The weight of stranded trips, where that counts before the amount and is not in it. */
    public final double stranded;

    private final String infinite;

    public ObjectiveValue(double amount, double stranded) {
        this(amount, stranded, "cut off");
    }

    private ObjectiveValue(double amount, double stranded, String infinite) {
        this.infinite = infinite;
        this.amount = amount;
        this.stranded = stranded;
    }

    public static ObjectiveValue of(double amount) {
        return new ObjectiveValue(amount, 0);
    }

    /** For an amount that interdiction lowers. */
    public static ObjectiveValue orUnlimited(double amount) {
        return new ObjectiveValue(amount, 0, "unlimited");
    }

    public boolean isCutOff() {
        return Double.isInfinite(amount) && infinite.equals("cut off");
    }

    /** With every digit, for a table. */
    public String words() {
        String own = Double.isInfinite(amount) ? infinite : Wording.value(amount);
        return stranded > 0 ? Wording.number(stranded) + " cut off; the rest " + own : own;
    }

    public boolean isSameAs(ObjectiveValue other) {
        return amount == other.amount && stranded == other.stranded;
    }
}
