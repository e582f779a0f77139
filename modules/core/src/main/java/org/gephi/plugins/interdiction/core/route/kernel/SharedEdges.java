package org.gephi.plugins.interdiction.core.route.kernel;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.gephi.plugins.interdiction.core.algorithms.CountingSort;
import org.gephi.plugins.interdiction.core.algorithms.IntList;

/**
 * The kernel's edges that belong to groups. Each has a link and a delay, which it adds once however many of its sensors
 * are bought.
 */
final class SharedEdges {
    final int[] link;
    final double[] delay;
    /** The sites of the groups, whose sensors follow all others in this order. */
    final int[] sites;
    /** By edge, its groups; and by group, its edges. */
    final int[][] groupsOf;

    final int[][] edgesOf;
    /** By link, where its edges start. */
    final int[] first;

    /** The edges come in order of their links, each with the sites that hold it. */
    SharedEdges(int[] link, double[] delay, List<int[]> holders, int linkCount) {
        this.link = link;
        this.delay = delay;
        sites = holders.stream()
                .flatMapToInt(Arrays::stream)
                .distinct()
                .sorted()
                .toArray();
        groupsOf = holders.stream()
                .map(own -> Arrays.stream(own)
                        .map(site -> Arrays.binarySearch(sites, site))
                        .toArray())
                .toArray(int[][]::new);
        IntList[] members = Stream.generate(IntList::new).limit(sites.length).toArray(IntList[]::new);
        for (int edge = 0; edge < link.length; edge++) {
            for (int group : groupsOf[edge]) {
                members[group].add(edge);
            }
        }
        edgesOf = Arrays.stream(members).map(IntList::toArray).toArray(int[][]::new);
        first = new int[linkCount + 1];
        CountingSort.order(link, first);
    }

    double longestDelay(int group) {
        return Arrays.stream(edgesOf[group])
                .mapToDouble(edge -> delay[edge])
                .max()
                .orElseThrow();
    }
}
