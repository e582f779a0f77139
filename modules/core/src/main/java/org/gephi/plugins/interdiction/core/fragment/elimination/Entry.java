package org.gephi.plugins.interdiction.core.fragment.elimination;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;
import org.gephi.plugins.interdiction.core.algorithms.IntList;
import org.gephi.plugins.interdiction.core.connectivity.PieceCost;
import org.gephi.plugins.interdiction.core.numbers.PriceScale;
import org.jspecify.annotations.Nullable;

/**
 * One way to treat the vertices that a {@link Table} has eliminated, as the vertices of its scope see it. Those are
 * given by their positions in the scope, and those that are joined form a block.
 */
final class Entry {
    /** A bit for each position that is removed. */
    final long removed;
    /** By position: the lowest position of its block, or -1 if it is removed. */
    final byte[] block;
    /** By a block's lowest position: the weight of the eliminated vertices in it. */
    final double[] weight;
    /** Of the pieces that are complete, less the own costs of all eliminated vertices that are left. */
    final double cost;
    /** Of the eliminated vertices that are removed. */
    final long price;

    final @Nullable Removals removals;

    /** A set of vertices that shares its parts with other sets. */
    static final class Removals {
        /** -1 for none. */
        final int vertex;

        final @Nullable Removals left;
        final @Nullable Removals right;

        Removals(int vertex, @Nullable Removals left, @Nullable Removals right) {
            this.vertex = vertex;
            this.left = left;
            this.right = right;
        }

        static @Nullable Removals union(@Nullable Removals left, @Nullable Removals right) {
            return left == null ? right : right == null ? left : new Removals(-1, left, right);
        }
    }

    Entry(byte[] block, double[] weight, double cost, long price, @Nullable Removals removals) {
        this.block = block;
        this.weight = weight;
        this.cost = cost;
        this.price = price;
        this.removals = removals;
        long bits = 0;
        for (int at = 0; at < block.length; at++) {
            bits |= block[at] < 0 ? 1L << at : 0;
        }
        removed = bits;
    }

    /** With nothing eliminated. */
    static Entry of(int... blocks) {
        byte[] block = new byte[blocks.length];
        for (int at = 0; at < block.length; at++) {
            block[at] = (byte) blocks[at];
        }
        return new Entry(block, new double[block.length], 0, 0, null);
    }

    boolean removes(int at) {
        return block[at] < 0;
    }

    /** Leaves out a position. If it is not removed, it adds a weight to its block, which may then be complete. */
    Entry without(int gone, double ownWeight, PieceCost function) {
        byte[] blocks = new byte[block.length - 1];
        double[] weights = new double[blocks.length];
        int heir = -1;
        for (int at = 0; at < blocks.length; at++) {
            int old = at < gone ? at : at + 1;
            heir = heir < 0 && !removes(gone) && block[old] == block[gone] ? at : heir;
            blocks[at] = (byte)
                    (!removes(old) && block[old] == block[gone] ? heir : block[old] - (block[old] > gone ? 1 : 0));
            weights[at] = weight[old];
        }
        if (removes(gone)) {
            return new Entry(blocks, weights, cost, price, removals);
        }
        double total = weight[block[gone]] + ownWeight;
        if (heir >= 0) {
            weights[heir] = total;
        }
        return new Entry(
                blocks,
                weights,
                cost - function.ofVertex(ownWeight) + (heir < 0 ? function.of(total) : 0),
                price,
                removals);
    }

    Entry paying(int vertex, long ownPrice) {
        return new Entry(block, weight, cost, sum(price, ownPrice), new Removals(vertex, removals, null));
    }

    static long sum(long price, long more) {
        return more > PriceScale.NEVER - price ? PriceScale.NEVER : price + more;
    }

    int[] vertices() {
        IntList vertices = new IntList();
        Deque<Removals> waiting = new ArrayDeque<>();
        Optional.ofNullable(removals).ifPresent(waiting::push);
        while (!waiting.isEmpty()) {
            Removals next = waiting.pop();
            if (next.vertex >= 0) {
                vertices.add(next.vertex);
            }
            Optional.ofNullable(next.left).ifPresent(waiting::push);
            Optional.ofNullable(next.right).ifPresent(waiting::push);
        }
        return vertices.toArray();
    }
}
