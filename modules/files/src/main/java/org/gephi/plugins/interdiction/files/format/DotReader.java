package org.gephi.plugins.interdiction.files.format;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.gephi.plugins.interdiction.files.common.InputException;
import org.gephi.plugins.interdiction.files.sheet.Sheet;
import org.gephi.plugins.interdiction.files.sheet.Sheets;
import org.gephi.plugins.interdiction.files.source.ReadOptions;
import org.gephi.plugins.interdiction.files.source.TextFile;

/** Reads Graphviz's DOT. Gephi's importer drops the edges after a default such as {@code node [shape=box]}. */
public final class DotReader {
    private final Sheets sheets;
    private final Map<String, Integer> nodeRows = new HashMap<>();

    /** For a strict graph, in which an edge that is named again is the same edge. */
    private final Map<List<String>, Integer> edgeRows = new HashMap<>();

    private final Map<String, String> graph = new LinkedHashMap<>();
    private boolean strict;
    private boolean directed;

    /** The graph or a subgraph: its defaults, and the nodes that it names. */
    private static final class Scope {
        final Map<String, String> node = new LinkedHashMap<>();
        final Map<String, String> edge = new LinkedHashMap<>();
        final Set<String> members = new LinkedHashSet<>();
        int depth;

        Scope inner() {
            Scope inner = new Scope();
            inner.node.putAll(node);
            inner.edge.putAll(edge);
            inner.depth = depth + 1;
            Tokens.checkDepth(inner.depth);
            return inner;
        }
    }

    private DotReader(ReadOptions options) {
        sheets = new Sheets(options);
    }

    public static Sheets read(TextFile file, ReadOptions options) throws IOException {
        DotReader reader = new DotReader(options);
        Tokens.parse(file, true, reader::readGraph);
        return reader.sheets;
    }

    private void readGraph(Tokens tokens) throws IOException {
        strict = tokens.skip("strict");
        directed = !tokens.skip("graph");
        if (directed) {
            tokens.expect("digraph");
        }
        if (!tokens.sees("{")) {
            graph.put("name", id(tokens));
        }
        readBlock(tokens, new Scope());
        tokens.skip(";");
        InputException.require(
                tokens.atEnd(), "The file goes on after its graph. Put each graph in a file of its own.");
        graph.forEach((name, text) -> sheets.putAttribute(name, null, text));
    }

    private void readBlock(Tokens tokens, Scope scope) throws IOException {
        tokens.expect("{");
        while (!tokens.skip("}")) {
            Map<String, String> own = scope.depth == 0 ? graph : new HashMap<>();
            if (tokens.skip("node")) {
                readAttributes(tokens, scope.node);
            } else if (tokens.skip("edge")) {
                readAttributes(tokens, scope.edge);
            } else if (tokens.skip("graph")) {
                readAttributes(tokens, own);
            } else if (tokens.sees("{") || tokens.sees("subgraph")) {
                readEdges(tokens, readEnd(tokens, scope), scope);
            } else if (!tokens.skip(";")) {
                String first = id(tokens);
                if (tokens.skip("=")) {
                    own.put(first, id(tokens));
                } else {
                    readStatement(tokens, readNodes(tokens, first, scope), scope);
                }
            }
        }
    }

    private void readStatement(Tokens tokens, Set<String> nodes, Scope scope) throws IOException {
        if (tokens.sees("[")) {
            Map<String, String> cells = readAttributes(tokens, new LinkedHashMap<>());
            nodes.forEach(node -> putNode(Objects.requireNonNull(nodeRows.get(node)), cells));
        } else {
            readEdges(tokens, nodes, scope);
        }
    }

    /** A chain, whose attributes hold for every edge of it. */
    private void readEdges(Tokens tokens, Set<String> first, Scope scope) throws IOException {
        List<Set<String>> chain = new ArrayList<>(List.of(first));
        while (tokens.skip(directed ? "->" : "--")) {
            chain.add(readEnd(tokens, scope));
        }
        Map<String, String> own = readAttributes(tokens, new LinkedHashMap<>());
        for (int step = 1; step < chain.size(); step++) {
            for (String from : chain.get(step - 1)) {
                chain.get(step).forEach(to -> addEdge(from, to, scope.edge, own));
            }
        }
    }

    private void addEdge(String from, String to, Map<String, String> defaults, Map<String, String> own) {
        Sheet edges = sheets.edges;
        int next = edges.size();
        List<String> ends = directed || from.compareTo(to) < 0 ? List.of(from, to) : List.of(to, from);
        int row = strict ? edgeRows.computeIfAbsent(ends, any -> next) : next;
        if (row == next) {
            edges.addEdge(own.getOrDefault("id", ""), from, to, directed);
            defaults.forEach((key, cell) -> edges.put(row, key, cell));
        }
        own.entrySet().stream()
                .filter(cell -> !cell.getKey().equals("id"))
                .forEach(cell -> edges.put(row, cell.getKey(), cell.getValue()));
    }

    private Set<String> readEnd(Tokens tokens, Scope scope) throws IOException {
        if (tokens.skip("subgraph") && !tokens.sees("{")) {
            id(tokens);
        } else if (!tokens.sees("{")) {
            return readNodes(tokens, id(tokens), scope);
        }
        Scope inner = scope.inner();
        readBlock(tokens, inner);
        scope.members.addAll(inner.members);
        return inner.members;
    }

    /** A list with commas, whose ports are passed over. */
    private Set<String> readNodes(Tokens tokens, String first, Scope scope) throws IOException {
        Set<String> nodes = new LinkedHashSet<>(List.of(first));
        while (tokens.sees(":") || tokens.sees(",")) {
            if (tokens.skip(":")) {
                id(tokens);
            } else if (tokens.skip(",")) {
                nodes.add(id(tokens));
            }
        }
        for (String node : nodes) {
            InputException.require(!node.isEmpty(), "A node has an empty name. Give it one.");
            if (nodeRows.putIfAbsent(node, sheets.nodes.size()) == null) {
                putNode(sheets.nodes.addRow(node), scope.node);
            }
        }
        scope.members.addAll(nodes);
        return nodes;
    }

    private void putNode(int row, Map<String, String> cells) {
        cells.forEach((key, cell) -> {
            String[] point = cell.replace("!", "").split(",", -1);
            if (key.equals("pos") && point.length > 1 && !cells.containsKey("x")) {
                sheets.nodes.put(row, "x", point[0]);
                sheets.nodes.put(row, "y", point[1]);
            }
            sheets.nodes.put(row, key, key.equals("label") ? cell.replace("\\N", sheets.nodes.ids.get(row)) : cell);
        });
    }

    private static Map<String, String> readAttributes(Tokens tokens, Map<String, String> cells) throws IOException {
        while (tokens.skip("[")) {
            while (!tokens.skip("]")) {
                if (!tokens.skip(",") && !tokens.skip(";")) {
                    cells.put(id(tokens), tokens.skip("=") ? id(tokens) : "true");
                }
            }
        }
        return cells;
    }

    private static String id(Tokens tokens) throws IOException {
        StringBuilder id = new StringBuilder(tokens.text());
        while (tokens.skip("+")) {
            id.append(tokens.text());
        }
        return id.toString();
    }
}
