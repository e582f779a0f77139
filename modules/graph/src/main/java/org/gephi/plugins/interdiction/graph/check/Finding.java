package org.gephi.plugins.interdiction.graph.check;

import java.util.Optional;
import java.util.function.Consumer;
import org.gephi.plugins.interdiction.graph.question.Invocation;
import org.gephi.plugins.interdiction.graph.question.Settings;

/** A sign that the answer may be for another network than the user has in mind. */
public final class Finding {
    /** The cause, and the mend if that is in the data. */
    public final String text;

    /** Empty if no setting mends it. */
    public final Optional<Fix> fix;

    /** A setting that applies what the data seems to mean. */
    public static final class Fix {
        /** As an order, such as "Merge them". */
        public final String action;

        public final Consumer<Settings> change;

        Fix(String action, Consumer<Settings> change) {
            this.action = action;
            this.change = change;
        }
    }

    Finding(String text) {
        this.text = text;
        fix = Optional.empty();
    }

    Finding(String text, String action, Consumer<Settings> change) {
        this.text = text;
        fix = Optional.of(new Fix(action, change));
    }

    public String forCommandLine() {
        return text
                + fix.map(own -> " " + own.action + " with " + Invocation.of(own.change) + ".")
                        .orElse("");
    }

    public String forGephi() {
        return text
                + fix.map(own -> " " + own.action + " in the question's options.")
                        .orElse("");
    }
}
