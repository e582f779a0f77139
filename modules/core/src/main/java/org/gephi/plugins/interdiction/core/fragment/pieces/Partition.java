package org.gephi.plugins.interdiction.core.fragment.pieces;

import java.util.Arrays;
import org.gephi.plugins.interdiction.core.algorithms.IntList;
import org.gephi.plugins.interdiction.core.connectivity.PieceCost;
import org.gephi.plugins.interdiction.core.connectivity.PricedGraph;
import org.gephi.plugins.interdiction.core.connectivity.SiteGraph;

/**
 * The vertices that are left, in parts that no edge joins, as single vertices come and go. A part may be several
 * pieces, since noticing every split would be slow; so its cost is an upper bound.
 */
final class Partition {
    final SiteGraph graph;
    /** By vertex; -1 for one that is removed. */
    final int[] part;

    final boolean[] removed;
    final IntList removedList = new IntList();
    /** By part. */
    final double[] weight;
    /** By vertex: the neighbours that are left, and the weight and own cost of those that have no other. */
    final int[] liveDegree;

    final double[] leafWeight;
    final double[] leafCost;
    PieceCost costFunction;
    double cost;
    double spent;
    long steps;

    private final long[] price;
    private final int[] indexInList;
    private final int[] count;
    /** The live neighbours combined by exclusive or, which is the neighbour itself where there is just one. */
    private final int[] neighbourBits;

    private final IntList unusedParts = new IntList();
    private final int[] queue;

    Partition(PricedGraph priced, int[] vertices, PieceCost costFunction) {
        graph = priced.graph;
        price = priced.price;
        this.costFunction = costFunction;
        part = new int[graph.size];
        removed = graph.mask(vertices);
        indexInList = new int[graph.size];
        weight = new double[graph.size + 1];
        count = new int[graph.size + 1];
        liveDegree = new int[graph.size];
        neighbourBits = new int[graph.size];
        leafWeight = new double[graph.size];
        leafCost = new double[graph.size];
        queue = new int[graph.size];
        for (int vertex : vertices) {
            list(vertex);
        }
        for (int vertex = 0; vertex < graph.size; vertex++) {
            for (int arc = graph.first[vertex]; arc < graph.first[vertex + 1]; arc++) {
                liveDegree[vertex] += removed[graph.neighbour[arc]] ? 0 : 1;
                neighbourBits[vertex] ^= removed[graph.neighbour[arc]] ? 0 : graph.neighbour[arc];
            }
            countAsLeaf(vertex, 1);
        }
        refresh(costFunction);
    }

    /** Makes each part one piece, and adds up the cost anew. */
    void refresh(PieceCost function) {
        costFunction = function;
        unusedParts.clear();
        for (int own = graph.size; own > 0; own--) {
            unusedParts.add(own);
        }
        Arrays.fill(weight, 0);
        Arrays.fill(count, 0);
        Arrays.setAll(part, vertex -> removed[vertex] ? -1 : 0);
        // Part 0 holds what is still to be sorted. It never empties, so it is not handed out meanwhile.
        count[0] = Integer.MAX_VALUE;
        for (int vertex = 0; vertex < graph.size; vertex++) {
            if (part[vertex] == 0) {
                move(vertex, unusedParts.pop());
            }
        }
        count[0] = 0;
        weight[0] = 0;
        unusedParts.add(0);
        recost(function);
    }

    /** Takes a stricter test. Unless that forbids more pieces than before, the cost stays as it is. */
    void adopt(PieceCost function) {
        if (function.of(graph.totalWeight) == costFunction.of(graph.totalWeight)) {
            costFunction = function;
        } else {
            recost(function);
        }
    }

    private void recost(PieceCost function) {
        costFunction = function;
        cost = 0;
        for (int vertex = 0; vertex < graph.size; vertex++) {
            cost += function.of(weight[vertex + 1]) - (removed[vertex] ? 0 : function.ofVertex(graph.weight[vertex]));
        }
        cost += function.of(weight[0]);
        steps += graph.size;
    }

    double heaviest() {
        steps += graph.size;
        return Arrays.stream(weight).max().orElse(0);
    }

    /** Its neighbours that are then alone get parts of their own. */
    void remove(int vertex) {
        countAsLeaf(vertex, -1);
        resize(part[vertex], -1, -graph.weight[vertex]);
        cost += costFunction.ofVertex(graph.weight[vertex]);
        part[vertex] = -1;
        removed[vertex] = true;
        list(vertex);
        for (int arc = graph.first[vertex]; arc < graph.first[vertex + 1]; arc++) {
            int next = graph.neighbour[arc];
            changeDegree(next, vertex, -1);
            if (liveDegree[next] == 0 && !removed[next] && count[part[next]] > 1) {
                separate(next);
            }
        }
        steps += 4 + 2L * graph.degree(vertex);
    }

    /** Its neighbours' pieces are merged into the largest of their parts. */
    void insert(int vertex) {
        int last = removedList.get(removedList.size() - 1);
        removedList.swapRemove(indexInList[vertex]);
        indexInList[last] = indexInList[vertex];
        spent -= (double) price[vertex];
        int into = -1;
        for (int arc = graph.first[vertex]; arc < graph.first[vertex + 1]; arc++) {
            int own = part[graph.neighbour[arc]];
            into = own >= 0 && (into < 0 || count[own] > count[into]) ? own : into;
        }
        into = into < 0 ? unusedParts.pop() : into;
        for (int arc = graph.first[vertex]; arc < graph.first[vertex + 1]; arc++) {
            int next = graph.neighbour[arc];
            changeDegree(next, vertex, 1);
            if (part[next] >= 0 && part[next] != into) {
                move(next, into);
            }
        }
        part[vertex] = into;
        removed[vertex] = false;
        resize(into, 1, graph.weight[vertex]);
        cost -= costFunction.ofVertex(graph.weight[vertex]);
        countAsLeaf(vertex, 1);
        steps += 4 + 3L * graph.degree(vertex);
    }

    /** Gives a vertex's piece a part of its own. */
    void separate(int vertex) {
        move(vertex, unusedParts.pop());
    }

    /** Gives each piece beside a removed vertex a part of its own, where they all were one. */
    void separateAround(int vertex, int former) {
        for (int arc = graph.first[vertex]; arc < graph.first[vertex + 1]; arc++) {
            // Once the former part is empty its number may be handed out again, but then no neighbour is left to find.
            if (part[graph.neighbour[arc]] == former) {
                separate(graph.neighbour[arc]);
            }
        }
    }

    int sizeOf(int own) {
        return count[own];
    }

    private void move(int start, int into) {
        int from = part[start];
        part[start] = into;
        queue[0] = start;
        int size = 1;
        double moved = 0;
        for (int read = 0; read < size; read++) {
            int vertex = queue[read];
            moved += graph.weight[vertex];
            for (int arc = graph.first[vertex]; arc < graph.first[vertex + 1]; arc++) {
                int next = graph.neighbour[arc];
                if (part[next] == from) {
                    part[next] = into;
                    queue[size++] = next;
                }
            }
            steps += 1 + graph.degree(vertex);
        }
        resize(into, size, moved);
        resize(from, -size, -moved);
    }

    private void resize(int own, int vertices, double more) {
        cost -= costFunction.of(weight[own]);
        count[own] += vertices;
        weight[own] = count[own] == 0 ? 0 : weight[own] + more;
        cost += costFunction.of(weight[own]);
        if (count[own] == 0) {
            unusedParts.add(own);
        }
    }

    private void list(int vertex) {
        indexInList[vertex] = removedList.size();
        removedList.add(vertex);
        spent += (double) price[vertex];
    }

    private void changeDegree(int vertex, int neighbour, int change) {
        countAsLeaf(vertex, -1);
        liveDegree[vertex] += change;
        neighbourBits[vertex] ^= neighbour;
        countAsLeaf(vertex, 1);
    }

    private void countAsLeaf(int vertex, int sign) {
        if (liveDegree[vertex] == 1 && !removed[vertex]) {
            leafWeight[neighbourBits[vertex]] += sign * graph.weight[vertex];
            leafCost[neighbourBits[vertex]] += sign * costFunction.ofVertex(graph.weight[vertex]);
        }
    }
}
