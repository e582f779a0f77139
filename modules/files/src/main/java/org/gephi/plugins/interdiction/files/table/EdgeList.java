package org.gephi.plugins.interdiction.files.table;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gephi.plugins.interdiction.files.common.InputException;
import org.gephi.plugins.interdiction.files.common.Missing;
import org.gephi.plugins.interdiction.files.common.NumberStyle;
import org.gephi.plugins.interdiction.files.sheet.Field;
import org.gephi.plugins.interdiction.files.sheet.Sheet;
import org.gephi.plugins.interdiction.files.sheet.Sheets;
import org.gephi.plugins.interdiction.files.source.ReadOptions;
import org.gephi.plugins.interdiction.files.source.TextFile;

/** Edges with no header, as NetworkX, igraph, SNAP and KONECT write them: two ends, and perhaps a weight and more. */
final class EdgeList {
    private static final int LOOKED_AT = 1000;
    private static final Set<String> EXTENSIONS = Set.of("edges", "edgelist", "el", "ncol");
    private static final Pattern CELL = Pattern.compile("\"([^\"]*)\"|[^\\s\"]\\S*");
    private static final Pattern UNDIRECTED = Pattern.compile("(?i)[#%]\\s*(undirected|sym)\\b");

    /** One item of a Python dictionary. */
    private static final Pattern ITEM =
            Pattern.compile("\\G[{,]\\s*'([^']*)':\\s*(?:'([^']*)'|\"([^\"]*)\"|np\\.\\w+\\(([^)]*)\\)|(\\[[^]]*]|"
                    + "\\([^)]*\\)|[^,}]*))");

    private final Sheets sheets;
    private final String separator;
    private boolean directed = true;
    private int width;

    private EdgeList(ReadOptions options, String separator) {
        sheets = new Sheets(options);
        this.separator = separator;
    }

    /** Empty if the first row looks more like a header than like an edge. */
    static Optional<Sheets> read(TextFile file, ReadOptions options, Consumer<String> warnings) throws IOException {
        List<String> lines = file.firstLines(LOOKED_AT).stream()
                .map(NumberStyle::trim)
                .filter(EdgeList::isData)
                .map(EdgeList::beforeDictionary)
                .collect(Collectors.toList());
        EdgeList list = new EdgeList(
                options,
                Stream.of("\t", ";", ",", "|")
                        .filter(mark -> lines.stream().allMatch(line -> line.contains(mark)))
                        .findFirst()
                        .filter(mark -> !mark.equals(",")
                                || !lines.stream().allMatch(line -> line.matches("[^,\\s]+\\s+[^,\\s]+\\s+\\d+,\\d+")))
                        .orElse(""));
        List<List<String>> rows = lines.stream().map(list::split).collect(Collectors.toList());
        boolean expected = EXTENSIONS.contains(file.bytes.extension())
                || file.firstLines(LOOKED_AT).stream().anyMatch(line -> line.endsWith("}"));
        if (rows.isEmpty()
                || rows.get(0).size() < 2
                || standsOut(rows)
                || !(expected || hasNumber(rows.get(0)) || recurs(rows))) {
            return Optional.empty();
        }
        file.forEachLine((line, number) -> list.read(line));
        if (!expected && !hasNumber(rows.get(0))) {
            warnings.accept(file.name
                    + " seems to have no header, so its first row was read as an edge. If it is"
                    + " a header, name its columns Source and Target.");
        }
        for (Field field : list.sheets.edges.fields) {
            field.style = Optional.ofNullable(options.decimalMark)
                    .or(() -> NumberStyle.revealedBy(field.filled()))
                    .orElse(NumberStyle.POINT);
            boolean doubtful = options.decimalMark == null
                    && NumberStyle.revealedBy(field.filled()).isEmpty()
                    && field.isNumeric()
                    && field.filled().anyMatch(cell -> cell.contains(","));
            if (doubtful) {
                throw new InputException(
                        file.name + " has numbers like 1,234. Say which decimal mark it uses.", "--decimal-mark");
            } else if (field.style == NumberStyle.COMMA) {
                field.normalise();
            }
        }
        return Optional.of(list.sheets);
    }

    private static boolean hasNumber(List<String> row) {
        return row.stream().limit(3).anyMatch(NumberStyle::isNumber);
    }

    /** Whether the first row has text over a column of numbers. */
    private static boolean standsOut(List<List<String>> rows) {
        List<String> first = rows.get(0);
        return rows.size() > 1
                && IntStream.range(0, first.size())
                        .anyMatch(column -> !NumberStyle.isNumber(first.get(column))
                                && !Missing.is(first.get(column))
                                && !first.get(column).isEmpty()
                                && (column > 1 || !hasNumber(first))
                                && rows.stream()
                                        .skip(1)
                                        .allMatch(row -> column < row.size() && NumberStyle.isNumber(row.get(column))));
    }

    private static boolean recurs(List<List<String>> rows) {
        List<String> ends = rows.get(0).subList(0, 2);
        return rows.stream().skip(1).anyMatch(row -> row.stream().limit(2).anyMatch(ends::contains));
    }

    private static boolean isData(String line) {
        return !line.isEmpty() && !line.startsWith("#") && !line.startsWith("%");
    }

    private static String beforeDictionary(String line) {
        return line.endsWith("}") && line.indexOf('{') > 0 ? line.substring(0, line.indexOf('{') - 1) : line;
    }

    private List<String> split(String line) {
        if (separator.isEmpty()) {
            return CELL.matcher(line)
                    .results()
                    .map(cell -> cell.group(cell.group(1) == null ? 0 : 1))
                    .collect(Collectors.toList());
        }
        return line.contains("\"")
                ? CsvTable.split(line, separator.charAt(0))
                : Arrays.stream(line.split(Pattern.quote(separator), -1))
                        .map(NumberStyle::trim)
                        .collect(Collectors.toList());
    }

    private void read(String line) {
        Sheet edges = sheets.edges;
        if (!isData(line)) {
            directed &= edges.size() > 0 || !UNDIRECTED.matcher(line).lookingAt();
            return;
        }
        String plain = beforeDictionary(line);
        List<String> cells = split(plain);
        InputException.require(
                cells.size() > 1 && !cells.get(0).isEmpty() && !cells.get(1).isEmpty(),
                "An edge needs two ends. Add the other, or remove the row.");
        width = edges.size() == 0 ? cells.size() : width;
        InputException.require(
                cells.size() <= Math.max(width, 3)
                        && (cells.size() < 3 || cells.size() == width || NumberStyle.isNumber(cells.get(2))),
                "This row has " + cells.size() + " cells, but the first has " + width
                        + ". Put quotes around a name that has a space in it, or add a header.");
        int row = edges.addEdge("", cells.get(0), cells.get(1), directed);
        for (int column = 2; column < cells.size(); column++) {
            edges.put(row, column == 2 ? "weight" : "column" + (column + 1), cells.get(column));
        }
        String dictionary = line.substring(Math.min(line.length(), plain.length() + 1));
        int read = 0;
        for (Matcher item = ITEM.matcher(dictionary); item.find(); read = item.end()) {
            edges.put(
                    row,
                    item.group(1),
                    IntStream.rangeClosed(2, 5)
                            .mapToObj(item::group)
                            .filter(Objects::nonNull)
                            .findFirst()
                            .orElse(""));
        }
        InputException.require(
                dictionary.length() - read <= 2,
                "Cannot read the attributes " + dictionary + ". Write the graph as GraphML.");
    }
}
