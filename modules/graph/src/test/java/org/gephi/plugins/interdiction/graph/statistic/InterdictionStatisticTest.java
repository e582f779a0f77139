package org.gephi.plugins.interdiction.graph.statistic;

import static org.assertj.core.api.Assertions.assertThat;

import java.lang.ref.WeakReference;
import java.lang.reflect.Proxy;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.regex.Pattern;
import org.gephi.graph.api.Edge;
import org.gephi.plugins.interdiction.graph.TestGraph;
import org.gephi.plugins.interdiction.graph.analysis.curve.BudgetCurveType;
import org.gephi.plugins.interdiction.graph.analysis.plan.PlanOptions;
import org.gephi.plugins.interdiction.graph.option.Settings;
import org.gephi.plugins.interdiction.graph.registry.Registry;
import org.gephi.plugins.interdiction.graph.result.Results;
import org.gephi.project.api.ProjectController;
import org.gephi.utils.progress.ProgressTicket;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.openide.util.Lookup;

@Timeout(120)
class InterdictionStatisticTest {
    private static InterdictionStatistic run(TestGraph test, Settings settings) {
        InterdictionStatistic statistic = new InterdictionStatistic();
        statistic.setSettings(settings);
        statistic.execute(test.model);
        return statistic;
    }

    /** Too hard to finish, so that the action surely falls within the run: at the first progress with a bound. */
    private static InterdictionStatistic interrupt(
            TestGraph test, boolean keep, Consumer<InterdictionStatistic> action) {
        InterdictionStatistic statistic = new InterdictionStatistic();
        Settings settings = TestGraph.settings(60);
        statistic.setSettings(settings);
        statistic.setKeepAfterCancel(progress -> keep);
        AtomicBoolean done = new AtomicBoolean();
        statistic.setProgressTicket((ProgressTicket) Proxy.newProxyInstance(
                ProgressTicket.class.getClassLoader(),
                new Class<?>[] {ProgressTicket.class},
                (proxy, method, arguments) -> {
                    if (arguments != null
                            && String.valueOf(arguments[0]).contains("at most")
                            && !done.getAndSet(true)) {
                        action.accept(statistic);
                    }
                    return null;
                }));
        statistic.execute(test.model);
        return statistic;
    }

    private static TestGraph hard() {
        TestGraph test = new TestGraph();
        Random random = new Random(1);
        IntFunction<String> name = node -> node == 0 ? "s" : node == 1599 ? "t" : "n" + node;
        for (int node = 0; node < 1600; node++) {
            for (int next : new int[] {node % 40 == 39 ? 1600 : node + 1, node + 40}) {
                if (next < 1600) {
                    Edge edge = test.edge(node + "-" + next, name.apply(node), name.apply(next), false);
                    test.set(edge, "invader_cost", 10 + random.nextDouble());
                    test.set(edge, "invader_cost_interdicted", 11 + random.nextDouble());
                }
            }
        }
        return test;
    }

    @Test
    void theReportLeadsWithTheAnswerAndKeepsLabelsAsText() {
        TestGraph test = TestGraph.diamond();
        test.node("s").setLabel("<img src=\"file:x\">");
        InterdictionStatistic statistic = run(test, TestGraph.settings(2));
        assertThat(statistic.value()).isEqualTo("7");
        assertThat(statistic.getReport())
                .containsSubsequence(
                        "grows from 2 to 7",
                        "It is proved",
                        "Edges with a sensor",
                        "best route now",
                        "Colours on the graph",
                        "invader_cost")
                .doesNotContain("<img", "file:", "\n");
    }

    @Test
    void badInputGoesIntoTheReportAndChangesNothing() {
        TestGraph test = TestGraph.diamond();
        List<String> before = test.state();
        assertThat(run(test, TestGraph.settings(-1)).getReport())
                .contains("budget must be", "Nothing in the graph was changed");
        assertThat(test.state()).isEqualTo(before);
    }

    @Test
    void cancellingChangesNothingUnlessThePlanIsKept() {
        TestGraph test = hard();
        List<String> before = test.state();
        assertThat(interrupt(test, false, InterdictionStatistic::cancel).getReport())
                .contains("cancelled");
        assertThat(test.state()).isEqualTo(before);
        assertThat(interrupt(test, true, InterdictionStatistic::cancel).getReport())
                .contains("not proved the worst", "but at most it");
        assertThat(test.model.getEdgeTable().hasColumn("interdicted")).isTrue();
    }

    @Test
    void theGraphCanBeEditedDuringARun() {
        TestGraph test = hard();
        InterdictionStatistic statistic = interrupt(test, true, running -> {
            CompletableFuture.runAsync(() -> test.graph.removeNode(test.node("n1")))
                    .join();
            running.cancel();
        });
        assertThat(statistic.getReport()).contains("edited during the run");
        assertThat(test.model.getEdgeTable().hasColumn("interdicted")).isFalse();
    }

    @Test
    void afterAChangeOfFilterAndWorkspaceTheResultGoesWhereItWasAskedFor() {
        TestGraph test = hard();
        ProjectController projects = Lookup.getDefault().lookup(ProjectController.class);
        interrupt(test, true, running -> {
            test.hide("0-1");
            projects.openNewWorkspace();
            running.cancel();
        });
        assertThat(test.graph.getEdge("0-1").getAttribute("interdicted")).isNotNull();
        assertThat(new Results(projects.getCurrentWorkspace())
                        .model()
                        .getEdgeTable()
                        .hasColumn("interdicted"))
                .isFalse();
    }

    @Test
    void closingTheProjectEndsTheRun() {
        InterdictionStatistic statistic = interrupt(
                hard(),
                true,
                running -> Lookup.getDefault().lookup(ProjectController.class).closeCurrentProject());
        assertThat(statistic.value()).isEqualTo("cancelled");
    }

    @Test
    void fiveHundredRunsLeaveNothingBehind() throws Exception {
        TestGraph test = TestGraph.diamond();
        Set<String> charts = new HashSet<>();
        List<WeakReference<Object>> runs = new ArrayList<>();
        for (int i = 0; i < 500; i++) {
            Settings settings = TestGraph.settings(1 + i % 3);
            settings.set(PlanOptions.METHOD, i % 100 == 1 ? "mip" : "auto")
                    .set(Registry.ANALYSIS, i % 25 == 0 ? "curve" : "budget");
            settings.set(BudgetCurveType.BUDGETS, "0:3:1");
            InterdictionStatistic statistic = run(test, settings);
            assertThat(statistic.getReport()).contains("is proved that");
            Pattern.compile("file:[^\"]*")
                    .matcher(statistic.getReport())
                    .results()
                    .forEach(match -> charts.add(match.group()));
            runs.add(new WeakReference<>(statistic));
        }
        assertThat(charts).hasSize(1);
        assertThat(ProcessHandle.current().children()).isEmpty();
        while (Thread.getAllStackTraces().keySet().stream()
                        .anyMatch(thread -> thread.getName().startsWith("Interdiction"))
                || runs.stream().filter(run -> run.get() != null).count() > 1) {
            System.gc();
            Thread.sleep(50);
        }
    }
}
