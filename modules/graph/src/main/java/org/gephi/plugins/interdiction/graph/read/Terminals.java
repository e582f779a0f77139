package org.gephi.plugins.interdiction.graph.read;

import java.text.Normalizer;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gephi.graph.api.Column;
import org.gephi.graph.api.Graph;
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
    private final Graph whole;

    Terminals(Node[] nodes, Cells cells, Graph whole) {
        this.nodes = nodes;
        this.cells = cells;
        this.whole = whole;
    }

    void fill(Question question, Scenario scenario) {
        collect(question.sources, scenario.sources);
        collect(question.sinks, scenario.sinks);
        BitSet both = (BitSet) scenario.sources.clone();
        both.and(scenario.sinks);
        if (!both.isEmpty()) {
            throw new InputException(
                    Names.withId(nodes[both.nextSetBit(0)]) + " is both a source and a sink. Choose different nodes.");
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
        int[] byId = matching(node -> String.valueOf(node.getId()).equals(name));
        if (byId.length > 0) {
            return byId[0];
        }
        int[] byLabel = matching(node -> name.equals(node.getLabel()));
        if (byLabel.length == 0) {
            // Files and keyboards differ in how they compose an accent.
            String composed = Normalizer.normalize(NumberStyle.trim(name), Normalizer.Form.NFC);
            byLabel = matching(node -> Normalizer.normalize(NumberStyle.trim(Names.of(node)), Normalizer.Form.NFC)
                    .equals(composed));
        }
        if (byLabel.length == 1) {
            return byLabel[0];
        } else if (byLabel.length > 1) {
            String ids = Arrays.stream(byLabel)
                    .limit(8)
                    .mapToObj(node -> String.valueOf(nodes[node].getId()))
                    .collect(Collectors.joining(", "));
            throw new InputException(byLabel.length + " nodes have the label \"" + name + "\". Name the " + role
                    + " by its id: " + ids + (byLabel.length > 8 ? " and so on." : "."));
        } else if (Arrays.stream(whole.getNodes().toArray())
                .anyMatch(node -> name.equals(node.getLabel())
                        || String.valueOf(node.getId()).equals(name))) {
            throw new InputException(
                    "A filter hides the " + role + " \"" + name + "\". Stop the filter, or solve on the whole graph.");
        }
        throw new InputException("No node has the id or the label \"" + name + "\", given as a " + role + "."
                + Names.nearest(
                        name,
                        Arrays.stream(nodes).flatMap(node -> Stream.of(Names.of(node), String.valueOf(node.getId())))));
    }

    private int[] matching(Predicate<Node> test) {
        return IntStream.range(0, nodes.length).filter(i -> test.test(nodes[i])).toArray();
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
