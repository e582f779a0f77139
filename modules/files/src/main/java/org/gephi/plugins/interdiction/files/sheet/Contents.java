package org.gephi.plugins.interdiction.files.sheet;

import java.util.function.Consumer;
import org.gephi.plugins.interdiction.files.source.Progress;
import org.gephi.project.api.Workspace;

/** What has been read from a file, and is not yet a graph. */
public interface Contents {
    int edgeCount();

    /**
     * Builds the graph in a new workspace, and tells which as soon as there is one. What was mended goes to the
     * warnings.
     */
    void build(Consumer<Workspace> made, Progress progress, Consumer<String> warnings);
}
