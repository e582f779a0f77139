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
    private static final String IF_ADJACENCY_LIST = " If this is an adjacency list, give it the ending .adjlist.";
    private static final Pattern CELL = Pattern.compile("\"([^\"]*)\"|[^\\s\"]\\S*");

    /** One item of a Python dictionary. */
    private static final Pattern ITEM =
            Pattern.compile("\\G[{,]\\s*'([^']*)':\\s*(?:'([^']*)'|\"([^\"]*)\"|np\\.\\w+\\(([^)]*)\\)|(\\[[^]]*]|"
                    + "\\([^)]*\\)|[^,}]*))");

    private final Sheets sheets;
    private final String separator;
    private final boolean directed;
    private final boolean twoMode;
    private int width;

    private EdgeList(ReadOptions options, Preamble declared, String separator) {
        directed = !declared.isUndirected();
        twoMode = declared.isTwoMode();
        sheets = new Sheets(options);
        this.separator = separator;
    }

    /** Whether the file's ending or its comments say that it is one. */
    static boolean isDeclared(TextFile file, Preamble declared) {
        return EXTENSIONS.contains(file.bytes.extension()) || declared.isTwoMode();
    }

    /**
     * Or else a matrix without names, or an adjacency list. Empty if the first row looks more like a header than like
     * an edge.
     */
    static Optional<Sheets> read(TextFile file, Preamble declared, ReadOptions options, Consumer<String> warnings)
            throws IOException {
        List<String> lines = file.firstLines(LOOKED_AT).stream()
                .map(NumberStyle::trim)
                .filter(EdgeList::isData)
                .map(EdgeList::beforeDictionary)
                .collect(Collectors.toList());
        EdgeList list = new EdgeList(options, declared, separatorOf(lines));
        List<List<String>> rows =
                lines.stream().map(list::split).filter(row -> !row.isEmpty()).collect(Collectors.toList());
        boolean expected = isDeclared(file, declared)
                || file.firstLines(LOOKED_AT).stream().anyMatch(line -> line.endsWith("}"));
        BareRows bare = new BareRows(file, rows, line -> isData(line) ? list.split(line) : List.of());
        if (file.bytes.extension().equals("adjlist")) {
            return Optional.of(bare.asAdjacencyList(options));
        } else if (!expected && !rows.isEmpty() && bare.looksLikeAdjacencyList()) {
            warnings.accept(file.name
                    + " was read as an adjacency list: each row is a node, and then those that it"
                    + " leads to. If it is a list of edges, add a header with Source and Target.");
            return Optional.of(bare.asAdjacencyList(options));
        } else if (rows.isEmpty()
                || rows.get(0).size() < 2
                || standsOut(rows)
                || !(expected || hasNumber(rows.get(0)) || recurs(rows))) {
            return Optional.empty();
        }
        Optional<Sheets> matrix = expected ? Optional.empty() : bare.asMatrix(options, warnings);
        if (matrix.isEmpty() && !expected && !hasNumber(rows.get(0))) {
            warnings.accept(file.name + " seems to have no header, so its first row was read as an edge. If it is"
                    + " a header, name its columns Source and Target.");
        }
        Sheets sheets = matrix.isPresent() ? matrix.get() : list.readAll(file);
        settleDecimalMarks(sheets.edges, file, options);
        return Optional.of(sheets);
    }

    /** Empty for runs of spaces. A row of an adjacency list may have one cell, and so no separator. */
    private static String separatorOf(List<String> lines) {
        return Stream.of("\t", ";", ",", "|")
                .filter(mark -> lines.stream().anyMatch(line -> line.contains(mark)))
                .filter(mark -> lines.stream().allMatch(line -> line.contains(mark) || line.matches("[^\\s;,|]+")))
                .findFirst()
                .filter(mark -> !mark.equals(",")
                        || !lines.stream().allMatch(line -> line.matches("[^,\\s]+\\s+[^,\\s]+\\s+\\d+,\\d+")))
                .orElse("");
    }

    private Sheets readAll(TextFile file) throws IOException {
        sheets.shape = "a list of edges with no header";
        file.forEachLine((line, number) -> read(line));
        if (twoMode) {
            TwoModes.listNodes(sheets);
        }
        return sheets;
    }

    private static void settleDecimalMarks(Sheet edges, TextFile file, ReadOptions options) {
        for (Field field : edges.fields) {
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

            return;
        }
        String plain = beforeDictionary(line);
        List<String> cells = split(plain);
        InputException.require(
                cells.size() > 1 && !cells.get(0).isEmpty() && !cells.get(1).isEmpty(),
                "An edge needs two ends. Add the other, or remove the row." + IF_ADJACENCY_LIST);
        width = edges.size() == 0 ? cells.size() : width;
        InputException.require(
                cells.size() <= Math.max(width, 3)
                        && (cells.size() < 3 || cells.size() == width || NumberStyle.isNumber(cells.get(2))),
                "This row has " + cells.size() + " cells, but the first has " + width
                        + ". Put quotes around a name that has a space in it, or add a header." + IF_ADJACENCY_LIST);
        int row = edges.addEdge("", cells.get(0), twoMode ? TwoModes.second(cells.get(1)) : cells.get(1), directed);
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
