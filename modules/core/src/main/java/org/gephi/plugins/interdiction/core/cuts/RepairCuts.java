package org.gephi.plugins.interdiction.core.cuts;

import java.math.BigDecimal;

/**
 * Bounds for the owner who keeps some of a scenario's sites from failing: what the scenario does at least, less a gain
 * for each site that is protected. Thread-safe.
 */
public interface RepairCuts {
    /** One scenario under a fractional protection, and the sums that its bounds go into. */
    interface State {
        int scenario();

        /** Which of several ways to find a bound is asked for. The best of them is taken for each part. */
        int variant();

        /** For a site that fails in the scenario: 1 if it is surely protected, and 0 if it surely is not. */
        double share(int site);

        /** Whether that is still undecided. */
        boolean isOpen(int site);

        /** A bound is a sum of parts, such as trips. The same part must always have the same number. */
        void addHarm(int part, double harm);

        void addGain(int part, int site, double gain);
    }

    /** How many parts the bounds of a scenario have at most. */
    int parts(int scenario);

    default int variantsOfStranded() {
        return 1;
    }

    default int variantsOfAmount() {
        return 1;
    }

    /** Bounds the stranded weight, in the user's terms. */
    default void boundStranded(State state) {}

    /** Every stranded weight is a multiple of this. */
    default BigDecimal strandedStep() {
        return BigDecimal.ONE;
    }

    /** Bounds the amount in units, for protections that strand just what the surely protected sites do. */
    void boundAmount(State state);
}
