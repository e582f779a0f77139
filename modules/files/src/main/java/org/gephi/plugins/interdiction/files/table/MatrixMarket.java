package org.gephi.plugins.interdiction.files.table;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gephi.plugins.interdiction.files.common.InputException;
import org.gephi.plugins.interdiction.files.common.Names;
import org.gephi.plugins.interdiction.files.common.NumberStyle;
import org.gephi.plugins.interdiction.files.sheet.Sheets;
import org.gephi.plugins.interdiction.files.source.Limits;
import org.gephi.plugins.interdiction.files.source.ReadOptions;
import org.gephi.plugins.interdiction.files.source.TextFile;

/**
 * Reads Matrix Market's coordinate format. A symmetric matrix is undirected, and one that is not square has two modes.
 */
final class MatrixMarket {
    private final Sheets sheets;
    private final long fileSize;
    private final boolean symmetric;
    private int rows;
    private int columns;
    private double entries = -1;

    private MatrixMarket(TextFile file, boolean symmetric, ReadOptions options) {
        this.symmetric = symmetric;
        fileSize = file.bytes.size;
        sheets = new Sheets(options);
    }

    static Sheets read(TextFile file, String banner, ReadOptions options) throws IOException {
        List<String> words = List.of(banner.toLowerCase(Locale.ROOT).split("\\s+", -1));
        InputException.require(
                Stream.of("array", "complex", "hermitian", "skew-symmetric").noneMatch(words::contains),
                file.name
                        + " is a kind of Matrix Market file that is not read as a network. Save it in the"
                        + " coordinate format, general or symmetric, with real numbers or as a pattern.");
        MatrixMarket reader = new MatrixMarket(file, words.contains("symmetric"), options);
        file.forEachLine((line, number) -> {
            if (!line.isEmpty() && !line.startsWith("%")) {
                reader.read(line.split("[\\s,]+", -1));
            }
        });
        InputException.require(
                reader.sheets.edges.size() == reader.entries,
                file.name + " has " + Names.count(reader.sheets.edges.size(), "edge")
                        + ", but its line of sizes says otherwise. Is it cut short, or does it lack that line?");
        return reader.sheets;
    }

    private void read(String[] cells) {
        if (entries < 0) {
            readSizes(cells);
            return;
        }
        InputException.require(
                cells.length == 2 || cells.length == 3,
                "An entry has a row, a column and perhaps a value. Mend this one.");
        String column = index(cells[1], columns);
        int row = sheets.edges.addEdge(
                "",
                index(cells[0], rows),
                rows == columns ? column : TwoModes.second(column),
                !symmetric && rows == columns);
        if (cells.length > 2) {
            sheets.edges.put(row, "weight", cells[2]);
        }
    }

    private void readSizes(String[] cells) {
        InputException.require(
                cells.length == 3 && Arrays.stream(cells).allMatch(cell -> cell.matches("\\d+")),
                "Here should come the numbers of rows, columns and entries. Add that line.");
        rows = Limits.checkClaim(Double.parseDouble(cells[0]), fileSize);
        columns = Limits.checkClaim(Double.parseDouble(cells[1]), fileSize);
        entries = Double.parseDouble(cells[2]);
        Limits.checkCount((int) entries);
        if (rows == columns) {
            IntStream.rangeClosed(1, rows).forEach(id -> sheets.nodes.addRow(String.valueOf(id)));
        } else {
            sheets.shape = TwoModes.SHAPE;
            IntStream.rangeClosed(1, rows).forEach(id -> TwoModes.add(sheets.nodes, String.valueOf(id), 1));
            IntStream.rangeClosed(1, columns)
                    .forEach(id -> TwoModes.add(sheets.nodes, TwoModes.second(String.valueOf(id)), 2));
        }
    }

    private static String index(String cell, int most) {
        double index = NumberStyle.POINT.parse(cell);
        InputException.require(
                index >= 1 && index <= most && index == (int) index,
                Names.some(List.of(cell)) + " is not a number from 1 to " + most + ". Mend it, or the line of sizes.");
        return String.valueOf((int) index);
    }
}
