package org.gephi.plugins.interdiction.core.congestion;

import java.util.Arrays;
import org.gephi.plugins.interdiction.core.algorithms.IntList;

/** Follows an origin's flow backwards, always by the link that has most of it. Not thread-safe. */
final class SegmentFinder {
    private static final int[] NONE = new int[0];
    /** What a node is to a walk, if not its place on it. */
    private static final int UNSEEN = -1;

    private static final int GOAL = -2;

    private final Links links;
    private final OriginFlows flows;
    private final QuickestTree tree;
    private final int[] place;
    private final IntList walk = new IntList();

    SegmentFinder(Links links, OriginFlows flows, QuickestTree tree) {
        this.links = links;
        this.flows = flows;
        this.tree = tree;
        place = new int[links.nodeCount];
        Arrays.fill(place, UNSEEN);
    }

    /**
     * From a link back to the tree's route to its head. Empty if it has taken away a circle or a rounding error
     * instead.
     */
    int[] slowerSegment(int origin, int link) {
        markRoute(links.head[link], GOAL);
        int[] segment = walkBack(origin, link);
        markRoute(links.head[link], UNSEEN);
        return segment;
    }

    private void markRoute(int end, int mark) {
        for (int link = tree.last[end]; link >= 0; link = tree.last[links.tail[link]]) {
            place[links.tail[link]] = mark;
        }
    }

    int[] treeSegment(int from, int to) {
        walk.clear();
        for (int node = to; node != from; node = links.tail[tree.last[node]]) {
            walk.add(tree.last[node]);
        }
        return walk.toArray();
    }

    /** Takes trips off the routes by which they come to a node. */
    void unload(int origin, int node, double trips) {
        place[links.root(origin)] = GOAL;
        double left = trips;
        for (int link = fullest(origin, node); link >= 0 && left > 0; link = fullest(origin, node)) {
            int[] route = walkBack(origin, link);
            if (route.length > 0) {
                double amount = Math.min(left, flows.along(origin, route));
                flows.add(origin, route, -amount);
                left -= amount;
            }
        }
        place[links.root(origin)] = UNSEEN;
    }

    private int fullest(int origin, int node) {
        double[] own = flows.flow[origin];
        int best = -1;
        double most = 0;
        for (int link = links.firstIn[node]; link < links.firstIn[node + 1]; link++) {
            if (own[link] > most) {
                most = own[link];
                best = link;
            }
        }
        return best;
    }

    private int[] walkBack(int origin, int last) {
        walk.clear();
        int node = links.head[last];
        for (int link = last; link >= 0 && place[node] == UNSEEN; link = fullest(origin, node)) {
            place[node] = walk.size();
            walk.add(link);
            node = links.tail[link];
        }
        int end = place[node];
        int[] segment = walk.toArray();
        for (int link : segment) {
            place[links.head[link]] = UNSEEN;
        }
        if (end == GOAL) {
            return segment;
        }
        int[] useless = Arrays.copyOfRange(segment, end == UNSEEN ? segment.length - 1 : end, segment.length);
        flows.add(origin, useless, -flows.along(origin, useless));
        return NONE;
    }
}
