package org.gephi.plugins.interdiction.benchmarks;

import java.io.IOException;
import java.util.Arrays;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.IntStream;
import org.gephi.plugins.interdiction.core.flow.FlowGame;
import org.gephi.plugins.interdiction.core.flow.FlowProblem;
import org.gephi.plugins.interdiction.core.game.Goal;
import org.gephi.plugins.interdiction.core.game.Prices;
import org.gephi.plugins.interdiction.core.route.RouteGame;
import org.gephi.plugins.interdiction.core.route.RouteProblem;
import org.gephi.plugins.interdiction.core.route.kernel.Kernel;
import org.gephi.plugins.interdiction.core.run.Control;
import org.gephi.plugins.interdiction.core.search.Method;
import org.gephi.plugins.interdiction.files.common.Names;
import org.gephi.plugins.interdiction.graph.answer.Answer;
import org.gephi.plugins.interdiction.graph.result.Results;
import org.gephi.plugins.interdiction.graph.study.Study;

/** Road-like graphs of up to a million edges, from the file to the columns. */
final class Scale {
    private static final double LIMIT = 60;
    private static final int BUDGET = 3;

    private Scale() {}

    static void run(long seed) throws IOException {
        Table.start(
                "edges",
                "import",
                "read",
                "reduce",
                "first plan",
                "best plan",
                "proof",
                "value",
                "write back",
                "heap per edge, bytes",
                "worst overrun of a time limit",
                "worst wait after cancel");
        for (int edges : new int[] {100_000, 300_000, 1_000_000}) {
            measure(Case.of("roads", BUDGET, Families.graph(edges, 1, length -> 10_000, seed)));
        }
        Table.start("a million edges, where a sensor", "first plan", "best plan", "proof", "value");
        solve(
                "triples the length",
                Families.graph(1_000_000, 1, length -> 2 * length, seed).problem());
        solve(
                "closes the road",
                Families.graph(1_000_000, 1, length -> Double.POSITIVE_INFINITY, seed)
                        .problem());
    }

    /** Plain maximum flows, with the lengths of a million roads as their capacities. */
    static void flows(long seed) {
        Table.start("a million edges, from and to", "maximum flow", "seconds");
        for (int ends : new int[] {1, 100}) {
            Generated roads = Families.graph(1_000_000, 1, length -> -length, seed);
            int source = roads.sources.nextSetBit(0);
            int sink = roads.sinks.nextSetBit(0);
            roads.sources.set(source, source + ends);
            roads.sinks.set(sink - ends + 1, sink + 1);
            RouteProblem parts = roads.problem();
            Control clock = Control.of(LIMIT, 1);
            double flow =
                    new FlowGame(new FlowProblem(parts.graph, parts.sites, parts.costs, parts.ends)).baseline().amount;
            Table.row(Names.count(ends, "node"), Table.value(flow), clock.seconds());
        }
    }

    private static void solve(String name, RouteProblem problem) {
        Run run = Run.engine(problem, Goal.budget(BUDGET), LIMIT);
        Table.row(name, run.firstPlanAfter(), run.foundAfter(), run.seconds, run.result());
    }

    private static void measure(Case graph) throws IOException {
        Control clock = Control.of(LIMIT, 1);
        Results results = graph.open();
        double imported = clock.seconds();
        long gephisOwn = liveHeap();
        clock = Control.of(LIMIT, 1);
        Study study = results.prepare(graph.question());
        double read = clock.seconds();
        RouteProblem problem = Case.problemOf(study);
        Run run = new Run(Method.AUTO, problem, Goal.budget(BUDGET), LIMIT);
        double reduce = reductionTime(problem, run.solution.value());
        // Collections slow the run down, so memory has a run of its own.
        AtomicLong peak = new AtomicLong();
        AtomicLong nextLook = new AtomicLong();
        Answer answer = study.solve(
                () -> {
                    if (System.nanoTime() / 1e6 > nextLook.get() || nextLook.get() == 0) {
                        peak.accumulateAndGet(liveHeap(), Math::max);
                        nextLook.set((long) (System.nanoTime() / 1e6) + 300);
                    }
                    return false;
                },
                progress -> {});
        clock = Control.of(LIMIT, 1);
        results.show(study, answer, true);
        double written = clock.seconds();
        double[] moments = IntStream.range(0, 8)
                .mapToDouble(i -> Math.min(run.seconds, 4) * (i + 0.2) / 8)
                .toArray();
        double overrun = Arrays.stream(moments)
                .map(limit -> new Run(Method.AUTO, problem, Goal.budget(BUDGET), limit).seconds - limit)
                .max()
                .orElseThrow();
        double cancelling = Arrays.stream(moments)
                .map(moment -> waitAfterCancel(study, moment))
                .max()
                .orElseThrow();
        Table.row(
                problem.graph.edgeCount(),
                imported,
                read,
                reduce,
                run.firstPlanAfter(),
                run.foundAfter(),
                run.seconds,
                run.result(),
                written,
                (peak.get() - gephisOwn) / problem.graph.edgeCount(),
                overrun,
                cancelling);
    }

    private static double reductionTime(RouteProblem problem, double value) {
        Control clock = Control.of(LIMIT, 1);
        RouteGame game = new RouteGame(problem.network());
        Kernel.of(
                game.network(),
                Prices.forBudget(game, BUDGET),
                game.scale().targetUnits(2 * value),
                BUDGET,
                () -> false);
        return clock.seconds();
    }

    /** Until the best plan so far is there, checked. */
    private static double waitAfterCancel(Study study, double moment) {
        Control clock = Control.of(moment, 1);
        study.solve(clock::isStopped, progress -> {});
        return clock.seconds() - moment;
    }

    private static long liveHeap() {
        System.gc();
        return Runtime.getRuntime().totalMemory() - Runtime.getRuntime().freeMemory();
    }
}
