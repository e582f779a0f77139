package org.gephi.plugins.interdiction.files.table;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.atomic.DoubleAdder;
import java.util.function.Consumer;
import java.util.function.ObjLongConsumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gephi.plugins.interdiction.core.numbers.Decimals;
import org.gephi.plugins.interdiction.files.common.Columns;
import org.gephi.plugins.interdiction.files.common.InputException;
import org.gephi.plugins.interdiction.files.common.Names;
import org.gephi.plugins.interdiction.files.common.NumberStyle;
import org.gephi.plugins.interdiction.files.sheet.Field;
import org.gephi.plugins.interdiction.files.sheet.Sheet;
import org.gephi.plugins.interdiction.files.sheet.Sheets;
import org.gephi.plugins.interdiction.files.source.Limits;
import org.gephi.plugins.interdiction.files.source.ReadOptions;
import org.gephi.plugins.interdiction.files.source.TextFile;

/** The network, node and trip files of Transportation Networks for Research. */
final class TntpReader {
    private static final Pattern METADATA = Pattern.compile("<([^>]*)>(.*)");
    private static final Pattern NET = Pattern.compile("(?i)_net(\\.tntp)$");
    private static final Pattern GAPS = Pattern.compile("[\\s;]+");
    private static final Pattern ORIGIN = Pattern.compile("(?i)origin\\s*(\\S+)");
    private static final Pattern TRIP = Pattern.compile("\\G\\s*([^\\s:;]+)\\s*:\\s*([^\\s:;]*)\\s*(?:;|$)");

    /** Published totals are rounded, and so are their terms. */
    private static final double TOTAL_SLACK = 0.001;

    private final TextFile file;
    private final Map<String, String> metadata = new HashMap<>();

    /** The last comment so far that could name the columns. */
    private String header = "";

    private TntpReader(TextFile file) {
        this.file = file;
    }

    static boolean isTntp(TextFile file) throws IOException {
        return file.bytes.extension().equals("tntp")
                || file.firstLines(5).stream().anyMatch(line -> line.trim().startsWith("<NUMBER OF "));
    }

    /** Gives each line that is neither metadata nor a comment. */
    private void forEachLine(ObjLongConsumer<String> action) throws IOException {
        file.forEachLine((line, number) -> {
            Matcher entry = METADATA.matcher(line);
            String data = line.substring(0, (line + "~").indexOf('~')).trim();
            if (entry.matches()) {
                metadata.put(
                        entry.group(1).toUpperCase(Locale.ROOT), entry.group(2).trim());
            } else if (line.startsWith("~") && Names.fold(line).contains("cap")) {
                header = line.substring(1);
            } else if (!data.isEmpty() && !data.equals(";")) {
                action.accept(data, number);
            }
        });
    }

    /** Not a number if the file does not say. */
    private double stated(String key) {
        return NumberStyle.POINT.parse(metadata.getOrDefault(key, ""));
    }

    /** The free-flow time is the cost. Nodes come from the file that is named, or from one beside the network's. */
    static Sheets readNetwork(TextFile file, ReadOptions options, Consumer<String> warnings) throws IOException {
        TntpReader reader = new TntpReader(file);
        Sheet edges = reader.links();
        Path nodeFile = options.nodes != null
                ? options.nodes
                : file.bytes
                        .path()
                        .filter(path -> NET.matcher(path.toString()).find())
                        .map(path -> Path.of(NET.matcher(path.toString()).replaceFirst("_node$1")))
                        .filter(Files::exists)
                        .orElse(null);
        Sheet nodes = nodeFile == null ? new Sheet() : Tables.readNodes(nodeFile, edges, options, warnings);
        if (nodeFile == null) {
            Stream.concat(edges.sources.stream(), edges.targets.stream())
                    .distinct()
                    .sorted(Comparator.comparingDouble(NumberStyle.POINT::parse))
                    .forEach(nodes::addRow);
        }
        reader.markZones(nodes, edges);
        return new Sheets(nodes, edges, options);
    }

    private Sheet links() throws IOException {
        Sheet sheet = new Sheet();
        List<String> titles = new ArrayList<>();
        forEachLine((line, number) -> {
            String[] cells = GAPS.split(line, -1);
            InputException.require(
                    !line.contains(":") && !ORIGIN.matcher(line).matches(),
                    "These are trips. Read the network's file, which ends in _net.tntp, and give this"
                            + " one as its trips.");
            InputException.require(
                    cells.length >= 5 && Arrays.stream(cells, 0, 5).allMatch(NumberStyle::isNumber),
                    "A link needs five numbers at least: its two ends, its capacity, its length and its"
                            + " free-flow time.");
            if (titles.isEmpty()) {
                titles.addAll(TntpColumns.titles(header, (int)
                        Arrays.stream(cells).filter(cell -> !cell.isEmpty()).count()));
                titles.forEach(title -> sheet.addField(title, null, ""));
            }
            int row = sheet.addEdge("", cells[0], cells[1], true);
            for (int column = 0; column < Math.min(titles.size(), cells.length - 2); column++) {
                sheet.fields.get(column).set(row, cells[column + 2]);
            }
            sheet.put(row, Columns.PLAIN, sheet.field(TntpColumns.TIME, null).get(row));
        });
        InputException.require(
                !(sheet.size() < stated("NUMBER OF LINKS")),
                file.name + " has " + Names.count(sheet.size(), "link") + ", but says that it has "
                        + metadata.get("NUMBER OF LINKS") + ". Is it cut short?");
        sheet.fields.removeIf(Field::isEmpty);
        return sheet;
    }

    /** Also lists the zones that the table of nodes lacks, since trips may name one that has no link. */
    private void markZones(Sheet nodes, Sheet edges) {
        double firstThrough = stated("FIRST THRU NODE");
        Set<String> listed = new HashSet<>(nodes.ids);
        boolean numberedFromOne =
                edges.sources.stream().allMatch(id -> NumberStyle.POINT.parse(id) <= stated("NUMBER OF NODES"));
        Stream<String> zones = IntStream.rangeClosed(
                        1, numberedFromOne ? Limits.checkClaim(stated("NUMBER OF ZONES"), file.bytes.size) : 0)
                .mapToObj(String::valueOf);
        Stream.concat(
                        zones,
                        Stream.concat(edges.sources.stream(), edges.targets.stream())
                                .filter(id -> NumberStyle.POINT.parse(id) < firstThrough))
                .filter(listed::add)
                .forEach(nodes::addRow);
        if (firstThrough > 1) {
            Field closed = nodes.addField(Columns.NO_THROUGH, Boolean.class, "");
            for (int row = 0; row < nodes.size(); row++) {
                closed.set(row, String.valueOf(NumberStyle.POINT.parse(nodes.ids.get(row)) < firstThrough));
            }
        }
    }

    static Sheet readNodes(TextFile file) throws IOException {
        Sheet sheet = new Sheet();
        Field x = sheet.addField("x", null, "");
        Field y = sheet.addField("y", null, "");
        new TntpReader(file).forEachLine((line, number) -> {
            String[] cells = GAPS.split(line, -1);
            if (sheet.size() > 0 || NumberStyle.isNumber(cells[0])) {
                InputException.require(
                        cells.length > 2 && NumberStyle.isNumber(cells[2]),
                        "A node needs three numbers: its id, x and y.");
                int row = sheet.addRow(cells[0]);
                x.set(row, cells[1]);
                y.set(row, cells[2]);
            }
        });
        return sheet;
    }

    static void readTrips(TextFile file, TripTable table, Consumer<String> warnings) throws IOException {
        TntpReader reader = new TntpReader(file);
        StringBuilder origin = new StringBuilder();
        DoubleAdder total = new DoubleAdder();
        reader.forEachLine((line, number) -> {
            Matcher start = ORIGIN.matcher(line);
            String rest = line;
            if (start.lookingAt()) {
                origin.replace(0, origin.length(), start.group(1));
                rest = line.substring(start.end());
            }
            InputException.require(
                    origin.length() > 0,
                    "A trip file starts with a line like \"Origin 1\". Is this the network's file?");
            int read = 0;
            for (Matcher trip = TRIP.matcher(rest); trip.find(); read = trip.end()) {
                table.add(origin.toString(), trip.group(1), trip.group(2), number);
                total.add(NumberStyle.POINT.parse(trip.group(2)));
            }
            InputException.require(
                    rest.substring(read).isBlank(),
                    "Cannot read \"" + rest.substring(read).trim() + "\". Write each trip as DESTINATION : WEIGHT;");
        });
        double stated = reader.stated("TOTAL OD FLOW");
        if (Math.abs(total.sum() - stated) > TOTAL_SLACK * stated) {
            warnings.accept(file.name + " says that its trips add up to " + Decimals.format(stated)
                    + ", but they come to " + Decimals.format(Decimals.tidy(total.sum(), 10)) + ". Is it cut short?");
        }
    }
}
