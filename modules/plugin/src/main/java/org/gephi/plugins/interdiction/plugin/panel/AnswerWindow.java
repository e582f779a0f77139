package org.gephi.plugins.interdiction.plugin.panel;

import javax.swing.JLabel;
import org.gephi.plugins.interdiction.plugin.common.DockedWindow;
import org.gephi.plugins.interdiction.plugin.common.Texts;
import org.openide.awt.ActionID;
import org.openide.awt.ActionReference;
import org.openide.windows.TopComponent;

/** The answer's window, below the graph. Gephi's saved window layout names this class. */
@TopComponent.Description(preferredID = DockedWindow.ANSWER_ID, persistenceType = TopComponent.PERSISTENCE_ALWAYS)
@TopComponent.Registration(mode = "interdictionmode", openAtStartup = false, roles = "overview")
@ActionID(category = "Window", id = "org.gephi.plugins.interdiction.answer")
@ActionReference(path = "Menu/Window", position = 1276)
@TopComponent.OpenActionRegistration(displayName = Texts.BUNDLE + "#answer", preferredID = DockedWindow.ANSWER_ID)
public final class AnswerWindow extends FollowingWindow {
    private static final long serialVersionUID = 1L;

    public AnswerWindow() {
        super("answer", new WorkspaceFollower(AnswerPanel::new, new JLabel(Texts.get("answer.none"), JLabel.CENTER)));
    }
}
