package org.gephi.plugins.interdiction.graph.question;

import org.gephi.plugins.interdiction.files.common.InputException;
import org.gephi.plugins.interdiction.files.common.NumberStyle;

/** One amount for each edge or node, as it was asked for: a column, {@code 1/COLUMN}, one number, or the default. */
public final class Input {
    public static final String AMOUNT = "a number of at least 0 (such as 1500 or 2.5, up to 1e100) or inf";

    public final Kind kind;
    public final String text;

    /** For a column's empty cells. */
    public final String fallback;

    /** Its name among the inputs that an answer lists, and the phrase there, with %s for where it came from. */
    public final String label;

    public final String phrase;

    /** What is being read, for the messages; what it may be; and what stands in if nothing is typed. */
    public static final class Kind {
        public final String name;
        public final String option;
        public final double highest;
        public final String conventionalColumn;

        /** Not a number if it must be typed. */
        public final double usual;

        Kind(String name, String option, double highest, String conventionalColumn, double usual) {
            this.name = name;
            this.option = option;
            this.highest = highest;
            this.conventionalColumn = conventionalColumn;
            this.usual = usual;
        }

        Kind(String name, String option, double highest) {
            this(name, option, highest, "", Double.NaN);
        }

        public boolean allows(double value) {
            return isAmount(value) && value <= highest;
        }

        public String range() {
            return highest == 1
                    ? "a number from 0 to 1"
                    : Double.isFinite(highest) ? "a finite number of at least 0" : AMOUNT;
        }
    }

    Input(Kind kind, Settings.Value typed, String label, String phrase) {
        this.kind = kind;
        this.text = NumberStyle.trim(typed.text);
        this.fallback = typed.fallback;
        this.label = label;
        this.phrase = phrase;
    }

    /** Larger finite numbers could overflow when they are added up, and are surely meant as infinity. */
    private static boolean isAmount(double number) {
        return (number >= 0 && number <= 1e100) || number == Double.POSITIVE_INFINITY;
    }

    /** Parses an amount that is at least zero. */
    public static double number(String text, String what) {
        InputException.require(!text.isBlank(), "Enter the " + what + ".");
        double number = NumberStyle.parseAlone(text);
        InputException.require(
                !Double.isNaN(number) || !NumberStyle.isNumber(text),
                "The " + what + " " + text + " could be " + text.replace(",", "") + " or " + text.replace(',', '.')
                        + ". Write it without the comma.");
        InputException.require(isAmount(number), "The " + what + " must be " + AMOUNT + ", not \"" + text + "\".");
        return number;
    }

    static int whole(String text, String what, int least, int most) {
        double number = NumberStyle.parseAlone(text);
        InputException.require(
                number >= least && number <= most && number == Math.rint(number),
                "The " + what + " must be a whole number "
                        + (most == Integer.MAX_VALUE ? "of at least " + least : "from " + least + " to " + most) + ".");
        return (int) number;
    }

    /** The weights of trips in an edge column, whose empty cells are no trips. */
    public static Input ofTrips(String column) {
        Settings.Value typed = new Settings.Value();
        typed.text = column;
        typed.fallback = "0";
        return new Input(new Kind("trip's weight", "--trip-column", Double.MAX_VALUE), typed, "", "");
    }
}
