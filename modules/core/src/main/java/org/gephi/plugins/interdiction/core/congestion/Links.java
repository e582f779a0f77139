package org.gephi.plugins.interdiction.core.congestion;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.gephi.plugins.interdiction.core.algorithms.Adjacency;
import org.gephi.plugins.interdiction.core.algorithms.CountingSort;
import org.gephi.plugins.interdiction.core.model.Topology;

/**
 * A problem's network as directed links, numbered in order of their heads. A zone, and a node that can be closed, has
 * an exit apart from its entrance; only the latter has a link between them. Immutable.
 */
final class Links {
    final CongestionProblem problem;
    final int nodeCount;
    /** By link. That of a node has no edge, which is -1. */
    final int[] tail;

    final int[] head;
    final int[] edge;
    final double[] freeTime;
    /** The free time times b. */
    final double[] factor;

    final double[] power;
    /** The links into node n run from firstIn[n] to firstIn[n + 1]. */
    final int[] firstIn;

    final Adjacency outgoing;
    /** By node of the graph. */
    private final int[] exit;

    private final int[] firstOfSite;
    private final int[] bySite;

    Links(CongestionProblem problem) {
        this.problem = problem;
        Topology graph = problem.graph;
        BitSet zones = graph.zones();
        int[] siteOfNode = problem.sites.byNode(graph.nodeCount());
        int[] siteOfEdge = problem.sites.byEdge(graph.edgeCount());
        exit = new int[graph.nodeCount()];
        int count = exit.length;
        for (int node = 0; node < exit.length; node++) {
            exit[node] = zones.get(node) || siteOfNode[node] >= 0 ? count++ : node;
        }
        nodeCount = count;
        // Twice an edge, plus 1 for an undirected one's way back; or the complement of a node.
        int[] origins = IntStream.range(-exit.length, 2 * graph.edgeCount())
                .filter(own -> own < 0 ? siteOfNode[~own] >= 0 && !zones.get(~own) : isWay(own))
                .toArray();
        firstIn = new int[nodeCount + 1];
        int[] sorted = Arrays.stream(CountingSort.order(
                        Arrays.stream(origins)
                                .map(own -> own < 0 ? exit[~own] : start(own ^ 1))
                                .toArray(),
                        firstIn))
                .map(i -> origins[i])
                .toArray();
        tail = Arrays.stream(sorted)
                .map(own -> own < 0 ? ~own : exit[start(own)])
                .toArray();
        head = Arrays.stream(sorted)
                .map(own -> own < 0 ? exit[~own] : start(own ^ 1))
                .toArray();
        edge = Arrays.stream(sorted).map(own -> own < 0 ? -1 : own / 2).toArray();
        freeTime = byLink(problem.curves.freeTime);
        power = byLink(problem.curves.power);
        factor = byLink(problem.curves.b);
        Arrays.setAll(factor, link -> factor[link] * freeTime[link]);
        outgoing = new Adjacency(nodeCount, tail, head, link -> false);
        firstOfSite = new int[problem.sites.count() + 2];
        bySite = CountingSort.order(
                Arrays.stream(sorted)
                        .map(own -> own < 0 ? siteOfNode[~own] : siteOfEdge[own / 2])
                        .map(site -> site < 0 ? problem.sites.count() : site)
                        .toArray(),
                firstOfSite);
    }

    private boolean isWay(int way) {
        return (way % 2 == 0 || problem.graph.isUndirected(way / 2))
                && start(way) != start(way ^ 1)
                && Double.isFinite(problem.curves.freeTime[way / 2]);
    }

    private int start(int way) {
        return way % 2 == 0 ? problem.graph.tail(way / 2) : problem.graph.head(way / 2);
    }

    private double[] byLink(double[] byEdge) {
        return Arrays.stream(edge).mapToDouble(own -> own < 0 ? 0 : byEdge[own]).toArray();
    }

    int count() {
        return tail.length;
    }

    /** Where the trips of an origin start, by its index. They end at their destinations' own numbers. */
    int root(int origin) {
        return exit[problem.demand.origins[origin]];
    }

    IntStream of(int... sites) {
        return Arrays.stream(sites).flatMap(site -> Arrays.stream(bySite, firstOfSite[site], firstOfSite[site + 1]));
    }

    /** One whose time does not depend on its load is open, whatever its capacity. */
    double capacity(int link) {
        return factor[link] == 0 ? Double.POSITIVE_INFINITY : problem.capacities.plain(edge[link]);
    }

    /** 0 if it is then closed. */
    double interdictedCapacity(int link) {
        double left = edge[link] < 0 ? 0 : problem.capacities.interdicted(edge[link]);
        return left == 0 ? 0 : factor[link] == 0 ? Double.POSITIVE_INFINITY : left;
    }

    /** Sums by link, as sums by edge. */
    double[] byEdge(IntToDoubleFunction byLink) {
        double[] sums = new double[problem.graph.edgeCount()];
        IntStream.range(0, count())
                .filter(link -> edge[link] >= 0)
                .forEach(link -> sums[edge[link]] += byLink.applyAsDouble(link));
        return sums;
    }
}
