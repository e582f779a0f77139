package org.gephi.plugins.interdiction.files.format;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import javax.xml.stream.XMLStreamReader;
import org.gephi.plugins.interdiction.files.common.InputException;
import org.gephi.plugins.interdiction.files.sheet.Field;
import org.gephi.plugins.interdiction.files.sheet.Sheet;
import org.gephi.plugins.interdiction.files.source.SafeXml;

/** The keys of a GraphML file. They are read in a pass of their own, since some tools put them last. */
final class GraphMlKeys {
    private static final Map<String, Class<?>> TYPES = Map.of(
            "boolean",
            Boolean.class,
            "int",
            Integer.class,
            "integer",
            Integer.class,
            "long",
            Long.class,
            "float",
            Float.class,
            "double",
            Double.class);

    private final List<Key> keys = new ArrayList<>();
    private boolean inDefault;

    private static final class Key {
        final String id;
        final String domain;
        final String title;
        final Class<?> type;
        final boolean isMarkup;
        final StringBuilder usual = new StringBuilder();

        Key(XMLStreamReader xml) {
            id = SafeXml.required(xml, "id");
            domain = SafeXml.attribute(xml, "for");
            String name = SafeXml.attribute(xml, "attr.name");
            title = name.isBlank() ? id : name.trim();
            type = TYPES.getOrDefault(SafeXml.attribute(xml, "attr.type").toLowerCase(Locale.ROOT), String.class);
            isMarkup = !SafeXml.attribute(xml, "yfiles.type").isEmpty();
        }

        boolean isFor(String element) {
            return domain.equals(element) || domain.equals("all") || domain.isEmpty();
        }
    }

    void visit(XMLStreamReader xml, int depth) {
        if (xml.isStartElement() && depth == 1 && !xml.getLocalName().equals("graphml")) {
            throw new InputException("This is not GraphML: it starts with <" + xml.getLocalName()
                    + ">. Give the file the ending of its real format.");
        } else if (xml.isStartElement() && xml.getLocalName().equals("key") && depth <= 3) {
            keys.add(new Key(xml));
        } else if (xml.hasName() && xml.getLocalName().equals("default")) {
            inDefault = xml.isStartElement() && !keys.isEmpty();
        } else if (inDefault && xml.isCharacters()) {
            keys.get(keys.size() - 1).usual.append(xml.getText());
        }
    }

    private static Field addField(List<Key> namesakes, Sheet sheet) {
        Key first = namesakes.get(0);
        boolean oneType = namesakes.stream().allMatch(key -> key.type == first.type);
        return sheet.addField(
                first.title,
                oneType ? first.type : null,
                namesakes.stream()
                        .map(key -> key.usual.toString().trim())
                        .filter(usual -> !usual.isEmpty())
                        .findFirst()
                        .orElse(""));
    }

    /** Adds the keys declared for nodes or edges to their sheet, and returns the way from a key's id to its field. */
    Function<String, Field> fieldsOf(String element, Sheet sheet) {
        Map<String, Field> fields = new HashMap<>();
        // NetworkX declares an attribute once for each type of value that it has.
        keys.stream()
                .filter(key -> key.isFor(element) && !key.isMarkup)
                .collect(Collectors.groupingBy(key -> key.title, LinkedHashMap::new, Collectors.toList()))
                .values()
                .forEach(namesakes -> {
                    Field field = addField(namesakes, sheet);
                    namesakes.forEach(key -> fields.putIfAbsent(key.id, field));
                });
        // Cytoscape declares its edges' keys for nodes, and some files declare none.
        return id -> fields.computeIfAbsent(
                id,
                unknown -> keys.stream()
                        .filter(key -> key.id.equals(id))
                        .findFirst()
                        .map(key -> addField(List.of(key), sheet))
                        .orElseGet(() -> sheet.addField(id, String.class, "")));
    }
}
