package org.gephi.plugins.interdiction.graph.question;

import org.gephi.plugins.interdiction.core.numbers.Decimals;
import org.gephi.plugins.interdiction.core.numbers.LogProbabilities;
import org.gephi.plugins.interdiction.core.numbers.Tolerances;
import org.gephi.plugins.interdiction.files.common.Columns;
import org.gephi.plugins.interdiction.files.common.InputException;

/** What the other side cares about: its arithmetic, its inputs and its words. */
@SuppressWarnings("ImmutableEnumChecker") // A kind has only final numbers and texts.
public enum Measure {
    COST(
            "Cost",
            "rises",
            0,
            Double.POSITIVE_INFINITY,
            "g",
            "Invader's cost (g)",
            "Cost with a sensor (d)",
            new Input.Kind("invader's cost", "--invader-cost", Double.POSITIVE_INFINITY, Columns.PLAIN, 1),
            new Input.Kind(
                    "cost with a sensor",
                    "--interdicted-cost",
                    Double.POSITIVE_INFINITY,
                    Columns.GUARDED,
                    Double.POSITIVE_INFINITY)) {
        @Override
        InputException milderWithSensor(String where) {
            return new InputException(
                    "The cost with a sensor is less than the cost without on " + where
                            + ". Does the column hold the extra delay? Then give it as a delay.",
                    "--delay");
        }
    },
    CHANCE(
            "Chance",
            "falls",
            1,
            0,
            "the chance without",
            "Chance of crossing unseen",
            "Chance with a sensor",
            new Input.Kind("chance of crossing unseen", "--pass-probability", 1, Columns.PASS, 1),
            new Input.Kind(
                    "chance of passing a sensor unseen",
                    "--interdicted-pass-probability",
                    1,
                    Columns.GUARDED_PASS,
                    0)) {
        @Override
        public double toCost(double amount) {
            return LogProbabilities.toCost(amount);
        }

        @Override
        public double fromCost(double cost) {
            return LogProbabilities.fromCost(cost);
        }

        @Override
        InputException milderWithSensor(String where) {
            return new InputException("A sensor would raise the chance of passing unseen on " + where
                    + ". Is that the chance of being detected? Give 1 minus it.");
        }
    },
    CAPACITY(
            "Capacity",
            "falls",
            Double.POSITIVE_INFINITY,
            0,
            "the capacity",
            "Capacity",
            "Capacity with a sensor",
            new Input.Kind("capacity", "--capacity", Double.POSITIVE_INFINITY, Columns.CAPACITY, Double.NaN),
            new Input.Kind(
                    "capacity with a sensor",
                    "--interdicted-capacity",
                    Double.POSITIVE_INFINITY,
                    Columns.GUARDED_CAPACITY,
                    0)) {
        @Override
        InputException milderWithSensor(String where) {
            return new InputException(
                    "A sensor would raise the capacity on " + where
                            + ". Give no more than the capacity, or give a factor of up to 1.",
                    "--factor");
        }
    };

    /** For a heading. */
    public final String noun;
    /** What the amount does when sensors are added. */
    public final String worsens;
    /** The amounts of a place that hinders nobody, and of one that lets nobody pass. */
    public final double free;

    public final double closed;

    public final Input.Kind plain;
    public final Input.Kind total;

    private final String symbol;
    private final String plainLabel;
    private final String guardedLabel;

    Measure(
            String noun,
            String worsens,
            double free,
            double closed,
            String symbol,
            String plainLabel,
            String guardedLabel,
            Input.Kind plain,
            Input.Kind total) {
        this.noun = noun;
        this.worsens = worsens;
        this.free = free;
        this.closed = closed;
        this.symbol = symbol;
        this.plainLabel = plainLabel;
        this.guardedLabel = guardedLabel;
        this.plain = plain;
        this.total = total;
    }

    public static Measure of(Settings form) {
        return form.who == Settings.Who.FLOW ? CAPACITY : form.probabilities ? CHANCE : COST;
    }

    /** The number that the algorithms get for an amount. */
    public double toCost(double amount) {
        return amount;
    }

    /** Also rounds away the noise of arithmetic on long fractions. */
    public double fromCost(double cost) {
        return Decimals.shortPlaces(cost) >= 0 ? cost : Decimals.tidy(cost, Tolerances.SUM_DIGITS);
    }

    /** Whether {@link #toCost} rounds. */
    public boolean isRounded() {
        return this == CHANCE;
    }

    /** Whether the other side would rather have the one amount than the other. */
    public boolean isMilder(double amount, double than) {
        return free < closed ? amount < than : amount > than;
    }

    Input plain(Settings.Value typed) {
        return new Input(plain, typed, plainLabel, "%s");
    }

    /** In the phrase, PLAIN stands for the amount with no sensor. */
    Input interdicted(Input.Kind kind, Settings.Value typed, String phrase) {
        return new Input(kind, typed, guardedLabel, phrase.replace("PLAIN", symbol));
    }

    abstract InputException milderWithSensor(String where);
}
