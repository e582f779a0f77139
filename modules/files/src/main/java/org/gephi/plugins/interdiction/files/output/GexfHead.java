package org.gephi.plugins.interdiction.files.output;

import java.time.LocalDate;
import java.time.ZoneId;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gephi.graph.api.AttributeUtils;
import org.gephi.graph.api.Column;
import org.gephi.graph.api.Graph;
import org.gephi.graph.api.GraphModel;
import org.gephi.graph.api.Table;
import org.gephi.plugins.interdiction.files.common.DynamicDefaults;
import org.gephi.plugins.interdiction.files.common.Markup;
import org.gephi.plugins.interdiction.files.sheet.EdgeKeys;

/** Mends what Gephi's exporter writes above the nodes. */
final class GexfHead {
    private static final List<String> META = List.of("creator", "title", "description", "keywords");
    private static final Set<Class<?>> TYPES_OF_1_2 =
            Set.of(String.class, Integer.class, Long.class, Float.class, Double.class, Boolean.class);

    private final GraphModel model;
    private final Graph graph;

    GexfHead(GraphModel model) {
        this.model = model;
        graph = model.getGraph();
    }

    String fix(String head) {
        String mended = head.replace(
                "<graph ",
                "<meta lastmodifieddate=\"" + LocalDate.now(ZoneId.systemDefault()) + "\">" + meta()
                        + "\n  </meta>\n  <graph "
                        + (graph.getAttribute("name") == null ? "" : "name=\"" + text("name") + "\" "));
        int edges = mended.contains("<attributes class=\"edge\"")
                ? mended.indexOf("<attributes class=\"edge\"")
                : mended.length();
        mended = withDefaults(mended.substring(0, edges), model.getNodeTable())
                + withKeys(withDefaults(mended.substring(edges), model.getEdgeTable()));
        // More programs read the older version.
        return needsNewest()
                ? mended
                : mended.replaceFirst(
                        "<gexf [^>]*>",
                        "<gexf xmlns=\"http://www.gexf.net/1.2draft\" version=\"1.2\""
                                + " xmlns:viz=\"http://www.gexf.net/1.2draft/viz\">");
    }

    /** NetworkX finds a multigraph's keys by their title. The column keeps its id. */
    private String withKeys(String declarations) {
        return EdgeKeys.inPlaceOfIds(model).isEmpty()
                ? declarations
                : declarations.replace(" title=\"" + EdgeKeys.COLUMN + "\"", " title=\"" + EdgeKeys.IN_GEXF + "\"");
    }

    boolean needsNewest() {
        return model.isDynamic()
                || Stream.of(model.getNodeTable(), model.getEdgeTable())
                        .flatMap(table -> Attributes.columnsOf(table).stream())
                        .anyMatch(column -> !TYPES_OF_1_2.contains(column.getTypeClass()));
    }

    /** GEXF has no place for a graph's other attributes, so they follow its description. */
    private String meta() {
        String others = graph.getAttributeKeys().stream()
                .filter(name -> !META.contains(name) && !name.equals("name") && !DynamicDefaults.isKey(name))
                .sorted()
                .map(name -> Markup.escape(name) + " = " + text(name))
                .collect(Collectors.joining("\n"));
        StringBuilder meta = new StringBuilder();
        for (String name : META) {
            String text = (text(name) + (name.equals("description") ? "\n" + others : "")).trim();
            meta.append(text.isEmpty() ? "" : "\n    <" + name + ">" + text + "</" + name + ">");
        }
        return meta.toString();
    }

    private String text(String attribute) {
        return graph.getAttribute(attribute) == null
                ? ""
                : Markup.escape(AttributeUtils.print(graph.getAttribute(attribute)));
    }

    private String withDefaults(String declarations, Table table) {
        String mended = declarations.replaceAll("(type=\"(?:double|float)\">\\s*<default>-?)Infinity<", "$1INF<");
        for (Column column : Attributes.columnsOf(table)) {
            Object usual = DynamicDefaults.of(graph, column);
            String id = Markup.escape(column.getId());
            mended = usual == null
                    ? mended
                    : mended.replaceFirst(
                            "(<attribute id=\"" + Pattern.quote(id) + "\"[^>]*?)(/>|></attribute>)",
                            "$1><default>" + Matcher.quoteReplacement(Markup.escape(usual)) + "</default></attribute>");
        }
        return mended;
    }
}
