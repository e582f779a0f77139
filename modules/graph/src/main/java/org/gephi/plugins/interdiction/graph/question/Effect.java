package org.gephi.plugins.interdiction.graph.question;

import org.gephi.plugins.interdiction.core.numbers.Decimals;
import org.gephi.plugins.interdiction.files.common.InputException;

/** How it is said what a sensor does. Saved projects hold these names. */
public enum Effect {
    TOTAL {
        @Override
        Input input(Measure measure, Sites sites, Settings.Value typed) {
            return measure.interdicted(measure.total, typed, "%s");
        }
    },

    DELAY {
        @Override
        Input input(Measure measure, Sites sites, Settings.Value typed) {
            InputException.require(
                    measure == Measure.COST,
                    measure == Measure.CHANCE
                            ? "A delay cannot be added to a probability. Give the chance of passing a"
                                    + " sensor unseen, or a factor."
                            : "A flow has no delays. Give the capacity with a sensor, or a factor.");
            return measure.interdicted(
                    new Input.Kind("delay", "--delay", measure.total.highest), typed, sites.delayPhrase);
        }

        @Override
        public double total(double plain, double given) {
            return Decimals.add(plain, given);
        }
    },

    FACTOR {
        @Override
        Input input(Measure measure, Sites sites, Settings.Value typed) {
            InputException.require(
                    sites == Sites.EDGES || measure == Measure.CHANCE,
                    measure == Measure.COST
                            ? "A node has no cost of its own for a factor to multiply. Give a delay instead."
                            : "A node has no capacity of its own for a factor to multiply. Give the"
                                    + " capacity with a sensor.");
            return measure.interdicted(
                    new Input.Kind("factor", "--factor", measure.total.highest), typed, "PLAIN × %s");
        }

        @Override
        public double total(double plain, double given) {
            return Double.isInfinite(given) || given == 0 ? given : Decimals.multiply(plain, given);
        }

        @Override
        public InputException helpsOn(String where, Measure measure) {
            return new InputException(
                    measure == Measure.CAPACITY
                            ? "A sensor would raise the capacity on " + where + ". The factor must be at most 1."
                            : "A sensor would help the invader on " + where + ". The factor must be at least 1.");
        }
    },

    CLOSES {
        @Override
        Input input(Measure measure, Sites sites, Settings.Value typed) {
            Settings.Value closed = new Settings.Value();
            closed.text = Decimals.format(measure.closed);
            return measure.interdicted(measure.total, closed, "%s (a sensor closes it)");
        }
    };

    abstract Input input(Measure measure, Sites sites, Settings.Value typed);

    /** The amount with a sensor, from that without and the one that was given. */
    public double total(double plain, double given) {
        return given;
    }

    /** The error for sites at which a sensor would help the travellers. */
    public InputException helpsOn(String where, Measure measure) {
        return measure.milderWithSensor(where);
    }
}
