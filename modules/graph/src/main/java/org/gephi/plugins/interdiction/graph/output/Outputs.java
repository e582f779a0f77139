package org.gephi.plugins.interdiction.graph.output;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gephi.plugins.interdiction.files.common.InputException;
import org.gephi.plugins.interdiction.files.common.Names;
import org.gephi.plugins.interdiction.files.common.TemporaryFiles;
import org.gephi.plugins.interdiction.files.output.AtomicFile;
import org.gephi.plugins.interdiction.files.output.GexfWriter;
import org.gephi.plugins.interdiction.files.output.GraphMlWriter;
import org.gephi.plugins.interdiction.files.output.MapWriter;
import org.gephi.plugins.interdiction.files.output.NodeLinkWriter;
import org.gephi.plugins.interdiction.files.output.OtherPrograms;
import org.gephi.plugins.interdiction.files.output.ProjectWriter;
import org.gephi.plugins.interdiction.files.place.Positions;
import org.gephi.plugins.interdiction.files.source.Progress;
import org.gephi.plugins.interdiction.graph.answer.Answer;
import org.gephi.plugins.interdiction.graph.answer.DataFile;
import org.gephi.plugins.interdiction.graph.answer.Hazards;
import org.gephi.plugins.interdiction.graph.figure.Figure;
import org.gephi.plugins.interdiction.graph.figure.FigureFormat;
import org.gephi.plugins.interdiction.graph.game.GameType;
import org.gephi.plugins.interdiction.graph.option.Option;
import org.gephi.plugins.interdiction.graph.option.Question;
import org.gephi.plugins.interdiction.graph.option.Settings;
import org.gephi.plugins.interdiction.graph.read.NetworkOptions;
import org.gephi.plugins.interdiction.graph.read.ReadingOptions;
import org.gephi.plugins.interdiction.graph.registry.LookOptions;
import org.gephi.plugins.interdiction.graph.registry.Registry;
import org.gephi.plugins.interdiction.graph.report.FigureFile;
import org.gephi.plugins.interdiction.graph.result.FigureOptions;
import org.gephi.plugins.interdiction.graph.result.Indexing;
import org.gephi.plugins.interdiction.graph.result.Results;
import org.gephi.plugins.interdiction.graph.result.WorkspaceState;
import org.gephi.plugins.interdiction.graph.statistic.InterdictionStatistic;
import org.gephi.plugins.interdiction.graph.study.Study;
import org.gephi.project.api.Workspace;

/** The files that are asked for. Those that keep the input as it was are written before anything is styled or moved. */
public final class Outputs {

    /** Is told the name of each step of writing as it begins. */
    @FunctionalInterface
    public interface Steps {
        Progress begin(String name);
    }

    /** The pictures come last. */
    private enum Format {
        LP,
        MPS,
        CSV,
        GEXF,
        GRAPHML,
        JSON,
        GEOJSON,
        GPKG,
        GEPHI,
        SVG,
        PDF,
        PNG,
        HTML
    }

    private final Map<Format, Set<Path>> files = new EnumMap<>(Format.class);
    public final boolean highlightData;
    private final Question question;
    private final FigureFormat figureFormat;
    private final List<String> failures = new ArrayList<>();
    private Optional<MapWriter> map = Optional.empty();

    /**
     * Checks that each can be written. The answer's colours go into pictures and projects, and into other data only if
     * told.
     */
    public Outputs(List<Path> paths, Settings settings, boolean highlightData) {
        this.highlightData = highlightData;
        question = Registry.question(settings);
        figureFormat = FigureOptions.formatOf(settings);
        paths.forEach(path -> files.computeIfAbsent(formatOf(path), format -> new LinkedHashSet<>())
                .add(path));
        paths.forEach(AtomicFile::checkWritable);
        for (GameType game : Registry.GAMES) {
            game.files().stream()
                    .filter(kind -> !Registry.filesOf(question).contains(kind)
                            && paths.stream().anyMatch(path -> endsIn(path, kind.ending)))
                    .forEach(kind -> {
                        throw new InputException("A " + kind.ending + " file has " + kind.description
                                + ". Ask for a plan with "
                                + Names.either(game.selectors.stream()
                                        .map(Option::flag)
                                        .collect(Collectors.toList())) + ", or leave the file out.");
                    });
        }
        for (DataFile kind : Registry.files()) {
            InputException.require(
                    kind.ending.equals(".csv")
                            || Registry.filesOf(question).contains(kind)
                            || paths.stream().noneMatch(path -> endsIn(path, kind.ending)),
                    "A " + kind.ending + " file has " + kind.description
                            + ", which this question does not give. Choose another name.");
        }
        if (files.containsKey(Format.LP) || files.containsKey(Format.MPS)) {
            question.get(Registry.ANALYSIS).checkProgramme(question);
        }
        if (asksForAny(Format.GEPHI)) {
            TemporaryFiles.checkRoom();
        }
    }

    public static boolean isNodeTable(Path file) {
        return endsIn(file, ".nodes.csv");
    }

    public boolean isEdgeTable(Path file) {
        return endsIn(file, ".csv") && !isNodeTable(file) && dataFileOf(file).isEmpty();
    }

    /** The answer's own table that a name asks for. */
    private Optional<DataFile> dataFileOf(Path file) {
        return Registry.filesOf(question).stream()
                .filter(kind -> endsIn(file, kind.ending) && !isNodeTable(file))
                .max(Comparator.comparingInt(kind -> kind.ending.length()));
    }

    /** What can be known only once the question has been put to the graph. */
    public void check(Study study, Results results) {
        if (needColumns()) {
            results.checkWritable(study);
        }
        if (asksForMap()) {
            map = Optional.of(new MapWriter(results.model()));
        }
        if (files.containsKey(Format.LP) || files.containsKey(Format.MPS)) {
            study.checkProgramme();
        }
    }

    /** A sentence for each file that could not be written. */
    public List<String> failures() {
        return failures;
    }

    private static boolean endsIn(Path file, String ending) {
        return file.toString().toLowerCase(Locale.ROOT).endsWith(ending);
    }

    private static Format formatOf(Path file) {
        return Arrays.stream(Format.values())
                .filter(format -> format.name().equalsIgnoreCase(AtomicFile.extension(file)))
                .findAny()
                .orElseThrow(() ->
                        new InputException("Cannot tell what to write to " + file + ". Its name must end in one of "
                                + Arrays.stream(Format.values())
                                        .map(format -> "." + format.name().toLowerCase(Locale.ROOT))
                                        .collect(Collectors.joining(" "))
                                + "."));
    }

    public boolean needTypedText() {
        return files.containsKey(Format.CSV);
    }

    /** Only a project is looked at in Gephi as it is. */
    public Indexing indexing() {
        return files.containsKey(Format.GEPHI) ? Indexing.FOR_BROWSING : Indexing.NONE;
    }

    private boolean needColumns() {
        return EnumSet.range(Format.CSV, Format.GEPHI).stream().anyMatch(files::containsKey);
    }

    private boolean asksForMap() {
        return files.containsKey(Format.GEOJSON) || files.containsKey(Format.GPKG);
    }

    private boolean asksForAny(Format first) {
        return files.keySet().stream().anyMatch(format -> format.compareTo(first) >= 0);
    }

    /** Whether writing them puts the answer into the graph. */
    public boolean changeTheGraph() {
        return EnumSet.range(Format.GEXF, Format.GEPHI).stream().anyMatch(files::containsKey)
                || (needColumns() && question.get(LookOptions.PULL_TOGETHER));
    }

    /** Returns what must be said of them. */
    public List<String> write(Study study, Answer answer, Workspace workspace, List<String> warnings, Steps steps) {
        Results results = new Results(workspace, indexing());
        steps.begin("writing");
        writeText(Format.LP, out -> study.modelFile().writeLp(out));
        writeText(Format.MPS, out -> study.modelFile().writeMps(out));
        if (changeTheGraph() && !results.show(study, answer, highlightData)) {
            throw new IllegalStateException("The graph has changed since the question was asked. Ask again.");
        }
        write(
                Format.CSV,
                file -> AtomicFile.writeText(
                        file, out -> writeCsv(file, study, answer, results, out, steps.begin("writing CSV"))));
        writeText(Format.GEXF, out -> GexfWriter.write(workspace, out, steps.begin("writing GEXF")));
        writeText(Format.GRAPHML, out -> GraphMlWriter.write(results.model(), out, steps.begin("writing GraphML")));
        writeText(Format.JSON, out -> NodeLinkWriter.write(results.model(), out, steps.begin("writing JSON")));
        List<String> notes = new ArrayList<>();
        map.ifPresent(writer -> {
            Stream.of(Format.GEOJSON, Format.GPKG)
                    .forEach(format -> write(
                            format,
                            file -> AtomicFile.write(
                                    file,
                                    writer.contentOf(file, Hazards.disksOf(answer), steps.begin("writing the map")))));
            writer.note().ifPresent(notes::add);
        });
        steps.begin("writing");
        OtherPrograms.noteOnGexf(results.model())
                .filter(note -> files.containsKey(Format.GEXF))
                .ifPresent(notes::add);
        OtherPrograms.noteOnGraphMl(results.model())
                .filter(note -> files.containsKey(Format.GRAPHML))
                .ifPresent(notes::add);
        if (asksForAny(Format.SVG)) {
            notes.addAll(writePictures(answer, results, warnings));
        }
        if (files.containsKey(Format.GEPHI)) {
            writeProject(study, answer, workspace);
        }
        return notes;
    }

    private List<String> writePictures(Answer answer, Results results, List<String> warnings) {
        List<Figure> drawn = new ArrayList<>();
        for (Format format : EnumSet.range(Format.SVG, Format.HTML)) {
            writeBytes(format, part -> {
                if (drawn.isEmpty()) {
                    drawn.add(new Figure(answer, results.model(), Registry.highlights(question), figureFormat));
                }
                Files.write(
                        part, FigureFile.of(format.name().toLowerCase(Locale.ROOT), drawn.get(0), answer, warnings));
            });
        }
        return drawn.isEmpty() ? List.of() : drawn.get(0).notes();
    }

    private void writeProject(Study study, Answer answer, Workspace workspace) {
        Results results = new Results(workspace);

        Positions.ensure(Figure.placementOf(answer, results.model()), answer.lengths);
        if (Registry.highlights(question) && !highlightData) {
            results.highlight(study, answer);
        }
        // The project will be opened from another folder, and in a form that holds nodes by their ids.
        WorkspaceState.of(workspace)
                .setSettings(ReadingOptions.withAbsolutePaths(study.question.options(), study.question.settings())
                        .setAll(study.reader.resolved)
                        .clear(NetworkOptions.NAMES_ARE_TYPED));
        ProjectWriter project = new ProjectWriter(workspace);
        writeBytes(Format.GEPHI, part -> {
            InterdictionStatistic run =
                    InterdictionStatistic.finished(answer, workspace, Registry.highlights(question));
            project.write(run, run.value(), part);
        });
    }

    private void writeText(Format format, AtomicFile.Text text) {
        write(format, file -> AtomicFile.writeText(file, text));
    }

    private void writeBytes(Format format, AtomicFile.Content content) {
        write(format, file -> AtomicFile.write(file, content));
    }

    private void write(Format format, AtomicFile.Content writer) {
        for (Path file : files.getOrDefault(format, Set.of())) {
            try {
                writer.writeTo(file);
            } catch (IOException | UncheckedIOException e) {
                failures.add("Cannot write " + file + " (" + e.getMessage()
                        + "). Any earlier file of that name is as it was.");
            }
        }
    }

    private void writeCsv(Path file, Study study, Answer answer, Results results, Writer out, Progress progress)
            throws IOException {
        if (isEdgeTable(file)) {
            results.writeEdges(study, answer, out, progress);
        } else if (isNodeTable(file)) {
            results.writeNodes(study, answer, out, progress);
        } else {
            dataFileOf(file).map(answer.files::get).orElseThrow().writeTo(out);
        }
    }
}
