package org.gephi.plugins.interdiction.core.trips.routing;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Objects;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.IntUnaryOperator;
import java.util.function.ObjIntConsumer;
import java.util.stream.IntStream;
import org.gephi.plugins.interdiction.core.algorithms.CountingSort;
import org.gephi.plugins.interdiction.core.algorithms.MinHeap;
import org.gephi.plugins.interdiction.core.algorithms.ParallelFor;
import org.gephi.plugins.interdiction.core.model.Demand;
import org.gephi.plugins.interdiction.core.model.Groups;
import org.gephi.plugins.interdiction.core.numbers.Value;
import org.jspecify.annotations.Nullable;

/** The shortest-path trees of all origins, cached within a fixed amount of memory. Thread-safe. */
public final class ShortestPathForest {
    /** The nodes of all cached trees together, which take about 90 MiB. */
    private static final int KEPT_NODES = 2_000_000;
    /** In arcs of all trees: from here on one pass over them is worth sharing among threads. */
    private static final long HEAVY = 150_000;

    /** From here on, checking a plan can take a second. */
    private static final long SLOW = 20_000_000;

    private static final int CHUNKS = 16;

    public final ArcGraph graph;
    public final Demand demand;
    public final TripCostFunction harm;

    private final IntUnaryOperator exit;
    private final int[] installed;
    private final int threads;
    private final AtomicReferenceArray<@Nullable ShortestPathTree> kept;
    /** By origin: one more than its trips that have a route, or 0 until that is known. */
    private final int[] routed;

    /** By origin, once its tree has been grown: the weight of its trips that have no route, in units. */
    private final double[] leftOut;

    private final Queue<RoutingBuffers> idleBuffers = new ConcurrentLinkedQueue<>();

    /** If the graph is reversed, so must the demand be. The existing sites are in every plan. */
    public ShortestPathForest(
            ArcGraph graph, Demand demand, IntUnaryOperator exit, TripCostFunction harm, int[] installed, int threads) {
        this.graph = graph;
        this.demand = demand;
        this.exit = exit;
        this.harm = harm;
        this.installed = installed;
        this.threads = threads;
        routed = new int[demand.origins.length];
        leftOut = new double[routed.length];
        kept = new AtomicReferenceArray<>(Math.min(demand.origins.length, Math.max(1, KEPT_NODES / graph.nodeCount)));
    }

    /** The same trips, with groups of sites as its sites. An existing site must be a group of its own. */
    public ShortestPathForest grouped(Groups groups) {
        return new ShortestPathForest(
                new ArcGraph(graph, groups),
                demand,
                exit,
                harm,
                Arrays.stream(installed).map(site -> groups.holding(site)[0]).toArray(),
                threads);
    }

    public int originCount() {
        return demand.origins.length;
    }

    public boolean isHeavy() {
        return (long) originCount() * graph.tail.length >= HEAVY && originCount() > 1;
    }

    public boolean isSlow() {
        return (long) originCount() * graph.tail.length >= SLOW;
    }

    public Lengths lengthsUnder(int[] plan) {
        Lengths lengths = new Lengths(graph, installed);
        lengths.interdict(plan);
        return lengths;
    }

    /** The graph's node at the far end of a tree's trip to one of the demand's. */
    public int leaf(int node) {
        return graph.isReversed() ? exit.applyAsInt(node) : graph.arrival(node);
    }

    /** The destinations of an origin, as the demand numbers them. */
    public IntStream destinationsOf(int origin) {
        return Arrays.stream(demand.destinations[origin]);
    }

    ShortestPathTree baseline(int origin, ShortestPathTree spare, MinHeap heap) {
        if (origin >= kept.length()) {
            return grow(origin, spare, heap);
        }
        ShortestPathTree tree = kept.get(origin);
        if (tree == null) {
            tree = grow(origin, new ShortestPathTree(graph), heap);
            kept.set(origin, tree);
        }
        return tree;
    }

    ShortestPathTree grow(int origin, ShortestPathTree tree, MinHeap heap) {
        int own = demand.origins[origin];
        tree.grow(graph.isReversed() ? graph.arrival(own) : exit.applyAsInt(own), graph.plain, heap);
        tree.index();
        int[] nodes = demand.destinations[origin];
        int[] ends = new int[nodes.length];
        double[] weights = new double[graph.nodeCount];
        BigDecimal[] entries = new BigDecimal[graph.nodeCount];
        int count = 0;
        double routeless = 0;
        for (int i = 0; i < nodes.length; i++) {
            int leaf = leaf(nodes[i]);
            if (nodes[i] != own && Double.isFinite(tree.distance[leaf])) {
                ends[count++] = leaf;
                weights[leaf] = demand.factors.units[origin] * demand.rows[origin].units[i];
                entries[leaf] = demand.rows[origin].exact[i];
            } else if (nodes[i] != own) {
                routeless += demand.rows[origin].units[i];
            }
        }
        leftOut[origin] = demand.factors.units[origin] * routeless;
        routed[origin] = count + 1;
        tree.trips = new OriginTrips(Arrays.copyOf(ends, count), weights, entries, demand.factors.exact[origin]);
        return tree;
    }

    /** Runs numbered jobs, on all threads if the trips are many. */
    public void forEach(int jobs, ObjIntConsumer<RoutingBuffers> job) {
        if (isHeavy()) {
            ParallelFor.run(threads, jobs, own -> withBuffers(buffers -> job.accept(buffers, own)));
        } else {
            withBuffers(buffers -> {
                for (int own = 0; own < jobs; own++) {
                    job.accept(buffers, own);
                }
            });
        }
    }

    /** Costs nothing once every tree has been grown. */
    public long routedTrips() {
        RoutingBuffers buffers = new RoutingBuffers(this);
        return IntStream.range(0, originCount())
                .mapToLong(origin -> routed[origin] > 0
                        ? routed[origin] - 1
                        : buffers.baseline(origin).destinations().length)
                .sum();
    }

    /**
     * The weight of the trips that have no route, in the user's terms, among the origins whose trees have been grown.
     */
    public double leftOut() {
        return demand.scale.toCost(Arrays.stream(leftOut).sum());
    }

    public boolean hasAnyRoute() {
        RoutingBuffers buffers = new RoutingBuffers(this);
        return IntStream.range(0, originCount())
                .anyMatch(origin -> buffers.baseline(origin).destinations().length > 0);
    }

    public void withBuffers(Consumer<RoutingBuffers> work) {
        RoutingBuffers buffers = Objects.requireNonNullElseGet(idleBuffers.poll(), () -> new RoutingBuffers(this));
        work.accept(buffers);
        idleBuffers.add(buffers);
    }

    /** The number of chunks of origins in a sum. It does not depend on the threads, so neither does the rounding. */
    public int chunks() {
        return isHeavy() ? Math.min(CHUNKS, originCount()) : 1;
    }

    /** The first origin's tree with nothing interdicted, which is always kept. */
    public ShortestPathTree firstBaseline() {
        ShortestPathTree known = kept.get(0);
        return known != null ? known : baseline(0, new ShortestPathTree(graph), new MinHeap());
    }

    /**
     * Splits the indices of the first tree's destinations into up to so many runs of its preorder, of at least some
     * size.
     */
    public int[][] partsOfTree(int most, int least) {
        ShortestPathTree tree = firstBaseline();
        int[] inPreorder = CountingSort.order(
                Arrays.stream(tree.destinations())
                        .map(node -> tree.position[node])
                        .toArray(),
                new int[graph.nodeCount + 1]);
        int count = Math.max(1, Math.min(most, inPreorder.length / least));
        return IntStream.range(0, count)
                .mapToObj(part -> Arrays.copyOfRange(inPreorder, (int) ((long) part * inPreorder.length / count), (int)
                        ((part + 1L) * inPreorder.length / count)))
                .toArray(int[][]::new);
    }

    /** The first origin of one of so many runs. */
    public int start(int run, int runs) {
        return (int) ((long) run * originCount() / runs);
    }

    /** Unknown if told to stop. */
    public Value value(int[] plan, BooleanSupplier stopped) {
        return gains(plan, new BitSet(), stopped).map(MarginalGains::value).orElse(Value.UNKNOWN);
    }

    /** With what each of some more sites would add; empty if told to stop. */
    public Optional<MarginalGains> gains(int[] plan, BitSet sites, BooleanSupplier stopped) {
        Lengths lengths = lengthsUnder(plan);
        MarginalGains[] parts = new MarginalGains[chunks()];
        AtomicBoolean cutShort = new AtomicBoolean();
        forEach(parts.length, (buffers, chunk) -> {
            parts[chunk] = new MarginalGains(harm, sites.length());
            for (int origin = start(chunk, parts.length); origin < start(chunk + 1, parts.length); origin++) {
                if (isHeavy() && stopped.getAsBoolean()) {
                    cutShort.set(true);
                    return;
                }
                buffers.examine(origin, lengths, sites, parts[chunk]);
            }
        });
        for (int chunk = 1; chunk < parts.length; chunk++) {
            parts[0].add(parts[chunk]);
        }
        return cutShort.get() ? Optional.empty() : Optional.of(parts[0]);
    }
}
