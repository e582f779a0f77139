package org.gephi.plugins.interdiction.graph.option;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * One input of a question. Options form a tree: a {@link Choice} has alternatives with options of their own, and an
 * option may have others that apply only once it is filled in.
 *
 * @param <T> what its text is parsed into
 */
public class Option<T> {
    public static final String FILE = "FILE";

    /** Its name in saved projects, and after two hyphens on the command line. It must never change. */
    public final String key;

    /** What its value is called in the help; empty for a switch. */
    public final String parameter;

    /** For the command line's help and the form's tooltip. */
    public final String help;

    public final List<Row> rows;
    final OptionBuilder declaration;
    private final Function<Settings, T> parser;

    Option(OptionBuilder declaration, BiFunction<Option<?>, Settings, T> parser) {
        this.declaration = declaration;
        this.parser = settings -> parser.apply(this, settings);
        key = declaration.key;
        parameter = declaration.parameter;
        help = declaration.help;
        rows = List.copyOf(declaration.rows);
    }

    /** Begins the declaration of an option that takes a value. */
    public static OptionBuilder named(String key, String parameter, String help) {
        return new OptionBuilder(key, parameter, help);
    }

    /** Begins the declaration of a switch, or of a choice that the command line infers. */
    public static OptionBuilder named(String key, String help) {
        return named(key, "", help);
    }

    /** Each of some options and all that can apply below it, once. */
    public static List<Option<?>> withAllBelow(List<Option<?>> options) {
        return flatten(options, Option::allBelow);
    }

    /** Each of some options and those below it that apply, once. */
    public static List<Option<?>> applying(List<Option<?>> options, Settings settings) {
        return flatten(options, option -> option.below(settings));
    }

    /** Depth first. An option's children are asked for after those before it have been visited. */
    static List<Option<?>> flatten(List<Option<?>> options, Function<Option<?>, List<Option<?>>> children) {
        Set<Option<?>> found = new LinkedHashSet<>();
        collect(options, children, found);
        return List.copyOf(found);
    }

    private static void collect(
            List<Option<?>> options, Function<Option<?>, List<Option<?>>> children, Set<Option<?>> found) {
        for (Option<?> option : options) {
            if (found.add(option)) {
                collect(children.apply(option), children, found);
            }
        }
    }

    /** Joins some options and lists of options. */
    public static List<Option<?>> concat(List<Option<?>> first, Option<?>... more) {
        return Stream.concat(first.stream(), Stream.of(more)).collect(Collectors.toUnmodifiableList());
    }

    public final String flag() {
        return "--" + key;
    }

    /** False for what only the form or the program itself sets. */
    public final boolean hasFlag() {
        return declaration.hasFlag;
    }

    public final boolean isRepeatable() {
        return declaration.repeatable;
    }

    /** Whether a form that lacks it is unfinished, and not wrong. */
    public final boolean isAwaited() {
        return declaration.awaited;
    }

    /** Whether its value is a file that the run reads. */
    public final boolean namesFile() {
        return parameter.equals(FILE);
    }

    /** The name of the file that one of its texts starts with; empty if it names none. */
    public final String fileIn(String text) {
        return declaration.fileIn.apply(text);
    }

    /** Its line on the one screen of help, if it has one. */
    public final Optional<String> summary() {
        return Optional.of(declaration.summary).filter(line -> !line.isEmpty());
    }

    /** Whether an unknown flag is a likely mistake for this one. */
    public final boolean isMeantBy(String unknown) {
        return unknown.matches("--(" + declaration.mistakes + ")(=.*)?");
    }

    /** Whether it takes the value of another option that turns out to have no use. */
    public final boolean inheritsFrom(Option<?> other) {
        return other.equals(declaration.inheritsFrom);
    }

    /** Where it comes in the help. */
    public final int position() {
        return rows.isEmpty() ? declaration.position : rows.get(0).section.position;
    }

    final T read(Settings settings) {
        return parser.apply(settings);
    }

    final String defaultText(Settings settings) {
        return declaration.defaultText.apply(settings);
    }

    List<Option<?>> allBelow() {
        return declaration.dependents;
    }

    List<Option<?>> below(Settings settings) {
        return declaration.dependents.isEmpty() || settings.changes(this) ? declaration.dependents : List.of();
    }

    @Override
    public final String toString() {
        return key;
    }
}
