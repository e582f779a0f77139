package org.gephi.plugins.interdiction.files.common;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NumberStyleTest {
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "1.5|1.5",
                "1,5|1.5",
                "1.234,5|1234.5",
                "1,234.5|1234.5",
                "1'234.5|1234.5",
                "1 234,5|1234.5",
                "-2e3|-2000",
                "1,234|NaN",
                "1,2,3|NaN",
                "ten|NaN"
            })
    void aNumberAloneIsReadOnlyIfItHasOneMeaning(String text, double number) {
        assertThat((Double) NumberStyle.parseAlone(text)).isEqualTo((Double) number);
    }

    @Test
    void theOtherCellsOfAColumnSettleAnAmbiguousOne() {
        assertThat(NumberStyle.revealedBy(Stream.of("1,234", "2,5"))
                        .orElseThrow()
                        .parse("1,234"))
                .isEqualTo(1.234);
        assertThat(NumberStyle.revealedBy(Stream.of("1,234", "2.5"))
                        .orElseThrow()
                        .parse("1,234"))
                .isEqualTo(1234);
        assertThat(NumberStyle.revealedBy(Stream.of("1", "2"))).isEmpty();
    }
}
