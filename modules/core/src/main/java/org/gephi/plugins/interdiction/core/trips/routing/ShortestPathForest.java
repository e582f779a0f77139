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
import java.util.function.IntPredicate;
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

    /** A tree takes about as long as so many searches that each have a goal. */
    private static final int SEARCHES_PER_TREE = 12;

    /** Fewer trees are not worth the landmarks. */
    private static final int FEW_ORIGINS = 100;

    private static final BitSet NO_ARCS = new BitSet();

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

    /** The sum of those in the user's terms, once it is complete. A ranking's table asks for it in each row. */
    private volatile double allLeftOut = Double.NaN;

    private final Routing routing;

    /** The arcs that one pass over all trips scans, about. */
    private final long work;

    private @Nullable KnownRoutes routes;
    private final Queue<RoutingBuffers> idleBuffers = new ConcurrentLinkedQueue<>();

    /** How much of each tree is grown. */
    public enum Routing {
        WHOLE_TREES,
        /** Not for groups of sites. */
        ROUTES_ONLY
    }

    /** If the graph is reversed, so must the demand be. The existing sites are in every plan. */
    public ShortestPathForest(
            ArcGraph graph, Demand demand, IntUnaryOperator exit, TripCostFunction harm, int[] installed, int threads) {
        this(graph, demand, exit, harm, installed, threads, Routing.WHOLE_TREES, KEPT_NODES);
    }

    private ShortestPathForest(
            ArcGraph graph,
            Demand demand,
            IntUnaryOperator exit,
            TripCostFunction harm,
            int[] installed,
            int threads,
            Routing routing,
            int keptNodes) {
        this.routing = routing;
        work = graph.tail.length
                * (routing == Routing.WHOLE_TREES ? demand.origins.length : demand.tripCount() / SEARCHES_PER_TREE);
        this.graph = graph;
        this.demand = demand;
        this.exit = exit;
        this.harm = harm;
        this.installed = installed;
        this.threads = threads;
        routed = new int[demand.origins.length];
        leftOut = new double[routed.length];
        kept = new AtomicReferenceArray<>(
                Math.min(demand.origins.length, Math.max(1, keptNodes / Math.max(1, graph.nodeCount))));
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

    public ShortestPathForest with(Routing other) {
        return other == routing
                ? this
                : new ShortestPathForest(graph, demand, exit, harm, installed, threads, other, KEPT_NODES);
    }

    /** Whole trees are repaired quickly as long as all can be kept. */
    public Routing quickestRouting() {
        return originCount() >= FEW_ORIGINS
                        && originCount() > kept.length()
                        && demand.tripCount() <= (long) SEARCHES_PER_TREE * originCount()
                ? Routing.ROUTES_ONLY
                : Routing.WHOLE_TREES;
    }

    /** Whether a pass over the trips searches only for those that are near the sites that have changed. */
    public boolean isIncremental() {
        return routing == Routing.ROUTES_ONLY;
    }

    public long work() {
        return work;
    }

    public int originCount() {
        return demand.origins.length;
    }

    public boolean isHeavy() {
        return work >= HEAVY && originCount() > 1;
    }

    public boolean isSlow() {
        return work >= SLOW;
    }

    public Lengths lengthsUnder(int[] plan) {
        Lengths lengths = new Lengths(graph, installed);
        lengths.interdict(plan);
        return lengths;
    }

    int root(int origin) {
        return graph.isReversed() ? graph.arrival(demand.origins[origin]) : exit.applyAsInt(demand.origins[origin]);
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
        tree.grow(root(origin), graph.plain, heap);
        tree.index();
        int[] nodes = demand.destinations[origin];
        OriginTrips spare = tree.trips.equals(OriginTrips.NONE) ? OriginTrips.empty(graph.nodeCount) : tree.trips;
        tree.trips = tripsOf(origin, trip -> tree.has(leaf(nodes[trip])), spare);
        return tree;
    }

    /** Those of an origin's trips that have a route, by the index of the destination, in the arrays of earlier ones. */
    OriginTrips tripsOf(int origin, IntPredicate hasRoute, OriginTrips spare) {
        double[] weights = spare.weights;
        BigDecimal[] entries = spare.entries;
        for (int node : spare.ends) {
            weights[node] = 0;
        }
        int own = demand.origins[origin];
        int[] nodes = demand.destinations[origin];
        int[] ends = new int[nodes.length];
        int count = 0;
        double routeless = 0;
        for (int i = 0; i < nodes.length; i++) {
            int leaf = leaf(nodes[i]);
            if (nodes[i] != own && hasRoute.test(i)) {
                ends[count++] = leaf;
                weights[leaf] = demand.factors.units[origin] * demand.rows[origin].units[i];
                entries[leaf] = demand.rows[origin].exact[i];
            } else if (nodes[i] != own) {
                routeless += demand.rows[origin].units[i];
            }
        }
        noteRouted(origin, count, routeless);
        return new OriginTrips(Arrays.copyOf(ends, count), weights, entries, demand.factors.exact[origin]);
    }

    /** How many of an origin's trips have a route, and the sum of the others' entries in its row. */
    void noteRouted(int origin, int count, double routeless) {
        leftOut[origin] = demand.factors.units[origin] * routeless;
        routed[origin] = count + 1;
    }

    /**
     * Other trips on another graph, with nothing interdicted already. It is for one pass, so only its first tree is
     * kept.
     */
    ShortestPathForest on(ArcGraph other, Demand trips) {
        return new ShortestPathForest(other, trips, node -> node, harm, new int[0], threads, Routing.WHOLE_TREES, 0);
    }

    /** Runs numbered jobs, on all threads if the trips are many. */
    public void forEach(int jobs, ObjIntConsumer<RoutingBuffers> job) {
        // What the buffers share is made here, while the other threads are free to help.
        idleBuffers.add(takeBuffers());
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
        withBuffers(buffers -> IntStream.range(0, originCount())
                .filter(origin -> routed[origin] == 0)
                .forEach(buffers::baseline));
        return Arrays.stream(routed).mapToLong(count -> count - 1).sum();
    }

    /**
     * The weight of the trips that have no route, in the user's terms. Until all trees have been grown, an estimate.
     */
    public double leftOut() {
        if (!Double.isNaN(allLeftOut)) {
            return allLeftOut;
        }
        long grown = Arrays.stream(routed).filter(count -> count > 0).count();
        double sum = Arrays.stream(leftOut).sum();
        if (grown == routed.length) {
            allLeftOut = demand.scale.toCost(sum);
            return allLeftOut;
        }
        return demand.scale.toCost(sum * routed.length / (double) Math.max(1, grown));
    }

    public boolean hasAnyRoute() {
        RoutingBuffers buffers = new WholeTrees(this);
        return IntStream.range(0, originCount())
                .anyMatch(origin -> buffers.baseline(origin).destinations().length > 0);
    }

    private RoutingBuffers takeBuffers() {
        return Objects.requireNonNullElseGet(
                idleBuffers.poll(), () -> isIncremental() ? new RouteTrees(this, routes()) : new WholeTrees(this));
    }

    private synchronized KnownRoutes routes() {
        routes = routes == null ? new KnownRoutes(this, threads) : routes;
        return routes;
    }

    public void withBuffers(Consumer<RoutingBuffers> job) {
        RoutingBuffers buffers = takeBuffers();
        job.accept(buffers);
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
                parts[chunk].add(buffers.examine(origin, lengths, sites, NO_ARCS, parts[chunk]));
            }
        });
        for (int chunk = 1; chunk < parts.length; chunk++) {
            parts[0].add(parts[chunk]);
        }
        return cutShort.get() ? Optional.empty() : Optional.of(parts[0]);
    }
}
