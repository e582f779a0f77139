package org.gephi.plugins.interdiction.plugin.dialog;

import org.gephi.plugins.interdiction.files.common.Labels;
import org.gephi.graph.api.GraphController;
import org.openide.util.Lookup;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import javax.swing.DefaultListModel;
import javax.swing.JComboBox;
import javax.swing.JList;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.JTextField;
import net.miginfocom.swing.MigLayout;
import org.gephi.plugins.interdiction.files.common.Names;

/** Further sources, or further sinks: one by one, or by a column's value. */
final class MoreNodes extends JPanel {
    private final Catalogue catalogue;
    private final DefaultListModel<String> chosen = new DefaultListModel<>();
    private final JComboBox<String> column = Widgets.textChoice();
    private final JTextField value = new JTextField();

    MoreNodes(Catalogue catalogue, String key) {
        super(new MigLayout("insets 0, fill", "[grow, fill][fill]", "[][][grow, fill][]"));
        this.catalogue = catalogue;
        NodePicker picker = new NodePicker(catalogue.index);
        JList<String> list = new JList<>(chosen);
        list.setCellRenderer(Widgets.plainRenderer(id -> Optional.ofNullable(catalogue.node((String) id))
                .map(Labels.usual(Lookup.getDefault().lookup(GraphController.class).getGraphModel())::withId)
                .orElse((String) id)));
        add(Widgets.heading(key), "span");
        add(Widgets.tipped(picker, key), "wmin 60");
        add(
                Widgets.button("more.add", event -> {
                    if (!picker.value().isEmpty() && !chosen.contains(picker.value())) {
                        chosen.addElement(picker.value());
                    }
                    picker.show(null, "");
                }),
                "wrap");
        add(new JScrollPane(list), "h 40, wmin 60");
        add(
                Widgets.button(
                        "more.remove", event -> list.getSelectedValuesList().forEach(chosen::removeElement)),
                "growy 0, top, wrap");
        add(Widgets.label("more.where", column), "span, split 4, growx 0");
        add(column, "w 60:120:");
        add(Widgets.label("more.is", value), "growx 0");
        add(value, "w 60:100:");
    }

    /** Takes all but the first of the names. */
    void load(List<String> names, String condition) {
        names.stream().skip(1).forEach(chosen::addElement);
        int equals = condition.indexOf('=');
        Widgets.offer(column, catalogue.nodeAttributes(), equals < 0 ? "" : condition.substring(0, equals));
        value.setText(condition.substring(equals + 1));
    }

    List<String> names() {
        return Collections.list(chosen.elements());
    }

    String condition() {
        return Widgets.selected(column).isEmpty() ? "" : Widgets.selected(column) + "=" + value.getText();
    }
}
