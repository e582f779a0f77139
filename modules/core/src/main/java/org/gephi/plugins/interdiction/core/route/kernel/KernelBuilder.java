package org.gephi.plugins.interdiction.core.route.kernel;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.stream.DoubleStream;
import org.gephi.plugins.interdiction.core.algorithms.IntList;
import org.gephi.plugins.interdiction.core.game.Prices;
import org.gephi.plugins.interdiction.core.network.Arcs;
import org.gephi.plugins.interdiction.core.network.Network;

/** Merges the chains of relevant edges into links, and drops the sensors that others on the same link dominate. */
final class KernelBuilder {
    /** Each sensor is compared with only so many of its link's best, which keeps long chains linear. */
    private static final int RIVALS = 256;

    final DoubleStream.Builder toSink = DoubleStream.builder();
    final IntList arcTails = new IntList();
    final IntList arcHeads = new IntList();
    final IntList arcLinks = new IntList();
    final DoubleStream.Builder lengths = DoubleStream.builder();
    final IntList firstSensor = new IntList();
    final IntList sensorEdges = new IntList();
    final IntList sensorLinks = new IntList();

    final DoubleStream.Builder delays = DoubleStream.builder();
    final IntList freeEdges = new IntList();
    final IntList sharedLinks = new IntList();
    final DoubleStream.Builder sharedDelays = DoubleStream.builder();
    final List<int[]> sharedHolders = new ArrayList<>();
    final EdgeSites sites;

    private final Network network;
    private final Prices prices;
    private final RelevantEdges relevant;
    private final long budget;
    private final int[] nodeId;
    private final boolean[] merged;
    private final IntList junctions = new IntList();
    private final IntList nearby = new IntList();
    private final IntList shared = new IntList();
    private final List<Integer> candidates = new ArrayList<>();
    private final Comparator<Integer> bestFirst = this::compareSensors;

    KernelBuilder(Network network, EdgeSites sites, Prices prices, RelevantEdges relevant, long budget) {
        this.sites = sites;
        this.network = network;
        this.prices = prices;
        this.budget = budget;
        this.relevant = relevant;
        merged = new boolean[network.edgeCount()];
        nodeId = new int[network.nodeCount()];
        Arrays.fill(nodeId, -1);
    }

    /** False if told to stop. */
    boolean build(BooleanSupplier stopped) {
        idOf(network.source());
        idOf(network.sink());
        Arcs outgoing = network.outgoing();
        for (int i = 0; i < junctions.size(); i++) {
            if (stopped.getAsBoolean()) {
                return false;
            }
            int node = junctions.get(i);
            for (int arc = outgoing.start(node); arc < outgoing.end(node); arc++) {
                if (relevant.contains(outgoing.edge(arc)) && !merged[outgoing.edge(arc)]) {
                    addChain(node, outgoing.edge(arc));
                }
            }
        }
        firstSensor.add(sensorEdges.size());
        // All of them: a free sensor may be the reason why its edge is not relevant.
        for (int edge : prices.sitesUpTo(0)) {
            freeEdges.add(edge);
        }
        return true;
    }

    private int idOf(int node) {
        if (nodeId[node] < 0) {
            nodeId[node] = junctions.size();
            junctions.add(node);
            toSink.add(relevant.toSink(node));
        }
        return nodeId[node];
    }

    private void addChain(int start, int firstEdge) {
        candidates.clear();
        shared.clear();
        double length = 0;
        int end = start;
        for (int edge = firstEdge; edge >= 0; edge = onlyWayOn(end, edge)) {
            merged[edge] = true;
            length += relevant.length(edge);
            if (sites.ownSite(edge) < 0) {
                shared.add(edge);
            } else if (price(edge) > 0 && price(edge) <= budget) {
                candidates.add(edge);
            }
            end = network.opposite(edge, end);
        }
        boolean backwards = !network.isUndirected(firstEdge) && (start == network.sink() || end == network.source());
        if (end != start && !backwards) {
            addArc(start, end);
            if (network.isUndirected(firstEdge)) {
                addArc(end, start);
            }
            lengths.add(length);
            addShared();
            addSensors();
        }
    }

    private void addArc(int from, int to) {
        arcTails.add(idOf(from));
        arcHeads.add(idOf(to));
        arcLinks.add(firstSensor.size());
    }

    /**
     * The edge by which a route that came in by the given one must go on, and which no other route can take; or -1 at a
     * junction. That covers undirected chains, one-way chains, and two-way roads drawn as pairs of opposite edges.
     */
    private int onlyWayOn(int node, int arrival) {
        if (nodeId[node] >= 0) {
            return -1;
        }
        relevant.edgesAt(node, nearby);
        int previous = network.opposite(arrival, node);
        boolean undirected = network.isUndirected(arrival);
        int onward = -1;
        int oncoming = -1;
        int back = -1;
        for (int i = 0; i < nearby.size(); i++) {
            int edge = nearby.get(i);
            if (edge == arrival) {
                continue;
            }
            boolean leaves = undirected || network.tail(edge) == node;
            boolean behind = network.opposite(edge, node) == previous;
            if (network.isUndirected(edge) != undirected) {
                return -1;
            } else if (leaves && !behind && onward < 0) {
                onward = edge;
            } else if (!undirected && leaves && behind && back < 0) {
                back = edge;
            } else if (!leaves && !behind && oncoming < 0) {
                oncoming = edge;
            } else {
                return -1;
            }
        }
        return (oncoming < 0 && back < 0) || isTwoWay(onward, oncoming, back) ? onward : -1;
    }

    private boolean isTwoWay(int onward, int oncoming, int back) {
        return onward >= 0 && oncoming >= 0 && back >= 0 && network.tail(oncoming) == network.head(onward);
    }

    private void addShared() {
        for (int i = 0; i < shared.size(); i++) {
            int edge = shared.get(i);
            int[] holders = Arrays.stream(sites.holding(edge))
                    .filter(site -> prices.of(site) <= budget)
                    .toArray();
            // A free group has lengthened its edges already.
            if (holders.length > 0 && network.interdictedLength(edge) > relevant.length(edge)) {
                sharedLinks.add(firstSensor.size());
                sharedDelays.add(delay(edge));
                sharedHolders.add(holders);
            }
        }
    }

    private long price(int edge) {
        return prices.of(sites.ownSite(edge));
    }

    private void addSensors() {
        int link = firstSensor.size();
        int first = sensorEdges.size();
        firstSensor.add(first);
        candidates.sort(bestFirst);
        for (int edge : candidates) {
            if (isWorthKeeping(edge, first)) {
                sensorEdges.add(edge);
                sensorLinks.add(link);

                delays.add(delay(edge));
            }
        }
    }

    /** A sensor is needless if those that dominate it use up the budget, or already reach the horizon. */
    private boolean isWorthKeeping(int edge, int first) {
        long money = budget - price(edge);
        double need = relevant.room(edge);
        double own = delay(edge);
        for (int i = first; i < Math.min(sensorEdges.size(), first + RIVALS) && money >= 0 && need > 0; i++) {
            double rival = delay(sensorEdges.get(i));
            if (rival >= own) {
                money -= price(sensorEdges.get(i));
                need -= rival;
            }
        }
        return money >= 0 && need > 0;
    }

    private double delay(int edge) {
        return Math.min(network.interdictedLength(edge) - network.plainLength(edge), relevant.room(edge));
    }

    private int compareSensors(int a, int b) {
        int byPrice = Long.compare(price(a), price(b));
        return byPrice != 0 ? byPrice : Double.compare(delay(b), delay(a));
    }
}
