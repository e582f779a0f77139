package org.gephi.plugins.interdiction.files.output;

import java.io.BufferedOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.transform.TransformerException;
import javax.xml.transform.TransformerFactory;
import javax.xml.transform.dom.DOMSource;
import javax.xml.transform.stream.StreamResult;
import org.gephi.plugins.interdiction.files.common.TemporaryFiles;
import org.gephi.project.api.ProjectController;
import org.gephi.project.api.Workspace;
import org.gephi.statistics.api.StatisticsController;
import org.gephi.statistics.spi.Statistics;
import org.jspecify.annotations.Nullable;
import org.openide.util.Lookup;
import org.w3c.dom.Document;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;
import org.xml.sax.SAXException;

/**
 * Saves a project. The Toolkit drops what it has no reader for: view settings, other plugins' data, and our own
 * filters. So a project that was read from a file keeps that file's entries, but for the few that a run changes.
 */
public final class ProjectWriter {
    private static final String OURS = "org.gephi.plugins.interdiction.";

    private final Workspace workspace;
    private final @Nullable File original;

    public ProjectWriter(Workspace workspace) {
        this.workspace = workspace;
        original = workspace.getProject().getFile();
    }

    /** With the report of a statistic that has run already, and its figure in the Statistics panel. */
    public void write(Statistics finished, String rowValue, Path file) throws IOException {
        Lookup.getDefault().lookup(StatisticsController.class).execute(finished);
        if (original == null) {
            save(file);
            return;
        }
        Path saved = TemporaryFiles.create(".gephi");
        try {
            save(saved);
            try (ZipFile before = new ZipFile(original);
                    ZipFile after = new ZipFile(saved.toFile());
                    ZipOutputStream out = new ZipOutputStream(new BufferedOutputStream(Files.newOutputStream(file)))) {
                merge(before, after, rowValue, out);
            }
        } finally {
            TemporaryFiles.delete(saved);
        }
    }

    private void save(Path file) throws IOException {
        try {
            Lookup.getDefault().lookup(ProjectController.class).saveProject(workspace.getProject(), file.toFile());
        } catch (RuntimeException e) {
            // Gephi's own message is a page long.
            throw new IOException(Objects.requireNonNullElse(e.getCause(), e).getMessage(), e);
        }
        // Gephi only logs some failures. A project that is not a whole archive fails to open here.
        new ZipFile(file.toFile()).close();
    }

    private void merge(ZipFile before, ZipFile after, String rowValue, ZipOutputStream out) throws IOException {
        String prefix = "Workspace_" + workspace.getId() + "_";
        String reports = prefix + "statisticsmodel_xml";
        Set<String> replaced = Set.of(prefix + "graphstore_bytes", prefix + "networkinterdiction_xml");
        Set<String> names = before.stream().map(ZipEntry::getName).collect(Collectors.toCollection(LinkedHashSet::new));
        after.stream()
                .map(ZipEntry::getName)
                .filter(name -> replaced.contains(name) || name.equals(reports))
                .forEach(names::add);
        for (String name : names) {
            out.putNextEntry(new ZipEntry(name));
            if (replaced.contains(name) || before.getEntry(name) == null) {
                copy(after, name, out);
            } else if (name.equals(reports)) {
                print(withReport(parse(before, name), ours(parse(after, name)).get(0)), out);
            } else if (name.equals(prefix + "statisticsmodelui_xml")) {
                Document rows = parse(before, name);
                ours(rows).forEach(row -> row.setAttribute("value", rowValue));
                print(rows, out);
            } else {
                copy(before, name, out);
            }
        }
    }

    private static Document withReport(Document reports, Element report) {
        ours(reports).forEach(old -> old.getParentNode().removeChild(old));
        Objects.requireNonNullElse(
                        reports.getElementsByTagName(report.getParentNode().getNodeName())
                                .item(0),
                        reports.getDocumentElement())
                .appendChild(reports.importNode(report, true));
        return reports;
    }

    private static List<Element> ours(Document document) {
        NodeList all = document.getElementsByTagName("*");
        return IntStream.range(0, all.getLength())
                .mapToObj(i -> (Element) all.item(i))
                .filter(element -> element.getAttribute("class").startsWith(OURS))
                .collect(Collectors.toList());
    }

    private static void copy(ZipFile zip, String name, OutputStream out) throws IOException {
        try (InputStream in = zip.getInputStream(zip.getEntry(name))) {
            in.transferTo(out);
        }
    }

    private static Document parse(ZipFile zip, String name) throws IOException {
        try (InputStream in = zip.getInputStream(zip.getEntry(name))) {
            DocumentBuilderFactory factory = DocumentBuilderFactory.newDefaultInstance();
            factory.setFeature("http://apache.org/xml/features/disallow-doctype-decl", true);
            return factory.newDocumentBuilder().parse(in);
        } catch (ParserConfigurationException | SAXException e) {
            throw new IOException(name + " is not XML", e);
        }
    }

    private static void print(Document document, OutputStream out) throws IOException {
        try {
            TransformerFactory.newDefaultInstance()
                    .newTransformer()
                    .transform(new DOMSource(document), new StreamResult(out));
        } catch (TransformerException e) {
            throw new IOException(e);
        }
    }
}
