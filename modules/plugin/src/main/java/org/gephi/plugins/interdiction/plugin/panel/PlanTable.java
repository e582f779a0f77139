package org.gephi.plugins.interdiction.plugin.panel;

import java.awt.Dimension;
import java.awt.KeyboardFocusManager;
import java.awt.Point;
import java.awt.datatransfer.Clipboard;
import java.awt.datatransfer.StringSelection;
import java.awt.event.MouseEvent;
import java.awt.geom.Rectangle2D;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.swing.JComponent;
import javax.swing.JMenuItem;
import javax.swing.JPopupMenu;
import javax.swing.JTable;
import javax.swing.RowSorter;
import javax.swing.SwingUtilities;
import javax.swing.TransferHandler;
import javax.swing.table.DefaultTableModel;
import javax.swing.table.TableRowSorter;
import org.gephi.graph.api.Element;
import org.gephi.plugins.interdiction.files.common.Extent;
import org.gephi.plugins.interdiction.files.common.NumberStyle;
import org.gephi.plugins.interdiction.files.drawing.Typeface;
import org.gephi.plugins.interdiction.files.output.CsvWriter;
import org.gephi.plugins.interdiction.graph.answer.Answer;
import org.gephi.plugins.interdiction.graph.answer.Mark;
import org.gephi.plugins.interdiction.host.ExceptionGuard;
import org.gephi.plugins.interdiction.host.Overview;
import org.gephi.plugins.interdiction.plugin.common.Widgets;
import org.gephi.plugins.interdiction.plugin.live.Choices;
import org.gephi.plugins.interdiction.plugin.live.Session;
import org.jspecify.annotations.Nullable;

/** The plan's sites. A selected row is selected in the graph, and a right click forces or forbids it. */
final class PlanTable extends JTable {
    /** A site is brought so near that it is at least this share of the view. */
    private static final double LEAST_SHARE = 1 / 25.0;

    private final WrappingColumns columns = new WrappingColumns(this);

    private List<Mark> marks = List.of();
    private boolean hasSelected;

    PlanTable(Session session) {
        Widgets.tipped(this, "panel.table");
        setFillsViewportHeight(true);
        setDefaultEditor(Object.class, null);

        // Tab leaves the table, as it leaves every other control.
        setFocusTraversalKeys(KeyboardFocusManager.FORWARD_TRAVERSAL_KEYS, null);
        setFocusTraversalKeys(KeyboardFocusManager.BACKWARD_TRAVERSAL_KEYS, null);
        getSelectionModel().addListSelectionListener(event -> ExceptionGuard.run(this::selectInGraph));
        setTransferHandler(new TransferHandler() {
            @Override
            public void exportToClipboard(JComponent table, Clipboard clipboard, int action) {
                clipboard.setContents(new StringSelection(asText()), null);
            }
        });
        JPopupMenu menu = new JPopupMenu();
        for (Choices.Pin pin : Choices.Pin.values()) {
            menu.add(item("pins." + pin, () -> {
                List<String> ids = Choices.ids(selected());
                session.change(form -> pin.apply(form, ids));
            }));
        }
        menu.addSeparator();
        menu.add(item(
                "panel.copy",
                () -> getTransferHandler()
                        .exportToClipboard(this, getToolkit().getSystemClipboard(), TransferHandler.COPY)));
        setComponentPopupMenu(menu);
    }

    private static JMenuItem item(String key, Runnable action) {
        return Widgets.menuItem(key, event -> action.run());
    }

    /** The menu is for the row under the pointer; from the keyboard, for the selected ones. */
    @Override
    public @Nullable Point getPopupLocation(@Nullable MouseEvent event) {
        int row = event == null ? -1 : rowAtPoint(event.getPoint());
        if (row >= 0 && !isRowSelected(row)) {
            setRowSelectionInterval(row, row);
        }
        return null;
    }

    @Override
    public boolean getScrollableTracksViewportWidth() {
        return getParent().getWidth() >= columns.leastWidth();
    }

    @Override
    public Dimension getPreferredSize() {
        return new Dimension(columns.leastWidth(), super.getPreferredSize().height);
    }

    /** Numbers such as 9, "+12%" and "3% cut off" sort by their size. */
    private static double numberIn(String cell) {
        return NumberStyle.POINT.parse(cell.replaceFirst("^[^\\d]?([\\d,.]*).*", "$1"));
    }

    /** Keeps the order that the user has chosen. */
    void show(Answer answer) {
        List<? extends RowSorter.SortKey> order =
                getRowSorter() == null ? List.of() : getRowSorter().getSortKeys();
        clearSelection();
        marks = answer.marks;
        DefaultTableModel model = new DefaultTableModel(
                marks.stream()
                        .map(mark -> Stream.concat(Stream.of(mark.number), mark.cells.stream())
                                .toArray())
                        .toArray(Object[][]::new),
                Stream.concat(Stream.of("#"), answer.markHeader.stream()).toArray());
        setRowSorter(null);
        setModel(model);
        TableRowSorter<DefaultTableModel> sorter = new TableRowSorter<>(model);
        Comparator<String> numbersFirst = Comparator.comparingDouble(PlanTable::numberIn);
        IntStream.range(0, model.getColumnCount())
                .forEach(column ->
                        sorter.setComparator(column, numbersFirst.thenComparing(String.CASE_INSENSITIVE_ORDER)));
        sorter.setSortKeys(order.stream()
                .filter(key -> key.getColumn() < model.getColumnCount())
                .collect(Collectors.toList()));
        sorter.addRowSorterListener(event -> SwingUtilities.invokeLater(columns::fitRows));
        setRowSorter(sorter);
        getTableHeader().setFont(getFont());
        columns.fitColumns();
    }

    private List<Element> selected() {
        return Arrays.stream(getSelectedRows())
                .mapToObj(row -> marks.get(convertRowIndexToModel(row)))
                .flatMap(mark -> mark.elements.stream())
                .collect(Collectors.toList());
    }

    /** The selected rows or else all, under the header, with tabs between the cells. */
    private String asText() {
        int[] rows = getSelectedRowCount() > 0
                ? getSelectedRows()
                : IntStream.range(0, getRowCount()).toArray();
        return IntStream.concat(IntStream.of(-1), Arrays.stream(rows))
                .mapToObj(row -> IntStream.range(0, getColumnCount())
                        .mapToObj(column -> row < 0 ? getColumnName(column) : String.valueOf(getValueAt(row, column)))
                        .map(cell -> CsvWriter.escapeFormula(Typeface.printable(cell)))
                        .collect(Collectors.joining("\t", "", "\n")))
                .collect(Collectors.joining());
    }

    private void selectInGraph() {
        List<Element> elements = selected();
        elements.removeIf(element -> element.getStoreId() < 0);
        // A selection that the user made in the graph is not ours to clear.
        Overview.find().filter(overview -> hasSelected || !elements.isEmpty()).ifPresent(overview -> {
            overview.select(elements);
            overview.view()
                    .filter(view -> !elements.isEmpty())
                    .ifPresent(view -> overview.show(centred(view, elements)));
        });
        hasSelected = !elements.isEmpty();
    }

    /** As near as before, unless they would be too small or too large. */
    private static Rectangle2D centred(Rectangle2D view, List<Element> elements) {
        Rectangle2D box = Extent.aroundNodes(elements.stream().flatMap(Extent::nodesOf));
        double side = Math.min(view.getWidth(), view.getHeight());
        double wanted = Extent.of(box) == 0
                ? side
                : Math.max(1.5 * Extent.of(box), Math.min(side, Extent.of(box) / LEAST_SHARE));
        return new Rectangle2D.Double(box.getCenterX() - wanted / 2, box.getCenterY() - wanted / 2, wanted, wanted);
    }
}
