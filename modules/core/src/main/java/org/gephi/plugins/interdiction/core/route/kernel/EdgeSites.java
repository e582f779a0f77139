package org.gephi.plugins.interdiction.core.route.kernel;

import org.gephi.plugins.interdiction.core.model.Groups;
import org.gephi.plugins.interdiction.core.network.Network;

/** How the sites of a search hold a network's edges. */
public interface EdgeSites {
    /** Each edge is the site of the same number. */
    EdgeSites SINGLE = new EdgeSites() {
        @Override
        public int ownSite(int edge) {
            return edge;
        }

        @Override
        public int[] holding(int edge) {
            return new int[] {edge};
        }

        @Override
        public int[] inNetwork(int[] plan) {
            return plan;
        }
    };

    /** The site that is nothing but this edge, if no other has it; else -1. */
    int ownSite(int edge);

    int[] holding(int edge);

    /** The network's own sites for a plan. */
    int[] inNetwork(int[] plan);

    static EdgeSites of(Network network, Groups groups) {
        return new EdgeSites() {
            @Override
            public int ownSite(int edge) {
                int[] holders = holding(edge);
                return holders.length == 1
                                && groups.isSingle(holders[0])
                                && network.edgesOf(network.site(edge)).length == 1
                        ? holders[0]
                        : -1;
            }

            @Override
            public int[] holding(int edge) {
                return groups.holding(network.site(edge));
            }

            @Override
            public int[] inNetwork(int[] plan) {
                return groups.members(plan);
            }
        };
    }
}
