package org.gephi.plugins.interdiction.core.trips.routing;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntConsumer;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.gephi.plugins.interdiction.core.algorithms.CountingSort;
import org.gephi.plugins.interdiction.core.algorithms.IntList;
import org.gephi.plugins.interdiction.core.algorithms.MinHeap;
import org.gephi.plugins.interdiction.core.model.Groups;
import org.gephi.plugins.interdiction.core.network.Network;
import org.gephi.plugins.interdiction.core.numbers.ValueScale;

/** A network as directed arcs, sorted by their tails. Lengths are in the units of {@link #scale}. */
public final class ArcGraph {
    public final int nodeCount;
    public final int edgeCount;
    public final int siteCount;
    public final ValueScale scale;
    /** The sites of which one route can have several arcs, or that share an arc. Only groups are such. */
    public final int[] compound;

    /** By arc. */
    public final int[] tail;

    public final int[] head;
    public final int[] edge;

    /** For an arc of a compound site, the number of sites. */
    public final int[] site;

    public final double[] plain;
    public final double[] interdicted;

    public final int[] firstOut;
    final int[] firstIn;
    final int[] arcsIn;

    final int[] firstOfSite;
    final int[] arcsOfSite;
    private final int[] arrival;
    private final boolean reversed;

    /** Arcs into a zone end at a node of their own, from which none leaves. If reversed, all arcs are turned round. */
    public ArcGraph(Network network, BitSet zones, ValueScale scale, boolean reversed) {
        this.scale = scale;
        this.reversed = reversed;
        edgeCount = network.edgeCount();
        siteCount = network.siteCount();
        arrival = IntStream.range(0, network.nodeCount()).toArray();
        int nodes = network.nodeCount();
        for (int zone : zones.stream().toArray()) {
            arrival[zone] = nodes++;
        }
        nodeCount = nodes;
        // Twice the edge, plus 1 for an undirected one's way back.
        int[] ways = IntStream.range(0, 2 * edgeCount)
                .filter(way -> network.isPassable(way / 2) && (way % 2 == 0 || network.isUndirected(way / 2)))
                .toArray();
        IntUnaryOperator from = way -> way % 2 == 0 ? network.tail(way / 2) : network.head(way / 2);
        IntUnaryOperator to = way -> arrival[from.applyAsInt(way ^ 1)];
        firstOut = new int[nodeCount + 1];
        int[] sorted = Arrays.stream(CountingSort.order(
                        Arrays.stream(ways).map(reversed ? to : from).toArray(), firstOut))
                .map(i -> ways[i])
                .toArray();
        tail = Arrays.stream(sorted).map(reversed ? to : from).toArray();
        head = Arrays.stream(sorted).map(reversed ? from : to).toArray();
        edge = Arrays.stream(sorted).map(way -> way / 2).toArray();
        site = Arrays.stream(edge).map(network::site).toArray();
        plain = Arrays.stream(edge)
                .mapToDouble(own -> scale.toUnits(network.plain(own)))
                .toArray();
        interdicted = Arrays.stream(edge)
                .mapToDouble(own -> scale.toUnits(network.interdicted(own)))
                .toArray();
        firstIn = new int[nodeCount + 1];
        arcsIn = CountingSort.order(head, firstIn);
        firstOfSite = new int[siteCount + 1];
        arcsOfSite = CountingSort.order(site, firstOfSite);
        compound = new int[0];
    }

    /** The same arcs, with groups of sites as its sites. */
    ArcGraph(ArcGraph single, Groups groups) {
        nodeCount = single.nodeCount;
        edgeCount = single.edgeCount;
        scale = single.scale;
        tail = single.tail;
        head = single.head;
        edge = single.edge;
        plain = single.plain;
        interdicted = single.interdicted;
        firstOut = single.firstOut;
        firstIn = single.firstIn;
        arcsIn = single.arcsIn;
        arrival = single.arrival;
        reversed = single.reversed;
        siteCount = groups.count();
        compound = IntStream.range(0, siteCount)
                .filter(group -> !groups.isSingle(group))
                .toArray();
        site = Arrays.stream(single.site)
                .map(own -> Arrays.stream(groups.holding(own))
                        .filter(groups::isSingle)
                        .findAny()
                        .orElse(siteCount))
                .toArray();
        firstOfSite = new int[siteCount + 1];
        IntList arcs = new IntList();
        for (int group = 0; group < siteCount; group++) {
            Arrays.stream(groups.members(group)).forEach(member -> single.forEachArcOf(member, arcs::add));
            firstOfSite[group + 1] = arcs.size();
        }
        arcsOfSite = arcs.toArray();
    }

    /** Some of its arcs, among so many nodes with new numbers. It must have no zones and no groups. */
    ArcGraph(ArcGraph whole, IntPredicate isKept, int[] number, int nodes) {
        nodeCount = nodes;
        edgeCount = whole.edgeCount;
        siteCount = whole.siteCount;
        scale = whole.scale;
        reversed = whole.reversed;
        compound = whole.compound;
        arrival = IntStream.range(0, nodes).toArray();
        int[] kept = IntStream.range(0, whole.tail.length).filter(isKept).toArray();
        firstOut = new int[nodes + 1];
        int[] sorted = Arrays.stream(CountingSort.order(
                        Arrays.stream(kept).map(arc -> number[whole.tail[arc]]).toArray(), firstOut))
                .map(i -> kept[i])
                .toArray();
        tail = Arrays.stream(sorted).map(arc -> number[whole.tail[arc]]).toArray();
        head = Arrays.stream(sorted).map(arc -> number[whole.head[arc]]).toArray();
        edge = Arrays.stream(sorted).map(arc -> whole.edge[arc]).toArray();
        site = Arrays.stream(sorted).map(arc -> whole.site[arc]).toArray();
        plain = Arrays.stream(sorted).mapToDouble(arc -> whole.plain[arc]).toArray();
        interdicted =
                Arrays.stream(sorted).mapToDouble(arc -> whole.interdicted[arc]).toArray();
        firstIn = new int[nodes + 1];
        arcsIn = CountingSort.order(head, firstIn);
        firstOfSite = new int[siteCount + 1];
        arcsOfSite = CountingSort.order(site, firstOfSite);
    }

    public boolean isReversed() {
        return reversed;
    }

    /** Where a way to one of the network's nodes ends. */
    public int arrival(int node) {
        return arrival[node];
    }

    /** By node. */
    public double[] distancesFrom(int node, double[] length) {
        return distances(node, length, firstOut, arc -> arc, head);
    }

    double[] distancesTo(int node, double[] length) {
        return distances(node, length, firstIn, i -> arcsIn[i], tail);
    }

    /** Unlike a {@link ShortestPathTree}, this can search against the arcs, and fills only one array. */
    private double[] distances(int start, double[] length, int[] first, IntUnaryOperator arcAt, int[] farEnd) {
        MinHeap heap = new MinHeap();
        double[] distance = new double[nodeCount];
        Arrays.fill(distance, Double.POSITIVE_INFINITY);
        distance[start] = 0;
        heap.push(start, 0);
        while (!heap.isEmpty()) {
            double key = heap.minKey();
            int node = heap.pop();
            for (int i = first[node]; key == distance[node] && i < first[node + 1]; i++) {
                int arc = arcAt.applyAsInt(i);
                if (key + length[arc] < distance[farEnd[arc]]) {
                    distance[farEnd[arc]] = key + length[arc];
                    heap.push(farEnd[arc], key + length[arc]);
                }
            }
        }
        return distance;
    }

    public void forEachArcOf(int ownSite, IntConsumer action) {
        for (int i = firstOfSite[ownSite]; i < firstOfSite[ownSite + 1]; i++) {
            action.accept(arcsOfSite[i]);
        }
    }
}
