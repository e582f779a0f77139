package org.gephi.plugins.interdiction.files.format;

import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonToken;
import java.io.IOException;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.gephi.plugins.interdiction.files.common.InputException;
import org.gephi.plugins.interdiction.files.sheet.EdgeKeys;
import org.gephi.plugins.interdiction.files.sheet.Field;
import org.gephi.plugins.interdiction.files.sheet.Sheet;
import org.gephi.plugins.interdiction.files.sheet.Sheets;
import org.gephi.plugins.interdiction.files.source.ReadOptions;
import org.gephi.plugins.interdiction.files.source.TextFile;

/** Reads the node-link JSON of NetworkX and d3. */
public final class NodeLinkReader {
    private final Sheets sheets;
    private final BitSet ownDirection = new BitSet();
    private boolean directed;
    private boolean hasEdges;

    private NodeLinkReader(ReadOptions options) {
        sheets = new Sheets(options);
    }

    public static Sheets read(TextFile file, ReadOptions options) throws IOException {
        NodeLinkReader reader = JsonCells.walk(file.open(), file.name, new NodeLinkReader(options)::readAll);
        InputException.require(
                reader.hasEdges,
                file.name + " has neither the features of GeoJSON, nor the links or edges of a network.");
        Sheet edges = reader.sheets.edges;
        IntStream.range(0, edges.size())
                .filter(row -> !reader.ownDirection.get(row))
                .forEach(row -> edges.directed.set(row, reader.directed));
        reader.resolvePlaces();
        EdgeKeys.makeIds(edges);
        return reader.sheets;
    }

    private NodeLinkReader readAll(JsonReader json) throws IOException {
        for (json.beginObject(); json.hasNext(); ) {
            String key = json.nextName();
            if (key.equals("directed")) {
                directed = JsonCells.text(json).equals("true");
            } else if (key.equals("graph") && json.peek() == JsonToken.BEGIN_OBJECT) {
                readAttributes(json);
            } else if (key.equals("nodes")) {
                for (json.beginArray(); json.hasNext(); ) {
                    readNode(json);
                }
                json.endArray();
            } else if (key.matches("links|edges") && !hasEdges) {
                hasEdges = true;
                for (json.beginArray(); json.hasNext(); ) {
                    readEdge(json);
                }
                json.endArray();
            } else {
                json.skipValue();
            }
        }
        json.endObject();
        return this;
    }

    private void readAttributes(JsonReader json) throws IOException {
        for (json.beginObject(); json.hasNext(); ) {
            String name = json.nextName();
            sheets.putAttribute(name, json.peek() == JsonToken.STRING ? String.class : null, JsonCells.text(json));
        }
        json.endObject();
    }

    private void readNode(JsonReader json) throws IOException {
        int row = sheets.nodes.addRow("");
        for (json.beginObject(); json.hasNext(); ) {
            String key = json.nextName();
            if (key.equals("id")) {
                sheets.nodes.ids.set(row, JsonCells.text(json));
            } else {
                JsonCells.put(json, sheets.nodes, row, key);
            }
        }
        json.endObject();
    }

    private void readEdge(JsonReader json) throws IOException {
        Sheet edges = sheets.edges;
        int row = edges.addEdge("", "", "", false);
        for (json.beginObject(); json.hasNext(); ) {
            String key = json.nextName();
            if (key.equals("source") || key.equals("target") || key.equals("id")) {
                (key.equals("id") ? edges.ids : key.equals("source") ? edges.sources : edges.targets)
                        .set(row, JsonCells.text(json));
            } else if (key.equals("directed") && json.peek() == JsonToken.BOOLEAN) {
                ownDirection.set(row);
                edges.directed.set(row, json.nextBoolean());
            } else {
                JsonCells.put(json, edges, row, key);
            }
        }
        json.endObject();
        if (edges.sources.get(row).isEmpty() || edges.targets.get(row).isEmpty()) {
            throw new InputException("Link " + (row + 1) + " lacks its source or its target. Give it both.");
        }
    }

    /** In d3's older files nodes have no ids, and links name them by their place in the list, or else by their name. */
    private void resolvePlaces() {
        List<String> ids = sheets.nodes.ids;
        Optional<Field> names = sheets.nodes
                .find("name")
                .filter(any -> !sheets.edges.sources.stream().allMatch(end -> end.matches("\\d+")));
        IntStream.range(0, ids.size())
                .filter(row -> ids.get(row).isEmpty())
                .forEach(row -> ids.set(
                        row,
                        names.map(field -> field.get(row))
                                .filter(name -> !name.isEmpty())
                                .orElse(String.valueOf(row))));
    }
}
