package org.gephi.plugins.interdiction.plugin.tool;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import javax.swing.JLabel;
import javax.swing.SwingUtilities;
import org.gephi.plugins.interdiction.graph.TestGraph;
import org.gephi.plugins.interdiction.graph.result.WorkspaceState;
import org.gephi.plugins.interdiction.plugin.workspace.WorkspaceWatcher;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(60)
class ClickSessionTest {
    private final BlockingQueue<String> statuses = new LinkedBlockingQueue<>();

    private void await(String words) throws InterruptedException {
        for (String status = statuses.take(); !status.contains(words); status = statuses.take()) {
            assertThat(status).matches("Solving.*|Cost.*");
        }
    }

    @Test
    void twoClicksSolveAndANewBudgetSolvesAgain() throws InterruptedException {
        TestGraph test = TestGraph.diamond();
        ClickSession session = new ClickSession(statuses::add);
        session.click(test.workspace, test.node("s"), "1");
        await("now click the sink");
        session.click(test.workspace, test.node("t"), "1");
        await("Cost 2 → 4");
        session.changeBudget(test.workspace, "2");
        session.changeBudget(test.workspace, "4");
        await("Cost 2 → 12");
        assertThat(test.graph.getEdge("bt").getAttribute("interdicted")).isEqualTo(true);
        assertThat(WorkspaceState.of(test.workspace).settings())
                .extracting("sources", "budget")
                .containsExactly(List.of("s"), "4");
    }

    @Test
    void theBudgetFollowsTheWorkspaceWithoutSolving() throws Exception {
        WorkspaceState.of(new TestGraph().workspace).setSettings(TestGraph.settings(2));
        ToolBar bar = new ToolBar(new ClickSession(statuses::add));
        SwingUtilities.invokeAndWait(bar::addNotify);
        assertThat(bar.budget()).isEqualTo("2");
        TestGraph other = TestGraph.diamond();
        SwingUtilities.invokeAndWait(() -> {});
        assertThat(bar.budget()).isEqualTo("3");
        SwingUtilities.invokeAndWait(() -> bar.showStatus("An old answer"));
        WorkspaceWatcher.store(other.workspace, TestGraph.settings(7));
        SwingUtilities.invokeAndWait(bar::removeNotify);
        assertThat(bar.budget()).isEqualTo("7");
        assertThat(((JLabel) bar.getComponent(1)).getText()).isEqualTo("Click the source.");
        assertThat(statuses).isEmpty();
    }
}
