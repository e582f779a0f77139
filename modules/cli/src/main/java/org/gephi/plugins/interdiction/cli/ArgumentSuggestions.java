package org.gephi.plugins.interdiction.cli;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.gephi.plugins.interdiction.graph.option.Option;
import picocli.CommandLine;

/** Suggests what was meant by arguments that cannot be parsed. */
final class ArgumentSuggestions {

    private ArgumentSuggestions() {}

    static Optional<String> hint(CommandLine.ParameterException failure) {
        List<String> unmatched = failure instanceof CommandLine.UnmatchedArgumentException
                ? ((CommandLine.UnmatchedArgumentException) failure).getUnmatched()
                : List.of();
        return unmatched.stream()
                .limit(1)
                .flatMap(word -> word.matches("\\d{3}")
                        ? Stream.of("one number, without spaces")
                        : CommandParser.allOptions().stream()
                                .filter(option -> option.isMeantBy(word))
                                .map(Option::flag))
                .map(meant -> "Did you mean " + meant + "?")
                .findAny();
    }
}
