package org.gephi.plugins.interdiction.core.route;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.gephi.plugins.interdiction.core.algorithms.IntList;
import org.gephi.plugins.interdiction.core.network.Network;
import org.gephi.plugins.interdiction.core.numbers.Decimals;
import org.gephi.plugins.interdiction.core.numbers.ValueGrid;

/** Reduces a network to the form that {@link RouteSearch} takes, in which site i is edge i and no other. O(m). */
final class SingleEdgeReduction {
    private static final double INF = Double.POSITIVE_INFINITY;

    private SingleEdgeReduction() {}

    /**
     * Two opposite edges of equal costs become one undirected edge. Two of equal delays share one that has only the
     * delay, and are joined to it by their own costs. Sites keep their numbers. Empty if the delays of some site
     * differ.
     */
    static Optional<Network> reduce(Network network) {
        if (network.siteCount() == network.edgeCount()) {
            return Optional.of(network);
        }
        List<int[]> uneven = new ArrayList<>();
        for (int site = 0; site < network.siteCount(); site++) {
            int[] edges = network.edgesOf(site);
            if (edges.length > 1 && network.isInterdictable(site)) {
                if (!haveEqualDelays(network, edges[0], edges[1])) {
                    return Optional.empty();
                } else if (network.plain(edges[0]) != network.plain(edges[1])) {
                    uneven.add(edges);
                }
            }
        }
        Network.Builder builder = new Network.Builder(network.nodeCount() + 2 * uneven.size(), network.edgeCount());
        builder.setScale(network.scale());
        addOneEdgePerSite(network, builder);
        for (int i = 0; i < 2 * uneven.size(); i++) {
            int edge = uneven.get(i / 2)[i % 2];
            int middle = network.nodeCount() + i;
            builder.add(network.tail(edge), middle, false, INF, network.plain(edge), network.plain(edge));
            builder.add(middle, network.tail(edge), false, INF, 0, 0);
        }
        return Optional.of(builder.build(network.source(), network.sink()));
    }

    /** The second edges of the sites that cannot be interdicted follow, unchanged. */
    private static void addOneEdgePerSite(Network network, Network.Builder builder) {
        IntList others = new IntList();
        int middle = network.nodeCount();
        for (int site = 0; site < network.siteCount(); site++) {
            int[] edges = network.edgesOf(site);
            int edge = edges[0];
            boolean paired = edges.length > 1 && network.isInterdictable(site);
            if (paired && network.plain(edge) != network.plain(edges[1])) {
                builder.add(
                        middle,
                        middle + 1,
                        true,
                        network.price(site),
                        0,
                        Decimals.add(network.interdicted(edge), -network.plain(edge)));
                middle += 2;
            } else {
                copy(network, edge, paired, network.price(site), builder);
            }
            if (edges.length > 1 && !paired) {
                others.add(edges[1]);
            }
        }
        Arrays.stream(others.toArray()).forEach(edge -> copy(network, edge, false, INF, builder));
    }

    private static void copy(Network network, int edge, boolean bothWays, double price, Network.Builder builder) {
        builder.add(
                network.tail(edge),
                network.head(edge),
                bothWays || network.isUndirected(edge),
                price,
                network.plain(edge),
                network.interdicted(edge));
    }

    private static boolean haveEqualDelays(Network network, int edge, int opposite) {
        if (!network.isPassable(edge) || !network.isPassable(opposite)) {
            return false;
        }
        double one = network.interdictedLength(edge) + network.plainLength(opposite);
        double other = network.interdictedLength(opposite) + network.plainLength(edge);
        ValueGrid grid = network.scale().grid();
        return one == other
                && (Double.isInfinite(one) || grid.isExactAt(one) || network.plain(edge) == network.plain(opposite));
    }
}
