package org.gephi.plugins.interdiction.plugin;

import java.util.Optional;
import org.gephi.project.api.ProjectController;
import org.gephi.project.api.Workspace;
import org.openide.util.Lookup;
import org.openide.util.RequestProcessor;

/** The current workspace, and a thread on which to work on it without holding up the interface. */
public final class Workspaces {
    private static final RequestProcessor WORKER = new RequestProcessor("Network Interdiction");

    private Workspaces() {}

    public static Optional<Workspace> current() {
        return Optional.ofNullable(
                Lookup.getDefault().lookup(ProjectController.class).getCurrentWorkspace());
    }

    public static boolean isCurrent(Workspace workspace) {
        return current().filter(workspace::equals).isPresent();
    }

    /** For short tasks, which run one at a time, in order. */
    public static void inBackground(Runnable task) {
        WORKER.execute(task);
    }
}
