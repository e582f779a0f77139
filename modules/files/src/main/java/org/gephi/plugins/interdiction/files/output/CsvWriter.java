package org.gephi.plugins.interdiction.files.output;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.gephi.graph.api.Edge;
import org.gephi.graph.api.Element;
import org.gephi.graph.api.GraphModel;
import org.gephi.plugins.interdiction.files.common.NumberStyle;
import org.gephi.plugins.interdiction.files.sheet.Provenance;
import org.gephi.plugins.interdiction.files.source.Progress;
import org.jspecify.annotations.Nullable;

/** Node and edge tables in which no label can act as a spreadsheet's formula. */
public final class CsvWriter {
    private static final Pattern FORMULA = Pattern.compile("^[\\s']*[-=+@]");

    private static final int CHUNK = 1 << 15;

    private CsvWriter() {}

    /** The overlay has cells by column id, which take the place of the graph's own or come after them. */
    public static void writeEdges(
            GraphModel model, Map<String, Function<Element, @Nullable Object>> overlay, Writer out, Progress progress)
            throws IOException {
        CsvLayout<Edge> layout = new CsvLayout<>(model.getEdgeTable(), Provenance.of(model).edges);
        layout.addStructure("Source", edge -> String.valueOf(edge.getSource().getId()));
        layout.addStructure("Target", edge -> String.valueOf(edge.getTarget().getId()));
        if (!layout.isTheUsers("Type")) {
            layout.addStructure("Type", edge -> edge.isDirected() ? "Directed" : "Undirected");
        } else if (!model.isDirected()) {
            layout.addStructure("Directed", edge -> String.valueOf(edge.isDirected()));
        }
        write(model.getGraph().getEdges().toArray(), layout, overlay, out, progress);
    }

    public static void writeNodes(
            GraphModel model, Map<String, Function<Element, @Nullable Object>> overlay, Writer out, Progress progress)
            throws IOException {
        write(
                model.getGraph().getNodes().toArray(),
                new CsvLayout<>(model.getNodeTable(), Provenance.of(model).nodes),
                overlay,
                out,
                progress);
    }

    private static <E extends Element> void write(
            E[] elements,
            CsvLayout<E> layout,
            Map<String, Function<Element, @Nullable Object>> overlay,
            Writer out,
            Progress progress)
            throws IOException {
        layout.addColumns(overlay);
        // A writer takes its lock for each cell.
        StringBuilder lines = line(layout.header.size(), layout.header::get, new StringBuilder());
        for (int i = 0; i < elements.length; i++) {
            progress.count(i, elements.length);
            E element = elements[i];
            if (line(layout.header.size(), column -> layout.cell(element, column), lines)
                            .length()
                    > CHUNK) {
                out.append(lines);
                lines.setLength(0);
            }
        }
        out.append(lines);
    }

    /** Takes the rows, the header first, from something that hands them over one by one. */
    public static void writeRows(Consumer<Consumer<List<String>>> rows, Writer out) throws IOException {
        rows.accept(row -> {
            try {
                out.write(line(row.size(), row::get, new StringBuilder()).toString());
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        });
    }

    /** Text that a spreadsheet would run gets an apostrophe. */
    public static String guarded(String cell) {
        return FORMULA.matcher(cell).find() && Double.isNaN(NumberStyle.POINT.parse(cell)) ? "'" + cell : cell;
    }

    private static StringBuilder line(int width, IntFunction<String> cells, StringBuilder out) {
        for (int column = 0; column < width; column++) {
            String cell = cells.apply(column);
            if (column > 0 && isPlain(cell)) {
                out.append(',').append(cell);
            } else {
                quote(isPlain(cell) ? cell : guarded(cell), column == 0, out);
            }
        }
        return out.append(CSVFormat.DEFAULT.getRecordSeparator());
    }

    private static void quote(String cell, boolean first, StringBuilder out) {
        try {
            CSVFormat.DEFAULT.print(cell, out, first);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Most cells are, and need neither a guard nor quotes. */
    private static boolean isPlain(String cell) {
        for (int i = 0; i < cell.length(); i++) {
            if (!Character.isLetterOrDigit(cell.charAt(i)) && cell.charAt(i) != '.') {
                return false;
            }
        }
        return true;
    }
}
