package org.gephi.plugins.interdiction.core.route.kernel;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.gephi.plugins.interdiction.core.algorithms.IntList;
import org.gephi.plugins.interdiction.core.game.Prices;
import org.gephi.plugins.interdiction.core.network.Network;

/**
 * The part of a network that matters below a horizon. Its links stand for chains of edges, and each carries any number
 * of candidate sensors, all with a positive price and a finite delay. A group is one sensor on several links. A plan
 * has the same value here as on the network, as long as that is below the horizon, and for every plan there is one here
 * that is no dearer and no worse.
 *
 * <p>The arrays are open for the sake of the inner loops. Nothing writes to them.
 */
public final class Kernel {
    public static final int SOURCE = 0;
    public static final int SINK = 1;

    public final Prices prices;
    public final double horizon;
    public final long budget;

    /** By node: where its arcs start, and its distance to the sink with no sensors. */
    public final int[] firstArc;

    public final double[] toSink;

    /** By arc. An undirected link has two. */
    public final int[] arcHead;

    public final int[] arcLink;

    /** By link: its length with no sensors, and where its sensors start. */
    public final double[] length;

    public final int[] firstSensor;

    /**
     * By sensor. On one link, the cheaper come first, and among equally cheap ones the stronger. Groups come last, with
     * the link -1 and the longest of their delays.
     */
    public final int[] link;

    public final long[] price;
    public final double[] delay;

    final SharedEdges shared;
    /** The sensor of the first group. */
    final int firstGroup;

    private final int[] edge;
    private final int[] freeEdges;

    /** The free sites are all that there are: one may be the reason why its edge is not relevant. */
    Kernel(Candidates candidates, int[] freeEdges, double horizon) {
        this.horizon = horizon;
        this.freeEdges = freeEdges;
        prices = candidates.prices;
        budget = candidates.budget;
        Chains chains = candidates.chains;
        firstArc = chains.firstArc;
        toSink = chains.toSink;
        arcHead = chains.arcHead;
        arcLink = chains.arcLink;
        length = chains.length;
        firstSensor = candidates.firstSensor;
        shared = candidates.shared;
        firstGroup = candidates.members.size();
        edge = new int[firstGroup + shared.sites.length];
        link = new int[edge.length];
        price = new long[edge.length];
        delay = new double[edge.length];
        for (int own = 0; own < length.length; own++) {
            for (int sensor = firstSensor[own]; sensor < firstSensor[own + 1]; sensor++) {
                int member = candidates.members.get(sensor);
                describe(sensor, candidates.site[member], own, chains.delay[member]);
            }
        }
        for (int group = 0; group < shared.sites.length; group++) {
            describe(firstGroup + group, shared.sites[group], -1, shared.longestDelay(group));
        }
    }

    private void describe(int sensor, int site, int ownLink, double ownDelay) {
        edge[sensor] = site;
        link[sensor] = ownLink;
        price[sensor] = prices.of(site);
        delay[sensor] = ownDelay;
    }

    /** Reduces a network, for plans within a budget and values up to a finite horizon. Empty if told to stop. */
    public static Optional<Kernel> of(
            Network network, Prices prices, double horizon, long budget, BooleanSupplier stopped) {
        return new Kernels(network, EdgeSites.SINGLE).reduce(prices, horizon, budget, stopped);
    }

    public int nodeCount() {
        return toSink.length;
    }

    public int linkCount() {
        return length.length;
    }

    /** Whether the two differ only in their sensors. */
    @SuppressWarnings("ReferenceEquality")
    public boolean hasLinksOf(Kernel other) {
        return length == other.length;
    }

    public boolean hasGroups() {
        return firstGroup < edge.length;
    }

    public int sensorCount() {
        return edge.length;
    }

    /** Whether the next sensor is on the same link and no better in any way, so that it need never be bought first. */
    public boolean dominatesNext(int sensor) {
        return sensor + 1 < firstGroup && link[sensor + 1] == link[sensor] && delay[sensor + 1] <= delay[sensor];
    }

    /** The network's plan for these sensors. It includes the free ones, which the lengths here take for granted. */
    public int[] toEdges(int[] sensors) {
        int[] edges = Arrays.copyOf(freeEdges, freeEdges.length + sensors.length);
        for (int i = 0; i < sensors.length; i++) {
            edges[freeEdges.length + i] = edge[sensors[i]];
        }
        return edges;
    }

    /** Those edges of a plan that are candidates here. */
    public int[] toSensors(int[] edges) {
        BitSet planned = new BitSet();
        for (int e : edges) {
            planned.set(e);
        }
        IntList sensors = new IntList();
        for (int sensor = 0; sensor < edge.length; sensor++) {
            if (planned.get(edge[sensor])) {
                sensors.add(sensor);
            }
        }
        return sensors.toArray();
    }
}
