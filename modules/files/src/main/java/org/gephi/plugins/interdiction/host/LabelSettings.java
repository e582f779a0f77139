package org.gephi.plugins.interdiction.host;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import org.gephi.graph.api.Column;
import org.gephi.graph.api.Table;

/** How the Overview labels the nodes, or the edges. Saved projects hold it as it stands. */
public final class LabelSettings {
    public final boolean shown;

    /** By id. */
    public final List<String> columns;

    /** Whether a label keeps its size on the screen as the view is zoomed. */
    final boolean fixed;

    final boolean byNodeSize;
    final float scale;

    /** As ARGB. Only Gephi 0.10 has one for all labels. */
    int color;

    LabelSettings(boolean shown, List<String> columns, boolean fixed, boolean byNodeSize, float scale) {
        this.shown = shown;
        this.columns = columns;
        this.fixed = fixed;
        this.byNodeSize = byNodeSize;
        this.scale = scale;
    }

    static List<String> idsOf(Object columns) {
        return columns instanceof Column[]
                ? Arrays.stream((Column[]) columns).map(Column::getId).collect(Collectors.toList())
                : List.of();
    }

    Column[] columnsIn(Table table) {
        return columns.stream().map(table::getColumn).filter(Objects::nonNull).toArray(Column[]::new);
    }
}
