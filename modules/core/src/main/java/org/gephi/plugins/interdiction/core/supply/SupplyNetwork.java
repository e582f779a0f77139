package org.gephi.plugins.interdiction.core.supply;

import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gephi.plugins.interdiction.core.algorithms.CountingSort;
import org.gephi.plugins.interdiction.core.algorithms.IntList;
import org.gephi.plugins.interdiction.core.algorithms.ResidualGraph;
import org.gephi.plugins.interdiction.core.model.Topology;
import org.gephi.plugins.interdiction.core.model.Weights;
import org.gephi.plugins.interdiction.core.numbers.ValueScale;

/**
 * A problem as arcs from the source, with amounts in units. The source has an arc to each supply, and a <i>shortage</i>
 * arc to each demand for what goes unmet. An arc that has a site closes altogether: what an interdicted edge or node
 * keeps is an arc of its own. Immutable.
 */
final class SupplyNetwork {
    /** The origins of the arcs that are no edge. */
    private static final int SUPPLY = -1;

    private static final int SHORTAGE = -2;
    private static final int NODE = -3;

    final SupplyProblem problem;
    final ValueScale amounts;
    final ResidualGraph arcs;
    /** By arc. Its site is -1 if it has none. */
    final int[] site;

    final double[] capacity;
    /** By node of {@link #arcs}. */
    final double[] demand;
    /** By arc: twice its edge, plus 1 if it is an undirected edge's way back; or a kind of arc. */
    private final int[] origin;
    /** The arcs of each site, in compressed sparse rows. */
    private final int[] firstOfSite;

    private final int[] bySite;
    /** From a node's entrance to its exit: 0, unless sites have nodes. */
    private final int toExit;

    /** The arcs so far. */
    private final class Builder {
        final IntList tails = new IntList();
        final IntList heads = new IntList();
        final IntList origins = new IntList();
        final IntList sites = new IntList();
        final DoubleStream.Builder capacities = DoubleStream.builder();

        /** Nothing carries more than all that is wanted. */
        void add(int tail, int head, int from, int ownSite, double plain, double interdicted) {
            double whole = amounts.toUnits(Math.min(plain, problem.totalDemand));
            double kept = ownSite < 0 ? whole : amounts.toUnits(Math.min(interdicted, problem.totalDemand));
            for (int part = 0; part < 2; part++) {
                double own = part == 0 ? kept : whole - kept;
                if (own > 0) {
                    tails.add(tail);
                    heads.add(head);
                    origins.add(from);
                    sites.add(part == 0 ? -1 : ownSite);
                    capacities.add(own);
                }
            }
        }
    }

    SupplyNetwork(SupplyProblem problem, IntPredicate isUsable) {
        this.problem = problem;
        Topology graph = problem.graph;
        Weights weights = problem.capacities;
        toExit = problem.sites.haveNodes() ? graph.nodeCount() : 0;
        amounts = scaleOf(problem, toExit);
        demand = new double[2 + graph.nodeCount() + toExit];
        Builder builder = new Builder();
        int[] siteOfNode = problem.sites.byNode(graph.nodeCount());
        for (int node = 0; node < graph.nodeCount(); node++) {
            int exit = 2 + node + toExit;
            demand[exit] = amounts.toUnits(problem.demand[node]);
            builder.add(ResidualGraph.SOURCE, 2 + node, SUPPLY, -1, problem.supply[node], 0);
            builder.add(ResidualGraph.SOURCE, exit, SHORTAGE, -1, problem.demand[node], 0);
            if (toExit > 0) {
                builder.add(
                        2 + node,
                        exit,
                        NODE,
                        siteOfNode[node],
                        Double.POSITIVE_INFINITY,
                        weights.interdictedNode(node));
            }
        }
        int[] siteOfEdge = problem.sites.byEdge(graph.edgeCount());
        for (int way = 0; way < 2 * graph.edgeCount(); way++) {
            int edge = way / 2;
            int from = way % 2 == 0 ? graph.tail(edge) : graph.head(edge);
            int to = graph.tail(edge) + graph.head(edge) - from;
            if (from != to && isUsable.test(edge) && (way % 2 == 0 || graph.isUndirected(edge))) {
                builder.add(
                        2 + from + toExit,
                        2 + to,
                        way,
                        siteOfEdge[edge],
                        weights.plain(edge),
                        weights.interdicted(edge));
            }
        }
        arcs = new ResidualGraph(demand.length, builder.tails.toArray(), builder.heads.toArray());
        origin = builder.origins.toArray();
        site = builder.sites.toArray();
        capacity = builder.capacities.build().toArray();
        firstOfSite = new int[problem.sites.count() + 2];
        bySite = CountingSort.order(
                Arrays.stream(site)
                        .map(own -> own < 0 ? problem.sites.count() : own)
                        .toArray(),
                firstOfSite);
    }

    private static ValueScale scaleOf(SupplyProblem problem, int interdictedNodes) {
        Weights weights = problem.capacities;
        double[] all = Stream.of(
                        Arrays.stream(problem.supply),
                        Arrays.stream(problem.demand),
                        IntStream.range(0, problem.graph.edgeCount()).mapToDouble(weights::plain),
                        IntStream.range(0, problem.graph.edgeCount()).mapToDouble(weights::interdicted),
                        IntStream.range(0, interdictedNodes).mapToDouble(weights::interdictedNode))
                .flatMapToDouble(some -> some)
                .filter(amount -> amount <= problem.totalDemand)
                .toArray();
        return weights.isRounded()
                ? ValueScale.continuum(Integer.MAX_VALUE)
                : ValueScale.ofDecimals(all.length, i -> all[i], Integer.MAX_VALUE);
    }

    int[] arcsOf(int ownSite) {
        return Arrays.copyOfRange(bySite, firstOfSite[ownSite], firstOfSite[ownSite + 1]);
    }

    IntStream arcsOf(int[] sites) {
        return Arrays.stream(sites).flatMap(own -> Arrays.stream(bySite, firstOfSite[own], firstOfSite[own + 1]));
    }

    /** With the existing sites closed too. */
    double[] capacitiesUnder(int[] plan) {
        double[] left = capacity.clone();
        IntStream.concat(arcsOf(plan), arcsOf(problem.sites.existing())).forEach(arc -> left[arc] = 0);
        return left;
    }

    boolean isShortage(int arc) {
        return origin[arc] == SHORTAGE;
    }

    /** -1 for an arc that is no edge. */
    int edgeOf(int arc) {
        return origin[arc] < 0 ? -1 : origin[arc] / 2;
    }

    boolean isWayBack(int arc) {
        return origin[arc] % 2 == 1;
    }

    /** -1 for the source and the sink. */
    int graphNode(int node) {
        return node < 2 ? -1 : (node - 2) % problem.graph.nodeCount();
    }
}
