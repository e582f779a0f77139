package org.gephi.plugins.interdiction.plugin.panel;

import java.awt.BorderLayout;
import java.awt.KeyboardFocusManager;
import org.gephi.plugins.interdiction.plugin.common.PanelWindow;
import org.gephi.plugins.interdiction.plugin.common.Texts;
import org.gephi.plugins.interdiction.plugin.tool.InterdictionTool;
import org.openide.awt.ActionID;
import org.openide.awt.ActionReference;
import org.openide.windows.TopComponent;

/** The docked window. Gephi's saved window layout names this class. */
@TopComponent.Description(preferredID = PanelWindow.ID, persistenceType = TopComponent.PERSISTENCE_ALWAYS)
@TopComponent.Registration(mode = "filtersmode", openAtStartup = true, roles = "overview", position = 900)
@ActionID(category = "Window", id = "org.gephi.plugins.interdiction.window")
@ActionReference(path = "Menu/Window", position = 1275)
@TopComponent.OpenActionRegistration(displayName = Texts.BUNDLE + "#panel", preferredID = PanelWindow.ID)
public final class InterdictionWindow extends TopComponent {
    private static final long serialVersionUID = 1L;

    private final transient WorkspaceFollower content = new WorkspaceFollower();

    public InterdictionWindow() {
        setName(Texts.get("panel"));
        setToolTipText(Texts.get("description"));
        setIcon(InterdictionTool.image());
        setLayout(new BorderLayout());
        add(content);
    }

    @Override
    protected void componentOpened() {
        content.start();
    }

    @Override
    protected void componentClosed() {
        content.stop();
    }

    @Override
    protected void componentActivated() {
        if (!isAncestorOf(KeyboardFocusManager.getCurrentKeyboardFocusManager().getFocusOwner())) {
            transferFocus();
        }
    }
}
