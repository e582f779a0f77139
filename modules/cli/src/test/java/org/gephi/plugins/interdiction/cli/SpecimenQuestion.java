package org.gephi.plugins.interdiction.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.stream.Stream;
import org.gephi.plugins.interdiction.files.input.Specimens;

/** Asks of a {@link Specimens specimen} for the one edge whose tripled cost does most harm. */
final class SpecimenQuestion {
    static final String QUESTION = "--source s --sink t --budget 1 --factor 3 --json ";
    static final double ANSWER = 4.75;

    private SpecimenQuestion() {}

    static Cli solve(Path file, Object... options) {
        return Cli.run(Stream.concat(Stream.of("solve", file, QUESTION), Stream.of(options))
                .toArray());
    }

    /** The right answer, and no warning. */
    static void assertClean(Cli run) {
        assertThat(run.number("value")).isEqualTo(ANSWER);
        assertThat(run.err).isEmpty();
    }
}
