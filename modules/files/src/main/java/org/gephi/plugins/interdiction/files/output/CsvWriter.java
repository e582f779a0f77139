package org.gephi.plugins.interdiction.files.output;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;
import org.gephi.graph.api.Column;
import org.gephi.graph.api.Element;
import org.gephi.graph.api.GraphModel;
import org.gephi.graph.api.Table;
import org.gephi.plugins.interdiction.files.common.Columns;
import org.gephi.plugins.interdiction.files.common.NumberStyle;

/** Node and edge tables in which no label can act as a spreadsheet's formula. */
public final class CsvWriter {
    private static final Pattern FORMULA = Pattern.compile("^[\\s']*[-=+@]");

    private CsvWriter() {}

    public static void writeEdges(GraphModel model, Writer out) throws IOException {
        write(
                model.getGraph().getEdges().toArray(),
                model.getEdgeTable(),
                List.of("Source", "Target", "Type"),
                edge -> List.of(
                        String.valueOf(edge.getSource().getId()),
                        String.valueOf(edge.getTarget().getId()),
                        edge.isDirected() ? "Directed" : "Undirected"),
                out);
    }

    public static void writeNodes(GraphModel model, Writer out) throws IOException {
        write(model.getGraph().getNodes().toArray(), model.getNodeTable(), List.of(), node -> List.of(), out);
    }

    private static <E extends Element> void write(
            E[] elements, Table table, List<String> leading, Function<E, List<String>> leadingCells, Writer out)
            throws IOException {
        List<Column> columns = Attributes.columnsOf(table);
        List<String> header = new ArrayList<>(leading);
        header.addAll(List.of("Id", "Label"));
        for (Column column : columns) {
            String title = Columns.titleOf(column);
            while (header.stream().anyMatch(title::equalsIgnoreCase)) {
                title += "_";
            }
            header.add(title);
        }
        CSVPrinter printer = new CSVPrinter(out, CSVFormat.DEFAULT);
        print(printer, header);
        for (E element : elements) {
            List<String> cells = new ArrayList<>(leadingCells.apply(element));
            cells.add(String.valueOf(element.getId()));
            cells.add(Objects.toString(element.getLabel(), ""));
            columns.forEach(column -> cells.add(Attributes.text(element, column)));
            print(printer, cells);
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
