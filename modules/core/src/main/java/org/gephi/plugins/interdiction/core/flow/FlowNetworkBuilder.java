package org.gephi.plugins.interdiction.core.flow;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.BitSet;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.gephi.plugins.interdiction.core.algorithms.MaxFlow;
import org.gephi.plugins.interdiction.core.game.Evidence;
import org.gephi.plugins.interdiction.core.model.Terminals;
import org.gephi.plugins.interdiction.core.model.Topology;
import org.gephi.plugins.interdiction.core.model.Weights;
import org.gephi.plugins.interdiction.core.numbers.Decimals;
import org.gephi.plugins.interdiction.core.numbers.Tolerances;
import org.gephi.plugins.interdiction.core.numbers.ValueScale;

/** Builds the flow network of a problem, and maps a flow on it back to the graph's edges. */
final class FlowNetworkBuilder {
    private static final double INF = Double.POSITIVE_INFINITY;

    final ValueScale scale;
    final FlowNetwork network;

    private final Topology graph;
    private final Weights capacities;
    private final Terminals ends;
    private final BitSet zones;
    private final int[] siteOfEdge;

    /**
     * Empty unless sites have nodes. Each node is then split into an entrance and an exit, with an arc between them.
     */
    private final int[] siteOfNode;
    /** By arc: twice its edge, plus 1 if it is an undirected edge's way back; or the complement of its node. */
    private final int[] origin;

    FlowNetworkBuilder(FlowProblem problem) {
        graph = problem.graph;
        capacities = problem.capacities;
        ends = problem.ends;
        zones = graph.zones();
        siteOfEdge = problem.sites.byEdge(graph.edgeCount());
        siteOfNode = problem.sites.haveNodes() ? problem.sites.byNode(graph.nodeCount()) : new int[0];
        scale = capacities.scale(2 * graph.nodeCount());
        origin = IntStream.range(-siteOfNode.length, 2 * graph.edgeCount())
                .filter(own -> own < 0 || own % 2 == 0 || graph.isUndirected(own / 2))
                .filter(this::canCarry)
                .toArray();
        network = new FlowNetwork(
                2 + graph.nodeCount() + siteOfNode.length,
                Arrays.stream(origin).map(this::tailOf).toArray(),
                Arrays.stream(origin).map(this::headOf).toArray(),
                Arrays.stream(origin).map(this::siteOf).toArray(),
                Arrays.stream(origin)
                        .mapToDouble(own -> scale.toUnits(capacity(own, false)))
                        .toArray(),
                Arrays.stream(origin)
                        .mapToDouble(own -> scale.toUnits(capacity(own, true)))
                        .toArray());
    }

    private int siteOf(int own) {
        return own < 0 ? siteOfNode[~own] : siteOfEdge[own / 2];
    }

    private int start(int own) {
        return own < 0 ? ~own : own % 2 == 0 ? graph.tail(own / 2) : graph.head(own / 2);
    }

    private int tailOf(int own) {
        return nodeOf(start(own), own >= 0);
    }

    private int headOf(int own) {
        return nodeOf(own < 0 ? ~own : start(own ^ 1), own < 0);
    }

    private int nodeOf(int node, boolean exit) {
        return ends.isSource(node)
                ? FlowNetwork.SOURCE
                : ends.isSink(node) ? FlowNetwork.SINK : 2 + node + (exit ? siteOfNode.length : 0);
    }

    private boolean canCarry(int own) {
        int tail = tailOf(own);
        int head = headOf(own);
        return tail != head
                && tail != FlowNetwork.SINK
                && head != FlowNetwork.SOURCE
                && (tail == FlowNetwork.SOURCE || !zones.get(start(own)));
    }

    private double capacity(int own, boolean interdicted) {
        if (interdicted && siteOf(own) >= 0) {
            return own < 0 ? capacities.interdictedNode(~own) : capacities.interdicted(own / 2);
        }
        return own < 0 ? INF : capacities.plain(own / 2);
    }

    /** The flow, checked: it respects the capacities, is conserved at every node, and saturates a cut. */
    Flow read(MaxFlow flow, double[] capacity, BitSet interdicted, double sent, DoubleUnaryOperator toValue) {
        double[] surplus = new double[network.nodeCount];
        double[] byEdge = new double[graph.edgeCount()];
        for (int arc = 0; arc < origin.length; arc++) {
            Evidence.require(
                    flow.flow(arc) >= 0 && flow.flow(arc) <= capacity[arc] + Tolerances.PROMISE * sent,
                    "an edge is over its capacity");
            surplus[network.head[arc]] += flow.flow(arc);
            surplus[network.tail[arc]] -= flow.flow(arc);
            if (origin[arc] >= 0) {
                byEdge[origin[arc] / 2] += origin[arc] % 2 == 0 ? flow.flow(arc) : -flow.flow(arc);
            }
        }
        double slack = Math.min(Tolerances.PROMISE * sent, scale.grid().isExactAt(sent) ? 0.25 : INF);
        Evidence.require(
                Arrays.stream(surplus).skip(2).allMatch(own -> Math.abs(own) <= slack), "flow is lost on the way");
        BitSet side = flow.sourceSide(0);
        int[] cut = network.cut(side);
        BigDecimal amount = BigDecimal.ZERO;
        for (int arc : cut) {
            amount = amount.add(
                    Decimals.of(capacity(origin[arc], network.site[arc] >= 0 && interdicted.get(network.site[arc]))));
        }
        double units = scale.toUnits(amount);
        Evidence.require(
                !side.get(FlowNetwork.SINK) && Math.abs(units - surplus[FlowNetwork.SINK]) <= slack,
                "the flow does not fill its cut");
        Arrays.setAll(byEdge, edge -> scale.toCost(Math.abs(byEdge[edge])));
        return new Flow(
                amount.doubleValue(),
                0 - amount.doubleValue(),
                toValue.applyAsDouble(units),
                byEdge,
                Arrays.stream(cut)
                        .map(arc -> origin[arc])
                        .filter(own -> own >= 0)
                        .map(own -> own / 2)
                        .toArray(),
                Arrays.stream(cut)
                        .map(arc -> ~origin[arc])
                        .filter(node -> node >= 0)
                        .toArray());
    }

    Flow unlimited(double units) {
        return new Flow(INF, scale.toCost(units), units, new double[graph.edgeCount()], new int[0], new int[0]);
    }

    /** The graph's node that a node of the flow network stands for; -1 for the source and the sink. */
    int graphNode(int node) {
        return node < 2 ? -1 : (node - 2) % graph.nodeCount();
    }
}
