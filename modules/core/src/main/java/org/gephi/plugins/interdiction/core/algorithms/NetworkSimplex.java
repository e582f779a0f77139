package org.gephi.plugins.interdiction.core.algorithms;

import java.util.Arrays;
import java.util.function.BooleanSupplier;
import org.gephi.plugins.interdiction.core.numbers.Tolerances;

/**
 * The primal network simplex method, with block pricing and a strongly feasible tree (Cunningham 1976). The source
 * offers any amount.
 */
final class NetworkSimplex {
    private static final int PIVOTS_PER_CHECK = 1024;

    private final ResidualGraph network;
    private final int arcCount;
    /** As in {@link MinCostFlow}, and then an artificial arc from the source to each node. */
    final double[] residual;

    final double[] potential;
    private final double[] cost;
    /** The spanning tree. A node's arc is the residual one from its parent to it. */
    private final int[] parent;

    private final int[] arcDown;
    private final int[] depth;
    private final int[] firstChild;
    private final int[] nextSibling;
    private final int[] previousSibling;
    private int nextToPrice;

    NetworkSimplex(ResidualGraph network, double[] cost, double[] capacity, double[] demand, double artificialCost) {
        this.network = network;
        int nodes = network.nodeCount;
        arcCount = network.arcCount();
        this.cost = Arrays.copyOf(cost, arcCount + nodes);
        residual = new double[2 * (arcCount + nodes)];
        potential = new double[nodes];
        parent = new int[nodes];
        arcDown = new int[nodes];
        depth = new int[nodes];
        firstChild = new int[nodes];
        nextSibling = new int[nodes];
        previousSibling = new int[nodes];
        Arrays.fill(firstChild, -1);
        for (int arc = 0; arc < arcCount; arc++) {
            residual[2 * arc] = capacity[arc];
        }
        for (int node = 1; node < nodes; node++) {
            int arc = arcCount + node;
            this.cost[arc] = artificialCost;
            residual[2 * arc] = Double.POSITIVE_INFINITY;
            residual[2 * arc + 1] = demand[node];
            attach(node, ResidualGraph.SOURCE, 2 * arc);
            updateSubtree(node);
        }
    }

    /** False if told to stop first. */
    boolean solve(BooleanSupplier stopped) {
        for (long pivots = 1; pivots % PIVOTS_PER_CHECK != 0 || !stopped.getAsBoolean(); pivots++) {
            int entering = price();
            if (entering < 0) {
                return true;
            }
            pivot(entering);
        }
        return false;
    }

    /** The residual arc of the lowest reduced cost in the first block that has a negative one; -1 if none has. */
    private int price() {
        int block = (int) Math.sqrt(arcCount) + 8;
        int best = -1;
        double most = 0;
        for (int seen = 0; seen < arcCount && best < 0; ) {
            for (int end = Math.min(arcCount, seen + block); seen < end; seen++) {
                int arc = nextToPrice;
                nextToPrice = arc + 1 == arcCount ? 0 : arc + 1;
                double atHead = potential[network.head[arc]];
                double reduced = cost[arc] + potential[network.tail[arc]] - atHead;
                double saving = Math.abs(reduced);
                if (saving > most) {
                    int way = reduced < 0 ? 2 * arc : 2 * arc + 1;
                    if (residual[way] > 0 && saving > Tolerances.REDUCED_COST * (Math.abs(atHead) + cost[arc])) {
                        most = saving;
                        best = way;
                    }
                }
            }
        }
        return best;
    }

    private int commonAncestor(int one, int other) {
        int a = one;
        int b = other;
        while (a != b) {
            if (depth[a] >= depth[b]) {
                a = parent[a];
            } else {
                b = parent[b];
            }
        }
        return a;
    }

    /** The first arc that blocks, going round the cycle from its top, leaves the tree. That prevents cycling. */
    private void pivot(int entering) {
        int from = network.from(entering);
        int to = network.from(entering ^ 1);
        int top = commonAncestor(from, to);
        double amount = residual[entering];
        int leaving = -1;
        boolean leavesBefore = true;
        for (int node = from; node != top; node = parent[node]) {
            if (residual[arcDown[node]] <= amount) {
                amount = residual[arcDown[node]];
                leaving = node;
            }
        }
        for (int node = to; node != top; node = parent[node]) {
            if (residual[arcDown[node] ^ 1] < amount) {
                amount = residual[arcDown[node] ^ 1];
                leaving = node;
                leavesBefore = false;
            }
        }
        if (amount > 0) {
            send(entering, amount);
            for (int node = from; node != top; node = parent[node]) {
                send(arcDown[node], amount);
            }
            for (int node = to; node != top; node = parent[node]) {
                send(arcDown[node] ^ 1, amount);
            }
        }
        if (leaving >= 0) {
            moveSubtree(leaving, leavesBefore ? entering ^ 1 : entering);
        }
    }

    private void send(int way, double amount) {
        residual[way] -= amount;
        residual[way ^ 1] += amount;
    }

    /** Cuts a node off from its parent, and joins its subtree to the rest by a residual arc that leads into it. */
    private void moveSubtree(int oldRoot, int link) {
        int newRoot = network.from(link ^ 1);
        int above = network.from(link);
        int way = link;
        for (int node = newRoot; above != oldRoot; ) {
            int oldParent = parent[node];
            int oldWay = arcDown[node];
            detach(node);
            attach(node, above, way);
            above = node;
            way = oldWay ^ 1;
            node = oldParent;
        }
        updateSubtree(newRoot);
    }

    private void detach(int node) {
        if (previousSibling[node] < 0) {
            firstChild[parent[node]] = nextSibling[node];
        } else {
            nextSibling[previousSibling[node]] = nextSibling[node];
        }
        if (nextSibling[node] >= 0) {
            previousSibling[nextSibling[node]] = previousSibling[node];
        }
    }

    private void attach(int node, int above, int way) {
        parent[node] = above;
        arcDown[node] = way;
        previousSibling[node] = -1;
        nextSibling[node] = firstChild[above];
        if (firstChild[above] >= 0) {
            previousSibling[firstChild[above]] = node;
        }
        firstChild[above] = node;
    }

    /** Each potential follows from its parent's, so rounding errors do not add up from pivot to pivot. */
    private void updateSubtree(int root) {
        int node = root;
        while (true) {
            int way = arcDown[node];
            depth[node] = depth[parent[node]] + 1;
            potential[node] = potential[parent[node]] + ((way & 1) == 0 ? cost[way >> 1] : -cost[way >> 1]);
            if (firstChild[node] >= 0) {
                node = firstChild[node];
                continue;
            }
            while (node != root && nextSibling[node] < 0) {
                node = parent[node];
            }
            if (node == root) {
                return;
            }
            node = nextSibling[node];
        }
    }
}
