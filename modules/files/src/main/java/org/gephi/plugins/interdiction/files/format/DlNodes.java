package org.gephi.plugins.interdiction.files.format;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.gephi.plugins.interdiction.files.common.InputException;
import org.gephi.plugins.interdiction.files.common.Names;
import org.gephi.plugins.interdiction.files.common.NumberStyle;
import org.gephi.plugins.interdiction.files.sheet.Sheet;
import org.gephi.plugins.interdiction.files.table.TwoModes;

/** The nodes that a DL file's rows, or its columns, stand for. */
final class DlNodes {
    private final int size;
    private final boolean embedded;
    private final UnaryOperator<String> idOf;
    private final Sheet nodes;

    /** 0 if there is only one. */
    private final int mode;

    private final Set<String> listed = new HashSet<>();
    private final Map<String, String> byLowerCase = new HashMap<>();

    /** Of one mode, the rows stand for all nodes. Of two, the ids of the columns are kept apart from the rows'. */
    DlNodes(DlHeader header, String kind, Sheet nodes) {
        boolean isRows = kind.equals("row");
        size = isRows ? header.rows : header.columns;
        embedded = header.embeds(kind);
        idOf = name -> isRows ? name : TwoModes.second(name);
        this.nodes = nodes;
        mode = !header.isTwoMode ? 0 : isRows ? 1 : 2;
        List<String> labels = header.labels(kind);
        if (embedded) {
            labels.forEach(this::find);
        } else {
            IntStream.range(0, size)
                    .forEach(node -> add(String.valueOf(node + 1), node < labels.size() ? labels.get(node) : ""));
        }
    }

    private void add(String name, String label) {
        int row = mode == 0 ? nodes.addRow(name) : TwoModes.add(nodes, idOf.apply(name), mode);
        if (mode > 0 || !embedded) {
            nodes.put(row, "label", label);
        }
    }

    /** The id of a node that the data name or number. UCINET ignores case, which shows once all nodes are named. */
    String find(String name) {
        if (embedded) {
            InputException.require(!name.isEmpty(), "A node has an empty name. Give it one.");
            String first = byLowerCase.computeIfAbsent(name.toLowerCase(Locale.ROOT), any -> name);
            String meant = listed.size() >= size && !listed.contains(name) ? first : name;
            if (listed.add(meant)) {
                add(meant, meant);
            }
            return idOf.apply(meant);
        }
        double number = NumberStyle.POINT.parse(name);
        InputException.require(
                number >= 1 && number <= size && number == (int) number,
                Names.some(List.of(name)) + " is not the number of one of the " + size
                        + " nodes. If it is a name, add \"labels embedded\" to the header.");
        return idOf.apply(String.valueOf((int) number));
    }

    /** The node of a matrix's row or column, counted from 0, whose name is the next cell if names are embedded. */
    String next(int index, Iterator<String> cells) {
        return find(embedded ? cells.next() : String.valueOf(index + 1));
    }
}
