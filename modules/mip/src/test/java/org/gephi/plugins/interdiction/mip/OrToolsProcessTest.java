package org.gephi.plugins.interdiction.mip;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.gephi.plugins.interdiction.core.RandomProblems;
import org.gephi.plugins.interdiction.core.mip.LinearModel;
import org.gephi.plugins.interdiction.core.mip.PaperModel;
import org.gephi.plugins.interdiction.core.model.Goal;
import org.gephi.plugins.interdiction.core.model.Outcome;
import org.gephi.plugins.interdiction.core.model.Problem;
import org.gephi.plugins.interdiction.core.model.Solution;
import org.gephi.plugins.interdiction.core.run.Control;
import org.gephi.plugins.interdiction.core.solve.Algorithm;
import org.gephi.plugins.interdiction.core.solve.Solver;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Does to the child everything that may happen to it. */
@Timeout(120)
class OrToolsProcessTest {
    private static final Problem PROBLEM =
            RandomProblems.grid(RandomProblems.random(3), 7, RandomProblems.Costs.TENTHS);
    private static final Goal GOAL = Goal.budget(6);

    private static void assertEngineTakesOver(OrToolsProcess mip, Problem problem, String cause) {
        Control control = Control.of(100, 1);
        Solution solution = new Solver(Algorithm.PAPER_MIP, mip, control).solve(problem, GOAL);
        assertThat(solution.outcome()).isEqualTo(Outcome.OPTIMAL);
        assertThat(solution.value())
                .isEqualTo(new Solver(Algorithm.ENGINE, mip, Control.of(100, 1))
                        .solve(problem, GOAL)
                        .value());
        assertThat(control.notes()).singleElement().asString().contains(cause, "built-in engine");
        assertThat(ProcessHandle.current().children().filter(OrToolsProcessTest::isSolver))
                .isEmpty();
    }

    private static boolean isSolver(ProcessHandle process) {
        return process.info().command().orElse("").matches(".*java(\\.exe)?");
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
        return PaperModel.standalone(
                        RandomProblems.grid(RandomProblems.random(1), 50, RandomProblems.Costs.LONG_FRACTIONS),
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
        Problem.Builder builder = new Problem.Builder(3, 0);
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

    @Test
    void cancelled() throws IOException {
        long then = System.nanoTime() + 1_500_000_000L;
        Control control = new Control(1000, 1, () -> System.nanoTime() > then, (best, bound) -> {});
        assertThat(new OrToolsProcess().solve(slowModel(), control).finished()).isFalse();
        assertThat(ProcessHandle.current().children().filter(OrToolsProcessTest::isSolver))
                .isEmpty();
    }

    @Test
    void orphaned() throws Exception {
        Process parent = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-Dinterdiction.cache=" + NativeLibrary.defaultCache(),
                        "-cp",
                        System.getProperty("java.class.path"),
                        Parent.class.getName())
                .start();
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
            new Solver(Algorithm.PAPER_MIP, new OrToolsProcess(cache, List.of()), control).solve(PROBLEM, GOAL);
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
