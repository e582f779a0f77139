package org.gephi.plugins.interdiction.core.fragment.elimination;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.BooleanSupplier;
import java.util.stream.Collectors;
import org.gephi.plugins.interdiction.core.algorithms.IntList;
import org.gephi.plugins.interdiction.core.algorithms.MinHeap;
import org.gephi.plugins.interdiction.core.connectivity.PieceCost;
import org.gephi.plugins.interdiction.core.connectivity.PricedGraph;
import org.gephi.plugins.interdiction.core.connectivity.SiteGraph;

/**
 * One pass of bucket elimination (Dechter 1999), always of a vertex with fewest neighbours. A vertex that some table
 * always removes is taken out of all others at once, which is what makes the hubs of a wide core bearable.
 */
final class Elimination {
    private static final int WIDEST = 40;
    private static final int MOST_ENTRIES = 300_000;

    private final PricedGraph priced;
    private final PieceCost cost;
    private final Dominance dominance;
    private final Effort effort;
    /** By vertex: the tables of several vertices that have it, and the one of it alone. */
    private final List<Set<Table>> tables = new ArrayList<>();

    private final Map<Integer, Table> alone = new HashMap<>();
    private final boolean[] isGone;
    private final int[] width;
    private final MinHeap narrowest = new MinHeap();
    private final IntList surelyRemoved = new IntList();
    private Table complete;
    private boolean isImpossible;

    /** The work that is left for all passes. */
    static final class Effort {
        long left;
        /** Whether more work would not help. */
        boolean isHopeless;

        private final BooleanSupplier stopped;

        Effort(long work, BooleanSupplier stopped) {
            left = work;
            this.stopped = stopped;
        }

        boolean isOver() {
            return isHopeless || left < 0 || stopped.getAsBoolean();
        }
    }

    Elimination(PricedGraph priced, PieceCost cost, Dominance dominance, Effort effort) {
        this.priced = priced;
        this.cost = cost;
        this.dominance = dominance;
        this.effort = effort;
        isGone = new boolean[priced.graph.size];
        width = new int[isGone.length];
        complete = Table.of(priced);
    }

    /** The plans that are kept for the whole graph. Empty if the effort is over. */
    Optional<List<Entry>> run() {
        SiteGraph graph = priced.graph;
        for (int vertex = 0; vertex < graph.size; vertex++) {
            tables.add(new LinkedHashSet<>());
            for (int arc = graph.first[vertex]; arc < graph.first[vertex + 1]; arc++) {
                if (graph.neighbour[arc] < vertex) {
                    Table edge = Table.of(priced, graph.neighbour[arc], vertex);
                    Arrays.stream(edge.scope).forEach(end -> tables.get(end).add(edge));
                }
            }
            width[vertex] = graph.degree(vertex);
            narrowest.push(vertex, width[vertex]);
        }
        while (!narrowest.isEmpty() && !isImpossible && !effort.isOver()) {
            if (!surelyRemoved.isEmpty()) {
                remove(surelyRemoved.pop());
                continue;
            }
            double key = narrowest.minKey();
            int vertex = narrowest.pop();
            if (!isGone[vertex] && key == width[vertex]) {
                eliminate(vertex);
            }
        }
        return effort.isOver() ? Optional.empty() : Optional.of(isImpossible ? List.of() : complete.entries);
    }

    private void eliminate(int vertex) {
        Set<Integer> scope = scopeAround(vertex);
        effort.isHopeless |= scope.size() > WIDEST;
        List<Table> bucket = scope.stream()
                .flatMap(own -> tables.get(own).stream())
                .filter(table -> Arrays.stream(table.scope).allMatch(scope::contains))
                .distinct()
                .collect(Collectors.toCollection(ArrayList::new));
        bucket.forEach(this::unlist);
        Table joined = takeAlone(vertex);
        while (!bucket.isEmpty() && !effort.isOver()) {
            Table sofar = joined;
            Table next = Collections.min(
                    bucket,
                    Comparator.<Table>comparingInt(sofar::lacks).thenComparingInt(table -> table.entries.size()));
            bucket.remove(next);
            joined = join(joined, next);
        }
        isGone[vertex] = true;
        store(prune(prune(joined).eliminate(vertex, priced, cost)));
    }

    private void remove(int vertex) {
        if (!isGone[vertex]) {
            isGone[vertex] = true;
            List<Table> bucket = new ArrayList<>(tables.get(vertex));
            bucket.forEach(this::unlist);
            Table own = takeAlone(vertex).givenRemoved(vertex, cost);
            store(new Table(
                    own.scope,
                    own.entries.stream()
                            .map(entry -> entry.paying(vertex, priced.price[vertex]))
                            .collect(Collectors.toList())));
            bucket.forEach(table -> store(table.givenRemoved(vertex, cost)));
        }
    }

    private Table takeAlone(int vertex) {
        return Objects.requireNonNullElseGet(alone.remove(vertex), () -> Table.of(priced, vertex));
    }

    private void unlist(Table table) {
        Arrays.stream(table.scope).forEach(vertex -> tables.get(vertex).remove(table));
    }

    private void store(Table table) {
        Table stored = table;
        if (table.scope.length == 0) {
            complete = join(complete, table);
            stored = complete;
        } else if (table.scope.length == 1) {
            stored = join(takeAlone(table.scope[0]), table);
            alone.put(table.scope[0], stored);
        } else {
            Arrays.stream(table.scope).forEach(vertex -> tables.get(vertex).add(table));
        }
        isImpossible |= stored.entries.isEmpty();
        Arrays.stream(stored.surelyRemoved()).forEach(surelyRemoved::add);
        for (int vertex : table.scope) {
            // Counting a hub's neighbours is slow, and its turn is far off.
            int many = tables.get(vertex).size();
            width[vertex] = many > WIDEST ? many : scopeAround(vertex).size() - 1;
            narrowest.push(vertex, width[vertex]);
        }
    }

    private Set<Integer> scopeAround(int vertex) {
        Set<Integer> scope = new TreeSet<>(List.of(vertex));
        tables.get(vertex).forEach(table -> Arrays.stream(table.scope).forEach(scope::add));
        effort.left -= 100 + 40L * tables.get(vertex).size();
        return scope;
    }

    private Table join(Table first, Table second) {
        Optional<Table> joined = first.join(second, MOST_ENTRIES);
        effort.isHopeless |= joined.isEmpty();
        return prune(joined.orElse(first));
    }

    private Table prune(Table table) {
        Table pruned = dominance.prune(table, vertex -> Optional.ofNullable(alone.get(vertex)), effort.left);
        effort.left -= 500 + dominance.takeSteps();
        return pruned;
    }
}
