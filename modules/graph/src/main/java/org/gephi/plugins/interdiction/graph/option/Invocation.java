package org.gephi.plugins.interdiction.graph.option;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** The command that asks a question. */
public final class Invocation {
    private static final Pattern PLAIN = Pattern.compile("[\\w./:=,+-]+");

    private final List<String> words = new ArrayList<>();

    /** It starts with the command, the file, and the options that the file was read with. */
    public Invocation(List<String> start, Question question) {
        words.addAll(start);
        Settings settings = question.settings();
        question.options().stream()
                .sorted(Comparator.comparingInt(Option::position))
                .filter(option -> option.hasFlag()
                        && option.declaration.copied
                        && settings.changes(option)
                        && !mentions(start, option))
                .forEach(option -> add(option, settings));
        // Backwards, since the selector of an inner choice may select the outer one too.
        for (int i = question.options().size() - 1; i >= 0; i--) {
            Option<?> option = question.options().get(i);
            if (option instanceof Choice && !option.hasFlag() && settings.changes(option)) {
                ((Choice<?>) option).chosenIn(settings).ifPresent(chosen -> select(chosen, settings));
            }
        }
    }

    /** Only some options, whether or not they would apply. */
    public Invocation(List<Option<?>> options, Settings settings) {
        options.stream()
                .filter(option -> option.hasFlag() && settings.changes(option))
                .forEach(option -> add(option, settings));
    }

    private static boolean mentions(List<String> words, Option<?> option) {
        return words.stream().anyMatch(word -> word.equals(option.flag()) || word.startsWith(option.flag() + "="));
    }

    private void select(Alternative chosen, Settings settings) {
        if (!chosen.selectors.isEmpty() && chosen.selectors.stream().noneMatch(selector -> mentions(words, selector))) {
            add(chosen.selectors.get(0), settings.text(chosen.selectors.get(0)));
        }
        words.addAll(chosen.extraArguments());
    }

    private void add(Option<?> option, Settings settings) {
        settings.texts(option).stream().filter(text -> !text.isBlank()).forEach(text -> add(option, text));
    }

    private void add(Option<?> option, String text) {
        words.addAll(
                option.parameter.isEmpty()
                        ? List.of(option.flag())
                        : text.startsWith("-") ? List.of(option.flag() + "=" + text) : List.of(option.flag(), text));
    }

    public List<String> arguments() {
        return List.copyOf(words);
    }

    /** The arguments, quoted for a Unix shell. */
    public String forShell() {
        return line(word -> "'" + word.replace("'", "'\\''") + "'");
    }

    /** Quoted for Windows' command prompt, where only a caret outside quotes stops a percent sign. */
    public String forWindows() {
        return line(
                word -> "\"" + word.replace("\"", "\"\"").replace("%", "\"^%\"").replaceAll("\\R", " ") + "\"");
    }

    private String line(UnaryOperator<String> quote) {
        return words.stream()
                .map(word -> PLAIN.matcher(word).matches() ? word : quote.apply(word))
                .collect(Collectors.joining(" "));
    }
}
