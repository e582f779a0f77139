package org.gephi.plugins.interdiction.files.importer;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import javax.xml.stream.XMLStreamReader;
import org.gephi.plugins.interdiction.files.common.Direction;
import org.gephi.plugins.interdiction.files.common.InputException;
import org.gephi.plugins.interdiction.files.common.Missing;
import org.gephi.plugins.interdiction.files.common.NumberStyle;
import org.gephi.plugins.interdiction.files.source.Limits;
import org.gephi.plugins.interdiction.files.source.SafeXml;
import org.jspecify.annotations.Nullable;

/** A pass over a GEXF file for what Gephi's importer would lose. */
final class GexfScan {
    private static final Set<String> META = Set.of("creator", "description", "keywords", "title");

    final GexfColumns columns = new GexfColumns();
    final BitSet directed = new BitSet();

    /** By edge; null where the file gives none. */
    final List<@Nullable Double> weights = new ArrayList<>();

    /** By edge, the types that are no direction. NetworkX writes an attribute called type there. */
    final Map<Integer, String> otherTypes = new LinkedHashMap<>();

    final Set<String> weightTimestamps = new HashSet<>();
    final Map<String, String> meta = new LinkedHashMap<>();
    boolean assumedDirection;

    private String defaultType = "";
    private boolean inEdges;
    private boolean dynamic;
    private GexfColumns.@Nullable Attribute declared;

    /** The element whose text is being read. */
    private String open = "";

    void visit(XMLStreamReader xml, int depth) {
        if (xml.isStartElement()) {
            open = xml.getLocalName().toLowerCase(Locale.ROOT);
            if (depth == 1 && !open.equals("gexf")) {
                throw new InputException("This is not GEXF: it starts with <" + open
                        + ">. Give the file the ending of its real format.");
            }
            start(xml);
        } else if (xml.isEndElement()) {
            if (open.equals("default") && declared != null) {
                declared.check(declared.usual.toString().trim());
            }
            open = "";
        } else if (xml.isCharacters() && open.equals("default") && declared != null) {
            declared.usual.append(xml.getText());
        } else if (xml.isCharacters() && META.contains(open)) {
            meta.merge(open, xml.getText(), String::concat);
        }
    }

    private void start(XMLStreamReader xml) {
        switch (open) {
            case "graph":
                defaultType = SafeXml.attribute(xml, "defaultedgetype").replace("mixed", "");
                meta.put("name", SafeXml.attribute(xml, "name"));
                break;
            case "attributes":
                inEdges = SafeXml.attribute(xml, "class").equalsIgnoreCase("edge");
                dynamic = Stream.of("mode", "type")
                        .anyMatch(name -> SafeXml.attribute(xml, name).equalsIgnoreCase("dynamic"));
                break;
            case "attribute":
                GexfColumns.Attribute column = columns.get(inEdges, SafeXml.attribute(xml, "id"));
                declared = column.isDeclared ? null : column;
                if (declared != null) {
                    declared.declare(SafeXml.attribute(xml, "type"), dynamic);
                }
                break;
            case "node":
                inEdges = false;
                SafeXml.required(xml, "id");
                break;
            case "edge":
                inEdges = true;
                addEdge(xml);
                break;
            case "attvalue":
                addValue(xml);
                break;
            default:
                break;
        }
    }

    private void addEdge(XMLStreamReader xml) {
        Limits.checkCount(weights.size());
        SafeXml.required(xml, "source");
        SafeXml.required(xml, "target");
        String type = SafeXml.attribute(xml, "type");
        if (!type.isBlank() && !Direction.isKnown(type)) {
            otherTypes.put(weights.size(), type);
            type = "";
        }
        assumedDirection |= type.isEmpty() && defaultType.isEmpty();
        directed.set(weights.size(), Direction.parse(type, Direction.parse(defaultType, true)));
        weights.add(weight(
                SafeXml.attribute(xml, "weight"),
                weight(columns.get(true, "weight").usual.toString(), null)));
    }

    private void addValue(XMLStreamReader xml) {
        GexfColumns.Attribute column = columns.get(
                inEdges, SafeXml.attribute(xml, SafeXml.attribute(xml, "for").isEmpty() ? "id" : "for"));
        String value = SafeXml.attribute(xml, "value");
        column.check(value);
        column.hasValues = true;
        if (column.isWeight() && column.isDynamic) {
            weightTimestamps.add(SafeXml.attribute(xml, "timestamp"));
        } else if (column.isWeight() && !weights.isEmpty()) {
            weights.set(weights.size() - 1, weight(value, weights.get(weights.size() - 1)));
        }
    }

    private static @Nullable Double weight(String text, @Nullable Double usual) {
        if (text.isBlank() || Missing.is(text)) {
            return usual;
        }
        double weight = NumberStyle.parseAlone(text);
        InputException.require(
                !Double.isNaN(weight), "The weight \"" + text + "\" is not a number. Write it like 1234.5.");
        return weight;
    }
}
