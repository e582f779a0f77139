package org.gephi.plugins.interdiction.graph.game;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.gephi.plugins.interdiction.graph.option.Invocation;
import org.gephi.plugins.interdiction.graph.option.Option;
import org.gephi.plugins.interdiction.graph.option.Settings;

/** A sign that the answer may be for another network than the user has in mind, or will be long in coming. */
public final class Finding {
    /** The cause, and the mend if that is in the data. */
    public final String text;

    /** Empty if no setting mends it. */
    public final Optional<Fix> fix;

    /** Settings that apply what the data seems to mean. */
    public static final class Fix {
        /** As an order, such as "Merge them". */
        public final String action;

        private final List<Option<?>> options = new ArrayList<>();
        private final Settings changes = new Settings();

        public Fix(String action, Option<?> option, String text) {
            this.action = action;
            and(option, text);
        }

        public Fix and(Option<?> option, String text) {
            options.add(option);
            changes.set(option, text);
            return this;
        }

        public void applyTo(Settings settings) {
            settings.setAll(changes);
        }

        public boolean sets(Option<?> option) {
            return options.contains(option);
        }

        /** For the command line. */
        public String arguments() {
            return new Invocation(options, changes).forShell();
        }
    }

    public Finding(String text) {
        this.text = text;
        fix = Optional.empty();
    }

    public Finding(String text, Fix fix) {
        this.text = text;
        this.fix = Optional.of(fix);
    }

    public String forCommandLine() {
        return text
                + fix.map(own -> " " + own.action + " with " + own.arguments() + ".")
                        .orElse("");
    }

    public String forGephi() {
        return text
                + fix.map(own -> " " + own.action + " in the question's options.")
                        .orElse("");
    }
}
