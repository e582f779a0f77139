package org.gephi.plugins.interdiction.plugin.dialog;

import java.util.List;
import java.util.stream.Collectors;
import javax.swing.JPanel;
import javax.swing.JTextField;

/** A range of budgets, as three fields. */
final class RangeField {
    final JPanel panel;

    private final List<JTextField> parts = List.of(new JTextField(), new JTextField(), new JTextField());

    RangeField() {
        panel = Widgets.line(
                parts.get(0),
                Widgets.label("budgets.to", parts.get(1)),
                parts.get(1),
                Widgets.label("budgets.step", parts.get(2)),
                parts.get(2));
    }

    void setText(String range, String usual) {
        String[] typed = (range.isEmpty() ? usual : range).split(":", -1);
        for (int i = 0; i < Math.min(typed.length, parts.size()); i++) {
            parts.get(i).setText(typed[i]);
        }
    }

    String getText() {
        return parts.stream().map(JTextField::getText).collect(Collectors.joining(":"));
    }
}
