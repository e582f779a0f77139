package org.gephi.plugins.interdiction.core.fragment.distance;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.gephi.plugins.interdiction.core.algorithms.Adjacency;
import org.gephi.plugins.interdiction.core.algorithms.IntArrays;
import org.gephi.plugins.interdiction.core.algorithms.IntList;
import org.gephi.plugins.interdiction.core.algorithms.MinHeap;
import org.gephi.plugins.interdiction.core.algorithms.ParallelFor;
import org.gephi.plugins.interdiction.core.cuts.LiftedCuts;
import org.gephi.plugins.interdiction.core.fragment.Centralities;
import org.gephi.plugins.interdiction.core.fragment.FragmentGame;
import org.gephi.plugins.interdiction.core.fragment.FragmentProblem;
import org.gephi.plugins.interdiction.core.fragment.Pieces;
import org.gephi.plugins.interdiction.core.fragment.pieces.PieceGame;
import org.gephi.plugins.interdiction.core.fragment.pieces.PieceMeasure;
import org.gephi.plugins.interdiction.core.game.Additions;
import org.gephi.plugins.interdiction.core.game.GroupMethods;
import org.gephi.plugins.interdiction.core.game.Ranking;
import org.gephi.plugins.interdiction.core.game.Search;
import org.gephi.plugins.interdiction.core.generic.StartFromMembers;
import org.gephi.plugins.interdiction.core.mip.MipSolver;
import org.gephi.plugins.interdiction.core.model.Groups;
import org.gephi.plugins.interdiction.core.numbers.Tolerances;
import org.gephi.plugins.interdiction.core.numbers.Value;
import org.gephi.plugins.interdiction.core.numbers.ValueScale;
import org.gephi.plugins.interdiction.core.run.Control;
import org.gephi.plugins.interdiction.core.run.OutOfTimeException;
import org.gephi.plugins.interdiction.core.search.Solver;

/** Fragmentation by a measure of distances. Valuing a plan takes a search from every node that is near it. */
public final class DistanceGame extends FragmentGame {

    /** In steps of a pass: a curve takes about ten passes, and is sampled beyond this. */
    private static final long CURVE_PASS = 12_000_000;

    private static final int LEAST_SAMPLE = 8;

    private final Distances distances;

    private final BooleanSupplier stopped;

    private DistanceGame(FragmentProblem problem, Closeness closeness) {
        super(problem, new Centralities(problem));
        distances = new Distances(problem, closeness);

        stopped = () -> false;
    }

    private DistanceGame(DistanceGame game, BooleanSupplier stopped) {
        super(game.problem, game.centralities);
        distances = game.distances;

        this.stopped = stopped;
    }

    /** The pairs that are at most so far apart. */
    public static DistanceGame within(FragmentProblem problem, double distance) {
        return new DistanceGame(problem, Closeness.within(problem, distance));
    }

    /** The sum over all pairs of one over their distance. No edge may have a length of 0. */
    public static DistanceGame efficiency(FragmentProblem problem) {
        return new DistanceGame(problem, Closeness.reciprocal(problem));
    }

    @Override
    public DistanceGame within(Control control) {
        return distances.isSlow() ? new DistanceGame(this, control::isStopped) : this;
    }

    @Override
    public long passSteps() {
        return distances.passSteps;
    }

    @Override
    public ValueScale scale() {
        return distances.closeness.scale;
    }

    @Override
    public Value value(int[] plan) {
        double measure = distances.measure(problem.graph.verticesOf(plan), stopped);
        return Double.isNaN(measure) ? Value.UNKNOWN : Value.of(0 - measure);
    }

    /** By Dijkstra's algorithm on the problem's own edges, unless there is no time to count twice. */
    @Override
    protected double recount(int[] plan, Pieces pieces) {
        if (distances.isSlow()) {
            return distances.measure(problem.graph.verticesOf(plan), () -> false);
        }
        Adjacency edges = problem.topology.incident();
        boolean[] joins = new boolean[problem.topology.edgeCount()];
        IntStream.range(0, joins.length).forEach(edge -> joins[edge] = pieces.joins(edge));
        double[] sums = new double[problem.topology.nodeCount()];
        ParallelFor.run(distances.threads(), distances.threads(), part -> {
            double[] distance = new double[sums.length];
            Arrays.fill(distance, Double.POSITIVE_INFINITY);
            for (int source = part; source < sums.length; source += distances.threads()) {
                sums[source] = problem.weight(source) * closenessFrom(source, edges, joins, distance);
            }
        });
        return Arrays.stream(sums).sum() / 2;
    }

    private double closenessFrom(int source, Adjacency edges, boolean[] joins, double[] distance) {
        MinHeap heap = new MinHeap();
        IntList reached = new IntList();
        double sum = 0;
        heap.push(source, 0);
        distance[source] = 0;
        while (!heap.isEmpty()) {
            double length = heap.minKey();
            int node = heap.pop();
            if (length == distance[node]) {
                reached.add(node);
                sum += node == source ? 0 : problem.weight(node) * distances.closeness.at(length);
                for (int entry = edges.first[node]; entry < edges.first[node + 1]; entry++) {
                    double next = length + problem.graph.stretch * problem.length(edges.edge[entry]);
                    if (next <= distances.closeness.radius
                            && next < distance[edges.neighbour[entry]]
                            && joins[edges.edge[entry]]) {
                        distance[edges.neighbour[entry]] = next;
                        heap.push(edges.neighbour[entry], next);
                    }
                }
            }
        }
        Arrays.stream(reached.toArray()).forEach(node -> distance[node] = Double.POSITIVE_INFINITY);
        return sum;
    }

    @Override
    public Search newSearch(MipSolver mip) {
        return new DistanceSearch(this, distances);
    }

    @Override
    public Ranking rank(Control control) {
        int[] sites = IntStream.range(0, siteCount()).toArray();
        double whole = -Solver.valueBaseline(within(control)).amount;
        double[] losses = distances
                .losses(new int[0], problem.graph.verticesOf(sites), problem.graph.size, control::isOverdue)
                .orElseThrow(() -> new OutOfTimeException("finding what each site would do alone"));
        return Ranking.oneByOne(
                this,
                sites,
                site -> {
                    double left = whole - losses[problem.graph.vertexOf(site)];
                    return Tolerances.cancels(left, whole) ? value(new int[] {site}).amount : 0 - left;
                },
                Control.of(Double.POSITIVE_INFINITY, 1));
    }

    @Override
    public void tryAdditions(int[] plan, BitSet sites, Additions additions, BooleanSupplier ended) {
        int[] vertices = problem.graph.verticesOf(plan);
        double whole = distances.measure(vertices, ended);
        distances
                .losses(vertices, problem.graph.verticesOf(sites.stream().toArray()), problem.graph.size, ended)
                .filter(any -> !Double.isNaN(whole))
                .ifPresent(losses -> additions.valueEach(
                        sites.stream().filter(site -> losses[problem.graph.vertexOf(site)] > 0),
                        site -> Value.of(losses[problem.graph.vertexOf(site)] - whole * (1 - Tolerances.MAX_NOISE)),
                        site -> value(IntArrays.with(plan, site)),
                        ended));
    }

    @Override
    public GroupMethods forGroups(Groups groups) {
        return new StartFromMembers(Optional.of(new LiftedCuts(groups, new PathCuts(distances))));
    }

    @Override
    public double highest() {
        return problem.graph.allPairs() * distances.closeness.highest(problem.graph);
    }

    @Override
    public int[] improve(List<int[]> orders, BooleanSupplier ended) {
        List<int[]> starts = new ArrayList<>(orders);
        starts.add(new PieceGame(problem, PieceMeasure.PAIRS).improve(orders, ended));
        return new DistanceOrders(this, distances, ended).improve(starts);
    }

    @Override
    public Curve curve(int[] order) {
        int all = distances.sources.length;
        int sample =
                (int) Math.min(all, Math.max(LEAST_SAMPLE, (double) all * CURVE_PASS / (double) distances.passSteps));
        return new Curve(distances.curve(order, sample), sample < all ? sample : 0);
    }
}
