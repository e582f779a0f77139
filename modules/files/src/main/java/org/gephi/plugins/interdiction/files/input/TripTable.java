package org.gephi.plugins.interdiction.files.input;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.gephi.plugins.interdiction.core.network.IntList;
import org.gephi.plugins.interdiction.files.common.InputException;
import org.gephi.plugins.interdiction.files.common.NumberStyle;

/** Trips as a file has them: from a list, a square matrix or a TNTP trip file. Their ends are still names. */
public final class TripTable {
    private static final String[] ORIGIN = {"origin", "source", "from", "o"};
    private static final String[] DESTINATION = {"destination", "target", "to", "d"};
    private static final String[] WEIGHT = {"weight", "demand", "trips", "flow", "volume", "count"};
    private static final double HEAVIEST = 1e100;

    /** By trip. */
    public final List<String> origins = new ArrayList<>();

    public final List<String> destinations = new ArrayList<>();

    private final TextFile file;
    private final IntList lines = new IntList();
    private final Sheet sheet = new Sheet();
    private final Sheet.Field cells = sheet.addField("weight", null, "1");
    private double[] weights = new double[0];

    private TripTable(TextFile file) {
        this.file = file;
    }

    /** Anything wrong is an {@link InputException} with the line and the cause. */
    public static TripTable read(Path path, ReadOptions options, Consumer<String> warnings) {
        try {
            TripTable table = new TripTable(new TextFile(path, options, warnings));
            if (TntpReader.isTntp(table.file)) {
                TntpReader.readTrips(table.file, table, warnings);
            } else {
                table.readCsv(options, warnings);
            }
            InputException.require(!table.origins.isEmpty(), path + " has no trips. Add a row for each.");
            table.weights = IntStream.range(0, table.origins.size())
                    .mapToDouble(table::parseWeight)
                    .toArray();
            return table;
        } catch (IOException e) {
            throw new InputException("Cannot read " + path + " (" + e.getMessage() + ").");
        }
    }

    public double weight(int trip) {
        return weights[trip];
    }

    public int line(int trip) {
        return lines.get(trip);
    }

    void add(String origin, String destination, String weight, long line) {
        InputException.require(
                !origin.isEmpty() && !destination.isEmpty(),
                "The trip's " + (origin.isEmpty() ? "origin" : "destination")
                        + " is empty. Fill it in, or remove the row.");
        Limits.checkCount(origins.size());
        cells.set(origins.size(), weight);
        origins.add(origin);
        destinations.add(destination);
        lines.add((int) line);
    }

    private double parseWeight(int trip) {
        double weight = cells.number(trip);
        if (!(weight >= 0 && weight <= HEAVIEST)) {
            throw file.error(
                    line(trip),
                    "The weight of the trip from \"" + origins.get(trip) + "\" to \"" + destinations.get(trip)
                            + "\" is " + (cells.get(trip).isEmpty() ? "empty" : "\"" + cells.get(trip) + "\"")
                            + ". Make it a finite number of at least 0.");
        }
        return weight;
    }

    private void readCsv(ReadOptions options, Consumer<String> warnings) throws IOException {
        CsvTable list = CsvTable.search(
                        file,
                        table -> table.indexOf(ORIGIN) >= 0 && table.indexOf(DESTINATION) >= 0 && !isMatrix(table))
                .orElse(null);
        CsvTable table = list != null
                ? list
                : CsvTable.find(
                        file,
                        TripTable::isMatrix,
                        "Origin and Destination (or Source and Target), nor is it a square matrix with"
                                + " the same names along its top and its side");
        if (list == null) {
            readMatrix(table);
        } else {
            readList(table, warnings);
        }
        DecimalMarks.settle(sheet, table, options.decimalMark);
    }

    private void readList(CsvTable table, Consumer<String> warnings) throws IOException {
        // Beside From and To, a column named Source is more likely to say where the data came from.
        int origin = table.indexOf("from") >= 0 && table.indexOf("target") < 0
                ? table.indexOf("from")
                : table.indexOf(ORIGIN);
        int destination = table.indexOf(DESTINATION);
        int weight = table.indexOf(WEIGHT);
        List<String> others = IntStream.range(0, table.header().size())
                .filter(column -> column != origin && column != destination)
                .mapToObj(table.header()::get)
                .filter(title -> !title.isEmpty())
                .collect(Collectors.toList());
        if (weight < 0 && !others.isEmpty()) {
            warnings.accept(
                    file.path() + " has no column named Weight, Demand or Trips, so every trip counts as 1. If one of "
                            + others + " is the weight, rename it.");
        }
        if (weight >= 0) {
            InputException.require(
                    others.stream()
                                    .filter(table.header().get(weight)::equalsIgnoreCase)
                                    .count()
                            == 1,
                    file.path() + " has two columns called \"" + table.header().get(weight) + "\". Rename one.");
        }
        table.forEachLine(
                (row, line) -> add(row.get(origin), row.get(destination), weight < 0 ? "1" : row.get(weight), line));
    }

    /** Whether the names down the first column are those along the header. */
    private static boolean isMatrix(CsvTable table) {
        List<String> names = table.header().stream()
                .skip(1)
                .filter(name -> !name.isEmpty())
                .sorted()
                .collect(Collectors.toList());
        List<String> side = new ArrayList<>();
        try {
            InputException.require(names.size() > 1, "Too narrow");
            table.forEachRow(row -> {
                side.add(row.get(0));
                InputException.require(Collections.binarySearch(names, row.get(0)) >= 0, "Not along the top");
            });
        } catch (IOException | InputException e) {
            return false;
        }
        Collections.sort(side);
        return side.equals(names);
    }

    /** The diagonal is often a dash, and an empty cell is no trip. */
    private void readMatrix(CsvTable table) throws IOException {
        table.forEachLine((row, line) -> {
            for (int column = 1; column < row.size(); column++) {
                String destination = table.header().get(column);
                boolean blank = row.get(column).isEmpty()
                        || row.get(column).equals("0")
                        || (destination.equals(row.get(0)) && !NumberStyle.isNumber(row.get(column)));
                if (!blank) {
                    add(row.get(0), destination, row.get(column), line);
                }
            }
        });
    }
}
