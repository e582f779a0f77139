package org.gephi.plugins.interdiction.core.trips.routing;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.gephi.plugins.interdiction.core.algorithms.IntList;
import org.gephi.plugins.interdiction.core.algorithms.MaxFlow;
import org.gephi.plugins.interdiction.core.algorithms.MinHeap;
import org.gephi.plugins.interdiction.core.algorithms.ResidualGraph;
import org.gephi.plugins.interdiction.core.game.Prices;
import org.gephi.plugins.interdiction.core.numbers.Tolerances;

/**
 * Where trips have several shortest routes, no site alone does any harm. This finds the cheapest sites that lengthen
 * all of one trip's, by a minimum cut, for one heavy trip after another.
 */
public final class TiedRoutes {
    /** Each takes two searches of the whole graph. */
    private static final int MOST_TRIPS = 64;

    private final ShortestPathForest forest;
    private final ArcGraph graph;
    /** Pairs of a start and a goal in the graph, the heaviest last. */
    private final IntList ends = new IntList();

    /** Takes the heaviest trip of each of the origins whose heaviest weighs most. */
    public TiedRoutes(ShortestPathForest forest) {
        this.forest = forest;
        graph = forest.graph;
        int[] heaviest = new int[forest.originCount()];
        MinHeap lightestFirst = new MinHeap();
        int[] origins = forest.demand.shuffled(0);
        for (int i = 0; i < origins.length; i++) {
            int origin = origins[i];
            for (int place = 1; place < forest.demand.destinations[origin].length; place++) {
                if (forest.demand.weightAt(origin, place) > forest.demand.weightAt(origin, heaviest[origin])) {
                    heaviest[origin] = place;
                }
            }
            lightestFirst.push(origin, forest.demand.weightAt(origin, heaviest[origin]));
            if (i >= MOST_TRIPS) {
                lightestFirst.pop();
            }
        }
        while (!lightestFirst.isEmpty()) {
            int origin = lightestFirst.pop();
            ends.add(forest.root(origin));
            ends.add(forest.leaf(forest.demand.destinations[origin][heaviest[origin]]));
        }
    }

    public boolean hasNext() {
        return !ends.isEmpty();
    }

    /** For the next trip under a plan; no sites if they would cost more than the money. */
    public int[] nextCut(int[] plan, Prices prices, long money) {
        int goal = ends.pop();
        int start = ends.pop();
        double[] length = forest.lengthsUnder(plan).byArc;
        int[] arcs = start == goal ? new int[0] : arcsOfShortestRoutes(start, goal, length);

        ResidualGraph routes = new ResidualGraph(
                graph.nodeCount + 2,
                Arrays.stream(arcs)
                        .map(arc -> ResidualGraph.renumber(graph.tail[arc], start, goal))
                        .toArray(),
                Arrays.stream(arcs)
                        .map(arc -> ResidualGraph.renumber(graph.head[arc], start, goal))
                        .toArray());
        MaxFlow flow = new MaxFlow(routes);
        for (int i = 0; i < arcs.length; i++) {
            int site = graph.site[arcs[i]];
            boolean isForSale =
                    site < graph.siteCount && graph.interdicted[arcs[i]] > length[arcs[i]] && prices.of(site) <= money;
            flow.residual[2 * i] = isForSale ? (double) prices.of(site) : Double.POSITIVE_INFINITY;
        }
        double tooMuch = Math.nextUp((double) money) + 1;
        if (flow.push(ResidualGraph.SOURCE, ResidualGraph.SINK, tooMuch, 0) >= tooMuch) {
            return new int[0];
        }
        int[] cut = Arrays.stream(routes.cut(flow.sourceSide(0)))
                .map(i -> graph.site[arcs[i]])
                .distinct()
                .toArray();
        return prices.of(cut) <= money ? cut : new int[0];
    }

    private int[] arcsOfShortestRoutes(int start, int goal, double[] length) {
        double[] from = graph.distancesFrom(start, length);
        double[] to = graph.distancesTo(goal, length);
        double longest = Math.min(Double.MAX_VALUE, from[goal] * (1 + Tolerances.MAX_NOISE));
        return IntStream.range(0, length.length)
                .filter(arc -> from[graph.tail[arc]] + length[arc] + to[graph.head[arc]] <= longest)
                .toArray();
    }
}
