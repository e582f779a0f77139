package org.gephi.plugins.interdiction.cli;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WindowsLaunchTest {
    /** Microsoft's own examples, and some of ours. */
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "\"a b c\" d e|a b c;d;e",
                "\"ab\\\"c\" \"\\\\\" d|ab\"c;\\;d",
                "a\\\\\\b d\"e f\"g h|a\\\\\\b;de fg;h",
                "a\\\\\\\"b c d|a\\\"b;c;d",
                "a\\\\\\\\\"b c\" d e|a\\\\b c;d;e",
                "a\"b\"\" c d|ab\" c d",
                "--source   Łódź \"\" 路网?.csv|--source;Łódź;;路网?.csv"
            })
    void argumentsAreSplitAsWindowsProgramsDo(String line, String words) {
        assertThat(WindowsLaunch.split(line)).containsExactly(words.split(";"));
    }
}
