package org.gephi.plugins.interdiction.graph.question;

import java.util.List;
import org.gephi.plugins.interdiction.core.numbers.Chances;
import org.gephi.plugins.interdiction.core.numbers.Decimals;
import org.gephi.plugins.interdiction.core.numbers.Tolerances;
import org.gephi.plugins.interdiction.files.common.Columns;
import org.gephi.plugins.interdiction.files.common.InputException;

/** What the travellers care about: its arithmetic, its inputs and its words. The algorithms know only costs. */
public enum Measure {
    COST("Cost", "cost", "rises", "the way %s costs %s", Double.POSITIVE_INFINITY) {
        @Override
        public double toCost(double amount) {
            return amount;
        }

        @Override
        public double fromCost(double cost) {
            return Decimals.shortPlaces(cost) >= 0 ? cost : Decimals.tidy(cost, Tolerances.SUM_DIGITS);
        }

        @Override
        public boolean isRounded() {
            return false;
        }

        @Override
        public boolean isMilder(double amount, double than) {
            return amount < than;
        }

        @Override
        Input plain(Settings.Value typed) {
            return new Input(
                    new Input.Kind("invader's cost", "--invader-cost", highest, Columns.PLAIN, 1),
                    typed,
                    "Invader's cost (g)",
                    "%s");
        }

        @Override
        Input guarded(Input.Kind kind, Settings.Value typed, String phrase) {
            return new Input(kind, typed, "Cost with a sensor (d)", phrase.replace("PLAIN", "g"));
        }

        @Override
        Input.Kind total() {
            return new Input.Kind("cost with a sensor", "--interdicted-cost", highest, Columns.GUARDED, highest);
        }

        @Override
        double target(double typed) {
            return typed;
        }

        @Override
        InputException milderWithSensor(String where) {
            return new InputException(
                    "The cost with a sensor is less than the cost without on " + where
                            + ". Does the column hold the extra delay? Then give it as a delay.",
                    "--delay");
        }
    },

    CHANCE("Chance", "best chance of passing unseen", "falls", "the best chance of getting %s unseen is %s", 1) {
        @Override
        public double toCost(double amount) {
            return Chances.toCost(amount);
        }

        @Override
        public double fromCost(double cost) {
            return Chances.fromCost(cost);
        }

        @Override
        public boolean isRounded() {
            return true;
        }

        @Override
        public boolean isMilder(double amount, double than) {
            return amount > than;
        }

        @Override
        Input plain(Settings.Value typed) {
            return new Input(
                    new Input.Kind("chance of crossing unseen", "--pass-probability", 1, Columns.PASS, 1),
                    typed,
                    "Chance of crossing unseen",
                    "%s");
        }

        @Override
        Input guarded(Input.Kind kind, Settings.Value typed, String phrase) {
            return new Input(kind, typed, "Chance with a sensor", phrase.replace("PLAIN", "the chance without"));
        }

        @Override
        Input.Kind total() {
            return new Input.Kind(
                    "chance of passing a sensor unseen", "--interdicted-pass-probability", 1, Columns.GUARDED_PASS, 0);
        }

        @Override
        double target(double typed) {
            InputException.require(
                    typed <= 1 || Double.isInfinite(typed),
                    "With probabilities, the target is the highest chance of passing unseen that you accept: from 0 to 1.");
            return Double.isInfinite(typed) ? 0 : typed;
        }

        @Override
        InputException milderWithSensor(String where) {
            return new InputException("A sensor would raise the chance of passing unseen on " + where
                    + ". Is that the chance of being detected? Give 1 minus it.");
        }

        @Override
        public List<String> modelRemarks() {
            return List.of("Costs are -ln(chance): the chance of passing unseen is exp(-y) at the source.");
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

    final double highest;

    Measure(String noun, String quantity, String worsens, String journey, double highest) {
        this.journey = journey;
        this.noun = noun;
        this.quantity = quantity;
        this.worsens = worsens;
        this.highest = highest;
    }

    public abstract double toCost(double amount);

    /** Also rounds away the noise of arithmetic on long fractions. */
    public abstract double fromCost(double cost);

    /** Whether {@link #toCost} rounds. */
    public abstract boolean isRounded();

    /** Whether a traveller would rather have the one amount than the other. */
    public abstract boolean isMilder(double amount, double than);

    /** For the top of an exported model. */
    public List<String> modelRemarks() {
        return List.of();
    }

    abstract Input plain(Settings.Value typed);

    /** In the phrase, PLAIN stands for the amount with no sensor. */
    abstract Input guarded(Input.Kind kind, Settings.Value typed, String phrase);

    abstract Input.Kind total();

    abstract double target(double typed);

    abstract InputException milderWithSensor(String where);
}
