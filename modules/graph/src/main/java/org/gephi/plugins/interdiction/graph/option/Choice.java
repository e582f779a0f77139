package org.gephi.plugins.interdiction.graph.option;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.gephi.plugins.interdiction.files.common.InputException;
import org.gephi.plugins.interdiction.files.common.Names;

/**
 * An option whose value is one of some alternatives. If it has no flag, the command line infers it from their
 * selectors.
 */
public final class Choice<T extends Alternative> extends Option<T> {
    public final List<T> alternatives;

    Choice(OptionBuilder declaration, List<T> alternatives) {
        super(
                declaration,
                (option, settings) -> find(alternatives, settings.text(option))
                        .orElseThrow(() -> new InputException(
                                "The " + option.key + " must be "
                                        + Names.either(alternatives.stream()
                                                .map(each -> each.key)
                                                .collect(Collectors.toList()))
                                        + ", not \"" + settings.text(option) + "\".",
                                option.hasFlag() ? option.flag() : "")));
        this.alternatives = alternatives;
    }

    private static <T extends Alternative> Optional<T> find(List<T> alternatives, String key) {
        return alternatives.stream()
                .filter(each -> each.key.equalsIgnoreCase(key))
                .findFirst();
    }

    /** Empty if the text names none, as that of a later version of the plugin may. */
    public Optional<T> chosenIn(Settings settings) {
        return find(alternatives, settings.text(this));
    }

    /** Of the candidates that a given option selects, the first that has a use for most of the given options. */
    public static <T extends Alternative> Optional<T> selected(List<T> candidates, Settings typed) {
        return candidates.stream()
                .filter(each -> each.selectors.stream().anyMatch(typed::has))
                .max(Comparator.comparingLong(each ->
                        withAllBelow(each.options).stream().filter(typed::has).count()));
    }

    @Override
    List<Option<?>> allBelow() {
        return alternatives.stream().flatMap(each -> each.options.stream()).collect(Collectors.toList());
    }

    @Override
    List<Option<?>> below(Settings settings) {
        return chosenIn(settings).map(chosen -> chosen.options).orElse(List.of());
    }
}
