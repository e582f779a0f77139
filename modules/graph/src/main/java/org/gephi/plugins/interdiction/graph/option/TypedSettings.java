package org.gephi.plugins.interdiction.graph.option;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gephi.plugins.interdiction.files.common.InputException;
import org.gephi.plugins.interdiction.files.common.Names;

/** Reads settings as they come from the command line or a program, where choices are implied and nothing is hidden. */
public final class TypedSettings {
    private TypedSettings() {}

    /**
     * Adds the choices that the given options select.
     *
     * @param accepted options outside the question, which are no mistake where they do not apply to it
     * @throws InputException for an option that has no use in the question
     */
    public static Settings complete(List<Option<?>> roots, List<Option<?>> accepted, Settings typed) {
        Settings settings = typed.copy();
        List<Option<?>> applying = Option.flatten(roots, option -> {
            if (option instanceof Choice && !settings.has(option)) {
                Choice.selected(((Choice<?>) option).alternatives, settings)
                        .ifPresent(chosen -> settings.set(option, chosen.key));
            }
            return option.below(settings);
        });

        for (Option<?> option : Option.withAllBelow(roots)) {
            if (!applying.contains(option) && !accepted.contains(option)) {
                passOnFallback(option, applying, settings);
                if (settings.changes(option) && !option.declaration.tolerated) {
                    throw new InputException(conflict(option, applying, settings)
                            .orElseGet(() -> option.flag() + " goes with " + Names.either(requirements(option, roots))
                                    + ". Use that, or leave it out."));
                }
            }
        }
        return settings;
    }

    /** Amounts in one section stand in each other's place, so a script may name the value for empty cells after any. */
    private static void passOnFallback(Option<?> unused, List<Option<?>> applying, Settings settings) {
        fallbackOf(unused)
                .filter(settings::changes)
                .ifPresent(given -> applying.stream()
                        .filter(option -> option.position() == unused.position())
                        .flatMap(option -> fallbackOf(option).stream())
                        .forEach(fallback -> {
                            if (settings.has(fallback)) {
                                throw new InputException(notTogether(fallback, given));
                            }
                            settings.set(fallback, settings.text(given));
                        }));
    }

    private static Optional<Option<String>> fallbackOf(Option<?> option) {
        return option instanceof AmountOption ? ((AmountOption) option).fallback : Optional.empty();
    }

    /**
     * Where the option belongs to an alternative that is asked for too, names a given option that rules that one out.
     */
    private static Optional<String> conflict(Option<?> unused, List<Option<?>> applying, Settings settings) {
        Option<?> parent = applying.stream()
                .filter(option -> Option.withAllBelow(option.allBelow()).contains(unused))
                .reduce((outer, inner) -> inner)
                .orElseThrow();
        return alternativesOf(parent)
                .filter(owner -> Option.withAllBelow(owner.options).contains(unused))
                .filter(owner ->
                        owner.selectors.isEmpty() || owner.selectors.stream().anyMatch(settings::has))
                .flatMap(owner -> Option.applying(parent.below(settings), settings).stream()
                        .filter(rival -> rival.hasFlag()
                                && settings.has(rival)
                                && !Option.withAllBelow(owner.options).contains(rival)))
                .findFirst()
                .map(rival -> notTogether(rival, unused));
    }

    private static String notTogether(Option<?> one, Option<?> other) {
        return one.flag() + " and " + other.flag() + " do not go together. Give one or the other.";
    }

    /** What asks for the options and the alternatives that are directly above an option. */
    private static List<String> requirements(Option<?> unused, List<Option<?>> roots) {
        return Option.withAllBelow(roots).stream()
                .filter(parent -> parent.allBelow().contains(unused))
                .flatMap(parent -> !(parent instanceof Choice)
                        ? Stream.of(parent.flag())
                        : alternativesOf(parent)
                                .filter(owner -> owner.options.contains(unused))
                                .flatMap(owner -> owner.requests().anyMatch(request -> !request.equals(unused.flag()))
                                        ? owner.requests()
                                        : requirements(parent, roots).stream()))
                .filter(request -> !request.equals(unused.flag()))
                .distinct()
                .sorted(Comparator.comparing(request -> !request.startsWith("-")))
                .collect(Collectors.toList());
    }

    private static Stream<Alternative> alternativesOf(Option<?> option) {
        return option instanceof Choice
                ? ((Choice<?>) option).alternatives.stream().map(Alternative.class::cast)
                : Stream.empty();
    }
}
