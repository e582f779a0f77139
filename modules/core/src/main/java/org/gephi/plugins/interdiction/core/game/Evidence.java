package org.gephi.plugins.interdiction.core.game;

import org.gephi.plugins.interdiction.core.numbers.Value;

/** The certificate of a plan's value: routes, or a flow. */
public interface Evidence {
    /** Added up in decimal from the amounts as they were given. */
    double value();

    /** The same in the game's units, and with what is stranded. */
    Value units();

    /** A failed check is an error, and never an answer. */
    static void require(boolean condition, String fault) {
        if (!condition) {
            throw new IllegalStateException("The answer failed its check and was withheld: " + fault);
        }
    }
}
