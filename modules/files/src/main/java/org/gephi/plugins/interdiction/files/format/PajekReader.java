package org.gephi.plugins.interdiction.files.format;

import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.gephi.plugins.interdiction.files.common.InputException;
import org.gephi.plugins.interdiction.files.common.Missing;
import org.gephi.plugins.interdiction.files.common.Names;
import org.gephi.plugins.interdiction.files.common.NumberStyle;
import org.gephi.plugins.interdiction.files.sheet.Sheet;
import org.gephi.plugins.interdiction.files.sheet.Sheets;
import org.gephi.plugins.interdiction.files.source.Limits;
import org.gephi.plugins.interdiction.files.source.ReadOptions;
import org.gephi.plugins.interdiction.files.source.TextFile;
import org.gephi.plugins.interdiction.files.table.Matrix;

/** Reads Pajek's networks. Gephi's importer makes *Edges directed, and stops after two sections. */
public final class PajekReader {
    private static final Set<String> SHAPES =
            Set.of("ellipse", "box", "diamond", "triangle", "cross", "empty", "house", "man", "woman");
    private static final List<String> AXES = List.of("x", "y", "z");

    private final Sheets sheets;
    private final long fileSize;
    private final ReadOptions options;
    private Consumer<List<String>> section = words -> {
        throw new InputException(
                "A Pajek file starts with a line like *Vertices 10. Give the file the ending of its real format.");
    };
    private Runnable atEndOfSection = () -> {};
    private String relation = "";

    /** Of a network of two modes, the number of vertices in the first. */
    private int firstMode;

    /** How many values of a matrix, a partition or a vector have been read; -1 in other sections. */
    private long values = -1;

    /** Some programs count vertices from 0. */
    private int lowest = 1;

    private int vertices;

    private PajekReader(TextFile file, ReadOptions options) {
        this.options = options;
        sheets = new Sheets(options);
        fileSize = file.bytes.size;
    }

    public static Sheets read(TextFile file, ReadOptions options) throws IOException {
        PajekReader reader = new PajekReader(file, options);
        file.forEachLine((line, number) -> {
            if (line.startsWith("*")) {
                reader.start(Words.of(line));
            } else if (!line.isEmpty() && !line.startsWith("%")) {
                reader.section.accept(Words.of(line));
            }
        });
        try {
            reader.atEndOfSection.run();
        } catch (InputException e) {
            throw new InputException(file.name + ": " + e.getMessage());
        }
        return reader.sheets;
    }

    private void start(List<String> words) {
        String kind = words.get(0).toLowerCase(Locale.ROOT);
        if (kind.equals("*vertices") && values == 0) {
            // A partition or a vector repeats the number.
            return;
        }
        atEndOfSection.run();
        atEndOfSection = () -> {};
        values = -1;
        String rest = String.join(" ", words.subList(1, words.size()));
        relation = rest.startsWith(":") ? rest.replaceFirst("^:\\s*\\d+\\s+(?=\\S)|^:", "") : "";
        switch (kind) {
            case "*network":
                sheets.putAttribute("name", String.class, rest);
                break;
            case "*vertices":
                startVertices(words);
                break;
            case "*arcs":
            case "*edges":
                section = line -> addEdge(line, kind.equals("*arcs"));
                break;
            case "*arcslist":
            case "*edgeslist":
                section = line -> line.stream()
                        .skip(1)
                        .forEach(to -> addEdge(List.of(line.get(0), to), kind.equals("*arcslist")));
                break;
            case "*matrix":
                startMatrix();
                break;
            case "*partition":
            case "*vector":
            case "*permutation":
                values = 0;
                section = line -> line.forEach(cell -> sheets.nodes.put(
                        row(String.valueOf(lowest + values++)), rest.isEmpty() ? kind.substring(1) : rest, cell));
                break;
            default:
                throw new InputException("The section " + Names.some(List.of(words.get(0)))
                        + " cannot be read. Remove it, or save the network alone.");
        }
    }

    private void startVertices(List<String> words) {
        InputException.require(vertices == 0, "The file holds more than one network. Put each in a file of its own.");
        vertices = Limits.checkClaim(words.size() > 1 ? NumberStyle.POINT.parse(words.get(1)) : 0, fileSize);
        firstMode = words.size() > 2 ? (int) NumberStyle.POINT.parse(words.get(2)) : 0;
        InputException.require(
                vertices > 0 && firstMode >= 0 && firstMode <= vertices,
                "Give the number of vertices, as in *Vertices 10.");
        IntStream.rangeClosed(1, vertices).forEach(id -> sheets.nodes.addRow(String.valueOf(id)));
        section = this::addVertex;
    }

    private void addVertex(List<String> words) {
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

    private void addEdge(List<String> words, boolean directed) {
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
        if (!relation.isEmpty()) {
            edges.put(row, "relation", relation);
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

    private void startMatrix() {
        Matrix matrix = new Matrix();
        int width = vertices - firstMode;
        long all = (long) width * (firstMode == 0 ? vertices : firstMode);
        values = 0;
        section = line -> line.forEach(cell -> {
            InputException.require(
                    values < all,
                    "The matrix has more than its " + Names.count(all, "cell")
                            + ". Mend it, or the line with *Vertices.");
            matrix.put(
                    sheets.nodes.ids.get((int) (values / width)),
                    sheets.nodes.ids.get(firstMode + (int) (values++ % width)),
                    cell);
        });
        atEndOfSection = () -> {
            InputException.require(
                    values == all,
                    "The matrix lacks some of its " + Names.count(all, "cell") + ". Is the file cut short?");
            matrix.addTo(sheets.edges, options);
        };
    }
}
