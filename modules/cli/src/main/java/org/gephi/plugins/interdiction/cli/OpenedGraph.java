package org.gephi.plugins.interdiction.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gephi.plugins.interdiction.files.input.GraphFiles;
import org.gephi.plugins.interdiction.files.source.FileCache;
import org.gephi.plugins.interdiction.files.source.ReadOptions;
import org.gephi.plugins.interdiction.graph.option.Settings;
import org.gephi.plugins.interdiction.graph.read.ReadingOptions;
import org.gephi.project.api.Workspace;

/** A network file as a workspace, with what reading it has found. */
final class OpenedGraph {
    final Workspace workspace;
    final List<String> warnings = new ArrayList<>();
    /** The files of which a relation was asked, and that have none to choose from. */
    final List<String> withoutRelations = new ArrayList<>();

    /** Opens a file for a command. */
    @FunctionalInterface
    interface Source {
        /** Unless the graph is to be changed, it may be one that an earlier command has opened. */
        OpenedGraph open(Path file, ReadOptions reading, Settings settings, boolean toChange) throws IOException;
    }

    OpenedGraph(Path file, ReadOptions reading) throws IOException {
        reading.onNeedlessRelation = reading.onNeedlessRelation.andThen(withoutRelations::add);
        workspace = GraphFiles.open(file, reading, warnings::add);
    }

    /** Keeps so many graphs. */
    static Source cached(int capacity) {
        FileCache<OpenedGraph> cache = new FileCache<>(capacity);
        return (file, reading, settings, toChange) -> {
            if (toChange) {
                return new OpenedGraph(file, reading);
            }
            Consumer<String> onNeedlessRelation = reading.onNeedlessRelation;
            List<Path> files = Stream.of(
                            Stream.of(file),
                            Stream.ofNullable(reading.nodes),
                            reading.points.stream()
                                    .map(ReadingOptions.POINTS::fileIn)
                                    .map(Path::of))
                    .flatMap(some -> some)
                    .collect(Collectors.toList());
            OpenedGraph opened = cache.get(
                    files,
                    List.of(file, ReadingOptions.arguments(file, settings), reading.keepsText),
                    () -> new OpenedGraph(file, reading));
            opened.withoutRelations.forEach(onNeedlessRelation);
            return opened;
        };
    }
}
