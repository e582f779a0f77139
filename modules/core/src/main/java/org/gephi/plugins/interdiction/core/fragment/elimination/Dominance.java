package org.gephi.plugins.interdiction.core.fragment.elimination;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import org.gephi.plugins.interdiction.core.connectivity.PieceCost;
import org.gephi.plugins.interdiction.core.connectivity.PricedGraph;
import org.gephi.plugins.interdiction.core.numbers.PriceScale;

/**
 * Drops the entries that another beats whatever the rest of the graph does. The other must remove at least the same
 * vertices, and have blocks that lie within its blocks and are no heavier. Entries are compared by their energy: the
 * cost plus a rate times the price.
 */
final class Dominance {
    private final PricedGraph priced;
    private final PieceCost function;
    private final double rate;
    /**
     * An entry is dropped if another's energy is lower by this. If that is above 0, also if it is better in both ways.
     */
    private final double gap;

    private final long budget;
    private final double allowed;
    private long steps;

    /** An entry with its scope's vertices counted in. */
    private final class Rated {
        final Entry entry;
        final double[] weight;
        final long price;
        /** Without the blocks. */
        final double closedCost;

        final double cost;
        final double energy;
        final boolean isPossible;

        Rated(Entry entry, int[] scope) {
            this.entry = entry;
            weight = entry.weight.clone();
            long paid = entry.price;
            double closed = entry.cost;
            for (int at = 0; at < scope.length; at++) {
                if (entry.removes(at)) {
                    paid = Entry.sum(paid, priced.price[scope[at]]);
                } else {
                    weight[entry.block[at]] += priced.graph.weight[scope[at]];
                    closed -= function.ofVertex(priced.graph.weight[scope[at]]);
                }
            }
            double open = 0;
            boolean isForbidden = false;
            for (double own : weight) {
                open += function.of(own);
                isForbidden |= function.forbids(own);
            }
            price = paid;
            closedCost = closed;
            cost = closed + open;
            energy = cost + rate * (double) price;
            isPossible = !isForbidden && price <= budget && cost <= allowed;
        }
    }

    private Dominance(PricedGraph priced, PieceCost function, double rate, double gap, long budget, double allowed) {
        this.priced = priced;
        this.function = function;
        this.rate = rate;
        this.gap = gap;
        this.budget = budget;
        this.allowed = allowed;
    }

    /** Keeps one plan of the least energy, whatever its price. */
    static Dominance forLeastEnergy(PricedGraph priced, PieceCost function, double rate) {
        return new Dominance(priced, function, rate, 0, PriceScale.NEVER, Double.POSITIVE_INFINITY);
    }

    /**
     * Keeps the best plans that pass the test within a budget, if their energies are less than a gap above the least.
     */
    static Dominance forTest(PricedGraph priced, PieceCost function, double rate, double gap, long budget) {
        return new Dominance(priced, function, rate, gap, budget, function.allowed + function.noise(priced.graph));
    }

    /** The work since this was last asked. */
    long takeSteps() {
        long taken = steps;
        steps = 0;
        return taken;
    }

    /**
     * @param alone for a vertex, the table that has only it in its scope and is not part of this one
     * @param work after so many steps, the rest is kept unexamined
     */
    Table prune(Table table, IntFunction<Optional<Table>> alone, long work) {
        List<Rated> sorted = table.entries.stream()
                .map(entry -> new Rated(entry, table.scope))
                .filter(rated -> rated.isPossible)
                .sorted(Comparator.<Rated>comparingInt(rated -> -Long.bitCount(rated.entry.removed))
                        .thenComparingLong(rated -> rated.entry.removed)
                        .thenComparingDouble(rated -> rated.energy))
                .collect(Collectors.toList());
        steps += (100L + 10L * table.scope.length) * table.entries.size();
        List<Optional<Table>> pendants =
                Arrays.stream(table.scope).mapToObj(alone).collect(Collectors.toList());
        List<List<Rated>> groups = new ArrayList<>();
        List<List<Rated>> rivals = new ArrayList<>();
        double[] saving = new double[table.scope.length];
        for (int i = 0; i < sorted.size(); i++) {
            Rated rated = sorted.get(i);
            long removed = rated.entry.removed;
            if (i == 0 || removed != sorted.get(i - 1).entry.removed) {
                rivals = steps > work ? new ArrayList<>() : supersets(groups, removed);
                rivals.add(new ArrayList<>());
            }
            for (int at = 0; at < saving.length; at++) {
                saving[at] = rated.entry.removes(at) || pendants.get(at).isEmpty()
                        ? 0
                        : savedByRemoving(pendants.get(at).get(), rated.weight[rated.entry.block[at]]);
            }
            if (steps > work || !isBeaten(rated, rivals, saving)) {
                List<Rated> own = rivals.get(rivals.size() - 1);
                own.add(rated);
                if (own.size() == 1) {
                    groups.add(own);
                }
            }
        }
        return new Table(
                table.scope,
                groups.stream().flatMap(List::stream).map(rated -> rated.entry).collect(Collectors.toList()));
    }

    private List<List<Rated>> supersets(List<List<Rated>> groups, long removed) {
        steps += groups.size();
        return groups.stream()
                .filter(group -> (group.get(0).entry.removed & removed) == removed)
                .collect(Collectors.toCollection(ArrayList::new));
    }

    /** The least energy that removing a vertex saves in what hangs on it alone, if its block has this weight. */
    private double savedByRemoving(Table pendant, double weight) {
        double kept = Double.POSITIVE_INFINITY;
        double removed = Double.POSITIVE_INFINITY;
        for (Entry entry : pendant.entries) {
            double energy = entry.cost + rate * (double) entry.price;
            if (entry.removes(0)) {
                removed = Math.min(removed, energy);
            } else if (!function.forbids(weight + entry.weight[0])) {
                kept = Math.min(kept, energy + function.of(weight + entry.weight[0]) - function.of(weight));
            }
        }
        steps += pendant.entries.size();
        return Double.isInfinite(removed) ? 0 : Math.max(0, kept - removed);
    }

    private boolean isBeaten(Rated rated, List<List<Rated>> rivals, double[] saving) {
        for (int i = rivals.size() - 1; i >= 0; i--) {
            List<Rated> group = rivals.get(i);
            long more = group.isEmpty() ? 0 : group.get(0).entry.removed & ~rated.entry.removed;
            double enough = rated.energy - gap;
            for (long bits = more; bits != 0; bits &= bits - 1) {
                enough += saving[Long.numberOfTrailingZeros(bits)];
            }
            steps += 4;
            for (Rated rival : group) {
                if (rival.energy > (more == 0 ? rated.energy : enough)) {
                    break;
                }
                double cost = costWithin(rival, rated);
                if (Double.isFinite(cost)
                        && (cost + rate * (double) rival.price <= enough
                                || (more == 0 && cost <= rated.cost && rival.price <= rated.price))) {
                    return true;
                }
            }
        }
        return false;
    }

    /** The rival's cost if the rest of the graph joins its blocks as the other's are; infinite if they do not fit. */
    private double costWithin(Rated rival, Rated other) {
        byte[] own = rival.entry.block;
        byte[] wider = other.entry.block;
        steps += own.length;
        for (int at = 0; at < own.length; at++) {
            if (own[at] >= 0 && (wider[at] != wider[own[at]] || rival.weight[at] > other.weight[wider[at]])) {
                return Double.POSITIVE_INFINITY;
            }
        }
        double[] weight = new double[own.length];
        for (int at = 0; at < own.length; at++) {
            if (own[at] == at) {
                weight[wider[at]] += rival.weight[at];
            }
        }
        double cost = rival.closedCost;
        for (int at = 0; at < own.length; at++) {
            cost += weight[at] > other.weight[at] ? Double.POSITIVE_INFINITY : function.of(weight[at]);
        }
        return cost;
    }
}
