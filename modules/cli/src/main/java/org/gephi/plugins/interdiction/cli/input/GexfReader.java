package org.gephi.plugins.interdiction.cli.input;

import java.io.IOException;
import java.io.Reader;
import java.util.BitSet;
import java.util.function.Consumer;
import java.util.stream.DoubleStream;
import javax.xml.stream.XMLStreamReader;
import org.gephi.io.importer.api.EdgeDraft;
import org.gephi.io.importer.plugin.file.ImporterGEXF;
import org.gephi.plugins.interdiction.graph.read.Names;
import org.gephi.plugins.interdiction.graph.settings.InputException;
import org.gephi.plugins.interdiction.graph.settings.NumberStyle;

/** Gephi's GEXF importer, after a pass that checks the XML and notes each edge's direction and exact weight. */
final class GexfReader {
    private final BitSet directed = new BitSet();
    private final DoubleStream.Builder weights = DoubleStream.builder();
    private String defaultType = "";
    private boolean assumedDirection;
    private int edges;

    private GexfReader() {}

    static LosslessContainer read(TextFile file, ReadOptions options, Consumer<String> warnings) throws IOException {
        GexfReader scan = new GexfReader();
        try (Reader reader = file.open()) {
            SafeXml.walk(reader, file.path().toString(), false, scan::visit);
        }
        if (scan.assumedDirection && !options.undirected) {
            warnings.accept(file.path() + " does not say whether its edges are directed. They were read as directed,"
                    + " as Gephi does; see --undirected.");
        }
        double[] weights = scan.weights.build().toArray();
        LosslessContainer container = new LosslessContainer(options) {
            @Override
            public void addEdge(EdgeDraft edge) {
                int index = getEdgeCount();
                if (!Double.isNaN(weights[index])) {
                    edge.setWeight(weights[index]);
                }
                add(edge, scan.directed.get(index));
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
        if (container.getEdgeCount() != scan.edges) {
            throw new InputException(file.path() + " has " + Names.count(scan.edges, "edge")
                    + ", but Gephi's importer could read only " + container.getEdgeCount() + ". "
                    + String.join(" ", GraphFiles.issuesOf(container.getReport())));
        }
        return container;
    }

    private void visit(XMLStreamReader xml, int depth) {
        if (!xml.isStartElement()) {
            return;
        }
        String name = xml.getLocalName();
        if (depth == 1 && !name.equalsIgnoreCase("gexf")) {
            throw new InputException(
                    "This is not GEXF: it starts with <" + name + ">. Give the file the ending of its real format.");
        } else if (name.equalsIgnoreCase("graph")) {
            defaultType = SafeXml.attribute(xml, "defaultedgetype").replace("mixed", "");
        } else if (name.equalsIgnoreCase("edge")) {
            Limits.checkCount(edges);
            SafeXml.required(xml, "source");
            SafeXml.required(xml, "target");
            String type = SafeXml.attribute(xml, "type");
            assumedDirection |= type.isEmpty() && defaultType.isEmpty();
            directed.set(edges++, Direction.parse(type, Direction.parse(defaultType, true)));
            String weight = SafeXml.attribute(xml, "weight");
            double exact = NumberStyle.parseAlone(weight);
            if (Double.isNaN(exact) && !weight.isBlank()) {
                throw new InputException("The weight \"" + weight + "\" is not a number. Write it like 1234.5.");
            }
            weights.add(exact);
        }
    }
}
