package org.gephi.plugins.interdiction.files.importer;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Collections;
import java.util.HashSet;
import java.util.Set;
import java.util.function.Consumer;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.gephi.plugins.interdiction.files.common.InputException;
import org.gephi.plugins.interdiction.files.source.Limits;
import org.gephi.plugins.interdiction.files.source.SafeXml;
import org.gephi.project.api.Project;
import org.gephi.project.api.ProjectController;
import org.gephi.project.api.Workspace;

/** Opens a .gephi project, after checking the XML inside it as any other input is checked. */
public final class ProjectReader {
    private ProjectReader() {}

    public static Workspace open(Path file, ProjectController projects, Consumer<String> warnings) throws IOException {
        Limits.checkFile(file);
        Set<String> withQueries = new HashSet<>();
        try (ZipFile zip = new ZipFile(file.toFile())) {
            long bytes = 0;
            for (ZipEntry entry : Collections.list(zip.entries())) {
                bytes += entry.getSize();
                Limits.checkSize(file.toString(), bytes);
                if (!entry.getName().endsWith("_bytes") && entry.getSize() > 0) {
                    try (Reader reader = new InputStreamReader(zip.getInputStream(entry), StandardCharsets.UTF_8)) {
                        SafeXml.walk(reader, file + " (" + entry.getName() + ")", false, (xml, depth) -> {
                            if (xml.isStartElement() && xml.getLocalName().equals("query")) {
                                withQueries.add(entry.getName());
                            }
                        });
                    }
                }
            }
        } catch (ZipException | EOFException e) {
            throw new InputException(file + " is not a Gephi project, or it is cut short.");
        }
        try {
            Project project = projects.openProject(file.toAbsolutePath().toFile());
            if (project != null && project.hasCurrentWorkspace()) {
                if (withQueries.contains(
                        "Workspace_" + project.getCurrentWorkspace().getId() + "_filtermodel_xml")) {
                    warnings.accept(file
                            + " has filters, but does not record whether they were on, so its whole"
                            + " graph is used. To solve on a part, export the visible graph from Gephi.");
                }
                return project.getCurrentWorkspace();
            }
        } catch (RuntimeException e) {
            throw new InputException(file + " cannot be opened as a Gephi project: " + e.getMessage());
        }
        throw new InputException(
                file + " has no workspace that can be opened. Save it again from Gephi, or export it as GEXF.");
    }
}
