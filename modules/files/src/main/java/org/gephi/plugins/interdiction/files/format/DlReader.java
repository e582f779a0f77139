package org.gephi.plugins.interdiction.files.format;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.gephi.plugins.interdiction.files.common.InputException;
import org.gephi.plugins.interdiction.files.common.Names;
import org.gephi.plugins.interdiction.files.sheet.Sheets;
import org.gephi.plugins.interdiction.files.source.ReadOptions;
import org.gephi.plugins.interdiction.files.source.Relations;
import org.gephi.plugins.interdiction.files.source.TextFile;
import org.gephi.plugins.interdiction.files.table.Matrix;
import org.gephi.plugins.interdiction.files.table.TwoModes;

/**
 * Reads UCINET's DL: full matrices, edge lists or node lists, of one mode or two. Gephi's importer rounds the weights.
 */
public final class DlReader {
    private static final Pattern DATA = Pattern.compile("(?i)(?:^|[\\s,])data\\s*:");

    private final DlHeader header;
    private final ReadOptions options;
    private final Sheets sheets;
    private final DlNodes rows;
    private final DlNodes columns;
    private final List<String> matrixCells = new ArrayList<>();
    private int matrix;

    private DlReader(DlHeader header, ReadOptions options) {
        this.header = header;
        this.options = options;
        sheets = new Sheets(options);
        sheets.shape = header.isTwoMode ? TwoModes.SHAPE : "";
        rows = new DlNodes(header, "row", sheets.nodes);
        columns = header.isTwoMode ? new DlNodes(header, "col", sheets.nodes) : rows;
    }

    public static Sheets read(TextFile file, ReadOptions options, Consumer<String> warnings) throws IOException {
        StringBuilder header = new StringBuilder();
        List<DlReader> started = new ArrayList<>();
        file.forEachLine((line, number) -> {
            Matcher data = DATA.matcher(line);
            if (!started.isEmpty()) {
                started.get(0).readData(Words.itemsOf(line));
            } else if (data.find()) {
                started.add(new DlReader(
                        new DlHeader(header.append(line, 0, data.start()).toString(), file.bytes.size), options));
                started.get(0).readData(Words.itemsOf(line.substring(data.end())));
            } else {
                header.append(line).append('\n');
            }
        });
        InputException.require(!started.isEmpty(), file.name + " has no line with \"data:\". Is it cut short?");
        return started.get(0).finish(file.name, warnings);
    }

    private void readData(List<String> words) {
        boolean isNodeList = header.format.startsWith("nodelist");
        if (header.format.equals("fullmatrix")) {
            matrixCells.addAll(words.equals(List.of("!")) ? List.of() : words);
        } else if (words.equals(List.of("!"))) {
            matrix++;
        } else if (!words.isEmpty()) {
            InputException.require(
                    isNodeList || words.size() <= 3,
                    "An edge has two ends and a weight. Put quotes around a name that has a space in it.");
            String from = rows.find(words.get(0));
            for (String to : words.subList(1, isNodeList ? words.size() : Math.min(2, words.size()))) {
                int row = sheets.edges.addEdge("", from, columns.find(to), !header.isTwoMode);
                if (!isNodeList && words.size() > 2) {
                    sheets.edges
                            .find("weight")
                            .orElseGet(() -> sheets.edges.addField("weight", null, "1"))
                            .set(row, words.get(2));
                }
                noteRelation(row);
            }
        }
    }

    private void noteRelation(int row) {
        if (header.matrices > 1) {
            sheets.edges.put(row, "relation", header.relation(matrix));
        }
    }

    private Sheets finish(String file, Consumer<String> warnings) {
        if (header.format.equals("fullmatrix")) {
            readMatrices(file);
        }
        List<String> names = IntStream.range(0, header.matrices > 1 ? header.matrices : 0)
                .mapToObj(header::relation)
                .collect(Collectors.toList());
        return sheets.withRelation(Relations.filter(names, file, options, warnings));
    }

    private void readMatrices(String file) {
        double each =
                (double) header.rows * (header.columns - (header.hasDiagonal ? 0 : 1) + (header.embeds("row") ? 1 : 0))
                        + (header.embeds("col") ? header.columns : 0);
        InputException.require(
                matrixCells.size() == each * header.matrices,
                file + " has " + Names.count(matrixCells.size(), "value") + ", but its header asks for "
                        + (long) (each * header.matrices) + ". Is it cut short?");
        Iterator<String> cells = matrixCells.iterator();
        for (; matrix < header.matrices; matrix++) {
            List<String> targets = IntStream.range(0, header.columns)
                    .mapToObj(column -> columns.next(column, cells))
                    .collect(Collectors.toList());
            Matrix read = new Matrix();
            for (int row = 0; row < header.rows; row++) {
                String from = rows.next(row, cells);
                for (int column = 0; column < header.columns; column++) {
                    read.put(from, targets.get(column), header.hasDiagonal || row != column ? cells.next() : "");
                }
            }
            int first = sheets.edges.size();
            if (header.isTwoMode) {
                read.addTwoModeTo(sheets.edges);
            } else {
                read.addTo(sheets.edges, options);
            }
            IntStream.range(first, sheets.edges.size()).forEach(this::noteRelation);
        }
    }
}
