package org.gephi.plugins.interdiction.graph.option;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The settings that apply, and no others. Immutable. */
public final class Question {
    private final List<Option<?>> options;
    private final Settings settings = new Settings();

    public Question(List<Option<?>> roots, Settings all) {
        options = Option.applying(roots, all);
        options.forEach(option -> settings.set(option, all.texts(option)));
    }

    /**
     * Checks all that needs no graph.
     *
     * @throws InputException if an option is bad, or some do not go together
     */
    public Question checked() {
        List<Object> values = options.stream().<Object>map(this::get).collect(Collectors.toList());
        values.stream().filter(Alternative.class::isInstance).forEach(chosen -> ((Alternative) chosen).check(this));
        return this;
    }

    /** The default, for an option that does not apply. */
    public <T> T get(Option<T> option) {
        return settings.get(option);
    }

    public boolean applies(Option<?> option) {
        return options.contains(option);
    }

    /** Whether the option applies, and says something other than its default. */
    public boolean changes(Option<?> option) {
        return settings.changes(option);
    }

    /** Those that apply. */
    public List<Option<?>> options() {
        return options;
    }

    /** The names of the files that it reads, beside the graph's. */
    public Stream<String> files() {
        return options.stream()
                .flatMap(option -> settings.texts(option).stream().map(option::fileIn))
                .filter(name -> !name.isBlank());
    }

    public Settings settings() {
        return settings.copy();
    }
}
