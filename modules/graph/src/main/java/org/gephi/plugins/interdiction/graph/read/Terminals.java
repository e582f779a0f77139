package org.gephi.plugins.interdiction.graph.read;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.function.ToIntFunction;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gephi.graph.api.Column;
import org.gephi.graph.api.Node;
import org.gephi.plugins.interdiction.core.network.Scenario;
import org.gephi.plugins.interdiction.files.common.InputException;
import org.gephi.plugins.interdiction.files.common.Names;
import org.gephi.plugins.interdiction.files.common.NumberStyle;
import org.gephi.plugins.interdiction.graph.question.Ends;
import org.gephi.plugins.interdiction.graph.question.Question;

/** Finds the sources and the sinks: by id, by a label that only one node has, or by a column's value. */
final class Terminals {
    private final Node[] nodes;
    private final Cells cells;
    private final NodeFinder finder;
    private final ToIntFunction<Node> index;

    Terminals(Node[] nodes, Cells cells, NodeFinder finder, ToIntFunction<Node> index) {
        this.nodes = nodes;
        this.cells = cells;
        this.finder = finder;
        this.index = index;
    }

    void fill(Question question, Scenario scenario) {
        collect(question.sources, scenario.sources);
        collect(question.sinks, scenario.sinks);
        BitSet both = (BitSet) scenario.sources.clone();
        both.and(scenario.sinks);
        if (!both.isEmpty()) {
            throw new InputException(
                    cells.name(both.nextSetBit(0)) + " is both a source and a sink. Choose different nodes.");
        }
    }

    private void collect(Ends ends, BitSet found) {
        String role = ends.role;
        for (String name : ends.names) {
            found.set(find(role, name));
        }
        if (!ends.condition.isBlank()) {
            found.or(where(role, ends.condition));
        }
        if (found.isEmpty()) {
            throw new InputException("Choose a " + role + ": the node where " + ends.meaning + ".", "--" + role);
        }
    }

    private int find(String role, String name) {
        List<Node> named = finder.find(name);
        int[] found = named.stream().mapToInt(index).filter(node -> node >= 0).toArray();
        if (found.length == 1) {
            return found[0];
        } else if (found.length > 1) {
            String ids = Arrays.stream(found)
                    .limit(8)
                    .mapToObj(node -> String.valueOf(nodes[node].getId()))
                    .collect(Collectors.joining(", "));
            throw new InputException(found.length + " nodes have the " + finder.key() + " \"" + name + "\". Name the "
                    + role + " by its id: " + ids + (found.length > 8 ? " and so on." : "."));
        } else if (!named.isEmpty()) {
            throw new InputException(
                    "A filter hides the " + role + " \"" + name + "\". Stop the filter, or solve on the whole graph.");
        }
        InputException.require(
                !name.contains(",")
                        || Pattern.compile(",")
                                .splitAsStream(name)
                                .anyMatch(part -> finder.find(part.trim()).isEmpty()),
                "\"" + name + "\" looks like several nodes. Give each " + role + " on its own.");
        throw new InputException("No node has the " + (finder.hasKey() ? finder.key() : "id or the label") + " \""
                + name + "\", given as a " + role + "." + finder.nearest(name));
    }

    private BitSet where(String role, String condition) {
        int equals = condition.indexOf('=');
        if (equals < 0) {
            throw new InputException("Give the " + role + "s as COLUMN=VALUE, not \"" + condition + "\".");
        }
        Column column = cells.columns().get(condition.substring(0, equals));
        String wanted = NumberStyle.trim(condition.substring(equals + 1));
        double number = NumberStyle.parseAlone(wanted);
        BitSet found = new BitSet();
        for (int row = 0; row < nodes.length; row++) {
            Object cell = cells.get(row, column);
            found.set(
                    row,
                    cell != null
                            && (cell.toString().equalsIgnoreCase(wanted)
                                    || (cell instanceof Number && ((Number) cell).doubleValue() == number)));
        }
        if (found.isEmpty()) {
            Stream<String> values = IntStream.range(0, nodes.length)
                    .mapToObj(row -> cells.get(row, column))
                    .filter(Objects::nonNull)
                    .map(String::valueOf);
            throw new InputException("No node has \"" + wanted + "\" in the " + cells.describe(column)
                    + ", so that gives no " + role + "." + Names.nearest(wanted, values));
        }
        return found;
    }
}
