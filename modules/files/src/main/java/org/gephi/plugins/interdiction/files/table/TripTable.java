package org.gephi.plugins.interdiction.files.table;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.gephi.plugins.interdiction.core.algorithms.IntList;
import org.gephi.plugins.interdiction.files.common.InputException;
import org.gephi.plugins.interdiction.files.common.Names;
import org.gephi.plugins.interdiction.files.common.NumberStyle;
import org.gephi.plugins.interdiction.files.sheet.Field;
import org.gephi.plugins.interdiction.files.sheet.Sheet;
import org.gephi.plugins.interdiction.files.source.Limits;
import org.gephi.plugins.interdiction.files.source.ReadOptions;
import org.gephi.plugins.interdiction.files.source.Relations;
import org.gephi.plugins.interdiction.files.source.TextFile;
import org.gephi.plugins.interdiction.files.source.TripColumns;

/** Trips as a file has them: from a list, a matrix or a TNTP trip file. Their ends are still names. */
public final class TripTable {

    private static final String[] WEIGHT = {"weight", "demand", "trips", "flow", "volume", "count"};
    private static final Pattern TRIP_WORD = Pattern.compile("(?i).*(\\b(trips?|od|o-d)\\b|demand).*");
    private static final String COLUMN_OPTIONS = "--trip-origin and --trip-destination";
    private static final double HEAVIEST = 1e100;

    /** By trip. */
    public final List<String> origins = new ArrayList<>();

    public final List<String> destinations = new ArrayList<>();

    private final TextFile file;
    private final IntList lines = new IntList();
    private final Sheet sheet = new Sheet();
    private final Field cells = sheet.addField("weight", null, "1");
    private double[] weights = new double[0];

    private boolean isMatrix;
    private boolean isByZone;

    private TripTable(TextFile file) {
        this.file = file;
    }

    /** Anything wrong is an {@link InputException} with the line and the cause. */
    public static TripTable read(Path path, TripColumns columns, ReadOptions options, Consumer<String> warnings) {
        try {
            TripTable table = new TripTable(pick(Tables.open(path, options, warnings), columns, path, warnings));
            if (TntpReader.isTntp(table.file)) {
                TntpReader.readTrips(table.file, table, warnings);
            } else {
                table.readCsv(columns, options, warnings);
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

    /** The sheet that is named; else the first that is named for trips; else the first that could be read. */
    private static TextFile pick(List<TextFile> sheets, TripColumns columns, Path path, Consumer<String> warnings)
            throws IOException {
        if (!columns.sheet.isBlank()) {
            List<String> names = Workbook.namesOf(sheets);
            return sheets.get(Relations.pick(names, columns.sheet, path.toString(), "--trip-sheet"));
        }
        List<TextFile> fit = new ArrayList<>();
        List<TextFile> named = new ArrayList<>();
        for (TextFile sheet : sheets.size() > 1 ? sheets : List.<TextFile>of()) {
            if (Tables.hasPairs(sheet)
                    || EndColumns.search(sheet, columns.origin, columns.destination)
                            .isPresent()
                    || isNamedForTrips(sheet)) {
                fit.add(sheet);
                named.addAll(isNamedForTrips(sheet) ? List.of(sheet) : List.of());
            }
        }
        List<TextFile> best = !named.isEmpty() ? named : !fit.isEmpty() ? fit : sheets;
        if (best.size() > 1) {
            warnings.accept("The trips were read from " + best.get(0).name + ", and not from "
                    + Names.some(Workbook.namesOf(best.subList(1, best.size())))
                    + ". To use another sheet, give its name as --trip-sheet.");
        }
        return best.get(0);
    }

    /** By the sheet's name, or by a header with Origin and Destination. */
    static boolean isNamedForTrips(TextFile sheet) throws IOException {
        return TRIP_WORD.matcher(sheet.sheet).matches()
                || EndColumns.searchUsual(sheet)
                        .filter(table -> table.indexOf("origin") >= 0)
                        .isPresent();
    }

    /** Whether its headers say that its ends are zones. */
    public boolean isByZone() {
        return isByZone;
    }

    /** For a message about names that are no nodes; may be empty. */
    public String doubt() {
        return isMatrix
                ? " The file was read as a matrix. If it is a list, name its columns with " + COLUMN_OPTIONS + "."
                : "";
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

    private void readCsv(TripColumns columns, ReadOptions options, Consumer<String> warnings) throws IOException {
        Optional<CsvTable> list = EndColumns.search(file, columns.origin, columns.destination);
        if (list.isPresent()) {
            readList(list.get(), columns, warnings);
            DecimalMarks.settle(sheet, list.get(), options);
            return;
        }
        Optional<NamedMatrix> matrix = Optional.empty();
        if ((columns.origin + columns.destination + columns.weight).isBlank()) {
            matrix = NamedMatrix.search(file, NamedMatrix::square);
            matrix = matrix.isPresent() ? matrix : NamedMatrix.search(file, TripTable::rectangle);
        }
        if (matrix.isEmpty()) {
            throw new InputException(
                    file.name + " has no header row with "
                            + (columns.origin.isBlank() ? "Origin" : "\"" + columns.origin + "\"") + " and "
                            + (columns.destination.isBlank() ? "Destination" : "\"" + columns.destination + "\"")
                            + ", nor is it a matrix with names along its top and its side. Its columns seem to be "
                            + Names.some(CsvTable.likelyHeader(file)) + ". Name the two that hold the ends.",
                    COLUMN_OPTIONS);
        }
        readMatrix(matrix.get());
        matrix.get().warn(warnings);
        DecimalMarks.settle(sheet, matrix.get().table, options);
    }

    /** A line above it that is nearly as wide would be the real header. */
    private static Optional<NamedMatrix> rectangle(CsvTable table) {
        int width = table.header().size();
        return table.linesAbove().allMatch(line -> line.size() < 2 || line.size() < width - 1)
                ? NamedMatrix.ofNumbers(table)
                : Optional.empty();
    }

    private void readList(CsvTable table, TripColumns columns, Consumer<String> warnings) throws IOException {
        EndColumns ends =
                EndColumns.of(table, columns.origin, columns.destination).orElseThrow();
        isByZone = Names.fold(table.header().get(ends.source)).contains("zone");
        int weight = weightColumn(table, ends, columns.weight.trim(), warnings);
        SkippedRows skipped = new SkippedRows(table, ends);
        table.forEachLine((row, line) -> {
            if (!skipped.skips(row)) {
                add(row.get(ends.source), row.get(ends.target), weight < 0 ? "1" : row.get(weight), line);
            }
        });
        skipped.report(warnings);
    }

    /** -1 if there is none. */
    private int weightColumn(CsvTable table, EndColumns ends, String named, Consumer<String> warnings) {
        List<String> others = IntStream.range(0, table.header().size())
                .filter(column -> column != ends.source && column != ends.target)
                .mapToObj(table.header()::get)
                .filter(title -> !title.isEmpty())
                .collect(Collectors.toList());
        int weight = named.isEmpty() ? table.indexOf(WEIGHT) : table.indexOf(named);
        if (weight < 0 || weight == ends.source || weight == ends.target) {
            if (!named.isEmpty()) {
                throw new InputException(
                        file.name + " has no column \"" + named + "\" beside the two ends. It has "
                                + Names.some(table.header()) + ".",
                        "--trip-weight");
            } else if (!others.isEmpty()) {
                warnings.accept(file.name
                        + " has no column named Weight, Demand or Trips, so every trip counts as 1. If one of " + others
                        + " is the weight, give it as --trip-weight.");
            }
            return -1;
        }
        String title = table.header().get(weight);
        InputException.require(
                others.stream().filter(title::equalsIgnoreCase).count() == 1,
                file.name + " has two columns called \"" + title + "\". Rename one.");
        others.removeIf(other -> other.equals(title) || Arrays.stream(WEIGHT).noneMatch(other::equalsIgnoreCase));
        if (named.isEmpty() && !others.isEmpty()) {
            warnings.accept(file.name + ": the trips were weighted by \"" + title + "\", and not by "
                    + Names.some(others) + ". Give the one that you mean as --trip-weight.");
        }
        return weight;
    }

    /** The diagonal is often a dash, and an empty cell is no trip. */
    private void readMatrix(NamedMatrix matrix) throws IOException {
        isMatrix = true;
        isByZone = Names.fold(matrix.table.header().get(0)).contains("zone");
        matrix.forEachCell((from, to, cell, line) -> {
            if (!cell.matches("[-–—0]?") && !(to.equals(from) && !NumberStyle.isNumber(cell))) {
                add(from, to, cell, line);
            }
        });
    }
}
