package org.gephi.plugins.interdiction.plugin.tool;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.gephi.plugins.interdiction.graph.TestGraph;
import org.gephi.plugins.interdiction.graph.result.WorkspaceState;
import org.gephi.plugins.interdiction.graph.terminals.TerminalOptions;
import org.gephi.plugins.interdiction.plugin.Ui;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(60)
class ClicksTest {
    @Test
    void twoClicksSolveAndAThirdStartsAgain() {
        TestGraph test = TestGraph.diamond();
        WorkspaceState state = WorkspaceState.of(test.workspace);
        List<String> prompts = new ArrayList<>();
        Clicks clicks = new Clicks(prompts::add);
        Ui.act(() -> clicks.click(test.workspace, test.node("s")));
        Ui.act(() -> clicks.click(test.workspace, test.node("t")));
        Ui.await(() -> state.shown().isPresent());
        assertThat(state.shown().orElseThrow().answer.sentence).contains("from 2 to 9");

        Ui.act(() -> clicks.click(test.workspace, test.node("a")));
        assertThat(Stream.of(TerminalOptions.SOURCES.names, TerminalOptions.SINKS.names)
                        .map(state.settings()::get))
                .containsExactly(List.of("a"), List.of());
        assertThat(prompts)
                .containsExactly(
                        "Now click the destination.",
                        "Click another start to begin again.",
                        "Now click the destination.");
    }
}
