package org.gephi.plugins.interdiction.core.fragment.pieces;

import org.gephi.plugins.interdiction.core.algorithms.IntList;
import org.gephi.plugins.interdiction.core.connectivity.Articulation;
import org.gephi.plugins.interdiction.core.connectivity.PieceCost;
import org.gephi.plugins.interdiction.core.connectivity.PricedGraph;
import org.gephi.plugins.interdiction.core.connectivity.SiteGraph;
import org.gephi.plugins.interdiction.core.numbers.PriceScale;

/**
 * The moves of the annealing. Each is taken if it raises the energy by no more than a threshold. The energy is the
 * partition's cost plus a rate times its price.
 */
final class Moves {
    /** A shift removes no more neighbours of one part. */
    private static final int MOST_PUSHED = 3;
    /** A shift moves no more vertices that are not for sale. */
    private static final int MOST_CARRIED = 32;

    private final Partition partition;
    private final PricedGraph priced;
    private final SiteGraph graph;
    private final int[] part;
    private final Articulation articulation;
    private final Dice dice;

    /**
     * By part, for the neighbours of the vertex at hand: how many, their price, and the weight and cost that go with
     * them.
     */
    private final int[] touching;

    private final double[] pushedPrice;
    private final double[] pushedWeight;
    private final double[] pushedCost;
    private final int[] touched;
    private final IntList carried = new IntList();
    private final IntList pushed = new IntList();
    private final IntList freed = new IntList();
    private final boolean[] isListed;
    private long steps;

    Moves(Partition partition, PricedGraph priced, Dice dice) {
        this.partition = partition;
        this.priced = priced;
        this.dice = dice;
        graph = priced.graph;
        part = partition.part;
        articulation = new Articulation(graph);
        touching = new int[graph.size + 1];
        pushedPrice = new double[graph.size + 1];
        pushedWeight = new double[graph.size + 1];
        pushedCost = new double[graph.size + 1];
        touched = new int[graph.size + 1];
        isListed = new boolean[graph.size];
    }

    long steps() {
        return steps + partition.steps + 2 * articulation.steps();
    }

    /** Moves the border at a removed vertex by one step, in time of the order of the degrees there. */
    void shift(int vertex, double rate, double threshold) {
        int degree = graph.degree(vertex);
        int toward = degree == 0 ? vertex : graph.neighbour[graph.first[vertex] + dice.below(degree)];
        steps += 8;
        if (priced.isForSale(toward) || dice.below(4) == 0) {
            putBack(vertex, part[toward], rate, threshold);
        } else if (degree > 1) {
            int other = graph.neighbour[graph.first[vertex] + dice.below(degree)];
            carry(toward, part[other] == part[toward] ? -1 : part[other], rate, threshold);
        }
    }

    /** Removes a vertex, the likelier the more neighbours it has. Of what would fall off, it sees only the leaves. */
    void takeOut(double rate, double threshold) {
        steps += 4;
        int vertex = graph.neighbour.length == 0
                ? dice.below(graph.size)
                : graph.neighbour[dice.below(graph.neighbour.length)];
        if (part[vertex] >= 0 && priced.isForSale(vertex)) {
            PieceCost cost = partition.costFunction;
            double weight = partition.weight[part[vertex]];
            double saved = cost.of(weight)
                    - cost.of(Math.max(0, weight - graph.weight[vertex] - partition.leafWeight[vertex]))
                    - cost.ofVertex(graph.weight[vertex])
                    - partition.leafCost[vertex];
            if (rate * (double) priced.price[vertex] - saved <= threshold) {
                partition.remove(vertex);
            }
        }
    }

    /**
     * Into a part, or a new one for -1. Each other part beside it is merged, or held off by removing its neighbours
     * there.
     */
    private void putBack(int vertex, int into, double rate, double threshold) {
        PieceCost cost = partition.costFunction;
        double before = into < 0 ? 0 : partition.weight[into];
        double weight = before + graph.weight[vertex];
        double change = cost.of(weight)
                - cost.of(before)
                - cost.ofVertex(graph.weight[vertex])
                - rate * (double) priced.price[vertex];
        int parts = 0;
        for (int arc = graph.first[vertex]; arc < graph.first[vertex + 1] && change < Double.POSITIVE_INFINITY; arc++) {
            int next = graph.neighbour[arc];
            int own = part[next];
            steps++;
            if (own < 0 || own == into) {
                continue;
            } else if (touching[own]++ == 0) {
                touched[parts++] = own;
                pushedPrice[own] = 0;
                pushedWeight[own] = 0;
                pushedCost[own] = 0;
            }
            pushedPrice[own] += (double) priced.price[next];
            pushedWeight[own] += graph.weight[next] + partition.leafWeight[next];
            pushedCost[own] += cost.ofVertex(graph.weight[next]) + partition.leafCost[next];
            if (touching[own] == MOST_PUSHED + 1 && change + merging(weight, own) > threshold) {
                change = Double.POSITIVE_INFINITY;
            }
        }
        for (int i = 0; i < parts; i++) {
            int own = touched[i];
            double merging = merging(weight, own);
            double pushing = rate * pushedPrice[own]
                    + pushedCost[own]
                    + cost.of(Math.max(0, partition.weight[own] - pushedWeight[own]))
                    - cost.of(partition.weight[own]);
            boolean pushes =
                    pushing < merging && touching[own] <= MOST_PUSHED && pushedPrice[own] < (double) PriceScale.NEVER;
            change += pushes ? pushing : merging;
            weight += pushes ? 0 : partition.weight[own];
            touching[own] = pushes ? -1 : 0;
            steps += 4;
        }
        if (change <= threshold) {
            pushAndInsert(vertex);
        }
        for (int i = 0; i < parts; i++) {
            touching[touched[i]] = 0;
        }
    }

    /** Removes the neighbours in the parts that are marked to be held off. */
    private void pushAndInsert(int vertex) {
        pushed.clear();
        for (int arc = graph.first[vertex]; arc < graph.first[vertex + 1]; arc++) {
            if (part[graph.neighbour[arc]] >= 0 && touching[part[graph.neighbour[arc]]] < 0) {
                pushed.add(graph.neighbour[arc]);
            }
        }
        removePushed();
        partition.insert(vertex);
    }

    private double merging(double weight, int other) {
        PieceCost cost = partition.costFunction;
        return cost.of(weight + partition.weight[other]) - cost.of(weight) - cost.of(partition.weight[other]);
    }

    private void removePushed() {
        for (int i = 0; i < pushed.size(); i++) {
            partition.remove(pushed.get(i));
        }
    }

    /** Takes a vertex that is not for sale, such as a node between edges, across the border into another part. */
    private void carry(int start, int into, double rate, double threshold) {
        int from = part[start];
        carried.clear();
        pushed.clear();
        freed.clear();
        enlist(carried, start);
        for (int read = 0; read < carried.size() && read < MOST_CARRIED; read++) {
            int vertex = carried.get(read);
            for (int arc = graph.first[vertex]; arc < graph.first[vertex + 1]; arc++) {
                int next = graph.neighbour[arc];
                if (!isListed[next] && (part[next] >= 0 || (into >= 0 && bordersOnly(next, into, vertex)))) {
                    enlist(part[next] < 0 ? freed : priced.isForSale(next) ? pushed : carried, next);
                }
            }
            steps += 4L * graph.degree(vertex);
        }
        PieceCost cost = partition.costFunction;
        double moved = unlist(carried);
        double lost = unlist(pushed);
        double gained = unlist(freed);
        double target = into < 0 ? 0 : partition.weight[into];
        double change = rate * (priceOf(pushed) - priceOf(freed))
                + cost.of(target + moved + gained)
                - cost.of(target)
                + cost.of(partition.weight[from] - moved - lost)
                - cost.of(partition.weight[from]);
        if (change <= threshold && carried.size() <= MOST_CARRIED) {
            removePushed();
            partition.separate(start);
            for (int i = 0; i < freed.size(); i++) {
                partition.insert(freed.get(i));
            }
        }
    }

    private boolean bordersOnly(int vertex, int own, int except) {
        for (int arc = graph.first[vertex]; arc < graph.first[vertex + 1]; arc++) {
            int next = graph.neighbour[arc];
            if (next != except && part[next] >= 0 && part[next] != own) {
                return false;
            }
        }
        return true;
    }

    private void enlist(IntList list, int vertex) {
        list.add(vertex);
        isListed[vertex] = true;
    }

    /** Returns their weight. */
    private double unlist(IntList list) {
        double weight = 0;
        for (int i = 0; i < list.size(); i++) {
            isListed[list.get(i)] = false;
            weight += graph.weight[list.get(i)];
        }
        return weight;
    }

    private double priceOf(IntList list) {
        double sum = 0;
        for (int i = 0; i < list.size(); i++) {
            sum += (double) priced.price[list.get(i)];
        }
        return sum;
    }

    /**
     * Looks at the whole piece of a vertex, with that vertex put back if it is removed, and removes any one vertex of
     * it or none, each with its Boltzmann probability.
     */
    void redraw(int vertex, double rate, double temperature) {
        PieceCost cost = partition.costFunction;
        int size = articulation.examine(vertex, partition.removed, cost);
        int best = -1;
        double highest = temperature * dice.gumbel();
        for (int i = 0; i < size; i++) {
            int own = articulation.members[i];
            double score = articulation.saved(own, cost) - rate * (double) priced.price[own];
            if (score + Dice.HIGHEST * temperature > highest && priced.isForSale(own)) {
                score += temperature * dice.gumbel();
                best = score > highest ? own : best;
                highest = Math.max(highest, score);
            }
        }
        if (partition.removed[vertex] && best != vertex) {
            partition.insert(vertex);
        }
        if (best >= 0 && !partition.removed[best]) {
            int former = part[best];
            partition.remove(best);
            partition.separateAround(best, former);
        } else if (!partition.removed[vertex] && partition.sizeOf(part[vertex]) > size) {
            partition.separate(vertex);
        }
    }
}
