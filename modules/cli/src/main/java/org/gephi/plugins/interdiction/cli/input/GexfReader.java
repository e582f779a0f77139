package org.gephi.plugins.interdiction.cli.input;

import java.io.IOException;
import java.io.Reader;
import java.util.Optional;
import java.util.function.Consumer;
import org.gephi.io.importer.api.EdgeDraft;
import org.gephi.io.importer.plugin.file.ImporterGEXF;
import org.gephi.plugins.interdiction.graph.read.Names;
import org.gephi.plugins.interdiction.graph.settings.InputException;

/** Gephi's GEXF importer, corrected by a scan of the file that also checks its XML. */
final class GexfReader {
    private GexfReader() {}

    static LosslessContainer read(TextFile file, ReadOptions options, Consumer<String> warnings) throws IOException {
        GexfScan scan = new GexfScan();
        try (Reader reader = file.open()) {
            SafeXml.walk(reader, file.path().toString(), false, scan::visit);
        }
        if (scan.assumedDirection && !options.undirected) {
            warnings.accept(file.path() + " does not say whether its edges are directed. They were read as directed,"
                    + " as Gephi does; see --undirected.");
        }

        LosslessContainer container = new LosslessContainer(options) {
            @Override
            public void addEdge(EdgeDraft edge) {
                int index = getEdgeCount();
                Optional.ofNullable(scan.weights.get(index)).ifPresent(edge::setWeight);
                add(edge, scan.directed.get(index));
            }

            @Override
            Class<?> typeOf(String element, String id, Class<?> declared) {
                return super.typeOf(element, id, scan.typeOf(element, id, declared));
            }
        };
        ImporterGEXF importer = new ImporterGEXF();
        try (Reader reader = file.open()) {
            importer.setReader(reader);
            importer.execute(container);
        } catch (InputException e) {
            throw e;
        } catch (RuntimeException e) {
            throw new InputException(file.path() + " is not GEXF that Gephi can read: " + e.getMessage());
        }
        container.getReport().append(importer.getReport());
        if (container.getEdgeCount() != scan.weights.size()) {
            throw new InputException(file.path() + " has " + Names.count(scan.weights.size(), "edge")
                    + ", but Gephi's importer could read only " + container.getEdgeCount() + ". "
                    + String.join(" ", GraphFiles.issuesOf(container.getReport())));
        }
        return container;
    }
}
