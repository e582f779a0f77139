package org.gephi.plugins.interdiction.cli;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import picocli.CommandLine;

/** Suggests what was meant by arguments that cannot be parsed. */
final class ArgumentSuggestions {
    private static final Map<String, String> MEANT = Map.of(
            "--from|--origin|--start|--src", "--source",
            "--to|--dest(ination)?|--end|--dst", "--sink",
            "--cost|--weights?|--length|--distance", "--invader-cost",
            "--price", "--interdiction-cost",
            "--one-?way", "--direction-column",
            "--budgets", "interdict curve",
            "\\d{3}", "one number, without spaces");

    private ArgumentSuggestions() {}

    static Optional<String> hint(CommandLine.ParameterException failure) {
        List<String> unmatched = failure instanceof CommandLine.UnmatchedArgumentException
                ? ((CommandLine.UnmatchedArgumentException) failure).getUnmatched()
                : List.of();
        return unmatched.stream()
                .limit(1)
                .flatMap(
                        word -> MEANT.entrySet().stream().filter(slip -> word.matches("(" + slip.getKey() + ")(=.*)?")))
                .map(slip -> "Did you mean " + slip.getValue() + "?")
                .findAny();
    }
}
