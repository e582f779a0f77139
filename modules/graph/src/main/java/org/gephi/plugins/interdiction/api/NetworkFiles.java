package org.gephi.plugins.interdiction.api;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.gephi.plugins.interdiction.files.input.GraphFiles;
import org.gephi.plugins.interdiction.files.map.PointJoin;
import org.gephi.plugins.interdiction.files.source.ReadOptions;
import org.gephi.plugins.interdiction.graph.registry.KnownResults;
import org.gephi.plugins.interdiction.graph.result.Results;
import org.gephi.project.api.Workspace;

/** Reading with options, and from more than one file. */
public final class NetworkFiles {
    private NetworkFiles() {}

    /**
     * Like {@link Interdiction#read}, with the command line's options for reading by their flags, such as
     * {@code --nodes}. A switch has the value {@code true}.
     */
    public static Workspace read(Path file, Map<String, String> options, Consumer<String> warnings) throws IOException {
        return GraphFiles.add(file, KnownResults.readOptions(Asked.forReading(options)), warnings);
    }

    /**
     * Moves the points of some map files to the graph's nearest nodes, and gives those their attributes in new columns.
     *
     * @param messages receives how far the points were moved
     */
    public static void addPoints(Workspace workspace, List<Path> files, Consumer<String> messages) throws IOException {
        PointJoin.apply(
                new Results(workspace).model(),
                files.stream().map(Path::toString).collect(Collectors.toList()),
                new ReadOptions(),
                messages);
    }
}
