package org.gephi.plugins.interdiction.plugin.workspace;

import java.util.Optional;
import org.gephi.plugins.interdiction.files.common.InputException;
import org.gephi.plugins.interdiction.graph.read.NetworkOptions;
import org.gephi.plugins.interdiction.graph.result.Shown;
import org.gephi.plugins.interdiction.graph.result.WorkspaceState;
import org.gephi.plugins.interdiction.plugin.common.Texts;
import org.gephi.plugins.interdiction.plugin.filter.ResultFilter;
import org.gephi.project.api.Workspace;
import org.jspecify.annotations.Nullable;

/** Whether the answer that a workspace shows is still that of its question, on its graph as it is now. */
public final class Staleness {
    private final Workspace workspace;
    private final WorkspaceState state;

    /** What was shown when the graph was last found to have changed. */
    private volatile @Nullable Object graphChanged;

    private Staleness(Workspace workspace) {
        this.workspace = workspace;
        state = WorkspaceState.of(workspace);
    }

    public static synchronized Staleness of(Workspace workspace) {
        Staleness staleness = workspace.getLookup().lookup(Staleness.class);
        if (staleness == null) {
            staleness = new Staleness(workspace);
            workspace.add(staleness);
        }
        return staleness;
    }

    /** Not for the Swing thread. Looks at the graph, and tells whether that changes the verdict. */
    public boolean look() {
        Optional<Shown> shown = state.shown();
        boolean before = shown.equals(graphChanged);
        boolean now = hasGraphChanged(shown);
        graphChanged = now ? shown : null;
        return now != before;
    }

    private boolean hasGraphChanged(Optional<Shown> shown) {
        return shown.filter(last -> !last.reader.isCurrent((last.question.get(NetworkOptions.WHOLE_GRAPH)
                                && state.settings().get(NetworkOptions.WHOLE_GRAPH))
                        || ResultFilter.isActive(workspace)))
                .isPresent();
    }

    /** As of the last look. */
    public boolean isCurrent(Optional<Shown> shown) {
        return !state.isSuperseded(shown) && !shown.equals(graphChanged);
    }

    public boolean hasOnlyGraphChanged(Optional<Shown> shown) {
        return shown.equals(graphChanged) && !state.isSuperseded(shown);
    }

    /** Not for the Swing thread. To be called just before the last answer is exported. */
    public void requireCurrent() {
        Optional<Shown> shown = state.shown();
        InputException.require(!state.isSuperseded(shown) && !hasGraphChanged(shown), Texts.get("export.outdated"));
    }
}
