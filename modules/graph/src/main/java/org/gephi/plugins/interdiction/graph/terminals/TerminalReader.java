package org.gephi.plugins.interdiction.graph.terminals;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gephi.graph.api.Column;
import org.gephi.graph.api.Node;
import org.gephi.plugins.interdiction.core.model.Terminals;
import org.gephi.plugins.interdiction.files.common.InputException;
import org.gephi.plugins.interdiction.files.common.Names;
import org.gephi.plugins.interdiction.files.common.NumberStyle;
import org.gephi.plugins.interdiction.graph.read.Cells;
import org.gephi.plugins.interdiction.graph.read.GraphReader;
import org.gephi.plugins.interdiction.graph.read.NetworkOptions;
import org.gephi.plugins.interdiction.graph.read.NodeFinder;

/** Finds the sources and the sinks: by id, by a label that only one node has, or by a column's value. */
public final class TerminalReader {
    private final GraphReader reader;
    private final Cells cells;
    private final NodeFinder finder;

    private TerminalReader(GraphReader reader) {
        this.reader = reader;
        cells = reader.nodeCells;
        finder = reader.finder;
    }

    /** The two texts say what happens at a source and at a sink, as in "the flow starts". */
    public static Terminals read(GraphReader reader, String atSource, String atSink) {
        TerminalReader terminals = new TerminalReader(reader);
        BitSet sources = terminals.collect(TerminalOptions.SOURCES, atSource);
        BitSet sinks = terminals.collect(TerminalOptions.SINKS, atSink);
        sources.stream().filter(sinks::get).findFirst().ifPresent(both -> {
            throw new InputException(
                    reader.nodeCells.name(both) + " is both a source and a sink. Choose different nodes.");
        });
        if (!reader.question.get(NetworkOptions.NAMES_ARE_TYPED)) {
            reader.finder.trustNamesSoFar();
        }
        return new Terminals(sources, sinks);
    }

    private BitSet collect(TerminalOptions options, String meaning) {
        String role = options.role.label;
        BitSet found = new BitSet();
        for (String name : reader.question.get(options.names)) {
            int node = find(role, name);
            found.set(node);
            reader.resolved.add(options.names, List.of(finder.hasKey() ? cells.id(node) : name));
        }
        if (reader.question.changes(options.where)) {
            found.or(where(role, reader.question.get(options.where)));
        }
        if (found.isEmpty()) {
            throw new InputException("Choose a " + role + ": the node where " + meaning + ".", options.names.flag());
        }
        return found;
    }

    private int find(String role, String name) {
        List<Node> named = finder.find(name);
        int[] found = named.stream()
                .mapToInt(reader::indexOf)
                .filter(node -> node >= 0)
                .toArray();
        if (found.length == 1) {
            return found[0];
        } else if (found.length > 1) {
            String ids = Arrays.stream(found).limit(8).mapToObj(cells::id).collect(Collectors.joining(", "));
            throw new InputException(found.length + " nodes have the " + finder.key() + " \"" + name + "\". Name the "
                    + role + " by its id: " + ids + (found.length > 8 ? " and so on." : "."));
        }
        InputException.require(
                named.isEmpty(),
                "A filter hides the " + role + " \"" + name + "\". Stop the filter, or solve on the whole graph.");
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
        InputException.require(equals >= 0, "Give the " + role + "s as COLUMN=VALUE, not \"" + condition + "\".");
        Column column = cells.columns().get(condition.substring(0, equals));
        String wanted = NumberStyle.trim(condition.substring(equals + 1));
        double number = NumberStyle.parseAlone(wanted);
        BitSet found = new BitSet();
        for (int row = 0; row < cells.size(); row++) {
            Object cell = cells.get(row, column);
            found.set(
                    row,
                    cell != null
                            && (cell.toString().equalsIgnoreCase(wanted)
                                    || (cell instanceof Number && ((Number) cell).doubleValue() == number)));
        }
        if (found.isEmpty()) {
            Stream<String> values = IntStream.range(0, cells.size())
                    .mapToObj(row -> cells.get(row, column))
                    .filter(Objects::nonNull)
                    .map(String::valueOf);
            throw new InputException("No node has \"" + wanted + "\" in the " + cells.describe(column)
                    + ", so that gives no " + role + "." + Names.nearest(wanted, values));
        }
        return found;
    }
}
