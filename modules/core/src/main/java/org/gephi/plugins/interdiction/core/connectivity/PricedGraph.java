package org.gephi.plugins.interdiction.core.connectivity;

import java.util.Arrays;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;
import org.gephi.plugins.interdiction.core.algorithms.IntList;
import org.gephi.plugins.interdiction.core.numbers.PriceScale;

/** A graph with the prices of one search. Removing more never hurts, so what is free has been removed already. */
public final class PricedGraph {
    public final SiteGraph graph;
    /** By vertex; {@link PriceScale#NEVER} for one that must stay. */
    public final long[] price;
    /** The vertices that can be bought, in ascending order. */
    public final int[] forSale;

    private final int[] freeSites;

    /** Nothing dearer than the budget is for sale. */
    public PricedGraph(SiteGraph whole, IntToLongFunction priceOfSite, long budget) {
        freeSites = IntStream.range(0, whole.siteCount())
                .filter(site -> priceOfSite.applyAsLong(site) == 0)
                .toArray();
        graph = whole.without(freeSites);
        price = new long[graph.size];
        Arrays.setAll(price, vertex -> {
            long own = graph.siteOf(vertex) < 0 ? 0 : priceOfSite.applyAsLong(graph.siteOf(vertex));
            return own > 0 && own <= budget ? own : PriceScale.NEVER;
        });
        forSale = IntStream.range(0, graph.size).filter(this::isForSale).toArray();
    }

    public boolean isForSale(int vertex) {
        return price[vertex] != PriceScale.NEVER;
    }

    /** As a double, since the sum of many prices need not fit a long. */
    public double roughPriceOf(int[] vertices) {
        return Arrays.stream(vertices).mapToDouble(vertex -> price[vertex]).sum();
    }

    /** {@link PriceScale#NEVER} if the sum overflows. */
    public long priceOf(int[] vertices) {
        return Arrays.stream(vertices)
                .mapToLong(vertex -> price[vertex])
                .reduce(0, (sum, own) -> own > PriceScale.NEVER - sum ? PriceScale.NEVER : sum + own);
    }

    /** The sites of some vertices with the free ones, in ascending order. */
    public int[] toPlan(int[] vertices) {
        return IntStream.concat(
                        Arrays.stream(freeSites), Arrays.stream(vertices).map(graph::siteOf))
                .sorted()
                .toArray();
    }

    /** The vertices of those sites that are for sale. */
    public int[] toVertices(int[] plan) {
        return Arrays.stream(plan).map(graph::vertexOf).filter(this::isForSale).toArray();
    }

    /** Goes through some vertices, and buys each that still fits the budget. */
    public int[] buyInOrder(int[] vertices, long budget) {
        IntList bought = new IntList();
        long left = budget;
        for (int vertex : vertices) {
            if (isForSale(vertex) && price[vertex] <= left) {
                left -= price[vertex];
                bought.add(vertex);
            }
        }
        return bought.toArray();
    }
}
