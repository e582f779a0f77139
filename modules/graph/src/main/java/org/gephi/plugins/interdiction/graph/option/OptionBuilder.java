package org.gephi.plugins.interdiction.graph.option;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.gephi.plugins.interdiction.files.common.InputException;
import org.jspecify.annotations.Nullable;

/** The declaration of an {@link Option}. It ends with the method that gives the option's type. */
public final class OptionBuilder {
    final String key;
    final String parameter;
    final String help;
    final List<Row> rows = new ArrayList<>();
    List<Option<?>> dependents = List.of();
    Function<Settings, String> defaultText = settings -> "";

    @Nullable
    Proposal proposal;

    @Nullable
    Option<?> resetBy;

    @Nullable
    Option<?> inheritsFrom;

    String summary = "";
    String mistakes = "";
    UnaryOperator<String> fileIn;
    int position = Section.NONE;
    boolean hasFlag = true;
    boolean repeatable;
    boolean tolerated;
    boolean resetByAll;
    boolean awaited;
    boolean copied = true;

    /** What the form fills in for an option that is left at its default. */
    @FunctionalInterface
    public interface Proposal {
        /** With {@code guess}, it may differ from what the default comes to. */
        String propose(Settings settings, GraphOutline graph, boolean guess);
    }

    OptionBuilder(String key, String parameter, String help) {
        this.key = key;
        this.parameter = parameter;
        this.help = help;
        fileIn = text -> parameter.equals(Option.FILE) ? text : "";
    }

    /** Gives it a row in the form. It can have several. */
    public OptionBuilder row(Row row) {
        rows.add(row);
        return this;
    }

    /** For one with no row: where it comes in the help. */
    public OptionBuilder listedIn(Section section) {
        position = section.position;
        return this;
    }

    public OptionBuilder byDefault(Function<Settings, String> text) {
        defaultText = text;
        return this;
    }

    public OptionBuilder proposing(Proposal text) {
        proposal = text;
        return this;
    }

    /** These apply only once it is filled in. */
    public OptionBuilder enabling(Option<?>... options) {
        dependents = List.of(options);
        return this;
    }

    /** The form clears it when the other changes, since its text would then mean something else. */
    public OptionBuilder resetBy(@Nullable Option<?> other) {
        resetBy = other;
        return this;
    }

    /** The form clears it when anything else changes. */
    public OptionBuilder resetByAll() {
        resetByAll = true;
        return this;
    }

    /** See {@link Option#isAwaited}. */
    public OptionBuilder awaited() {
        awaited = true;
        return this;
    }

    /** See {@link Option#inheritsFrom}. */
    public OptionBuilder inheritingFrom(Option<?> other) {
        inheritsFrom = other;
        return this;
    }

    /** Puts it on the one screen of help. */
    public OptionBuilder summary(String usage, String meaning) {
        summary = String.format(Locale.ROOT, "  %-27s %s", usage, meaning);
        return this;
    }

    /** A pattern of the flags that people type for it by mistake, without their hyphens. */
    public OptionBuilder mistakenAs(String pattern) {
        mistakes = pattern;
        return this;
    }

    /** For one whose texts may start with a file's name: gives that, or else nothing. */
    public OptionBuilder namingFiles(UnaryOperator<String> name) {
        fileIn = name;
        return this;
    }

    public OptionBuilder withoutFlag() {
        hasFlag = false;
        return this;
    }

    /** Where it does not apply, the command line ignores it and does not refuse it. */
    public OptionBuilder tolerated() {
        tolerated = true;
        return this;
    }

    /** The copied command leaves it out, since it only says how the answer is shown. */
    public OptionBuilder notCopied() {
        copied = false;
        return this;
    }

    public Option<String> asText() {
        return parsedBy(text -> text);
    }

    /** The parser throws an {@link InputException} for bad text. */
    public <T> Option<T> parsedBy(Function<String, T> parser) {
        return new Option<>(this, (option, settings) -> parser.apply(settings.text(option)));
    }

    public Option<Boolean> asSwitch(boolean on) {
        return byDefault(settings -> String.valueOf(on)).parsedBy(Boolean::parseBoolean);
    }

    /** Blank entries, which a form may hold, are left out. */
    public Option<List<String>> asList() {
        repeatable = true;
        return new Option<>(
                this,
                (option, settings) -> settings.texts(option).stream()
                        .filter(text -> !text.isEmpty())
                        .collect(Collectors.toUnmodifiableList()));
    }

    /** The first alternative is the default, unless another has been declared. */
    public <T extends Alternative> Choice<T> asChoice(List<T> alternatives) {
        Function<Settings, String> declared = defaultText;
        defaultText = declared.andThen(text -> text.isEmpty() ? alternatives.get(0).key : text);
        hasFlag = !parameter.isEmpty();
        return new Choice<>(this, List.copyOf(alternatives));
    }

    public AmountOption asAmount(AmountKind kind) {
        return new AmountOption(this, kind);
    }
}
