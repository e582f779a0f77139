package org.gephi.plugins.interdiction.files.table;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.BiPredicate;
import java.util.function.ObjLongConsumer;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.gephi.plugins.interdiction.files.common.InputException;
import org.gephi.plugins.interdiction.files.common.Markup;
import org.gephi.plugins.interdiction.files.common.Names;
import org.gephi.plugins.interdiction.files.common.NumberStyle;
import org.gephi.plugins.interdiction.files.source.TextFile;

/** A CSV file's separator and header, found by looking for the columns that it must have. */
final class CsvTable {
    /** Spaces come last, since any title has them. */
    private static final List<List<Character>> SEPARATORS = List.of(List.of(',', ';', '\t', '|'), List.of(' '));

    /** As in SNAP's files, whose last comment is the header. */
    private static final Pattern COMMENT = Pattern.compile("[#%] ");

    private static final int MAX_LINES_ABOVE_HEADER = 100;

    /** The apostrophe with which text that looks like a formula was exported. */
    private static final Pattern FORMULA_GUARD = Pattern.compile("^'(?='*[-=+@])");

    private final TextFile file;
    private final char separator;
    private final int headerLine;
    private final List<String> header;
    private final boolean hasComments;
    private final List<String> above;

    private CsvTable(TextFile file, char separator, List<String> above, List<String> header, boolean hasComments) {
        this.above = above;
        this.hasComments = hasComments;
        this.file = file;
        this.separator = separator;
        headerLine = above.size() + 1;
        this.header = header;
    }

    static Optional<CsvTable> search(TextFile file, Predicate<CsvTable> isRight) throws IOException {
        List<String> lines = file.firstLines(MAX_LINES_ABOVE_HEADER + 1);
        for (List<Character> separators : SEPARATORS) {
            for (int line = 0; line < Math.min(lines.size(), MAX_LINES_ABOVE_HEADER); line++) {
                for (char separator : separators) {
                    Optional<CsvTable> table = at(file, lines, line, separator).filter(isRight);
                    if (table.isPresent()) {
                        return table;
                    }
                }
            }
        }
        return Optional.empty();
    }

    private static Optional<CsvTable> at(TextFile file, List<String> lines, int line, char separator) {
        String text = lines.get(line);
        boolean commented = COMMENT.matcher(text).lookingAt();
        List<String> header = split(commented ? text.substring(2) : text, separator);
        List<String> next = line + 1 < lines.size() ? split(lines.get(line + 1), separator) : List.of();
        if (separator == ' ') {
            header.removeIf(String::isEmpty);
        }
        // R writes no header over the names of its rows.
        if (!header.isEmpty()
                && next.stream().filter(cell -> !cell.isEmpty()).count() == header.size() + 1L
                && (next.get(0).equals(header.get(0)) || lines.get(line + 1).startsWith("\"1\""))) {
            header.add(0, "");
        }
        boolean fits = next.size() == header.size()
                || next.stream().filter(cell -> !cell.isEmpty()).count() == header.size();
        return fits || (separator != ' ' && !commented)
                ? Optional.of(new CsvTable(file, separator, lines.subList(0, line), header, commented))
                : Optional.empty();
    }

    /** The names in what looks most like a header. */
    static List<String> likelyHeader(TextFile file) throws IOException {
        List<String> widest = List.of();
        for (List<Character> separators : SEPARATORS) {
            for (String line : widest.size() > 1 ? List.<String>of() : file.firstLines(5)) {
                for (char separator : separators) {
                    List<String> cells = split(line, separator);
                    cells.removeIf(String::isEmpty);
                    widest = cells.size() > widest.size() ? cells : widest;
                }
            }
        }
        return widest;
    }

    static List<String> split(String line, char separator) {
        try (CSVParser parser = CSVParser.parse(line, format(separator))) {
            return parser.getRecords().stream().findFirst().map(CsvTable::cells).orElseGet(ArrayList::new);
        } catch (IOException | UncheckedIOException e) {
            // A title may have any quotes in it.
            return new ArrayList<>();
        }
    }

    private static CSVFormat format(char separator) {
        return CSVFormat.DEFAULT
                .builder()
                .setDelimiter(separator)
                .setIgnoreEmptyLines(false)
                .setIgnoreSurroundingSpaces(separator != '\t' && separator != ' ')
                .build();
    }

    private static List<String> cells(Iterable<String> record) {
        List<String> cells = new ArrayList<>();
        for (String raw : record) {
            String cell = NumberStyle.trim(Markup.withoutControls(raw));
            cells.add(cell.startsWith("'") ? FORMULA_GUARD.matcher(cell).replaceFirst("") : cell);
        }
        return cells;
    }

    // This runs for every row, where a stream would take longer than the parser.
    private static boolean isEmptyFrom(List<String> cells, int first) {
        for (int i = first; i < cells.size(); i++) {
            if (!cells.get(i).isEmpty()) {
                return false;
            }
        }
        return true;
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

    /** Whether the header is the file's first line, and no comment. */
    boolean startsTheFile() {
        return above.isEmpty() && !hasComments;
    }

    /** The filled cells of each line above the header that is no comment. */
    Stream<List<String>> linesAbove() {
        return above.stream()
                .filter(line -> !line.isBlank() && !line.startsWith("#") && !line.startsWith("%"))
                .map(line -> split(line, separator).stream()
                        .filter(cell -> !cell.isEmpty())
                        .collect(Collectors.toList()));
    }

    /** Whether a line above the header looks like data rather than a title, so that this table would leave it out. */
    boolean hasRowsAbove() {
        return linesAbove()
                .anyMatch(cells -> cells.size() > 1
                        && (cells.stream().allMatch(NumberStyle::isNumber)
                                || (!header.get(0).isEmpty() && cells.contains(header.get(0)))
                                || (cells.size() >= header.size()
                                        && NumberStyle.isNumber(cells.get(cells.size() - 1)))));
    }

    /** The column with the first of these names that there is, or -1. */
    int indexOf(String... names) {
        return Arrays.stream(names)
                .flatMapToInt(name -> header.contains(name)
                        ? IntStream.of(header.indexOf(name))
                        : IntStream.range(0, header.size())
                                .filter(i -> header.get(i).equalsIgnoreCase(name)))
                .findFirst()
                .orElse(-1);
    }

    /** Gives each row that is not empty, as wide as the header, with its line. An input error gets that line. */
    void forEachLine(ObjLongConsumer<List<String>> action) throws IOException {
        walk(file.open(), (cells, line) -> {
            action.accept(cells, line);
            return true;
        });
    }

    /** A look at the rows, which ends with the first that fits. */
    boolean anyRow(Predicate<List<String>> fits) throws IOException {
        return !walk(file.peek(), (cells, line) -> !fits.test(cells));
    }

    /** Tells whether it came to the end. */
    private boolean walk(BufferedReader text, BiPredicate<List<String>, Long> goOn) throws IOException {
        long line = headerLine + 1L;
        try (BufferedReader reader = text) {
            for (int skipped = 0; skipped < headerLine; skipped++) {
                reader.readLine();
            }
            Records records =
                    file.hasQuotes() ? Records.quoted(reader, format(separator)) : Records.plain(reader, separator);
            int previousWidth = 0;
            while (records.hasNext()) {
                List<String> cells = cells(records.next());
                int width = cells.size();
                if (!isEmptyFrom(cells, 0)
                        && !cells.equals(header)
                        && !(hasComments && cells.get(0).startsWith("#"))) {
                    if (width < Math.min(previousWidth, header.size())
                            && !file.endsWithLineBreak()
                            && !records.hasNext()) {
                        throw new InputException("The last row has too few cells. Is the file cut short?");
                    }
                    if (!goOn.test(fitted(cells), line)) {
                        return false;
                    }
                    previousWidth = width;
                }
                line = headerLine + records.linesRead() + 1;
            }
            return true;
        } catch (InputException e) {
            throw file.error(line, e.getMessage());
        } catch (CancellationException e) {
            throw e;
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
        if (separator == ' ' && cells.size() != header.size()) {
            // The columns are lined up with runs of spaces, so that an empty cell cannot be told.
            cells.removeIf(String::isEmpty);
            InputException.require(
                    cells.size() >= header.size(),
                    "This row has " + Names.count(cells.size(), "cell") + ", but the header has " + header.size()
                            + ". Write NA for an empty one.");
        }
        if (!isEmptyFrom(cells, header.size())) {
            throw new InputException("This row has " + cells.size() + " cells, but the header has " + header.size()
                    + ". Put quotes around a value that contains the separator.");
        }
        for (String cell : cells) {
            InputException.require(
                    !hasSwallowedRows(cell),
                    "A quoted cell runs on over what look like further rows. Remove the stray quotes.");
        }
        while (cells.size() < header.size()) {
            cells.add("");
        }
        return cells.size() == header.size() ? cells : cells.subList(0, header.size());
    }
}
