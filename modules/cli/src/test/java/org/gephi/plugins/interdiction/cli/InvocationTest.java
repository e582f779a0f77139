package org.gephi.plugins.interdiction.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.gephi.plugins.interdiction.graph.option.Settings;
import org.gephi.plugins.interdiction.graph.registry.Registry;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class InvocationTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "solve g.csv --source a --source=-b --sink c --sinks-where k=v --budget 3 --invader-cost g"
                        + " --delay 2 --delay-fallback 1",
                "solve g.csv --source a --sink c --target 9 --interdict nodes --force a --forbid b"
                        + " --essential --method mip --threads 1",
                "solve g.csv --source a --sink c --budget 1 --capacity k --interdicted-capacity 1 --protect"
                        + " 2 --protection-cost p",
                "curve g.csv --trips t.csv --budgets 1:5:1 --stranded-cost 9 --sample 4 --seed 2"
                        + " --both-ways --no-through z --factor 2",
                "curve g.csv --trip-type od --protects 0:2:1 --budget 2 --existing e --forbidden f"
                        + " --time-limit 5 --edge-label n",
                "rank g.csv --all-pairs --node-weight w --pass-probability p --interdicted-pass-probability"
                        + " q --node-label n"
            })
    void theCopiedCommandAsksTheSame(String command) {
        Settings form = Main.settingsOf(command.split(" "));
        List<String> copied = Registry.invocation(form, List.of("g.csv")).arguments();
        assertThat(Main.settingsOf(copied.toArray(String[]::new))).isEqualTo(form);
    }

    @Test
    void namesStayTextInAShell() {
        Settings form = Main.settingsOf("solve", "g", "--source", "it's $(x)", "--sink", "\"%P%", "--budget", "1");
        assertThat(Registry.invocation(form, List.of("a b.csv")).forShell())
                .isEqualTo("solve 'a b.csv' --source 'it'\\''s $(x)' --sink '\"%P%' --budget 1");
        assertThat(Registry.invocation(form, List.of("g")).forWindows())
                .endsWith("--sink \"\"\"\"^%\"P\"^%\"\" --budget 1");
    }
}
