package org.gephi.plugins.interdiction.graph.question;

import org.gephi.plugins.interdiction.core.numbers.Chances;
import org.gephi.plugins.interdiction.core.numbers.Decimals;
import org.gephi.plugins.interdiction.core.numbers.Tolerances;
import org.gephi.plugins.interdiction.files.common.Columns;
import org.gephi.plugins.interdiction.files.common.InputException;

/** What the travellers care about: its arithmetic, its inputs and its words. The algorithms know only costs. */
@SuppressWarnings("ImmutableEnumChecker") // A kind has only final numbers and texts.
public enum Measure {
    COST(
            "Cost",
            "cost",
            "rises",
            "the way %s costs %s",
            new Input.Kind("invader's cost", "--invader-cost", Double.POSITIVE_INFINITY, Columns.PLAIN, 1),
            new Input.Kind(
                    "cost with a sensor",
                    "--interdicted-cost",
                    Double.POSITIVE_INFINITY,
                    Columns.GUARDED,
                    Double.POSITIVE_INFINITY)) {
        @Override
        public double toCost(double amount) {
            return amount;
        }

        @Override
        public double fromCost(double cost) {
            return Decimals.shortPlaces(cost) >= 0 ? cost : Decimals.tidy(cost, Tolerances.SUM_DIGITS);
        }
    },
    CHANCE(
            "Chance",
            "best chance of passing unseen",
            "falls",
            "the best chance of getting %s unseen is %s",
            new Input.Kind("chance of crossing unseen", "--pass-probability", 1, Columns.PASS, 1),
            new Input.Kind(
                    "chance of passing a sensor unseen",
                    "--interdicted-pass-probability",
                    1,
                    Columns.GUARDED_PASS,
                    0)) {
        @Override
        public double toCost(double amount) {
            return Chances.toCost(amount);
        }

        @Override
        public double fromCost(double cost) {
            return Chances.fromCost(cost);
        }
    };

    /** For a heading. */
    public final String noun;
    /** What an invader has, in a sentence. */
    public final String quantity;
    /** What that does when sensors are added. */
    public final String worsens;
    /** Tells of a journey "from here to there", and its amount. */
    public final String journey;

    final Input.Kind plain;
    final Input.Kind total;

    Measure(String noun, String quantity, String worsens, String journey, Input.Kind plain, Input.Kind total) {
        this.noun = noun;
        this.quantity = quantity;
        this.worsens = worsens;
        this.journey = journey;
        this.plain = plain;
        this.total = total;
    }

    public abstract double toCost(double amount);

    /** Also rounds away the noise of arithmetic on long fractions. */
    public abstract double fromCost(double cost);

    /** The one that belongs to this measure. */
    public <T> T pick(T ofCosts, T ofChances) {
        return this == COST ? ofCosts : ofChances;
    }

    /** Whether {@link #toCost} rounds. */
    public boolean isRounded() {
        return this == CHANCE;
    }

    /** Whether a traveller would rather have the one amount than the other. */
    public boolean isMilder(double amount, double than) {
        return this == COST ? amount < than : amount > than;
    }

    Input plain(Settings.Value typed) {
        return new Input(plain, typed, pick("Invader's cost (g)", "Chance of crossing unseen"), "%s");
    }

    /** In the phrase, PLAIN stands for the amount with no sensor. */
    Input guarded(Input.Kind kind, Settings.Value typed, String phrase) {
        return new Input(
                kind,
                typed,
                pick("Cost with a sensor (d)", "Chance with a sensor"),
                phrase.replace("PLAIN", pick("g", "the chance without")));
    }

    InputException milderWithSensor(String where) {
        return pick(
                new InputException(
                        "The cost with a sensor is less than the cost without on " + where
                                + ". Does the column hold the extra delay? Then give it as a delay.",
                        "--delay"),
                new InputException("A sensor would raise the chance of passing unseen on " + where
                        + ". Is that the chance of being detected? Give 1 minus it."));
    }
}
