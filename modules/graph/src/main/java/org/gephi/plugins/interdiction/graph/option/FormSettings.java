package org.gephi.plugins.interdiction.graph.option;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/** The rules by which a form fills in and clears options as the user edits others. */
public final class FormSettings {
    private final List<Option<?>> roots;
    private final GraphOutline graph;

    public FormSettings(List<Option<?>> roots, GraphOutline graph) {
        this.roots = roots;
        this.graph = graph;
    }

    /** Spells out what the defaults come to. With {@code guess}, it also proposes likely columns. */
    public Settings complete(Settings saved, boolean guess) {
        Settings settings = saved.copy();
        propose(settings, option -> true, guess);
        return settings;
    }

    /** Makes a change, clears what that has made meaningless, and fills in what has come to apply. */
    public void edit(Settings settings, Consumer<Settings> change) {
        Settings before = settings.copy();
        Set<Option<?>> settled = new HashSet<>(Option.applying(roots, before));
        change.accept(settings);
        for (Option<?> option : Option.withAllBelow(roots)) {
            boolean isUntouched = before.text(option).equals(settings.text(option));
            if (isUntouched
                    && ((option.declaration.resetByAll && !before.equals(settings))
                            || isNoLongerOffered(option, settings))) {
                settings.clear(option);
            }
        }
        for (Option<?> option : Option.withAllBelow(roots)) {
            Option<?> cause = option.declaration.resetBy;
            if (cause != null && !before.text(cause).equals(settings.text(cause))) {
                settings.clear(option);
                settled.remove(option);
            }
        }
        propose(settings, option -> !settled.contains(option), true);
        Option.applying(roots, settings).stream()
                .filter(option ->
                        option instanceof Choice && !before.text(option).equals(settings.text(option)))
                .forEach(option ->
                        ((Choice<?>) option).chosenIn(settings).ifPresent(chosen -> chosen.prepareForm(settings)));
    }

    private boolean isNoLongerOffered(Option<?> option, Settings settings) {
        List<String> offered = option.rows.stream()
                .filter(row -> option instanceof Choice && row.condition.test(settings, graph))
                .flatMap(row -> row.offers.apply(settings, graph))
                .collect(Collectors.toList());
        return !offered.isEmpty() && offered.stream().noneMatch(settings.text(option)::equalsIgnoreCase);
    }

    private void propose(Settings settings, Predicate<Option<?>> wanted, boolean guess) {
        List<Alternative> chosen = new ArrayList<>();
        Option.flatten(roots, option -> {
            OptionBuilder.Proposal proposal = option.declaration.proposal;
            if (proposal != null && wanted.test(option) && !settings.changes(option)) {
                settings.set(
                        option,
                        chosen.stream()
                                .flatMap(each -> each.propose(option, graph, guess).stream())
                                .findFirst()
                                .orElseGet(() -> proposal.propose(settings, graph, guess)));
            }
            if (option instanceof Choice) {
                ((Choice<?>) option).chosenIn(settings).ifPresent(chosen::add);
            }
            return option.below(settings);
        });
    }
}
