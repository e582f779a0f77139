package org.gephi.plugins.interdiction.files.input;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.gephi.graph.api.GraphController;
import org.gephi.io.importer.api.ContainerUnloader;
import org.gephi.io.importer.api.Issue;
import org.gephi.io.importer.api.Report;
import org.gephi.io.processor.plugin.DefaultProcessor;
import org.gephi.plugins.interdiction.files.common.InputException;
import org.gephi.plugins.interdiction.files.output.AtomicFile;
import org.gephi.plugins.interdiction.files.place.Placement;
import org.gephi.plugins.interdiction.files.place.Positions;
import org.gephi.plugins.interdiction.host.GephiVersion;
import org.gephi.project.api.ProjectController;
import org.gephi.project.api.Workspace;
import org.openide.util.Lookup;

/** Opens any supported file as the current workspace of a new project. */
public final class GraphFiles {
    private static final int MAX_WARNINGS = 10;

    private GraphFiles() {}

    public static Workspace open(Path file, ReadOptions options, Consumer<String> warnings) throws IOException {
        ProjectController projects = Lookup.getDefault().lookup(ProjectController.class);
        if (projects.hasCurrentProject()) {
            projects.removeProject(projects.getCurrentProject());
        }
        return add(file, options, warnings);
    }

    /** The same for any file but a project, as one more workspace beside those that are open. */
    public static Workspace add(Path file, ReadOptions options, Consumer<String> warnings) throws IOException {
        ProjectController projects = Lookup.getDefault().lookup(ProjectController.class);
        String extension = AtomicFile.extension(file);
        boolean table = Set.of("csv", "tsv", "txt", "tntp").contains(extension);
        if (options.nodes != null && !table) {
            throw new InputException(
                    "--nodes goes with a CSV edge list or a TNTP network; " + file + " has its own nodes.");
        } else if (extension.equals("gephi")) {
            if (options.undirected) {
                throw new InputException(
                        "--undirected cannot change a project's edges. Export its graph as GEXF, and read that.");
            }
            return ProjectReader.open(file, projects, warnings);
        } else if (!table && !extension.equals("gexf") && !extension.equals("graphml")) {
            Limits.checkFile(file);
            throw new InputException("Cannot tell the format of " + file
                    + ". Its name must end in .gexf, .graphml, .csv, .tsv, .tntp or .gephi.");
        }
        Set<String> found = new LinkedHashSet<>();
        TextFile text = new TextFile(file, options, found::add);
        boolean tntp = table && TntpReader.isTntp(text);
        LosslessContainer container = table
                ? tntp ? TntpReader.readNetwork(text, options, found::add) : CsvReader.read(text, options, found::add)
                : extension.equals("gexf")
                        ? GexfReader.read(text, options, found::add)
                        : GraphMlReader.read(text, options, found::add);
        Workspace workspace = process(container, file, projects, found);
        if (tntp) {
            // Its coordinates are often degrees, in which all nodes overlap. The columns x and y keep them.
            Placement placement = Placement.of(
                    Lookup.getDefault().lookup(GraphController.class).getGraphModel(workspace));
            Positions.showMap(placement);
        }
        found.stream().limit(MAX_WARNINGS).forEach(warnings);
        if (found.size() > MAX_WARNINGS) {
            warnings.accept("And " + (found.size() - MAX_WARNINGS) + " more import problems.");
        }
        return workspace;
    }

    private static Workspace process(
            LosslessContainer container, Path file, ProjectController projects, Set<String> warnings) {
        if (container.edgeCount() == 0) {
            throw new InputException(file + " has no edges.");
        }
        container.warnings().forEach(warning -> warnings.add(file + ": " + warning));

        DefaultProcessor processor = new DefaultProcessor();
        processor.setContainers(new ContainerUnloader[] {container.finish(String.valueOf(file.getFileName()))});

        GephiVersion.process(processor);
        Workspace workspace = projects.getCurrentWorkspace();
        List<String> issues = issuesOf(container.report());
        issues.addAll(issuesOf(processor.getReport()));
        if (Lookup.getDefault()
                        .lookup(GraphController.class)
                        .getGraphModel(workspace)
                        .getGraph()
                        .getEdgeCount()
                != container.edgeCount()) {
            throw new InputException("Gephi could not take every edge of " + file + ". " + String.join(" ", issues));
        }
        issues.forEach(issue -> warnings.add(file + ": " + issue));
        return workspace;
    }

    /** Closes the report, which is a temporary file. */
    static List<String> issuesOf(Report report) {
        List<String> issues = new ArrayList<>();
        report.close();
        for (Issue issue : report.getIssuesList(Integer.MAX_VALUE)) {
            if (issue.getLevel() != Issue.Level.INFO) {
                issues.add(issue.getMessage());
            }
        }
        report.clean();
        return issues;
    }
}
