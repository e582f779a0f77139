package org.gephi.plugins.interdiction.host;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.gephi.project.api.Project;
import org.gephi.project.api.ProjectController;
import org.gephi.project.api.Workspace;
import org.openide.util.Lookup;

/** Which workspaces are open, and which is the current one. */
public final class Workspaces {
    private Workspaces() {}

    public static Optional<Workspace> current() {
        return Optional.ofNullable(
                Lookup.getDefault().lookup(ProjectController.class).getCurrentWorkspace());
    }

    public static boolean isCurrent(Workspace workspace) {
        return current().filter(workspace::equals).isPresent();
    }

    public static boolean isOpen(Workspace workspace) {
        return open().anyMatch(workspace::equals);
    }

    /** The open workspace that a graph model, or a model of another kind, belongs to. */
    public static Optional<Workspace> owning(Object model) {
        return open().filter(workspace ->
                        workspace.getLookup().lookupAll(model.getClass()).contains(model))
                .findAny();
    }

    public static Stream<Workspace> open() {
        Project project = Lookup.getDefault().lookup(ProjectController.class).getCurrentProject();
        return project == null ? Stream.empty() : List.copyOf(project.getWorkspaces()).stream();
    }
}
