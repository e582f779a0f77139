package org.gephi.plugins.interdiction.files.input;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.ObjLongConsumer;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.gephi.plugins.interdiction.files.common.InputException;
import org.gephi.plugins.interdiction.files.common.NumberStyle;

/** A CSV file's separator and header, found by looking for the columns that it must have. */
final class CsvTable {
    private static final char[] SEPARATORS = {',', ';', '\t', '|'};
    private static final int MAX_LINES_ABOVE_HEADER = 100;

    /** The apostrophe with which text that looks like a formula was exported. */
    private static final Pattern FORMULA_GUARD = Pattern.compile("^'(?='*[-=+@])");

    /** Control characters that no GEXF, GraphML or project can hold. */
    private static final Pattern NOT_XML = Pattern.compile("[\\x00-\\x1F&&[^\\t\\r\\n]]");

    private final TextFile file;
    private final char separator;
    private final int headerLine;
    private final List<String> header;

    private CsvTable(TextFile file, char separator, int headerLine, List<String> header) {
        this.file = file;
        this.separator = separator;
        this.headerLine = headerLine;
        this.header = header;
    }

    static CsvTable find(TextFile file, Predicate<CsvTable> isRight, String needed) throws IOException {
        return search(file, isRight)
                .orElseThrow(() -> new InputException(file.path() + " has no header row with " + needed
                        + ". Add one, with commas, semicolons or tabs between the names."));
    }

    static Optional<CsvTable> search(TextFile file, Predicate<CsvTable> isRight) throws IOException {
        try (BufferedReader reader = file.open()) {
            String line = reader.readLine();
            for (int number = 1; line != null && number <= MAX_LINES_ABOVE_HEADER; number++, line = reader.readLine()) {
                for (char separator : SEPARATORS) {
                    CsvTable table = new CsvTable(file, separator, number, split(line, separator));
                    if (isRight.test(table)) {
                        return Optional.of(table);
                    }
                }
            }
        }
        return Optional.empty();
    }

    private static List<String> split(String line, char separator) {
        try (CSVParser parser = CSVParser.parse(line, format(separator))) {
            return parser.getRecords().stream().findFirst().map(CsvTable::cells).orElse(List.of());
        } catch (IOException | UncheckedIOException e) {
            // A title may have any quotes in it.
            return List.of();
        }
    }

    private static CSVFormat format(char separator) {
        return CSVFormat.DEFAULT
                .builder()
                .setDelimiter(separator)
                .setIgnoreEmptyLines(false)
                .setIgnoreSurroundingSpaces(separator != '\t')
                .build();
    }

    private static List<String> cells(CSVRecord record) {
        List<String> cells = new ArrayList<>(record.size());
        for (String raw : record) {
            String cell = NumberStyle.trim(
                    raw.chars().allMatch(c -> c >= ' ')
                            ? raw
                            : NOT_XML.matcher(raw).replaceAll(" "));
            cells.add(cell.startsWith("'") ? FORMULA_GUARD.matcher(cell).replaceFirst("") : cell);
        }
        return cells;
    }

    TextFile file() {
        return file;
    }

    char separator() {
        return separator;
    }

    List<String> header() {
        return header;
    }

    /** The column with the first of these names that there is, or -1. */
    int indexOf(String... names) {
        return Arrays.stream(names)
                .flatMapToInt(name -> IntStream.range(0, header.size())
                        .filter(i -> header.get(i).equalsIgnoreCase(name)))
                .findFirst()
                .orElse(-1);
    }

    /** Gives each row that is not empty, as wide as the header. An input error gets the row's line. */
    void forEachRow(Consumer<List<String>> action) throws IOException {
        forEachLine((cells, line) -> action.accept(cells));
    }

    /** The same, with the number of each row's line. */
    void forEachLine(ObjLongConsumer<List<String>> action) throws IOException {
        long line = headerLine + 1L;
        try (BufferedReader reader = file.open()) {
            for (int skipped = 0; skipped < headerLine; skipped++) {
                reader.readLine();
            }
            CSVParser parser = new CSVParser(reader, format(separator));
            int previousWidth = 0;
            for (Iterator<CSVRecord> records = parser.iterator(); records.hasNext(); ) {
                List<String> cells = cells(records.next());
                int width = cells.size();
                if (cells.stream().anyMatch(cell -> !cell.isEmpty()) && !cells.equals(header)) {
                    if (width < Math.min(previousWidth, header.size())
                            && !file.endsWithLineBreak()
                            && !records.hasNext()) {
                        throw new InputException("The last row has too few cells. Is the file cut short?");
                    }
                    action.accept(fitted(cells), line);
                    previousWidth = width;
                }
                line = headerLine + parser.getCurrentLineNumber() + 1;
            }
        } catch (InputException e) {
            throw file.error(line, e.getMessage());
        } catch (IllegalStateException | UncheckedIOException e) {
            throw file.error(line, "A quoted cell is not closed properly. Write a quote inside a cell as two quotes.");
        }
    }

    private boolean hasSwallowedRows(String cell) {
        long breaks = cell.indexOf('\n') < 0 ? 0 : cell.lines().count() - 1;
        return breaks > 0
                && header.size() > 1
                && cell.chars().filter(c -> c == separator).count() == breaks * (header.size() - 1);
    }

    private List<String> fitted(List<String> cells) {
        if (cells.stream().skip(header.size()).anyMatch(cell -> !cell.isEmpty())) {
            throw new InputException("This row has " + cells.size() + " cells, but the header has " + header.size()
                    + ". Put quotes around a value that contains the separator.");
        }
        if (cells.stream().anyMatch(this::hasSwallowedRows)) {
            throw new InputException(
                    "A quoted cell runs on over what look like further rows. Remove the stray quotes.");
        }
        cells.addAll(Collections.nCopies(Math.max(0, header.size() - cells.size()), ""));
        return cells;
    }
}
