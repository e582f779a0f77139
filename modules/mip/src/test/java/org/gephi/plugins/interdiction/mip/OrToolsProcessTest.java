package org.gephi.plugins.interdiction.mip;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.gephi.plugins.interdiction.core.Fixture;
import org.gephi.plugins.interdiction.core.RandomProblems;
import org.gephi.plugins.interdiction.core.game.Goal;
import org.gephi.plugins.interdiction.core.game.Programme;
import org.gephi.plugins.interdiction.core.mip.LinearModel;
import org.gephi.plugins.interdiction.core.mip.MipSolver;
import org.gephi.plugins.interdiction.core.network.Network;
import org.gephi.plugins.interdiction.core.route.Route;
import org.gephi.plugins.interdiction.core.route.RouteGame;
import org.gephi.plugins.interdiction.core.run.Control;
import org.gephi.plugins.interdiction.core.search.Method;
import org.gephi.plugins.interdiction.core.search.Outcome;
import org.gephi.plugins.interdiction.core.search.Solution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Does to the child everything that may happen to it. */
@Timeout(120)
class OrToolsProcessTest {
    private static final Network PROBLEM =
            RandomProblems.grid(RandomProblems.random(3), 7, RandomProblems.Costs.TENTHS);
    private static final Goal GOAL = Goal.budget(6);

    private static void assertEngineTakesOver(OrToolsProcess mip, Network network, String cause) {
        Control control = Control.of(100, 1);
        Solution<Route> solution =
                Fixture.solver(network, Method.MIP, mip, control).solve(GOAL);
        assertThat(solution.outcome()).isEqualTo(Outcome.OPTIMAL);
        assertThat(solution.value())
                .isEqualTo(Fixture.solver(network, Method.AUTO, mip, Control.of(100, 1))
                        .solve(GOAL)
                        .value());
        assertThat(control.notes()).singleElement().asString().contains(cause, "built-in engine");
        assertThat(ProcessHandle.current().children().filter(OrToolsProcessTest::isSolver))
                .isEmpty();
    }

    /** Until it has been executed, a new process looks like its parent, which is Java too. Windows shows no options. */
    private static boolean isSolver(ProcessHandle process) {
        ProcessHandle.Info info = process.info();
        return info.command().orElse("").matches(".*java(\\.exe)?")
                && info.commandLine()
                        .map(line -> line.contains("-XX:+SuppressFatalErrorMessage"))
                        .orElse(OS.WINDOWS.isCurrentOs());
    }

    private static ProcessHandle childOf(ProcessHandle parent) {
        while (true) {
            Optional<ProcessHandle> child =
                    parent.children().filter(OrToolsProcessTest::isSolver).findAny();
            if (child.isPresent()) {
                return child.get();
            }
            LockSupport.parkNanos(2_000_000);
        }
    }

    private static void signal(String name) {
        CompletableFuture.runAsync(() -> {
            try {
                new ProcessBuilder(
                                "sh",
                                "-c",
                                "kill -" + name + " "
                                        + childOf(ProcessHandle.current()).pid())
                        .start();
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        });
    }

    private static LinearModel slowModel() {
        return Programme.forExport(
                        new RouteGame(
                                RandomProblems.grid(RandomProblems.random(1), 50, RandomProblems.Costs.LONG_FRACTIONS)),
                        Goal.budget(40))
                .model();
    }

    @Test
    void killed() {
        CompletableFuture.runAsync(() -> childOf(ProcessHandle.current()).destroyForcibly());
        assertEngineTakesOver(new OrToolsProcess(), PROBLEM, "crashed");
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void hung() {
        signal("STOP");
        assertEngineTakesOver(new OrToolsProcess(), PROBLEM, "stopped responding");
    }

    @Test
    void outOfMemory() {
        Network.Builder builder = new Network.Builder(3, 0);
        IntStream.range(0, 200_000).forEach(i -> builder.add(i % 2, i % 2 + 1, false, 1, i, i + 5));
        assertEngineTakesOver(
                new OrToolsProcess(NativeLibrary.defaultCache(), List.of("-Xmx8m")),
                builder.build(0, 2),
                "ran out of memory");
    }

    @Test
    void unableToLoad(@TempDir Path folder) throws IOException {
        assertEngineTakesOver(
                new OrToolsProcess(Files.createFile(folder.resolve("a file")), List.of()),
                PROBLEM,
                "could not be loaded");
    }

    /** A child that was merely killed would have no bound to hand in. */
    @Test
    void aCancelStopsScipWhichHandsInWhatItHas() throws IOException {
        LinearModel model = new LinearModel(true);
        Random random = RandomProblems.random(1);
        int[] items =
                IntStream.range(0, 60).map(i -> model.addVariable(true, 1, 0)).toArray();
        int worst = model.addVariable(false, 1e6, -1);
        // Market split: easy to bound and to find plans for, and hopeless to finish.
        for (int row = 0; row < 7; row++) {
            double[] weights =
                    random.ints(items.length, 0, 100).asDoubleStream().toArray();
            for (int sign : new int[] {1, -1}) {
                model.addRow(
                        IntStream.concat(Arrays.stream(items), IntStream.of(worst))
                                .toArray(),
                        DoubleStream.concat(Arrays.stream(weights).map(weight -> sign * weight), DoubleStream.of(-1))
                                .toArray(),
                        sign * Math.floor(Arrays.stream(weights).sum() / 2));
            }
        }
        MipSolver.Claim claim = MipSolver.Claim.none();
        // On a slow machine, the first cancel may come before SCIP has begun.
        for (long seconds = 2; Double.isNaN(claim.bound()); seconds *= 2) {
            long then = System.nanoTime() + TimeUnit.SECONDS.toNanos(seconds);
            claim = new OrToolsProcess()
                    .solve(model, new Control(1000, 1, () -> System.nanoTime() > then, Control.SILENT));
        }
        assertThat(claim.finished()).isFalse();
        assertThat(claim.chosen()).isNotEmpty();
        assertThat(ProcessHandle.current().children().filter(OrToolsProcessTest::isSolver))
                .isEmpty();
    }

    @Test
    void aChildThatDiesWithACancelHasNotCrashed() throws IOException {
        AtomicBoolean cancelled = new AtomicBoolean();
        CompletableFuture.runAsync(() -> {
            childOf(ProcessHandle.current()).destroyForcibly();
            cancelled.set(true);
        });
        assertThat(new OrToolsProcess()
                        .solve(slowModel(), new Control(1000, 1, cancelled::get, Control.SILENT))
                        .finished())
                .isFalse();
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void theTerminalsSignalsAreNotBlamedOnTheChild() throws Exception {
        Process parent = startParent();
        try {
            ProcessHandle child = childOf(parent.toHandle());
            Thread.sleep(2500);
            String both = parent.pid() + " " + child.pid();
            new ProcessBuilder(
                            "sh",
                            "-c",
                            "kill -INT " + child.pid() + "; kill -STOP " + both + "; sleep 6; kill -CONT "
                                    + parent.pid() + "; sleep 0.2; kill -CONT " + child.pid())
                    .start()
                    .waitFor();
            assertThat(parent.waitFor(1, TimeUnit.SECONDS))
                    .as("the solve has ended")
                    .isFalse();
            assertThat(child.isAlive()).isTrue();
        } finally {
            parent.destroyForcibly();
        }
    }

    private static Process startParent() throws IOException {
        return new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-Dinterdiction.cache=" + NativeLibrary.defaultCache(),
                        "-cp",
                        System.getProperty("java.class.path"),
                        Parent.class.getName())
                .start();
    }

    @Test
    void orphaned() throws Exception {
        Process parent = startParent();
        ProcessHandle child = childOf(parent.toHandle());
        Thread.sleep(1500);
        assertThat(child.isAlive()).isTrue();
        parent.destroyForcibly();
        // Where nobody reaps orphans, a dead one stays listed but has no command.
        while (child.isAlive() && isSolver(child)) {
            Thread.sleep(20);
        }
    }

    @Test
    void twoStartsShareAnAwkwardCacheAndMendAHalfWrittenOne(@TempDir Path folder) throws IOException {
        boolean unicode = Charset.forName(System.getProperty("sun.jnu.encoding"))
                .newEncoder()
                .canEncode("é缓存");
        Path cache = folder.resolve(unicode ? "my caché 缓存" : "my cache");
        Supplier<List<String>> notes = () -> {
            Control control = Control.of(100, 1);
            Fixture.solver(PROBLEM, Method.MIP, new OrToolsProcess(cache, List.of()), control)
                    .solve(GOAL);
            return control.notes();
        };
        CompletableFuture<List<String>> other = CompletableFuture.supplyAsync(notes);
        assertThat(notes.get()).isEmpty();
        assertThat(other.join()).isEmpty();
        Path library = NativeLibrary.unpack(cache);
        long size = Files.size(library);
        Files.write(library, new byte[100]);
        Files.write(library.resolveSibling("part"), new byte[100]);
        assertThat(notes.get()).isEmpty();
        assertThat(library).hasSize(size);
        assertThat(library.resolveSibling("part")).doesNotExist();
    }

    static final class Parent {
        private Parent() {}

        public static void main(String[] arguments) throws IOException {
            new OrToolsProcess().solve(slowModel(), Control.of(1000, 1));
        }
    }
}
