package org.gephi.plugins.interdiction.plugin.panel;

import org.gephi.plugins.interdiction.plugin.common.DockedWindow;
import org.gephi.plugins.interdiction.plugin.common.Texts;
import org.openide.awt.ActionID;
import org.openide.awt.ActionReference;
import org.openide.windows.TopComponent;

/** The question's window. Gephi's saved window layout names this class. */
@TopComponent.Description(preferredID = DockedWindow.QUESTION_ID, persistenceType = TopComponent.PERSISTENCE_ALWAYS)
@TopComponent.Registration(mode = "filtersmode", openAtStartup = true, roles = "overview", position = 900)
@ActionID(category = "Window", id = "org.gephi.plugins.interdiction.window")
@ActionReference(path = "Menu/Window", position = 1275)
@TopComponent.OpenActionRegistration(displayName = Texts.BUNDLE + "#panel", preferredID = DockedWindow.QUESTION_ID)
public final class InterdictionWindow extends FollowingWindow {
    private static final long serialVersionUID = 1L;

    public InterdictionWindow() {
        super("panel", new WorkspaceFollower(QuestionPanel::new, new Welcome()));
    }
}
