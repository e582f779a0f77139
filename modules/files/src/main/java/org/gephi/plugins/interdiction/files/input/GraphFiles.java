package org.gephi.plugins.interdiction.files.input;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.gephi.graph.api.GraphController;
import org.gephi.graph.api.GraphModel;
import org.gephi.plugins.interdiction.files.common.InputException;
import org.gephi.plugins.interdiction.files.format.JsonCells;
import org.gephi.plugins.interdiction.files.geo.Crs;
import org.gephi.plugins.interdiction.files.importer.ProjectReader;
import org.gephi.plugins.interdiction.files.map.LineNetwork;
import org.gephi.plugins.interdiction.files.map.MapFiles;
import org.gephi.plugins.interdiction.files.map.PointJoin;
import org.gephi.plugins.interdiction.files.output.AtomicFile;
import org.gephi.plugins.interdiction.files.place.Placement;
import org.gephi.plugins.interdiction.files.place.Positions;
import org.gephi.plugins.interdiction.files.sheet.Contents;
import org.gephi.plugins.interdiction.files.sheet.Sheets;
import org.gephi.plugins.interdiction.files.source.Archives;
import org.gephi.plugins.interdiction.files.source.Bytes;
import org.gephi.plugins.interdiction.files.source.Progress;
import org.gephi.plugins.interdiction.files.source.ReadOptions;
import org.gephi.plugins.interdiction.files.source.TextFile;
import org.gephi.plugins.interdiction.files.table.ShapeTable;
import org.gephi.plugins.interdiction.files.table.Tables;
import org.gephi.plugins.interdiction.files.table.Workbook;
import org.gephi.project.api.ProjectController;
import org.gephi.project.api.Workspace;
import org.openide.util.Lookup;

/** Opens any supported file as a workspace. */
public final class GraphFiles {
    private static final int MAX_WARNINGS = 10;

    /** About how much of the time goes to reading, and not to building the graph. */
    private static final double READING = 0.5;

    private GraphFiles() {}

    /** Those of all that {@link #add} takes, without their dots. */
    public static String[] extensions() {
        return Stream.concat(Format.allExtensions(), Stream.of("xml", "zip", "gz", "bz2", "graphmlz"))
                .toArray(String[]::new);
    }

    /** As the current workspace of a new project, or as the project that it is. */
    public static Workspace open(Path file, ReadOptions options, Consumer<String> warnings) throws IOException {
        ProjectController projects = Lookup.getDefault().lookup(ProjectController.class);
        if (projects.hasCurrentProject()) {
            projects.removeProject(projects.getCurrentProject());
        }
        if (isProject(file)) {
            refuseTableOptions(file.toString(), options);
            if (!options.relation.isBlank()) {
                options.onNeedlessRelation.accept(file.toString());
            }
            refuseMapOptions(file.toString(), options);
            Workspace workspace = ProjectReader.open(file, projects, warnings);
            addPoints(Lookup.getDefault().lookup(GraphController.class).getGraphModel(workspace), options, warnings);
            return workspace;
        }
        return add(file, options, warnings);
    }

    public static boolean isProject(Path file) {
        return AtomicFile.extension(file).equals("gephi");
    }

    /** Any file but a project, as one more workspace beside those that are open. If that fails, none is left. */
    public static Workspace add(Path file, ReadOptions options, Consumer<String> warnings) throws IOException {
        InputException.require(
                !isProject(file), file + " is a project. Open it with File > Open, which loses nothing of it.");
        Set<String> found = new LinkedHashSet<>();
        Progress reading = options.progress.part(0, READING);
        InputException.require(!(options.directed && options.undirected), "Give either --directed or --undirected.");
        Bytes packed = Bytes.of(file);
        Bytes bytes = MapFiles.isBinaryMap(packed) ? packed : Archives.unpack(packed, Format::isTelling, reading);
        Contents contents = read(bytes, options, reading, found::add);
        InputException.require(contents.edgeCount() > 0, bytes.name + " has no edges.");
        Workspace workspace = build(contents, options, warning -> found.add(bytes.name + ": " + warning));
        ProjectController projects = Lookup.getDefault().lookup(ProjectController.class);
        projects.setSource(workspace, String.valueOf(file.getFileName()));
        projects.renameWorkspace(workspace, String.valueOf(file.getFileName()).replaceAll("(?<!^)[.].*", ""));
        GraphModel model = Lookup.getDefault().lookup(GraphController.class).getGraphModel(workspace);
        if (bytes.extension().equals("tntp") || (contents instanceof Sheets && ((Sheets) contents).isMap)) {
            // Its coordinates are often degrees, in which all nodes overlap. Its columns keep them.
            Positions.showMap(Placement.of(model));
        }
        try {
            addPoints(model, options, found::add);
        } catch (IOException | RuntimeException e) {
            projects.deleteWorkspace(workspace);
            throw e;
        }
        found.stream().limit(MAX_WARNINGS).forEach(warnings);
        if (found.size() > MAX_WARNINGS) {
            warnings.accept("And " + (found.size() - MAX_WARNINGS) + " more import problems.");
        }
        return workspace;
    }

    private static void addPoints(GraphModel model, ReadOptions options, Consumer<String> warnings) throws IOException {
        if (!options.crs.isBlank()) {
            model.getGraph().setAttribute(Crs.ATTRIBUTE, LineNetwork.typedCrs(options.crs).definition);
        }
        if (!options.points.isEmpty()) {
            PointJoin.apply(model, options.points, options, warnings);
        }
    }

    /** A table with a column for each end is a list of edges, unless the options say otherwise. */
    private static boolean isMap(TextFile text, Format format, ReadOptions options, Consumer<String> warnings)
            throws IOException {
        if (format != Format.TABLE || !ShapeTable.hasShapes(text)) {
            return format == Format.JSON && JsonCells.isGeoJson(text);
        }
        boolean isList = !options.asksForLines() && ShapeTable.hasEnds(text, options);
        if (isList && !options.undirected && text.bytes.start().startsWith("WKT,")) {
            warnings.accept(text.name
                    + " names each line's two nodes, so it was read as a table of edges. Those are"
                    + " directed, unless it says otherwise or you give --undirected.");
        }
        return !isList;
    }

    private static void refuseMapOptions(String file, ReadOptions options) {
        InputException.require(
                !options.asksForLines(),
                "--layer, --snap, --join-crossings and --directed go with a map's lines, and " + file
                        + " is a network already.");
    }

    private static Contents read(Bytes bytes, ReadOptions options, Progress progress, Consumer<String> warnings)
            throws IOException {
        if (MapFiles.isBinaryMap(bytes) || bytes.extension().startsWith("geojson")) {
            return LineNetwork.read(bytes, options, progress, warnings);
        }
        if (Workbook.is(bytes)) {
            refuseMapOptions(bytes.name, options);
            return Tables.readWorkbook(bytes, options, progress, warnings);
        }
        TextFile text = new TextFile(bytes, options.encoding, progress, warnings);
        Format format = Format.of(text);
        if (isMap(text, format, options, warnings)) {
            return LineNetwork.read(bytes, options, progress, warnings);
        }
        refuseMapOptions(bytes.name, options);
        if (format != Format.TABLE) {
            refuseTableOptions(bytes.name, options);
        }
        if (format != Format.PAJEK && format != Format.DL && !options.relation.isBlank()) {
            options.onNeedlessRelation.accept(bytes.name);
        }
        return format.reader.read(text, options, warnings);
    }

    private static void refuseTableOptions(String file, ReadOptions options) {
        InputException.require(
                options.nodes == null,
                "--nodes goes with a CSV edge list or a TNTP network; " + file + " has its own nodes.");
        InputException.require(
                (options.sourceColumn + options.targetColumn + options.idColumn).isBlank(),
                "--source-column, --target-column and --id-column go with a table; " + file
                        + " says itself where its edges end.");
    }

    private static Workspace build(Contents contents, ReadOptions options, Consumer<String> warnings) {
        List<Workspace> made = new ArrayList<>();
        try {
            contents.build(made::add, options.progress.part(READING, 1), warnings);
            return made.get(0);
        } catch (RuntimeException | OutOfMemoryError e) {
            made.forEach(Lookup.getDefault().lookup(ProjectController.class)::deleteWorkspace);
            throw e;
        }
    }
}
