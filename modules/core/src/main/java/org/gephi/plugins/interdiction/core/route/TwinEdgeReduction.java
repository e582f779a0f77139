package org.gephi.plugins.interdiction.core.route;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.gephi.plugins.interdiction.core.network.Network;
import org.gephi.plugins.interdiction.core.numbers.Decimals;
import org.gephi.plugins.interdiction.core.numbers.ValueGrid;

/** Reduces two-way sites to what the one-route search handles: single edges, each with its own sensor. */
final class TwinEdgeReduction {
    private static final double INF = Double.POSITIVE_INFINITY;

    private TwinEdgeReduction() {}

    /**
     * Twins of equal costs become an undirected edge. Twins of equal delays share one that has only the delay, and are
     * joined to it by their own costs. Sites keep their numbers. Empty if some twins' delays differ.
     */
    static Optional<Network> merge(Network network) {
        int[] sites = IntStream.range(0, network.edgeCount())
                .filter(edge -> network.twin(edge) != edge && network.isInterdictable(edge))
                .toArray();
        if (sites.length == 0) {
            return Optional.of(network);
        }
        if (!Arrays.stream(sites).allMatch(site -> delayAlike(network, site))) {
            return Optional.empty();
        }
        int[] uneven = Arrays.stream(sites)
                .filter(site -> network.plain(site) != network.plain(network.twin(site)))
                .toArray();
        Network.Builder builder = new Network.Builder(network.nodeCount() + 2 * uneven.length, network.edgeCount());
        builder.setScale(network.scale());
        for (int edge = 0; edge < network.edgeCount(); edge++) {
            boolean paired = Arrays.binarySearch(sites, network.site(edge)) >= 0;
            int middle = network.nodeCount() + 2 * Arrays.binarySearch(uneven, edge);
            if (paired && network.site(edge) != edge) {
                builder.add(0, 0, false, INF, 0, 0);
            } else if (middle >= network.nodeCount()) {
                builder.add(
                        middle,
                        middle + 1,
                        true,
                        network.price(edge),
                        0,
                        Decimals.add(network.interdicted(edge), -network.plain(edge)));
            } else {
                builder.add(
                        network.tail(edge),
                        network.head(edge),
                        paired || network.isUndirected(edge),
                        network.price(edge),
                        network.plain(edge),
                        network.interdicted(edge));
            }
        }
        for (int i = 0; i < 2 * uneven.length; i++) {
            int edge = i % 2 == 0 ? uneven[i / 2] : network.twin(uneven[i / 2]);
            int middle = network.nodeCount() + i;
            builder.add(network.tail(edge), middle, false, INF, network.plain(edge), network.plain(edge));
            builder.add(middle, network.tail(edge), false, INF, 0, 0);
        }
        return Optional.of(builder.build(network.source(), network.sink()));
    }

    private static boolean delayAlike(Network network, int edge) {
        int twin = network.twin(edge);
        if (!network.isPassable(edge) || !network.isPassable(twin)) {
            return false;
        }
        double one = network.interdictedLength(edge) + network.plainLength(twin);
        double other = network.interdictedLength(twin) + network.plainLength(edge);
        ValueGrid grid = network.scale().grid();
        return one == other
                && (Double.isInfinite(one) || grid.isExactAt(one) || network.plain(edge) == network.plain(twin));
    }
}
