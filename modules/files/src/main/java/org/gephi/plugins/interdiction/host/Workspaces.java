package org.gephi.plugins.interdiction.host;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.gephi.project.api.Project;
import org.gephi.project.api.ProjectController;
import org.gephi.project.api.Projects;
import org.gephi.project.api.Workspace;
import org.jspecify.annotations.Nullable;
import org.openide.util.Lookup;

/**
 * Which workspaces are open, and which is the current one. Gephi 0.10's controller answers that under a lock that it
 * holds through a whole save, error dialog included, so the Swing thread could wait for good. Its list of projects has
 * no such lock.
 */
public final class Workspaces {
    private static volatile @Nullable Projects projects;

    private Workspaces() {}

    /** Takes the controller's lock for the only time. To be called at the start, and not on the Swing thread. */
    @SuppressWarnings("deprecation") // What replaces it takes the lock.
    public static Projects connect() {
        Projects all = Lookup.getDefault().lookup(ProjectController.class).getProjects();
        projects = all;
        return all;
    }

    private static Optional<Project> project() {
        return Optional.ofNullable(
                Objects.requireNonNullElseGet(projects, Workspaces::connect).getCurrentProject());
    }

    public static Optional<Workspace> current() {
        return project().map(Project::getCurrentWorkspace);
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
        return project().stream().flatMap(project -> List.copyOf(project.getWorkspaces()).stream());
    }
}
