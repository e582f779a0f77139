package org.gephi.plugins.interdiction.core.fragment.distance;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Queue;
import java.util.SplittableRandom;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.gephi.plugins.interdiction.core.algorithms.IntArrays;
import org.gephi.plugins.interdiction.core.algorithms.ParallelFor;
import org.gephi.plugins.interdiction.core.connectivity.SiteGraph;
import org.gephi.plugins.interdiction.core.fragment.FragmentProblem;
import org.jspecify.annotations.Nullable;

/** Sums over the trees of all sources. Each pair is counted half from either end. Thread-safe. */
final class Distances {
    /** Sums are made in so many parts, whatever the threads, so that their rounding is always the same. */
    private static final int PARTS = 8;
    /** In steps of one pass: from here on it is shared among threads, and asks whether to stop. */
    private static final long HEAVY = 100_000;

    /** From here on it takes a good part of a second, and the latest measures are kept. */
    private static final long SLOW = 25_000_000;

    private static final int KEPT = 1000;
    private static final int TRIAL_SOURCES = 16;

    final SiteGraph graph;
    final Closeness closeness;
    final boolean isUniform;
    /** The nodes that have weight, in random order. */
    final int[] sources;
    /** About the steps of one pass over all of them. */
    final long passSteps;

    private final int threads;
    private final Queue<SourceTree> idle = new ConcurrentLinkedQueue<>();
    private final AtomicLong steps = new AtomicLong();
    private final Map<List<Integer>, Double> known = new ConcurrentHashMap<>();
    /** By source: its sum with nothing removed. */
    private volatile double @Nullable [] intact;

    Distances(FragmentProblem problem, Closeness closeness) {
        this.closeness = closeness;
        graph = problem.graph;
        threads = problem.threads;
        isUniform = graph.isUniform();
        sources = IntArrays.sample(
                IntStream.range(0, graph.size)
                        .filter(vertex -> graph.weight[vertex] > 0)
                        .toArray(),
                graph.size,
                new SplittableRandom(problem.seed));
        SourceTree trial = new SourceTree(graph, closeness, isUniform);
        boolean[] none = new boolean[graph.size];
        int tried = Math.min(TRIAL_SOURCES, sources.length);
        Arrays.stream(sources, 0, tried).forEach(source -> trial.grow(source, none));
        passSteps = 1 + trial.steps * sources.length / Math.max(1, tried);
        idle.add(trial);
    }

    boolean isHeavy() {
        return passSteps >= HEAVY;
    }

    boolean isSlow() {
        return passSteps > SLOW;
    }

    int threads() {
        return isHeavy() ? threads : 1;
    }

    /** The work so far. */
    long steps() {
        return steps.get();
    }

    private interface Visit {
        void accept(SourceTree tree, int source, double[] sums);
    }

    /** Adds up what is found for some sources. Empty if told to stop. */
    private Optional<double[]> sum(int[] some, int length, BooleanSupplier stopped, Visit visit) {
        double[][] parts = new double[isHeavy() ? PARTS : 1][length];
        AtomicBoolean isCut = new AtomicBoolean();
        ParallelFor.run(
                threads(),
                parts.length,
                part -> withTree(tree -> {
                    for (int i = part; i < some.length && !isCut.get(); i += parts.length) {
                        visit.accept(tree, some[i], parts[part]);
                        if (isHeavy() && i / parts.length % 8 == 7 && stopped.getAsBoolean()) {
                            isCut.set(true);
                        }
                    }
                }));
        for (int part = 1; part < parts.length; part++) {
            double[] own = parts[part];
            Arrays.setAll(parts[0], i -> parts[0][i] + own[i]);
        }
        return isCut.get() ? Optional.empty() : Optional.of(parts[0]);
    }

    private void withTree(Consumer<SourceTree> action) {
        SourceTree tree = Objects.requireNonNullElseGet(idle.poll(), () -> new SourceTree(graph, closeness, isUniform));
        tree.steps = 0;
        action.accept(tree);
        steps.addAndGet(tree.steps + graph.size);
        idle.add(tree);
    }

    /** Those of some sources that have one of some vertices within their radius. */
    private int[] near(int[] vertices, int[] some) {
        if (vertices.length > sources.length / 8) {
            return some;
        }
        boolean[] isNear = new boolean[graph.size];
        boolean[] none = new boolean[graph.size];
        withTree(tree -> Arrays.stream(vertices).forEach(vertex -> {
            tree.grow(vertex, none);
            Arrays.stream(tree.order, 0, tree.count).forEach(reached -> isNear[reached] = true);
        }));
        return Arrays.stream(some).filter(source -> isNear[source]).toArray();
    }

    /** The measure without some vertices. NaN if told to stop. */
    double measure(int[] vertices, BooleanSupplier stopped) {
        if (!isSlow()) {
            return measureAnew(vertices, stopped);
        }
        List<Integer> key = Arrays.stream(vertices).sorted().boxed().collect(Collectors.toList());
        double measure = Optional.ofNullable(known.get(key)).orElseGet(() -> measureAnew(vertices, stopped));
        if (known.size() > KEPT) {
            known.clear();
        }
        if (!Double.isNaN(measure)) {
            known.put(key, measure);
        }
        return measure;
    }

    /** Only the trees that had one of the vertices are grown again. */
    private double measureAnew(int[] vertices, BooleanSupplier stopped) {
        double[] before = isHeavy() ? intact : null;
        double[] bySource = before == null ? new double[graph.size] : before.clone();
        boolean[] removed = graph.mask(vertices);
        if (sum(
                        before == null ? sources : near(vertices, sources),
                        0,
                        stopped,
                        (tree, source, unused) -> bySource[source] =
                                removed[source] ? 0 : graph.weight[source] * tree.grow(source, removed))
                .isEmpty()) {
            return Double.NaN;
        } else if (vertices.length == 0) {
            intact = bySource;
        }
        return Arrays.stream(bySource).sum() / 2;
    }

    /** By vertex: what each of some more would take off the measure, as far as the first so many sources see it. */
    Optional<double[]> losses(int[] vertices, int[] more, int sourceCount, BooleanSupplier stopped) {
        boolean[] removed = graph.mask(vertices);
        boolean[] asked = graph.mask(more);
        int[] some = Arrays.stream(sources)
                .limit(sourceCount)
                .filter(source -> !removed[source])
                .toArray();
        return sum(
                isHeavy() ? near(more, some) : some,
                graph.size,
                stopped,
                (tree, source, sums) ->
                        tree.addLosses(tree.grow(source, removed), asked, graph.weight[source] / 2, sums));
    }

    /** The measure after each removal of an order, scaled up from the first so many sources. */
    double[] curve(int[] order, int sourceCount) {
        int[] turn = new int[graph.size];
        Arrays.fill(turn, order.length);
        IntStream.range(0, order.length).forEach(i -> turn[order[i]] = i);
        boolean[] none = new boolean[graph.size];
        double factor = sourceCount == sources.length ? 1 : (double) sources.length / sourceCount;
        double[] values = sum(
                        Arrays.copyOf(sources, sourceCount), order.length + 1, () -> false, (tree, source, gains) -> {
                            tree.grow(source, none);
                            tree.addGains(turn, factor * graph.weight[source] / 2, gains);
                        })
                .orElseThrow();
        for (int i = order.length - 1; i >= 0; i--) {
            values[i] += values[i + 1];
        }
        return values;
    }
}
