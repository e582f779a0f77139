package org.gephi.plugins.interdiction.files.sheet;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class FieldTest {
    @Test
    void aCellThatIsWrittenOverNoLongerDecidesTheType() {
        Field field = new Field("cost", null, "");
        field.set(0, "closed");
        field.set(2, "4");
        field.set(0, "4");
        assertThat(FieldTypes.of(field, Map.of())).isEqualTo(Integer.class);
        assertThat(IntStream.range(0, 4).mapToObj(row -> field.value(row, Integer.class)))
                .containsExactly(4, null, 4, null);
    }

    @Test
    void everyRowCountsAlsoWhereItsTextIsShared() {
        Field field = new Field("cost", null, "");
        List<String> cells = List.of("1", "2", "closed", "closed", "closed");
        IntStream.range(0, cells.size()).forEach(row -> field.set(row, cells.get(row)));
        assertThat(field.isMostlyNumeric()).isFalse();
    }

    @Test
    void keepsMoreTextsThanItShares() {
        Field field = new Field("cost", null, "");
        IntStream.range(0, 100_000).forEach(row -> field.set(row, String.valueOf(row % 60_000)));
        assertThat(IntStream.range(0, 100_000).allMatch(row -> field.number(row) == row % 60_000))
                .isTrue();
    }
}
