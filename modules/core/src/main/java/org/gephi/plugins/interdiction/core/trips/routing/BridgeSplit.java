package org.gephi.plugins.interdiction.core.trips.routing;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.gephi.plugins.interdiction.core.algorithms.MinHeap;

/**
 * All pairs on two-way roads, split at the bridges. What a bridge does follows from the weights on its two sides. The
 * rest are parts that no single closure divides, in which a node stands for all that is behind its bridges. Dead ends
 * vanish, and each part's trees reach only that part.
 */
public final class BridgeSplit {
    /** Up to this sum of whole weights, differences of weighted distances keep enough digits. */
    private static final double MOST_WEIGHT = Integer.MAX_VALUE;

    /** The trips within the parts. */
    public final ShortestPathForest parts;

    private final ShortestPathForest forest;
    private final ArcGraph graph;
    private final int[] opposite;
    private final BitSet isBridge;

    /** Those nearer to the first node of their component come first. */
    private final List<Bridge> bridges = new ArrayList<>();

    /** By node: its own weight, that with all behind its bridges, and its number in the parts or -1. */
    private final double[] weight;

    private final double[] gathered;
    private final int[] number;
    private int numbered;

    /** By node, within its component's tree: the weight below it, and that weight's distance from it. */
    private final double[] weightBelow;

    private final double[] distanceBelow;

    /** By node: the node by which that tree enters its part. */
    private final int[] entrance;

    /** An arc that leads away from the first node. */
    private static final class Bridge {
        final int arc;
        final double weightBefore;

        Bridge(int arc, double weightBefore) {
            this.arc = arc;
            this.weightBefore = weightBefore;
        }
    }

    private BridgeSplit(ShortestPathForest forest, int[] opposite) {
        this.forest = forest;
        this.opposite = opposite;
        graph = forest.graph;
        isBridge = singleBridges(graph);
        weight = new double[graph.nodeCount];
        IntStream.range(0, forest.originCount())
                .forEach(origin -> weight[forest.root(origin)] = forest.demand.factors.units[origin]);
        gathered = weight.clone();
        weightBelow = weight.clone();
        distanceBelow = new double[weight.length];
        number = new int[weight.length];
        entrance = new int[weight.length];
        Arrays.fill(number, -1);
        Arrays.fill(entrance, -1);
        ShortestPathTree tree = new ShortestPathTree(graph);
        double total = Arrays.stream(weight).sum();
        for (int origin = 0; origin < forest.originCount(); origin++) {
            if (entrance[forest.root(origin)] < 0) {
                tree.grow(forest.root(origin), graph.plain, new MinHeap());
                tree.index();
                split(tree);
                noteRouted(tree, total);
            }
        }
        double[] weights = new double[numbered];
        IntStream.range(0, number.length)
                .filter(node -> number[node] >= 0)
                .forEach(node -> weights[number[node]] = gathered[node]);
        parts = forest.on(
                new ArcGraph(graph, arc -> !isBridge.get(arc) && number[graph.tail[arc]] >= 0, number, numbered),
                forest.demand.withNodeWeights(weights));
    }

    /**
     * Empty unless all is symmetric, a trip's harm is its length, and the weights are small whole numbers of a unit.
     */
    public static Optional<BridgeSplit> of(ShortestPathForest forest) {
        Lengths lengths = forest.lengthsUnder(new int[0]);
        double[] weights = forest.demand.factors.units;
        return forest.harm.isLinear()
                        && lengths.isPlain()
                        && forest.graph.compound.length == 0
                        && Arrays.stream(weights).allMatch(own -> own == Math.rint(own))
                        && Arrays.stream(weights).sum() <= MOST_WEIGHT
                ? Symmetry.oppositeArcs(forest, lengths).map(opposite -> new BridgeSplit(forest, opposite))
                : Optional.empty();
    }

    /** Those that have no parallel. */
    private static BitSet singleBridges(ArcGraph graph) {
        BitSet single = Bridges.of(graph);
        int[] lastArcTo = new int[graph.nodeCount];
        Arrays.fill(lastArcTo, -1);
        for (int arc = 0; arc < graph.tail.length; arc++) {
            int other = lastArcTo[graph.head[arc]];
            if (other >= 0 && graph.tail[other] == graph.tail[arc]) {
                single.clear(other);
                single.clear(arc);
            }
            lastArcTo[graph.head[arc]] = arc;
        }
        return single;
    }

    private void split(ShortestPathTree tree) {
        for (int at = tree.size() - 1; at > 0; at--) {
            int node = tree.order[at];
            int arc = tree.via[node];
            weightBelow[graph.tail[arc]] += weightBelow[node];
            distanceBelow[graph.tail[arc]] += distanceBelow[node] + graph.plain[arc] * weightBelow[node];
        }
        for (int at = 0; at < tree.size(); at++) {
            int node = tree.order[at];
            int arc = tree.via[node];
            entrance[node] = at == 0 || isBridge.get(arc) ? node : entrance[graph.tail[arc]];
            if (at > 0 && isBridge.get(arc)) {
                double before = weightBelow[tree.order[0]] - weightBelow[node];
                bridges.add(new Bridge(arc, before));
                gathered[node] += before;
                gathered[graph.tail[arc]] += weightBelow[node];
            }
            // In preorder, neighbours are near each other in memory.
            number[node] = isBridge.nextClearBit(graph.firstOut[node]) < graph.firstOut[node + 1] ? numbered++ : -1;
        }
    }

    /** The forest would have learnt this from its trees. */
    private void noteRouted(ShortestPathTree tree, double total) {
        int[] origins = Arrays.stream(tree.order, 0, tree.size())
                .map(node -> Arrays.binarySearch(forest.demand.origins, node))
                .filter(origin -> origin >= 0)
                .toArray();
        for (int origin : origins) {
            forest.noteRouted(origin, origins.length - 1, total - weightBelow[tree.order[0]]);
        }
    }

    /**
     * The lengths that trips have on the bridges, and what each bridge does alone.
     *
     * @param harmOfTree by origin of the parts. Where it is not a number yet, the lengths of stranded trips are
     *     estimates
     */
    public MarginalGains gainsOfBridges(double[] harmOfTree) {
        MarginalGains gains = new MarginalGains(forest.harm, graph.siteCount);
        // For an entrance: the distance of all weight from it.
        double[] distanceOfAll = distanceBelow.clone();
        for (Bridge bridge : bridges) {
            int near = graph.tail[bridge.arc];
            int far = graph.head[bridge.arc];
            double length = graph.plain[bridge.arc];
            double further = distanceInPart(near, harmOfTree) - distanceInPart(entrance[near], harmOfTree);
            double fromNear = distanceOfAll[entrance[near]] + (Double.isNaN(further) ? 0 : further);
            distanceOfAll[far] = fromNear + length * (bridge.weightBefore - weightBelow[far]);
            double beyond = distanceBelow[far] + length * weightBelow[far];
            double crossing = Math.max(0, fromNear - beyond) * weightBelow[far] + bridge.weightBefore * beyond;
            double trips = bridge.weightBefore * weightBelow[far];
            gains.addHarm(2 * length * trips);
            for (int arc : new int[] {bridge.arc, opposite[bridge.arc]}) {
                if (Double.isFinite(graph.interdicted[arc])) {
                    gains.add(graph.site[arc], (graph.interdicted[arc] - length) * trips, BigDecimal.ZERO);
                } else {
                    gains.add(
                            graph.site[arc],
                            -crossing,
                            forest.demand
                                    .nodeWeightOf(bridge.weightBefore)
                                    .multiply(forest.demand.nodeWeightOf(weightBelow[far])));
                }
            }
        }
        return gains;
    }

    /** Of its part's gathered weights from a node; not a number if it has no tree. */
    private double distanceInPart(int node, double[] harmOfTree) {
        int origin = Arrays.binarySearch(parts.demand.origins, number[node]);
        return origin < 0 ? Double.NaN : harmOfTree[origin] / gathered[node];
    }
}
