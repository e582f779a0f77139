package org.gephi.plugins.interdiction.files.table;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import org.apache.commons.csv.CSVFormat;
import org.junit.jupiter.api.Test;

class RecordsTest {
    private static List<Object> all(Records records) {
        List<Object> all = new ArrayList<>();
        records.forEachRemaining(record -> {
            record.forEach(all::add);
            all.add(records.linesRead());
        });
        return all;
    }

    @Test
    void textWithNoQuoteIsSplitAsTheParserWould() throws IOException {
        Random random = new Random(1);
        List<String> pieces = List.of("a", "é", "1.5", " ", ",", ";", "\t", "#", "\\", "'", "\n", "\r\n", "\r");
        for (int i = 0; i < 3000; i++) {
            String text = random.ints(random.nextInt(14), 0, pieces.size())
                    .mapToObj(pieces::get)
                    .collect(Collectors.joining());
            char separator = ",;\t ".charAt(i % 4);
            CSVFormat format = CSVFormat.DEFAULT
                    .builder()
                    .setDelimiter(separator)
                    .setIgnoreEmptyLines(false)
                    .build();
            String whole = text + "z\n";
            assertThat(all(Records.plain(new BufferedReader(new StringReader(whole)), separator)))
                    .as(whole)
                    .isEqualTo(all(Records.quoted(new BufferedReader(new StringReader(whole)), format)));
        }
    }
}
