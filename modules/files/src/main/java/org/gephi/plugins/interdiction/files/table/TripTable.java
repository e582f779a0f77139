package org.gephi.plugins.interdiction.files.table;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.gephi.plugins.interdiction.core.network.IntList;
import org.gephi.plugins.interdiction.files.common.InputException;
import org.gephi.plugins.interdiction.files.common.NumberStyle;
import org.gephi.plugins.interdiction.files.sheet.Field;
import org.gephi.plugins.interdiction.files.sheet.Sheet;
import org.gephi.plugins.interdiction.files.source.Limits;
import org.gephi.plugins.interdiction.files.source.ReadOptions;
import org.gephi.plugins.interdiction.files.source.TextFile;

/** Trips as a file has them: from a list, a square matrix or a TNTP trip file. Their ends are still names. */
public final class TripTable {

    private static final String[] WEIGHT = {"weight", "demand", "trips", "flow", "volume", "count"};
    private static final double HEAVIEST = 1e100;

    /** By trip. */
    public final List<String> origins = new ArrayList<>();

    public final List<String> destinations = new ArrayList<>();

    private final TextFile file;
    private final IntList lines = new IntList();
    private final Sheet sheet = new Sheet();
    private final Field cells = sheet.addField("weight", null, "1");
    private double[] weights = new double[0];

    private TripTable(TextFile file) {
        this.file = file;
    }

    /** Anything wrong is an {@link InputException} with the line and the cause. */
    public static TripTable read(Path path, ReadOptions options, Consumer<String> warnings) {
        try {
            TripTable table = new TripTable(Tables.open(path, options, warnings).get(0));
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
        Optional<CsvTable> list = EndColumns.searchUsual(file);
        CsvTable table = (list.isPresent() ? list : CsvTable.search(file, Matrix::is))
                .orElseThrow(() -> new InputException(file.name
                        + " has no header row with Origin and Destination (or Source and"
                        + " Target), nor is it a square matrix with the same names along"
                        + " its top and its side. Add one, with commas, semicolons or"
                        + " tabs between the names."));
        if (list.isPresent()) {
            readList(table, warnings);
        } else {
            readMatrix(table);
        }
        DecimalMarks.settle(sheet, table, options);
    }

    private void readList(CsvTable table, Consumer<String> warnings) throws IOException {
        EndColumns ends = EndColumns.usual(table).orElseThrow();
        int origin = ends.source;
        int destination = ends.target;
        int weight = table.indexOf(WEIGHT);
        List<String> others = IntStream.range(0, table.header().size())
                .filter(column -> column != origin && column != destination)
                .mapToObj(table.header()::get)
                .filter(title -> !title.isEmpty())
                .collect(Collectors.toList());
        if (weight < 0 && !others.isEmpty()) {
            warnings.accept(
                    file.name + " has no column named Weight, Demand or Trips, so every trip counts as 1. If one of "
                            + others + " is the weight, rename it.");
        }
        if (weight >= 0) {
            InputException.require(
                    others.stream()
                                    .filter(table.header().get(weight)::equalsIgnoreCase)
                                    .count()
                            == 1,
                    file.name + " has two columns called \"" + table.header().get(weight) + "\". Rename one.");
        }
        table.forEachLine(
                (row, line) -> add(row.get(origin), row.get(destination), weight < 0 ? "1" : row.get(weight), line));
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
