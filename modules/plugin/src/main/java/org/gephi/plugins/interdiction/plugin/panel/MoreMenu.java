package org.gephi.plugins.interdiction.plugin.panel;

import java.awt.datatransfer.StringSelection;
import java.util.List;
import java.util.function.Supplier;
import javax.swing.JMenu;
import javax.swing.JMenuItem;
import javax.swing.JPopupMenu;
import org.gephi.plugins.interdiction.graph.option.Invocation;
import org.gephi.plugins.interdiction.graph.option.Settings;
import org.gephi.plugins.interdiction.graph.registry.Registry;
import org.gephi.plugins.interdiction.graph.result.WorkspaceState;
import org.gephi.plugins.interdiction.plugin.common.Texts;
import org.gephi.plugins.interdiction.plugin.common.Widgets;
import org.gephi.plugins.interdiction.plugin.live.Status;
import org.gephi.plugins.interdiction.plugin.live.UndoActions;
import org.gephi.plugins.interdiction.plugin.manual.Manual;
import org.gephi.plugins.interdiction.plugin.open.MapLayers;
import org.gephi.plugins.interdiction.plugin.open.OpenExactly;
import org.gephi.project.api.Workspace;
import org.openide.awt.StatusDisplayer;
import org.openide.util.BaseUtilities;

/** All that the question's window offers beside solving. */
final class MoreMenu extends JPopupMenu {
    private final JMenuItem restore = Widgets.menuItem("undo.restore", new UndoActions.Restore());
    private final JMenuItem remove = Widgets.menuItem("undo.remove", new UndoActions.Remove());

    MoreMenu(Workspace workspace, Supplier<Settings> form) {
        add(Widgets.menuItem("manual", new Manual()));
        JMenu samples = new JMenu(Texts.get("samples"));
        Samples.buttons(JMenuItem::new).forEach(samples::add);
        add(samples);
        add(Widgets.menuItem("open", new OpenExactly()));
        add(Widgets.menuItem("points", event -> MapLayers.addPoints(getInvoker(), workspace)));
        addSeparator();
        add(Widgets.menuItem(
                "panel.command",
                event -> copyCommand(WorkspaceState.of(workspace).origin(), form.get())));
        addSeparator();
        add(restore);
        add(remove);
    }

    void follow(Status status) {
        restore.setEnabled(status.canRestore);
        remove.setEnabled(status.canRemove);
    }

    private void copyCommand(List<String> origin, Settings form) {
        Invocation command = Registry.invocation(form, origin.isEmpty() ? List.of("FILE") : origin);
        getToolkit()
                .getSystemClipboard()
                .setContents(
                        new StringSelection(
                                "interdict " + (BaseUtilities.isWindows() ? command.forWindows() : command.forShell())),
                        null);
        StatusDisplayer.getDefault().setStatusText(Texts.get(origin.isEmpty() ? "panel.copied.file" : "panel.copied"));
    }
}
