package org.gephi.plugins.interdiction.plugin.panel;

import java.awt.BorderLayout;
import java.util.function.Consumer;
import javax.swing.JPanel;
import org.gephi.plugins.interdiction.plugin.form.Catalogue;
import org.gephi.plugins.interdiction.plugin.live.Session;
import org.gephi.plugins.interdiction.plugin.live.Status;
import org.gephi.project.api.Workspace;

/** What one of the docked windows shows for one workspace. It follows that workspace's session. */
abstract class WorkspacePanel extends JPanel {
    final Workspace workspace;
    final Catalogue catalogue;
    final Session session;
    private final Consumer<Status> listener = this::show;

    WorkspacePanel(Workspace workspace, Catalogue catalogue) {
        super(new BorderLayout());
        this.workspace = workspace;
        this.catalogue = catalogue;
        session = Session.of(workspace);
    }

    abstract void show(Status status);

    /** For when the question has been changed elsewhere. */
    void reload() {}

    /** Called about once a second. */
    void refresh() {}

    final void open() {
        session.addListener(listener);
    }

    final void close() {
        session.removeListener(listener);
    }
}
