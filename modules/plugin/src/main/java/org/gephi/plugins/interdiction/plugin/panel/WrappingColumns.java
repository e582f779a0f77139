package org.gephi.plugins.interdiction.plugin.panel;

import java.awt.Component;
import java.awt.FontMetrics;
import java.awt.event.ComponentAdapter;
import java.awt.event.ComponentEvent;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.swing.BorderFactory;
import javax.swing.JTable;
import javax.swing.JTextArea;
import javax.swing.table.TableCellRenderer;
import org.jspecify.annotations.Nullable;

/** Sizes a table so that no cell is cut: the names wrap, and every other column is as wide as its cells. */
final class WrappingColumns implements TableCellRenderer {
    private static final int NAMES = 1;
    private static final int PADDING = 10;
    private static final int NARROWEST_NAMES = 110;

    private final JTable table;
    private final JTextArea cell = new JTextArea();
    private int fixedWidth;

    WrappingColumns(JTable table) {
        this.table = table;
        cell.setLineWrap(true);
        cell.setWrapStyleWord(true);
        cell.setBorder(BorderFactory.createEmptyBorder(1, 3, 1, 3));
        table.setDefaultRenderer(Object.class, this);
        table.getTableHeader().setReorderingAllowed(false);
        table.addComponentListener(new ComponentAdapter() {
            @Override
            public void componentResized(ComponentEvent event) {
                fitRows();
            }
        });
    }

    @Override
    public Component getTableCellRendererComponent(
            JTable owner, @Nullable Object value, boolean selected, boolean focused, int row, int column) {
        cell.setFont(table.getFont());
        cell.setText(String.valueOf(value));
        cell.setBackground(selected ? table.getSelectionBackground() : table.getBackground());
        cell.setForeground(selected ? table.getSelectionForeground() : table.getForeground());
        return cell;
    }

    /** For a new model. */
    void fitColumns() {
        FontMetrics metrics = table.getFontMetrics(table.getFont());
        fixedWidth = 0;
        for (int i = 0; i < table.getColumnCount(); i++) {
            int column = i;
            int width = PADDING
                    + Stream.concat(
                                    Stream.of(table.getColumnName(column) + " "),
                                    IntStream.range(0, table.getRowCount())
                                            .mapToObj(row -> String.valueOf(table.getValueAt(row, column))))
                            .mapToInt(metrics::stringWidth)
                            .max()
                            .orElse(0);
            table.getColumnModel().getColumn(column).setMinWidth(column == NAMES ? NARROWEST_NAMES : width);
            table.getColumnModel().getColumn(column).setMaxWidth(column == NAMES ? Integer.MAX_VALUE : width);
            fixedWidth += column == NAMES ? 0 : width;
        }
        fitRows();
    }

    /** Below this, the table scrolls sideways. */
    int leastWidth() {
        return fixedWidth + NARROWEST_NAMES;
    }

    void fitRows() {
        int width = Math.max(NARROWEST_NAMES, table.getWidth() - fixedWidth);
        for (int row = 0; row < table.getRowCount(); row++) {
            getTableCellRendererComponent(table, table.getValueAt(row, NAMES), false, false, row, NAMES)
                    .setSize(width, Short.MAX_VALUE);
            if (table.getRowHeight(row) != cell.getPreferredSize().height) {
                table.setRowHeight(row, cell.getPreferredSize().height);
            }
        }
    }
}
