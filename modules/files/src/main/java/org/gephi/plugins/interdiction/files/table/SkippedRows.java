package org.gephi.plugins.interdiction.files.table;

import java.util.List;
import java.util.function.Consumer;
import org.gephi.plugins.interdiction.files.common.Names;

/** The rows of an edge table that are no edges: totals, and those that a NodeXL workbook marks as Skip. */
final class SkippedRows {
    private final CsvTable table;
    private final EndColumns ends;
    private final int visibility;
    private int marked;
    private int totals;

    SkippedRows(CsvTable table, EndColumns ends) {
        this.table = table;
        this.ends = ends;
        visibility = table.indexOf("Vertex 1") == ends.source ? table.indexOf("Visibility") : -1;
    }

    /** To be asked once for each row. */
    boolean skips(List<String> cells) {
        if (visibility >= 0 && cells.get(visibility).matches("(?i)skip|0")) {
            marked++;
            return true;
        } else if (Totals.isRow(cells.get(ends.source), cells.get(ends.target))) {
            totals++;
            return true;
        }
        return false;
    }

    /** An edge with no id of its own is numbered by its row, so the rows that were left out count. */
    String idOf(int edgesBefore) {
        return marked + totals == 0 ? "" : String.valueOf(edgesBefore + marked + totals);
    }

    void report(Consumer<String> warnings) {
        if (marked > 0) {
            warnings.accept(table.file().name + ": left out " + Names.count(marked, "row")
                    + " whose Visibility is Skip, as NodeXL does.");
        }
        if (totals > 0) {
            warnings.accept(table.file().name + ": left out " + Names.count(totals, "row") + " of totals.");
        }
    }
}
