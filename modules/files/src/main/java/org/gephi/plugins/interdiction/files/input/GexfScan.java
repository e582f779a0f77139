package org.gephi.plugins.interdiction.files.input;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import javax.xml.stream.XMLStreamReader;
import org.gephi.plugins.interdiction.files.common.InputException;
import org.gephi.plugins.interdiction.files.common.NumberStyle;
import org.jspecify.annotations.Nullable;

/**
 * A pass over a GEXF file for what Gephi's importer would lose: each edge's direction and exact weight, and the columns
 * whose cells do not fit their declared type.
 */
final class GexfScan {
    private static final Pattern WHOLE = Pattern.compile("[-+]?\\d{1,9}");
    private static final Pattern LONG = Pattern.compile("[-+]?\\d{1,18}");
    private static final Pattern REAL =
            Pattern.compile("(?i)[-+]?((\\d+\\.?\\d*|\\.\\d+)(e[-+]?\\d+)?|inf|infinity)|NaN");
    private static final Map<String, Pattern> FORMS = Map.of(
            "integer",
            WHOLE,
            "int",
            WHOLE,
            "long",
            LONG,
            "float",
            REAL,
            "double",
            REAL,
            "boolean",
            Pattern.compile("(?i)true|false|0|1"));

    final BitSet directed = new BitSet();

    /** By edge; null where the file gives none. */
    final List<@Nullable Double> weights = new ArrayList<>();

    boolean assumedDirection;

    // Columns go by "node " or "edge " and their id.
    private final Map<String, Pattern> forms = new HashMap<>();
    private final Map<String, Class<?>> widened = new HashMap<>();
    private String defaultType = "";
    private String table = "";
    private String declared = "";
    private boolean dynamic;
    private boolean inDefault;
    private @Nullable Double defaultWeight;
    private boolean staticWeight;

    /** A type that holds every cell of the column. A float would round the file's digits. */
    Class<?> typeOf(String element, String id, Class<?> type) {
        return widened.getOrDefault(key(element, id), type == Float.class || type == float.class ? Double.class : type);
    }

    private static String key(String element, String id) {
        return (element + " " + id).toLowerCase(Locale.ROOT);
    }

    void visit(XMLStreamReader xml, int depth) {
        if (xml.isStartElement()) {
            String name = xml.getLocalName().toLowerCase(Locale.ROOT);
            if (depth == 1 && !name.equals("gexf")) {
                throw new InputException("This is not GEXF: it starts with <" + name
                        + ">. Give the file the ending of its real format.");
            }
            inDefault = name.equals("default");
            start(xml, name);
        } else if (xml.isEndElement()) {
            inDefault = false;
        } else if (inDefault && xml.isCharacters()) {
            check(declared, xml.getText());
            defaultWeight = isStaticWeight(declared) ? weight(xml.getText(), defaultWeight) : defaultWeight;
        }
    }

    private void start(XMLStreamReader xml, String name) {
        switch (name) {
            case "graph":
                defaultType = SafeXml.attribute(xml, "defaultedgetype").replace("mixed", "");
                break;
            case "attributes":
                table = SafeXml.attribute(xml, "class");
                dynamic = SafeXml.attribute(xml, "mode").equalsIgnoreCase("dynamic");
                break;
            case "attribute":
                declared = key(table, SafeXml.attribute(xml, "id"));
                Optional.ofNullable(FORMS.get(SafeXml.attribute(xml, "type").toLowerCase(Locale.ROOT)))
                        .ifPresent(form -> forms.put(declared, form));
                staticWeight |= declared.equals("edge weight") && !dynamic;
                break;
            case "node":
                table = name;
                break;
            case "edge":
                table = name;
                addEdge(xml);
                break;
            case "attvalue":
                String column = key(
                        table,
                        SafeXml.attribute(xml, SafeXml.attribute(xml, "for").isEmpty() ? "id" : "for"));
                check(column, SafeXml.attribute(xml, "value"));
                if (isStaticWeight(column) && !weights.isEmpty()) {
                    weights.set(
                            weights.size() - 1,
                            weight(SafeXml.attribute(xml, "value"), weights.get(weights.size() - 1)));
                }
                break;
            default:
                break;
        }
    }

    private boolean isStaticWeight(String column) {
        return staticWeight && column.equals("edge weight");
    }

    private void addEdge(XMLStreamReader xml) {
        Limits.checkCount(weights.size());
        SafeXml.required(xml, "source");
        SafeXml.required(xml, "target");
        String type = SafeXml.attribute(xml, "type");
        assumedDirection |= type.isEmpty() && defaultType.isEmpty();
        directed.set(weights.size(), Direction.parse(type, Direction.parse(defaultType, true)));
        weights.add(weight(SafeXml.attribute(xml, "weight"), defaultWeight));
    }

    private static @Nullable Double weight(String text, @Nullable Double usual) {
        if (text.isBlank()) {
            return usual;
        }
        double weight = NumberStyle.parseAlone(text);
        if (Double.isNaN(weight)) {
            throw new InputException("The weight \"" + text + "\" is not a number. Write it like 1234.5.");
        }
        return weight;
    }

    /** Gephi would put the default in place of such a cell. */
    private void check(String column, String cell) {
        Pattern form = forms.get(column);
        if (form != null && !cell.isBlank() && !form.matcher(cell).matches()) {
            boolean fraction = (form.equals(WHOLE) || form.equals(LONG))
                    && REAL.matcher(cell).matches()
                    && !cell.matches("[-+]?\\d{16,}");
            widened.merge(
                    column,
                    fraction ? Double.class : String.class,
                    (old, wanted) -> old == String.class ? old : wanted);
        }
    }
}
