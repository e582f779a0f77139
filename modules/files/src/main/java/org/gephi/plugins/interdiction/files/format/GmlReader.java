package org.gephi.plugins.interdiction.files.format;

import java.io.IOException;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import org.gephi.plugins.interdiction.files.common.Direction;
import org.gephi.plugins.interdiction.files.common.InputException;
import org.gephi.plugins.interdiction.files.sheet.Sheet;
import org.gephi.plugins.interdiction.files.sheet.Sheets;
import org.gephi.plugins.interdiction.files.source.ReadOptions;
import org.gephi.plugins.interdiction.files.source.TextFile;

/** Reads GML. Gephi's importer takes a column's type from its first value, and makes every graph directed. */
public final class GmlReader {
    private static final Map<String, String> LOOKS = Map.of(
            "graphics.x", "x", "graphics.y", "y", "graphics.z", "z", "graphics.d", "size", "graphics.fill", "color");

    private final Sheets sheets;

    /** The edges that do not say their own direction. The graph may say its own after them. */
    private final BitSet usual = new BitSet();

    private final Map<Integer, boolean[]> arrows = new LinkedHashMap<>();
    private final Map<String, String> graph = new LinkedHashMap<>();
    private int graphs;

    private GmlReader(ReadOptions options) {
        sheets = new Sheets(options);
    }

    public static Sheets read(TextFile file, ReadOptions options) throws IOException {
        GmlReader reader = new GmlReader(options);
        Tokens.parse(file, false, reader::readFile);
        return reader.sheets;
    }

    private void readFile(Tokens tokens) throws IOException {
        while (!tokens.atEnd()) {
            if (tokens.skip("graph")) {
                InputException.require(
                        ++graphs == 1, "The file holds more than one graph. Put each in a file of its own.");
                readGraph(tokens);
            } else {
                readValue(tokens, tokens.text(), graph, 1);
            }
        }
        boolean directed = Direction.parseFlag(Objects.toString(graph.remove("directed"), ""), false);
        usual.stream().forEach(row -> sheets.edges.directed.set(row, directed));
        if (graph.getOrDefault("Creator", "").equals("yFiles")) {
            arrows.forEach((row, ends) -> Arrows.note(sheets.edges, row, ends[0], ends[1]));
        }
        graph.remove("multigraph");
        graph.forEach((name, text) -> sheets.putAttribute(name, null, text));
        // In the older collections a weight is called value.
        Sheet edges = sheets.edges;
        edges.find("value")
                .filter(value -> edges.find("weight").isEmpty() && value.isNumeric())
                .ifPresent(value ->
                        IntStream.range(0, edges.size()).forEach(row -> edges.put(row, "weight", value.get(row))));
    }

    private void readGraph(Tokens tokens) throws IOException {
        tokens.expect("[");
        while (!tokens.skip("]")) {
            String key = tokens.text();
            if (key.equalsIgnoreCase("node") || key.equalsIgnoreCase("edge")) {
                Map<String, String> cells = new LinkedHashMap<>();
                tokens.expect("[");
                readList(tokens, "", cells, 1);
                if (key.equalsIgnoreCase("node")) {
                    put(
                            sheets.nodes,
                            sheets.nodes.addRow(required(cells, "node", cells.containsKey("id") ? "id" : "label")),
                            cells);
                } else {
                    addEdge(cells);
                }
            } else {
                readValue(tokens, key, graph, 1);
            }
        }
    }

    private void addEdge(Map<String, String> cells) {
        String directed = Objects.toString(cells.remove("directed"), "");
        int row = sheets.edges.addEdge(
                Objects.toString(cells.remove("id"), ""),
                required(cells, "edge", "source"),
                required(cells, "edge", "target"),
                Direction.parseFlag(directed, true));
        usual.set(row, directed.isEmpty());
        if (cells.keySet().stream().anyMatch(key -> key.startsWith("graphics."))) {
            String arrow = cells.getOrDefault("graphics.arrow", "");
            arrows.put(row, new boolean[] {
                cells.containsKey("graphics.sourceArrow") || arrow.matches("first|both"),
                cells.containsKey("graphics.targetArrow") || arrow.matches("last|both")
            });
        }
        put(sheets.edges, row, cells);
    }

    private static String required(Map<String, String> cells, String element, String key) {
        String value = Objects.toString(cells.remove(key), "");
        InputException.require(
                !value.isEmpty(),
                "This " + element + " has no " + (key.equals("label") ? "id" : key) + ". Give it one.");
        return value;
    }

    private static void put(Sheet sheet, int row, Map<String, String> cells) {
        cells.forEach((key, cell) -> {
            String look = LOOKS.get(key);
            if (look == null || cells.containsKey(look)) {
                sheet.put(row, key, cell);
            } else {
                sheet.field(look, look.equals("color") ? String.class : null).set(row, cell);
            }
        });
    }

    /** A nested key is called like graphics.width, and a repeated one gets a list. */
    private void readValue(Tokens tokens, String key, Map<String, String> cells, int depth) throws IOException {
        if (tokens.skip("[")) {
            readList(tokens, key + ".", cells, depth + 1);
        } else {
            // Gephi writes ids without quotes, even those with spaces in them.
            boolean mayHaveSpaces = Set.of("id", "source", "target").contains(key)
                    && graph.getOrDefault("Creator", "").startsWith("Gephi");
            cells.merge(
                    key, mayHaveSpaces ? tokens.textToEndOfLine() : tokens.text(), (old, more) -> old + ", " + more);
        }
    }

    private void readList(Tokens tokens, String prefix, Map<String, String> cells, int depth) throws IOException {
        Tokens.checkDepth(depth);
        while (!tokens.skip("]")) {
            readValue(tokens, prefix + tokens.text(), cells, depth);
        }
    }
}
