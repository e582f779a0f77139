package org.gephi.plugins.interdiction.plugin.common;

import javax.swing.JTextArea;
import javax.swing.SwingUtilities;
import org.openide.DialogDisplayer;
import org.openide.NotifyDescriptor;

/** Tells the user something in a window of its own, from any thread. The text is never taken for HTML. */
public final class Messages {
    private Messages() {}

    public static void error(String text) {
        show(text, NotifyDescriptor.ERROR_MESSAGE);
    }

    public static void warning(String text) {
        show(text, NotifyDescriptor.WARNING_MESSAGE);
    }

    private static void show(String text, int kind) {
        SwingUtilities.invokeLater(() -> {
            JTextArea area = Widgets.prose(text);
            area.setColumns(50);
            area.setRows((int) Math.min(20, 2 + text.lines().count() + text.length() / 70));
            NotifyDescriptor message = new NotifyDescriptor.Message(Widgets.scrolling(area), kind);
            message.setTitle(Texts.get("name"));
            DialogDisplayer.getDefault().notifyLater(message);
        });
    }
}
