package org.gephi.plugins.interdiction.files.output;

import java.io.IOException;
import java.io.Reader;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamReader;
import org.gephi.plugins.interdiction.files.common.InputException;
import org.gephi.plugins.interdiction.files.source.Bytes;
import org.gephi.plugins.interdiction.files.source.Progress;
import org.gephi.plugins.interdiction.files.source.ReadOptions;
import org.gephi.plugins.interdiction.files.source.SafeXml;
import org.gephi.plugins.interdiction.files.source.TextFile;

/** Finds in a GEXF or GraphML file something that writing its graph again would not keep. */
public final class XmlLosses {
    private static final Map<String, Set<String>> KEPT = Map.of(
            "gexf",
                    Set.of(("gexf meta creator description keywords title graph attributes attribute"
                                    + " default nodes node edges edge attvalues attvalue spells spell color"
                                    + " position size")
                            .split(" ", -1)),
            "graphml", Set.of("graphml", "key", "default", "graph", "node", "edge", "data"));

    private final String format;
    private final Set<String> edgeIds = new HashSet<>();
    private int openNodes;
    private Optional<String> loss = Optional.empty();

    private XmlLosses(String format) {
        this.format = format;
    }

    /** The format is "gexf" or "graphml". The loss is in a few words, such as "its comments". */
    public static Optional<String> first(Path file, String format, ReadOptions options) throws IOException {
        XmlLosses scan = new XmlLosses(format);
        try (Reader reader = new TextFile(Bytes.of(file), options.encoding, Progress.NONE, warning -> {}).peek()) {
            SafeXml.walk(
                    reader,
                    file.toString(),
                    true,
                    (xml, depth) -> scan.loss = scan.loss.or(() -> scan.lossAt(xml, depth)));
        } catch (InputException e) {
            return Optional.of("its format");
        }
        return scan.loss;
    }

    private Optional<String> lossAt(XMLStreamReader xml, int depth) {
        String name = xml.hasName() ? xml.getLocalName() : "";
        openNodes += !name.equals("node") ? 0 : xml.isStartElement() ? 1 : -1;
        if (xml.getEventType() == XMLStreamConstants.COMMENT) {
            return Optional.of("its comments");
        } else if (!xml.isStartElement()) {
            return Optional.empty();
        } else if (depth == 1 && !name.equals(format)) {
            return Optional.of("its format");
        } else if (!KEPT.getOrDefault(format, Set.of()).contains(name)) {
            return Optional.of("its <" + name + "> elements");
        } else if (openNodes > 1 || !SafeXml.attribute(xml, "pid").isEmpty()) {
            return Optional.of("its nodes within nodes");
        }
        String id = name.equals("edge") ? SafeXml.attribute(xml, "id") : "";
        return id.isEmpty() || edgeIds.add(id) ? Optional.empty() : Optional.of("its repeated edge ids");
    }
}
