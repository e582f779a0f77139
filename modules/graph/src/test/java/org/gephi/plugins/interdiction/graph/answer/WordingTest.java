package org.gephi.plugins.interdiction.graph.answer;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WordingTest {
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "49447|49,447",
                "3271.7|3,272",
                "0.19441|0.1944",
                "218820628.464|218.8 million",
                "999999.7|1 million",
                "1e9|1 billion",
                "4.2e15|4.2e15",
                "-1234.56|-1,235"
            })
    void aSentenceHasFourDigits(double amount, String words) {
        assertThat(Wording.rounded(amount)).isEqualTo(words);
    }

    @ParameterizedTest
    @CsvSource({"0.4025,40%", "0.00043,0.043%", "0.9996,99.96%", "1,100%", "2.504,250%"})
    void aShareIsAllOrNothingOnlyIfItIs(double share, String words) {
        assertThat(Wording.share(share)).isEqualTo(words);
    }

    @Test
    void aChangeShowsAndATableKeepsEveryDigit() {
        assertThat(Wording.fromTo(1000.01, 1000.02)).isEqualTo("from 1,000.01 to 1,000.02");
        assertThat(Wording.number(-93450941.688)).isEqualTo("-93,450,941.688");
    }
}
