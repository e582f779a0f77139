package org.gephi.plugins.interdiction.plugin.form;

import java.awt.BorderLayout;
import java.awt.Component;
import java.awt.Font;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javax.swing.BorderFactory;
import javax.swing.DefaultListCellRenderer;
import javax.swing.JList;
import javax.swing.JPanel;
import javax.swing.JTextArea;
import javax.swing.ListCellRenderer;
import org.gephi.plugins.interdiction.graph.option.Alternative;
import org.gephi.plugins.interdiction.plugin.common.Widgets;
import org.jspecify.annotations.Nullable;

/** Shows each alternative of an open list with its explanation. The items are the alternatives' keys. */
final class ExplainedRenderer implements ListCellRenderer<String> {
    private static final int SIDE = 4;

    private final Map<String, Alternative> byKey = new HashMap<>();
    private final Component box;
    private final DefaultListCellRenderer label = new DefaultListCellRenderer();
    private final JTextArea explanation = Widgets.prose("");
    private final JPanel both = new JPanel(new BorderLayout());

    ExplainedRenderer(Component box, List<? extends Alternative> alternatives) {
        this.box = box;
        alternatives.forEach(each -> byKey.put(each.key, each));
        both.setBorder(BorderFactory.createEmptyBorder(3, SIDE, 3, SIDE));
    }

    @Override
    public Component getListCellRendererComponent(
            JList<? extends String> list, @Nullable String key, int index, boolean selected, boolean focused) {
        Alternative own = byKey.getOrDefault(key, new Alternative("", "?"));
        label.getListCellRendererComponent(list, own.label, index, selected, focused);
        label.setBorder(null);
        if (index < 0) {
            return label;
        }
        label.setFont(list.getFont().deriveFont(Font.BOLD));
        explanation.setFont(list.getFont().deriveFont(Font.PLAIN));
        explanation.setForeground(label.getForeground());
        explanation.setText(own.description);
        explanation.setSize(Math.max(100, box.getWidth() - 3 * SIDE), Short.MAX_VALUE);
        both.setBackground(label.getBackground());
        both.add(label, BorderLayout.NORTH);
        both.add(explanation);
        return both;
    }
}
