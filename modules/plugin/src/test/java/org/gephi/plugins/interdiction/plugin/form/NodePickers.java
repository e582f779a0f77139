package org.gephi.plugins.interdiction.plugin.form;

import javax.swing.JList;
import javax.swing.JTextField;

/** Reaches a picker's list, whose popup needs a screen. */
public final class NodePickers {
    private NodePickers() {}

    @SuppressWarnings("unchecked")
    public static JList<Object> matches(JTextField picker) {
        return (JList<Object>) (JList<?>) ((NodePicker) picker).matches();
    }

    public static void pick(JTextField picker, int match) {
        matches(picker).setSelectedIndex(match);
        ((NodePicker) picker).accept();
    }
}
