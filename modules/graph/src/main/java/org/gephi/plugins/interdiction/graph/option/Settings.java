package org.gephi.plugins.interdiction.graph.option;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gephi.plugins.interdiction.files.common.InputException;
import org.jspecify.annotations.Nullable;

/** What the user has typed or chosen, as text by option. It may hold options that do not apply at present. */
public final class Settings {
    private final Map<String, List<String>> texts = new TreeMap<>();

    public Settings() {}

    /** From what {@link #toMap} gave. Keys that no option has are kept. */
    public Settings(Map<String, List<String>> stored) {
        stored.forEach((key, values) -> texts.put(key, List.copyOf(values)));
    }

    /** Throws an {@link InputException} if the text is no value of the option. */
    public <T> T get(Option<T> option) {
        return option.read(this);
    }

    /** Whether the option was given, even as blank text. */
    public boolean has(Option<?> option) {
        return texts.containsKey(option.key);
    }

    /** Whether the option says something other than its default. */
    public boolean changes(Option<?> option) {
        return texts(option).stream()
                .anyMatch(text -> !text.isBlank() && !text.equalsIgnoreCase(option.defaultText(this)));
    }

    /** The first text that was given, or else the default. */
    public String text(Option<?> option) {
        List<String> given = texts(option);
        return given.isEmpty() ? option.defaultText(this) : given.get(0);
    }

    /** Only those that were given. */
    public List<String> texts(Option<?> option) {
        return texts.getOrDefault(option.key, List.of());
    }

    public Settings set(Option<?> option, String... values) {
        return set(option, List.of(values));
    }

    public Settings set(Option<?> option, List<String> values) {
        texts.compute(option.key, (key, old) -> values.isEmpty() ? null : List.copyOf(values));
        return this;
    }

    public Settings set(Option<Boolean> option, boolean on) {
        return set(option, String.valueOf(on));
    }

    public <T extends Alternative> Settings set(Choice<T> choice, T alternative) {
        return set(choice, alternative.key);
    }

    public Settings add(Option<List<String>> option, List<String> values) {
        return set(
                option, Stream.concat(texts(option).stream(), values.stream()).collect(Collectors.toList()));
    }

    public Settings remove(Option<List<String>> option, List<String> values) {
        return set(
                option,
                texts(option).stream()
                        .filter(Predicate.not(Set.copyOf(values)::contains))
                        .collect(Collectors.toList()));
    }

    public Settings clear(Option<?> option) {
        return set(option, List.of());
    }

    public Settings setAll(Settings changes) {
        texts.putAll(changes.texts);
        return this;
    }

    public Settings copy() {
        return new Settings(texts);
    }

    public Map<String, List<String>> toMap() {
        return new TreeMap<>(texts);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Settings && texts.equals(((Settings) other).texts);
    }

    @Override
    public int hashCode() {
        return texts.hashCode();
    }

    @Override
    public String toString() {
        return texts.toString();
    }
}
