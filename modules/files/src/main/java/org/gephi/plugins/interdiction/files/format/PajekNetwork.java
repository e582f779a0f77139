package org.gephi.plugins.interdiction.files.format;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.gephi.plugins.interdiction.files.common.InputException;
import org.gephi.plugins.interdiction.files.common.Missing;
import org.gephi.plugins.interdiction.files.common.Names;
import org.gephi.plugins.interdiction.files.common.NumberStyle;
import org.gephi.plugins.interdiction.files.sheet.Sheet;
import org.gephi.plugins.interdiction.files.sheet.Sheets;
import org.gephi.plugins.interdiction.files.source.Limits;
import org.gephi.plugins.interdiction.files.source.ReadOptions;
import org.gephi.plugins.interdiction.files.table.Matrix;

/** One network of a Pajek file: its vertices, and the sections of edges that follow them. */
final class PajekNetwork {
    private static final Set<String> SHAPES =
            Set.of("ellipse", "box", "diamond", "triangle", "cross", "empty", "house", "man", "woman");
    private static final List<String> AXES = List.of("x", "y", "z");
    private static final Pattern RELATION = Pattern.compile("(\\d+):");

    final Sheets sheets;
    final int vertices;

    /** The relations' names, by their numbers. */
    final Map<String, String> relations = new LinkedHashMap<>();

    private final ReadOptions options;

    /** Of a network of two modes, the number of vertices in the first. */
    private final int firstMode;

    private String relation = "";
    private Matrix matrix = new Matrix();
    private long cells;

    /** Some programs count vertices from 0. */
    private int lowest = 1;

    /** From the line with *Vertices. */
    PajekNetwork(List<String> words, long fileSize, ReadOptions options) {
        this.options = options;
        sheets = new Sheets(options);
        vertices = Limits.checkClaim(words.size() > 1 ? NumberStyle.POINT.parse(words.get(1)) : 0, fileSize);
        firstMode = words.size() > 2 ? (int) NumberStyle.POINT.parse(words.get(2)) : 0;
        InputException.require(
                vertices > 0 && firstMode >= 0 && firstMode <= vertices,
                "Give the number of vertices, as in *Vertices 10.");
        IntStream.rangeClosed(1, vertices).forEach(id -> sheets.nodes.addRow(String.valueOf(id)));
    }

    void addVertex(List<String> words) {
        Sheet nodes = sheets.nodes;
        if (words.get(0).equals("0") && lowest == 1 && nodes.fields.isEmpty()) {
            lowest = 0;
            IntStream.range(0, vertices).forEach(id -> nodes.ids.set(id, String.valueOf(id)));
        }
        int row = row(words.get(0));
        nodes.put(row, "label", words.size() > 1 ? words.get(1) : "");
        int at = 2;
        for (; at < Math.min(words.size(), 2 + AXES.size()) && NumberStyle.isNumber(words.get(at)); at++) {
            nodes.put(row, AXES.get(at - 2), words.get(at));
        }
        if (at < words.size() && SHAPES.contains(words.get(at))) {
            nodes.put(row, "shape", words.get(at++));
        }
        putPairs(nodes, row, words, at);
    }

    private int row(String vertex) {
        double row = NumberStyle.POINT.parse(vertex) - lowest;
        InputException.require(
                row >= 0 && row < vertices && row == (int) row,
                Names.some(List.of(vertex)) + " is not the number of one of the " + vertices
                        + " vertices. Mend it, or the line with *Vertices.");
        return (int) row;
    }

    /** From what follows a section's name, such as {@code :2 "ferry"}. */
    void startRelation(String text) {
        String[] parts = text.replaceFirst("^:\\s*", "").split("\\s+", 2);
        relation = !text.startsWith(":")
                ? ""
                : parts.length > 1 && parts[0].matches("\\d+") ? parts[1] : String.join(" ", parts);
        if (!relation.isEmpty()) {
            relations.put(parts[0], relation);
        }
    }

    /**
     * A line may start with the number of its relation, as in {@code 2: 1 3}. A list has several targets and nothing
     * more.
     */
    void addEdges(List<String> line, boolean directed, boolean isList) {
        Matcher prefix = RELATION.matcher(line.get(0));
        List<String> words = line.subList(prefix.matches() ? 1 : 0, line.size());
        String own = prefix.matches() ? relations.computeIfAbsent(prefix.group(1), number -> number) : relation;
        if (isList) {
            words.stream().skip(1).forEach(to -> addEdge(List.of(words.get(0), to), directed, own));
        } else {
            addEdge(words, directed, own);
        }
    }

    private void addEdge(List<String> words, boolean directed, String ownRelation) {
        InputException.require(words.size() > 1, "An edge needs two ends. Is the file cut short?");
        Sheet edges = sheets.edges;
        int row = edges.addEdge(
                "", sheets.nodes.ids.get(row(words.get(0))), sheets.nodes.ids.get(row(words.get(1))), directed);
        boolean weighted = words.size() > 2 && (NumberStyle.isNumber(words.get(2)) || Missing.is(words.get(2)));
        if (weighted) {
            // An edge that has no weight has 1, says the format.
            edges.find("weight")
                    .orElseGet(() -> edges.addField("weight", null, "1"))
                    .set(row, words.get(2));
        }
        if (!ownRelation.isEmpty()) {
            edges.put(row, "relation", ownRelation);
        }
        putPairs(edges, row, words, weighted ? 3 : 2);
    }

    private static void putPairs(Sheet sheet, int row, List<String> words, int from) {
        int at = from;
        while (at < words.size()) {
            String word = words.get(at++);
            if (word.startsWith("[")) {
                sheet.put(row, "times", word);
            } else if (at < words.size()) {
                sheet.put(row, word.equals("l") ? "label" : word, words.get(at++));
            }
        }
    }

    private long matrixSize() {
        return (long) (vertices - firstMode) * (firstMode == 0 ? vertices : firstMode);
    }

    void addMatrixCell(String cell) {
        InputException.require(
                cells < matrixSize(),
                "The matrix has more than its " + Names.count(matrixSize(), "cell")
                        + ". Mend it, or the line with *Vertices.");
        int width = vertices - firstMode;
        matrix.put(
                sheets.nodes.ids.get((int) (cells / width)),
                sheets.nodes.ids.get(firstMode + (int) (cells++ % width)),
                cell);
    }

    void endMatrix() {
        InputException.require(
                cells == matrixSize(),
                "The matrix lacks some of its " + Names.count(matrixSize(), "cell") + ". Is the file cut short?");
        int first = sheets.edges.size();
        if (firstMode == 0) {
            matrix.addTo(sheets.edges, options);
        } else {
            matrix.addTwoModeTo(sheets.edges);
        }
        IntStream.range(first, relation.isEmpty() ? first : sheets.edges.size())
                .forEach(row -> sheets.edges.put(row, "relation", relation));
        matrix = new Matrix();
        cells = 0;
    }
}
