package org.gephi.plugins.interdiction.core.flow;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntToDoubleFunction;
import org.gephi.plugins.interdiction.core.algorithms.IntArrays;
import org.gephi.plugins.interdiction.core.algorithms.IntList;
import org.gephi.plugins.interdiction.core.algorithms.ResidualGraph;
import org.gephi.plugins.interdiction.core.algorithms.UndoLog;

/**
 * A flow in which more nodes have been put on the source's or the sink's side of the cut. Augmenting paths are sought
 * from those nodes, so they are mostly short, and changes can be undone. Not thread-safe.
 */
final class FixedSidesFlow {
    private static final int FREE = -1;

    private final FlowNetwork network;
    /** As in {@link MaxFlow}, and then what has been sent. */
    private final double[] state;

    private final UndoLog log;
    /** By node: {@link ResidualGraph#SOURCE}, {@link ResidualGraph#SINK} or free. */
    private final int[] side;

    private final IntList fixed = new IntList();
    /** The two halves of a bidirectional search, by the side that each starts from. */
    private final Half[] halves;

    private final IntList path = new IntList();
    private final double noise;
    /**
     * The nodes that could send more to the sink at first. From any other, a search for the sink would be long and in
     * vain.
     */
    private final BitSet nearSink;

    /** A breadth-first search: forwards from the source's side, or backwards from the sink's. */
    private final class Half {
        private final int own;
        private final IntList queue = new IntList();
        /** By node: the residual arc by which it was reached, against the flow if that is backwards; or -1. */
        private final int[] wayTo = new int[side.length];

        private int read;

        Half(int own) {
            this.own = own;
            Arrays.fill(wayTo, -1);
        }

        /** With no node, it does not search. */
        void startAt(int node) {
            while (!queue.isEmpty()) {
                wayTo[queue.pop()] = -1;
            }
            read = 0;
            if (node >= 0) {
                queue.add(node);
            }
        }

        int waiting() {
            return queue.size() - read;
        }

        /** Scans one node, and returns a node at which it meets the other side or its search; else -1. */
        int step(IntToDoubleFunction mostLoss) {
            int node = queue.get(read++);
            int[] other = halves[1 - own].wayTo;
            for (int i = network.firstResidualArc[node], last = network.firstResidualArc[node + 1]; i < last; i++) {
                int next = network.ends[i];
                int way = network.residualArcs[i] ^ own;
                if (wayTo[next] < 0 && state[way] > noise && side[next] != own && room(way, mostLoss) > noise) {
                    wayTo[next] = network.residualArcs[i];
                    queue.add(next);
                    if (side[next] != FREE || other[next] >= 0) {
                        return next;
                    }
                }
            }
            return -1;
        }

        void addPathTo(int end) {
            for (int node = end; wayTo[node] >= 0; node = network.from(wayTo[node])) {
                path.add(wayTo[node] ^ own);
            }
        }
    }

    /** Residuals up to the noise count as none. */
    FixedSidesFlow(FlowNetwork network, double[] residual, double sent, double noise) {
        this.network = network;
        this.noise = noise;
        state = Arrays.copyOf(residual, residual.length + 1);
        state[residual.length] = sent;
        log = new UndoLog(state);
        side = new int[network.nodeCount];
        Arrays.setAll(side, node -> node < 2 ? node : FREE);
        halves = new Half[] {new Half(ResidualGraph.SOURCE), new Half(ResidualGraph.SINK)};
        halves[ResidualGraph.SINK].startAt(ResidualGraph.SINK);
        while (halves[ResidualGraph.SINK].waiting() > 0) {
            halves[ResidualGraph.SINK].step(arc -> Double.POSITIVE_INFINITY);
        }
        nearSink = IntArrays.toSet(halves[ResidualGraph.SINK].queue.toArray());
    }

    double sent() {
        return state[state.length - 1];
    }

    /** What interdicting an arc would take away. */
    double loss(int arc) {
        return state[2 * arc + 1] - network.interdicted[arc];
    }

    boolean canBeCut(int arc) {
        return side[network.tail[arc]] != ResidualGraph.SINK && side[network.head[arc]] != ResidualGraph.SOURCE;
    }

    /** Puts an arc that has a loss in the cut, interdicts it, and undoes that after some work. */
    void whileCut(int arc, Runnable work) {
        int changes = log.size();
        int nodes = fixed.size();
        fix(network.head[arc], ResidualGraph.SINK);
        fix(network.tail[arc], ResidualGraph.SOURCE);
        log.set(state.length - 1, sent() - loss(arc));
        log.set(2 * arc, 0);
        log.set(2 * arc + 1, network.interdicted[arc]);
        work.run();
        log.undoTo(changes);
        while (fixed.size() > nodes) {
            side[fixed.pop()] = FREE;
        }
    }

    private void fix(int node, int own) {
        if (side[node] == FREE) {
            side[node] = own;
            fixed.add(node);
        }
    }

    /**
     * Whether a flow that cannot be raised is sure to be a maximum one. Otherwise a path to the sink may have been
     * missed.
     */
    boolean findsEveryPath() {
        return Arrays.stream(fixed.toArray())
                .noneMatch(node -> side[node] == ResidualGraph.SOURCE && nearSink.get(node));
    }

    int changeCount() {
        return log.size();
    }

    /** The arc of a change, if that was to a flow; else -1. */
    int arcOfChange(int change) {
        return log.indexAt(change) % 2 == 1 ? log.indexAt(change) / 2 : -1;
    }

    /**
     * Sends more until so much is sent in all, and tells whether that was possible.
     *
     * @param mostLoss by arc
     */
    boolean raiseTo(double wanted, IntToDoubleFunction mostLoss) {
        for (int i = fixed.size() - 1; i >= 0 && sent() < wanted; ) {
            int start = fixed.get(i);
            if ((side[start] == ResidualGraph.SINK || nearSink.get(start))
                    && findPath(start, i + 1 < fixed.size() ? fixed.get(i + 1) : start, mostLoss)) {
                send(Math.abs(wanted) + Math.abs(sent()), mostLoss);
            } else {
                i--;
            }
        }
        return sent() >= wanted;
    }

    private double room(int way, IntToDoubleFunction mostLoss) {
        return (way & 1) == 1 ? state[way] : Math.min(state[way], mostLoss.applyAsDouble(way >> 1) - loss(way >> 1));
    }

    /** From a node to the other side. If its partner is there, that searches too, while it has reached fewer. */
    private boolean findPath(int start, int partner, IntToDoubleFunction mostLoss) {
        Half first = halves[side[start]];
        Half second = halves[1 - side[start]];
        first.startAt(start);
        second.startAt(side[partner] == side[start] ? -1 : partner);
        while (first.waiting() > 0) {
            int end =
                    (second.waiting() > 0 && second.queue.size() < first.queue.size() ? second : first).step(mostLoss);
            if (end >= 0) {
                path.clear();
                first.addPathTo(end);
                second.addPathTo(end);
                return true;
            }
        }
        return false;
    }

    /** The limit keeps an unlimited path from swamping the sums. */
    private void send(double most, IntToDoubleFunction mostLoss) {
        double amount = most;
        for (int i = 0; i < path.size(); i++) {
            amount = Math.min(amount, room(path.get(i), mostLoss));
        }
        for (int i = 0; i < path.size(); i++) {
            int way = path.get(i);
            log.set(way, state[way] - amount);
            log.set(way ^ 1, state[way ^ 1] + amount);
        }
        log.set(state.length - 1, sent() + amount);
    }
}
