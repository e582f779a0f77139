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
import org.gephi.plugins.interdiction.core.algorithms.ParallelFor;
import org.gephi.plugins.interdiction.files.common.NumberStyle;
import org.gephi.plugins.interdiction.files.sheet.Provenance;
import org.gephi.plugins.interdiction.files.source.Progress;
import org.jspecify.annotations.Nullable;

/** Node and edge tables in which no label can act as a spreadsheet's formula. */
public final class CsvWriter {
    private static final Pattern FORMULA = Pattern.compile("^[\\s']*[-=+@]");

    /**
     * The rows that one thread turns into text at a time, and how many such chunks are held before they are written.
     */
    private static final int CHUNK = 2048;

    private static final int CHUNKS_HELD = 16;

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
        int width = layout.header.size();
        out.append(line(layout.header));
        String[] texts = new String[CHUNKS_HELD];
        // The first chunk is alone, so that whatever is computed on first use is computed by one thread.
        for (int from = 0, chunks = 1; from < elements.length; from += chunks * CHUNK, chunks = CHUNKS_HELD) {
            progress.reached((double) from / elements.length);
            int first = from;
            int count = Math.min(chunks, 1 + (elements.length - 1 - from) / CHUNK);
            ParallelFor.run(Runtime.getRuntime().availableProcessors(), count, chunk -> {
                StringBuilder lines = new StringBuilder();
                for (int i = first + chunk * CHUNK; i < Math.min(elements.length, first + (chunk + 1) * CHUNK); i++) {
                    E element = elements[i];
                    addLine(width, column -> layout.cell(element, column), lines);
                }
                texts[chunk] = lines.toString();
            });
            for (int chunk = 0; chunk < count; chunk++) {
                out.write(texts[chunk]);
            }
        }
    }

    /** Takes the rows, the header first, from something that hands them over one by one. */
    public static void writeRows(Consumer<Consumer<List<String>>> rows, Writer out) throws IOException {
        rows.accept(row -> {
            try {
                out.append(line(row));
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        });
    }

    /** With its line break. */
    public static String line(List<String> row) {
        StringBuilder line = new StringBuilder();
        addLine(row.size(), row::get, line);
        return line.toString();
    }

    /** Text that a spreadsheet would run gets an apostrophe. */
    public static String escapeFormula(String cell) {
        return FORMULA.matcher(cell).find() && Double.isNaN(NumberStyle.POINT.parse(cell)) ? "'" + cell : cell;
    }

    private static void addLine(int width, IntFunction<String> cells, StringBuilder out) {
        for (int column = 0; column < width; column++) {
            String cell = cells.apply(column);
            boolean plain = isPlain(cell);
            if (plain && column > 0) {
                out.append(',').append(cell);
            } else {
                try {
                    CSVFormat.DEFAULT.print(plain ? cell : escapeFormula(cell), out, column == 0);
                } catch (IOException e) {
                    throw new UncheckedIOException(e);
                }
            }
        }
        out.append(CSVFormat.DEFAULT.getRecordSeparator());
    }

    /** Most cells are, and need neither an escape nor quotes. */
    private static boolean isPlain(String cell) {
        for (int i = 0; i < cell.length(); i++) {
            if (!Character.isLetterOrDigit(cell.charAt(i)) && cell.charAt(i) != '.') {
                return false;
            }
        }
        return true;
    }
}
