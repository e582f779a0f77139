package org.gephi.plugins.interdiction.files.format;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.gephi.plugins.interdiction.files.common.InputException;
import org.gephi.plugins.interdiction.files.common.Names;
import org.gephi.plugins.interdiction.files.common.NumberStyle;
import org.gephi.plugins.interdiction.files.sheet.Sheets;
import org.gephi.plugins.interdiction.files.source.Limits;
import org.gephi.plugins.interdiction.files.source.ReadOptions;
import org.gephi.plugins.interdiction.files.source.TextFile;
import org.gephi.plugins.interdiction.files.table.Matrix;

/** Reads UCINET's DL: a full matrix, an edge list or a node list. Gephi's importer rounds the weights. */
public final class DlReader {
    private static final Pattern DATA = Pattern.compile("(?i)(?:^|[\\s,])data\\s*:");
    private static final Pattern SETTING = Pattern.compile("(?i)\\b(n|nm|format|diagonal)(?:\\s*=\\s*|\\s+)(\\w+)");
    private static final Pattern EMBEDDED = Pattern.compile("(?i)\\blabels\\s*=?\\s*embedded");
    private static final Pattern LABELS = Pattern.compile("(?i)\\b(?:(row|column|col|matrix|level)\\s+)?labels\\s*:");

    private final ReadOptions options;
    private final long fileSize;
    private final Sheets sheets;
    private final StringBuilder header = new StringBuilder();
    private final Map<String, String> settings = new HashMap<>();
    private final List<String> labels = new ArrayList<>();
    private final List<String> matrixCells = new ArrayList<>();
    private final Set<String> listed = new HashSet<>();
    private boolean inData;
    private boolean embedded;
    private int size;
    private int relation = 1;

    private DlReader(TextFile file, ReadOptions options) {
        this.options = options;
        fileSize = file.bytes.size;
        sheets = new Sheets(options);
    }

    public static Sheets read(TextFile file, ReadOptions options) throws IOException {
        DlReader reader = new DlReader(file, options);
        file.forEachLine((line, number) -> reader.readLine(line));
        InputException.require(reader.inData, file.name + " has no line with \"data:\". Is it cut short?");
        if (reader.is("fullmatrix")) {
            reader.readMatrix(file.name);
        }
        return reader.sheets;
    }

    private boolean is(String format) {
        return settings.getOrDefault("format", "fullmatrix").equals(format);
    }

    private void readLine(String line) {
        Matcher data = DATA.matcher(line);
        if (inData) {
            readData(Words.itemsOf(line));
        } else if (data.find()) {
            readHeader(header.append(line, 0, data.start()).toString());
            inData = true;
            readData(Words.itemsOf(line.substring(data.end())));
        } else {
            header.append(line).append('\n');
        }
    }

    private void readHeader(String text) {
        List<MatchResult> lists = LABELS.matcher(text).results().collect(Collectors.toList());
        SETTING.matcher(text)
                .results()
                .forEach(found -> settings.putIfAbsent(
                        found.group(1).toLowerCase(Locale.ROOT), found.group(2).toLowerCase(Locale.ROOT)));
        settings.computeIfPresent(
                "format",
                (key, format) -> Map.of("fm", "fullmatrix", "el1", "edgelist1", "nl1", "nodelist1")
                        .getOrDefault(format, format));
        embedded = EMBEDDED.matcher(text).find();
        size = Limits.checkClaim(NumberStyle.POINT.parse(settings.getOrDefault("n", "0")), fileSize);
        InputException.require(
                size > 0
                        && (is("edgelist1")
                                || is("nodelist1")
                                || (is("fullmatrix")
                                        && settings.getOrDefault("nm", "1").equals("1"))),
                "Of DL files, those with n= and one fullmatrix, an edgelist1 or a nodelist1 can be"
                        + " read. Save it as one of those.");
        for (int i = 0; i < lists.size() && labels.isEmpty(); i++) {
            if (!String.valueOf(lists.get(i).group(1)).matches("(?i)matrix|level")) {
                Words.itemsOf(text.substring(
                                lists.get(i).end(),
                                i + 1 < lists.size() ? lists.get(i + 1).start() : text.length()))
                        .stream()
                        .limit(size)
                        .forEach(labels::add);
            }
        }
        if (embedded) {
            labels.forEach(this::node);
        } else {
            IntStream.range(0, size)
                    .forEach(node -> sheets.nodes.put(
                            sheets.nodes.addRow(String.valueOf(node + 1)),
                            "label",
                            node < labels.size() ? labels.get(node) : ""));
        }
    }

    private String node(String name) {
        if (embedded) {
            InputException.require(!name.isEmpty(), "A node has an empty name. Give it one.");
            if (listed.add(name)) {
                sheets.nodes.addRow(name);
            }
            return name;
        }
        double number = NumberStyle.POINT.parse(name);
        InputException.require(
                number >= 1 && number <= size && number == (int) number,
                Names.some(List.of(name)) + " is not the number of one of the " + size
                        + " nodes. If it is a name, add \"labels embedded\" to the header.");
        return String.valueOf((int) number);
    }

    private void readData(List<String> words) {
        if (is("fullmatrix")) {
            matrixCells.addAll(words);
        } else if (words.equals(List.of("!"))) {
            relation++;
        } else if (!words.isEmpty()) {
            InputException.require(
                    is("nodelist1") || words.size() <= 3,
                    "An edge has two ends and a weight. Put quotes around a name that has a space in it.");
            String from = node(words.get(0));
            for (String to : words.subList(1, is("nodelist1") ? words.size() : Math.min(2, words.size()))) {
                int row = sheets.edges.addEdge("", from, node(to), true);
                if (is("edgelist1") && words.size() > 2) {
                    sheets.edges
                            .find("weight")
                            .orElseGet(() -> sheets.edges.addField("weight", null, "1"))
                            .set(row, words.get(2));
                }
                if (!settings.getOrDefault("nm", "1").equals("1")) {
                    sheets.edges.put(row, "relation", String.valueOf(relation));
                }
            }
        }
    }

    private void readMatrix(String file) {
        boolean hasDiagonal = !settings.getOrDefault("diagonal", "").equals("absent");
        long all = (long) size * (size - (hasDiagonal ? 0 : 1) + (embedded ? 2 : 0));
        InputException.require(
                matrixCells.size() == all,
                file + " has " + Names.count(matrixCells.size(), "value") + ", but its header asks for " + all
                        + ". Is it cut short?");
        Iterator<String> cells = matrixCells.iterator();
        List<String> columns = IntStream.rangeClosed(1, size)
                .mapToObj(column -> node(embedded ? cells.next() : String.valueOf(column)))
                .collect(Collectors.toList());
        Matrix matrix = new Matrix();
        for (int row = 0; row < size; row++) {
            String from = embedded ? node(cells.next()) : columns.get(row);
            for (int column = 0; column < size; column++) {
                matrix.put(from, columns.get(column), hasDiagonal || row != column ? cells.next() : "");
            }
        }
        matrix.addTo(sheets.edges, options);
    }
}
