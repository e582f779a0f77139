package org.gephi.plugins.interdiction.graph.analysis.scenario;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

class ListedScenarioTest {
    @Test
    void anyNameAndAnyIdsSurviveBeingWritten() {
        Random random = new Random(1);
        List<String> parts = List.of("a", ",", "{", "}", "\\", "=edges{", "=", " ", "é");
        Supplier<String> text = () -> random.ints(1 + random.nextInt(4), 0, parts.size())
                .mapToObj(parts::get)
                .collect(Collectors.joining());
        for (int i = 0; i < 2000; i++) {
            ListedScenario scenario =
                    new ListedScenario(text.get(), random.nextBoolean(), List.of(text.get(), text.get()));
            assertThat(ListedScenario.parse(scenario.toString()).orElseThrow())
                    .usingRecursiveComparison()
                    .isEqualTo(scenario);
        }
        assertThat(ListedScenario.parse("depth>0.3")).isEmpty();
    }
}
