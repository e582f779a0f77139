package org.gephi.plugins.interdiction.core.scenario;

import java.util.Arrays;
import org.gephi.plugins.interdiction.core.model.Problem;
import org.gephi.plugins.interdiction.core.model.Route;
import org.gephi.plugins.interdiction.core.network.IntList;
import org.gephi.plugins.interdiction.core.network.Scenario;

/**
 * A scenario as a problem. A node that may be guarded becomes an edge from its entrance to its exit; several sources or
 * sinks are joined to one by free edges; and a sensor that is there already becomes part of its site's cost.
 *
 * <p>Site i is the problem's edge i, and node i (or its entrance) the problem's node i.
 */
public final class Translation {
    private static final double NEVER = Double.POSITIVE_INFINITY;

    private final Scenario scenario;
    private final Problem problem;
    private final IntList originOfArc = new IntList();

    private Translation(Scenario scenario, boolean withInstalled, boolean ignoreDirection) {
        this.scenario = scenario;
        int exitOffset = scenario.sensorsOnNodes ? scenario.nodeCount : 0;
        int superSource = scenario.nodeCount + exitOffset;
        boolean single = scenario.sources.cardinality() == 1 && scenario.sinks.cardinality() == 1;
        Problem.Builder builder =
                new Problem.Builder(superSource + (single ? 0 : 2), exitOffset + scenario.cost.length);
        builder.setRoundedCosts(scenario.roundedCosts);
        for (int site = 0; site < scenario.price.length; site++) {
            double plain = scenario.sensorsOnNodes ? 0 : scenario.cost[site];
            double guarded = scenario.isExempt(site) ? plain : scenario.guarded[site];
            double now = withInstalled && scenario.installed.get(site) ? guarded : plain;
            if (scenario.sensorsOnNodes) {
                builder.add(site, site + exitOffset, false, scenario.price[site], now, guarded);
            } else {
                builder.add(
                        scenario.tail[site],
                        scenario.head[site],
                        ignoreDirection || scenario.undirected.get(site),
                        scenario.price[site],
                        now,
                        guarded);
            }
        }
        for (int edge = 0; scenario.sensorsOnNodes && edge < scenario.cost.length; edge++) {
            addArc(builder, edge, scenario.tail[edge], scenario.head[edge]);
            if (ignoreDirection || scenario.undirected.get(edge)) {
                addArc(builder, edge, scenario.head[edge], scenario.tail[edge]);
            }
        }
        if (single) {
            problem = builder.build(scenario.sources.nextSetBit(0), scenario.sinks.nextSetBit(0));
        } else {
            scenario.sources.stream().forEach(node -> builder.add(superSource, node, false, NEVER, 0, 0));
            scenario.sinks.stream().forEach(node -> builder.add(node, superSource + 1, false, NEVER, 0, 0));
            problem = builder.build(superSource, superSource + 1);
        }
    }

    public static Translation of(Scenario scenario) {
        return new Translation(scenario, true, false);
    }

    /** As if no sensor were there yet. Its edges have the same ids. */
    public static Problem bare(Scenario scenario) {
        return new Translation(scenario, false, false).problem;
    }

    /** As if no sensor were there yet, and every edge ran both ways. */
    public static Problem bareBothWays(Scenario scenario) {
        return new Translation(scenario, false, true).problem;
    }

    private void addArc(Problem.Builder builder, int edge, int from, int to) {
        builder.add(from + scenario.nodeCount, to, false, NEVER, scenario.cost[edge], scenario.cost[edge]);
        originOfArc.add(edge);
    }

    public Problem problem() {
        return problem;
    }

    /** The scenario's edges along a route, in order of travel. */
    public int[] edgesOf(Route route) {
        if (!scenario.sensorsOnNodes) {
            return Arrays.stream(route.edges())
                    .filter(edge -> edge < scenario.cost.length)
                    .toArray();
        }
        return Arrays.stream(route.edges())
                .map(edge -> edge - scenario.nodeCount)
                .filter(arc -> arc >= 0 && arc < originOfArc.size())
                .map(originOfArc::get)
                .toArray();
    }

    /** The scenario's nodes along a route, from a source to a sink. */
    public int[] nodesOf(Route route) {
        IntList nodes = new IntList();
        int at = problem.source();
        for (int edge : route.edges()) {
            if (at < scenario.nodeCount) {
                nodes.add(at);
            }
            at = problem.opposite(edge, at);
        }
        if (at < scenario.nodeCount && route.edges().length > 0) {
            nodes.add(at);
        }
        return nodes.toArray();
    }
}
