package org.gephi.plugins.interdiction.plugin.workspace;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import javax.swing.SwingUtilities;
import org.gephi.plugins.interdiction.graph.option.Settings;
import org.gephi.plugins.interdiction.graph.result.Results;
import org.gephi.plugins.interdiction.graph.result.WorkspaceState;
import org.gephi.plugins.interdiction.host.ExceptionGuard;
import org.gephi.plugins.interdiction.plugin.filter.SavedFilters;
import org.gephi.project.api.Workspace;
import org.gephi.project.api.WorkspaceListener;
import org.openide.util.lookup.ServiceProvider;

/**
 * Brings the views into line with a workspace as it is opened and selected, and tells when the question in view
 * changes.
 */
@ServiceProvider(service = WorkspaceListener.class)
public final class WorkspaceWatcher implements WorkspaceListener {
    private static final List<Runnable> LISTENERS = new CopyOnWriteArrayList<>();

    /** The listener runs on the Swing thread. */
    public static void addListener(Runnable listener) {
        LISTENERS.add(listener);
    }

    public static void removeListener(Runnable listener) {
        LISTENERS.remove(listener);
    }

    public static void store(Workspace workspace, Settings settings) {
        WorkspaceState.of(workspace).setSettings(settings);
        announce();
    }

    private static void announce() {
        SwingUtilities.invokeLater(() -> LISTENERS.forEach(ExceptionGuard::run));
    }

    @Override
    public void initialize(Workspace workspace) {
        ExceptionGuard.run(() -> SavedFilters.upgrade(workspace));
    }

    @Override
    public void select(Workspace workspace) {
        ExceptionGuard.run(() -> {
            if (workspace.getLookup().lookup(WorkspaceState.class) != null) {
                new Results(workspace).views.match(false);
            }
            SavedFilters.showParts(workspace);
        });
        announce();
    }

    @Override
    public void unselect(Workspace workspace) {}

    @Override
    public void close(Workspace workspace) {}

    @Override
    public void disable() {
        announce();
    }
}
