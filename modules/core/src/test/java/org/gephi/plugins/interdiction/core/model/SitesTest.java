package org.gephi.plugins.interdiction.core.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class SitesTest {
    private static final double INF = Double.POSITIVE_INFINITY;

    private static List<int[]> opposites(int[] tail, int[] head, double... cost) {
        return OppositeEdges.find(new Topology(3, tail, head, new BitSet()), edge -> true, edge -> cost[edge]);
    }

    @Test
    void aMergedSiteHasAllMembersAndTheHighestPrice() {
        Sites sites = Sites.ofEdges(new double[] {1, 2, 3, 4, 5, 6}, BitSet.valueOf(new long[] {1 << 5}))
                .merged(List.of(new int[] {3, 0}, new int[] {2, 5}))
                .merged(List.of(new int[] {0, 3}));
        assertThat(sites.byEdge(7)).containsExactly(0, 1, 2, 0, 0, 2, -1);
        assertThat(sites.edges(0, 2)).containsExactly(0, 3, 4, 2, 5);
        assertThat(IntStream.range(0, sites.count()).mapToDouble(sites::price)).containsExactly(5.0, 2.0, INF);
        assertThat(sites.existing()).containsExactly(2);
        assertThat(sites.haveNodes()).isFalse();
    }

    @Test
    void nodesAreNotTakenForEdges() {
        Sites sites = Sites.ofNodes(new double[] {1, 1, 1}, new BitSet()).merged(List.of(new int[] {0, 2}));
        assertThat(sites.nodes(0)).containsExactly(0, 2);
        assertThat(sites.edges(0, 1)).isEmpty();
        assertThat(sites.byNode(3)).containsExactly(0, 1, 0);
        assertThat(sites.byEdge(2)).containsOnly(-1);
    }

    @Test
    void onlyOppositeEdgesAreNeverOnOneRoute() {
        Topology path = new Topology(3, new int[] {0, 1, 1}, new int[] {1, 0, 2}, new BitSet());
        Sites edges = Sites.ofEdges(new double[3], new BitSet());
        assertThat(edges.merged(List.of(new int[] {0, 1}))
                        .requireOnePerRoute(path)
                        .count())
                .isEqualTo(2);
        assertThatThrownBy(() -> edges.merged(List.of(new int[] {0, 2})).requireOnePerRoute(path))
                .isInstanceOf(IllegalArgumentException.class);
    }

    @Test
    void parallelEdgesArePairedInOrderOfCost() {
        assertThat(opposites(new int[] {0, 0, 1, 1, 0, 2}, new int[] {1, 1, 0, 0, 1, 2}, 9, 1, 20, 3, 30, 1))
                .containsExactly(new int[] {1, 3}, new int[] {0, 2});
    }

    @Test
    void aOneWayEdgeDoesNotTakeHalfOfTheTwoWayRoadBesideIt() {
        assertThat(opposites(new int[] {0, 0, 1}, new int[] {1, 1, 0}, 1, 5, 5)).containsExactly(new int[] {1, 2});
    }
}
