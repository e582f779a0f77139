package org.gephi.plugins.interdiction.graph.option;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** One value of a {@link Choice}, with the options that apply only to it. */
public class Alternative {
    /** Its name in saved projects and on the command line. It must never change. */
    public final String key;

    public final String label;

    /** A line of explanation; may be empty. */
    public final String description;

    /** The options that ask for it on the command line, if its choice has no flag. */
    public final List<Option<?>> selectors;

    public final List<Option<?>> options;

    public Alternative(String key, String label) {
        this(key, label, List.of(), List.of());
    }

    public Alternative(String key, String label, List<Option<?>> selectors, List<Option<?>> options) {
        this(key, label, "", selectors, options);
    }

    public Alternative(
            String key, String label, String description, List<Option<?>> selectors, List<Option<?>> options) {
        this.key = key;
        this.description = description;
        this.label = label;
        this.selectors = selectors;
        this.options = options;
    }

    /** What a form fills in for one of its options, where that is not what the option itself proposes. */
    public Optional<String> propose(Option<?> option, GraphOutline graph, boolean guess) {
        return Optional.empty();
    }

    /** Fills in what it needs, when it is chosen in a form. */
    public void prepareForm(Settings settings) {}

    /** Refuses a question with this alternative whose options do not go together. */
    public void check(Question question) {}

    /** How it is asked for, for a message. */
    protected Stream<String> requests() {
        return selectors.stream().map(Option::flag);
    }

    /** What the copied command needs, beyond the alternative's options, to ask the same. */
    protected List<String> extraArguments() {
        return List.of();
    }

    @Override
    public final String toString() {
        return key;
    }
}
