package org.gephi.plugins.interdiction.plugin.panel;

import java.awt.KeyboardFocusManager;
import java.util.List;
import javax.swing.JTable;
import javax.swing.ListSelectionModel;
import javax.swing.table.DefaultTableModel;
import org.gephi.plugins.interdiction.graph.analysis.Lists;
import org.gephi.plugins.interdiction.graph.answer.AnswerList;
import org.gephi.plugins.interdiction.plugin.common.Widgets;
import org.gephi.plugins.interdiction.plugin.live.Session;

/** The worst plans, or the scenarios. The selected one is shown on the graph. */
final class ListTable extends JTable {
    private final WrappingColumns columns = new WrappingColumns(this);
    private List<List<String>> rows = List.of();
    private boolean loading;

    ListTable(Session session) {
        Widgets.tipped(this, "panel.list");
        setFillsViewportHeight(true);
        setDefaultEditor(Object.class, null);
        setSelectionMode(ListSelectionModel.SINGLE_SELECTION);
        // Tab leaves the table, as it leaves every other control.
        setFocusTraversalKeys(KeyboardFocusManager.FORWARD_TRAVERSAL_KEYS, null);
        setFocusTraversalKeys(KeyboardFocusManager.BACKWARD_TRAVERSAL_KEYS, null);
        getSelectionModel().addListSelectionListener(event -> {
            int number = getSelectedRow() + 1;
            if (!loading && !event.getValueIsAdjusting() && number > 0) {
                session.change(form -> form.set(Lists.SHOW, String.valueOf(number)));
            }
        });
    }

    /** The same list keeps its place in the view. */
    void show(AnswerList list) {
        loading = true;
        if (!rows.equals(list.table.rows)) {
            rows = list.table.rows;
            setModel(new DefaultTableModel(
                    rows.stream().map(List::toArray).toArray(Object[][]::new), list.table.header.toArray()));
            getTableHeader().setFont(getFont());
            columns.fitColumns();
        }
        if (list.shown < getRowCount()) {
            setRowSelectionInterval(list.shown, list.shown);
            scrollRectToVisible(getCellRect(list.shown, 0, true));
        }
        loading = false;
    }
}
