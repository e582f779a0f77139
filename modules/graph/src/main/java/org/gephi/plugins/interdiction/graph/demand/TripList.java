package org.gephi.plugins.interdiction.graph.demand;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.gephi.graph.api.Node;
import org.gephi.plugins.interdiction.core.algorithms.IntList;
import org.gephi.plugins.interdiction.core.model.Demand;
import org.gephi.plugins.interdiction.files.common.InputException;
import org.gephi.plugins.interdiction.files.common.Names;
import org.gephi.plugins.interdiction.files.table.TripTable;
import org.gephi.plugins.interdiction.graph.read.NodeFinder;

/** Collects trips between a snapshot's nodes, and counts those that are left out. */
final class TripList {
    private static final int EXAMPLES = 3;

    private final IntList origins = new IntList();
    private final IntList destinations = new IntList();
    private final DoubleStream.Builder weights = DoubleStream.builder();
    private final Map<String, Integer> leftOut = new LinkedHashMap<>();

    void add(int origin, int destination, double weight) {
        if (origin < 0 || destination < 0 || origin == destination || weight == 0) {
            leftOut.merge(
                    weight == 0
                            ? "of weight 0"
                            : origin < 0 || destination < 0 ? "with an end that the filter hides" : "to its own origin",
                    1,
                    Integer::sum);
        } else {
            origins.add(origin);
            destinations.add(destination);
            weights.add(weight);
        }
    }

    /** A name is an id, or a label that only one node has. */
    void addAll(TripTable table, String file, NodeFinder finder, ToIntFunction<Node> index) {
        Map<String, Integer> unknown = new LinkedHashMap<>();
        for (int trip = 0; trip < table.origins.size(); trip++) {
            int[] ends = new int[2];
            for (int end = 0; end < 2; end++) {
                String name = (end == 0 ? table.origins : table.destinations).get(trip);
                List<Node> found = finder.find(name);
                if (found.size() > 1) {
                    throw new InputException(
                            file + ", line " + table.line(trip) + ": " + found.size()
                                    + " nodes have the " + finder.key() + " \"" + name
                                    + "\". Name the node by its id, such as "
                                    + found.get(0).getId()
                                    + (finder.hasKey()
                                            ? ", or by a column that only one node of each zone has filled."
                                            : "."),
                            finder.hasKey() ? "--node-key" : "");
                } else if (found.isEmpty()) {
                    unknown.putIfAbsent(name, table.line(trip));
                }
                ends[end] = found.isEmpty() ? -1 : index.applyAsInt(found.get(0));
            }
            add(ends[0], ends[1], table.weight(trip));
        }
        if (!unknown.isEmpty()) {
            throw new InputException(
                    file + " names " + Names.count(unknown.size(), "node") + " that the graph does not have: "
                            + unknown.entrySet().stream()
                                    .limit(EXAMPLES)
                                    .map(entry -> "\"" + entry.getKey() + "\" (line " + entry.getValue() + ")")
                                    .collect(Collectors.joining(", "))
                            + (unknown.size() > EXAMPLES ? " and more" : "")
                            + ". Use the nodes' " + (finder.hasKey() ? finder.key() : "ids or labels")
                            + ", or remove those rows."
                            + finder.nearest(unknown.keySet().iterator().next()) + table.doubt());
        }
    }

    Demand toDemand() {
        return Demand.ofTable(
                origins.toArray(), destinations.toArray(), weights.build().toArray());
    }

    /** Empty if all were kept. */
    Optional<String> note() {
        return Optional.of(leftOut.entrySet().stream()
                        .map(entry -> Names.count(entry.getValue(), "trip") + " "
                                + (entry.getValue() == 1
                                        ? entry.getKey()
                                        : entry.getKey().replace("its", "their")))
                        .collect(Collectors.joining(", and ")))
                .filter(list -> !list.isEmpty())
                .map(list -> "Left out: " + list + ".");
    }
}
