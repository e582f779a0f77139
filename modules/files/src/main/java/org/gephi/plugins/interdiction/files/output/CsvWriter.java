package org.gephi.plugins.interdiction.files.output;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;
import org.gephi.graph.api.Edge;
import org.gephi.graph.api.Element;
import org.gephi.graph.api.GraphModel;
import org.gephi.plugins.interdiction.files.common.NumberStyle;
import org.gephi.plugins.interdiction.files.sheet.Provenance;

/** Node and edge tables in which no label can act as a spreadsheet's formula. */
public final class CsvWriter {
    private static final Pattern FORMULA = Pattern.compile("^[\\s']*[-=+@]");

    private CsvWriter() {}

    public static void writeEdges(GraphModel model, Writer out) throws IOException {
        CsvLayout<Edge> layout = new CsvLayout<>(model.getEdgeTable(), Provenance.of(model).edges);
        layout.addStructure("Source", edge -> String.valueOf(edge.getSource().getId()));
        layout.addStructure("Target", edge -> String.valueOf(edge.getTarget().getId()));
        if (!layout.isTheUsers("Type")) {
            layout.addStructure("Type", edge -> edge.isDirected() ? "Directed" : "Undirected");
        } else if (!model.isDirected()) {
            layout.addStructure("Directed", edge -> String.valueOf(edge.isDirected()));
        }
        write(model.getGraph().getEdges().toArray(), layout, out);
    }

    public static void writeNodes(GraphModel model, Writer out) throws IOException {
        write(
                model.getGraph().getNodes().toArray(),
                new CsvLayout<>(model.getNodeTable(), Provenance.of(model).nodes),
                out);
    }

    private static <E extends Element> void write(E[] elements, CsvLayout<E> layout, Writer out) throws IOException {
        layout.addColumns();
        CSVPrinter printer = new CSVPrinter(out, CSVFormat.DEFAULT);
        print(printer, layout.header);
        for (E element : elements) {
            print(printer, layout.row(element));
        }
    }

    /** Takes the rows, the header first, from something that hands them over one by one. */
    public static void writeRows(Consumer<Consumer<List<String>>> rows, Writer out) throws IOException {
        CSVPrinter printer = new CSVPrinter(out, CSVFormat.DEFAULT);
        rows.accept(row -> {
            try {
                print(printer, row);
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        });
    }

    /** Text that a spreadsheet would run gets an apostrophe. */
    public static String guarded(String cell) {
        return FORMULA.matcher(cell).find() && Double.isNaN(NumberStyle.POINT.parse(cell)) ? "'" + cell : cell;
    }

    private static void print(CSVPrinter printer, List<String> cells) throws IOException {
        for (String cell : cells) {
            printer.print(guarded(cell));
        }
        printer.println();
    }
}
