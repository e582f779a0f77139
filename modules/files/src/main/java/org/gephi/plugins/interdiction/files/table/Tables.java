package org.gephi.plugins.interdiction.files.table;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.gephi.plugins.interdiction.files.common.InputException;
import org.gephi.plugins.interdiction.files.common.Names;
import org.gephi.plugins.interdiction.files.sheet.Sheet;
import org.gephi.plugins.interdiction.files.sheet.Sheets;
import org.gephi.plugins.interdiction.files.source.Archives;
import org.gephi.plugins.interdiction.files.source.Bytes;
import org.gephi.plugins.interdiction.files.source.Progress;
import org.gephi.plugins.interdiction.files.source.ReadOptions;
import org.gephi.plugins.interdiction.files.source.TextFile;

/** Opens a file of tables: a text file has one, and a workbook one for each sheet. */
public final class Tables {
    private Tables() {}

    /** For a file beside the network's, which adds nothing to the progress. */
    static List<TextFile> open(Path file, ReadOptions options, Consumer<String> warnings) throws IOException {
        Progress aside = options.progress.part(0, 0);
        Bytes bytes = Archives.unpack(Bytes.of(file), name -> true, aside);
        return Workbook.is(bytes)
                ? Workbook.sheets(bytes, aside, warnings)
                : List.of(new TextFile(bytes, options.encoding, aside, warnings));
    }

    /** An edge table, a matrix, an edge list with no header, an adjacency list, or a TNTP network. */
    public static Sheets read(TextFile file, ReadOptions options, Consumer<String> warnings) throws IOException {
        file.checkRowCount();
        if (TntpReader.isTntp(file)) {
            refuseIdColumn(file, options);
            return TntpReader.readNetwork(file, options, warnings);
        }
        Preamble declared = new Preamble(file);
        Optional<String> banner = declared.matrixMarketBanner();
        Optional<Sheets> found = banner.isPresent()
                ? Optional.of(MatrixMarket.read(file, banner.get(), options))
                : declared.isTwoMode() ? Optional.empty() : CsvReader.read(file, options, warnings);
        if (found.isEmpty() && (options.sourceColumn + options.targetColumn).isBlank()) {
            found = EdgeList.read(file, declared, options, warnings);
        }
        if (found.isEmpty()) {
            throw noHeader(file, options);
        } else if (found.get().edges.structure.isEmpty()) {
            refuseIdColumn(file, options);
        }
        return withNodes(found.get(), options, warnings);
    }

    private static void refuseIdColumn(TextFile file, ReadOptions options) {
        InputException.require(
                options.idColumn.isBlank(),
                "--id-column goes with an edge table that has a header, and " + file.name + " is none.");
    }

    /**
     * The edges are on the sheet that is named, or the first that has any; the nodes on the first other one that names
     * them.
     */
    public static Sheets readWorkbook(Bytes file, ReadOptions options, Progress progress, Consumer<String> warnings)
            throws IOException {
        List<TextFile> sheets = Workbook.sheets(file, progress, warnings);
        if (sheets.size() == 1
                && !options.relation.isBlank()
                && !sheets.get(0).sheet.equalsIgnoreCase(options.relation)) {
            options.onNeedlessRelation.accept(file.name);
        }
        List<TextFile> candidates = options.relation.isBlank()
                ? sheets
                : List.of(Workbook.pick(sheets, options.relation, file.name, "--relation"));
        for (TextFile sheet : candidates) {
            Optional<Sheets> edges = CsvReader.read(sheet, options, warnings);
            if (edges.isPresent()) {
                List<TextFile> others = new ArrayList<>(sheets);
                others.remove(sheet);
                return withOtherSheets(edges.get(), others, options, warnings);
            }
        }
        return read(candidates.get(0), options, warnings);
    }

    private static Sheets withOtherSheets(
            Sheets read, List<TextFile> others, ReadOptions options, Consumer<String> warnings) throws IOException {
        Optional<Sheet> nodes = Optional.empty();
        for (TextFile other : others) {
            if (hasPairs(other)) {
                if (options.relation.isBlank() && !TripTable.isNamedForTrips(other)) {
                    warnings.accept(
                            other.name + " has edges too, and was not read. To use it, give its name as --relation.");
                }
            } else if (nodes.isEmpty() && options.nodes == null && read.edges.size() > 0) {
                nodes = CsvReader.readNodes(other, read.edges, options)
                        .filter(sheet -> sheet.ids.contains(read.edges.sources.get(0)));
            }
        }
        if (nodes.flatMap(sheet -> sheet.find("Visibility"))
                .filter(field -> field.filled().anyMatch("Skip"::equalsIgnoreCase))
                .isPresent()) {
            warnings.accept("Some nodes have the Visibility Skip, but were read with their edges. To leave them"
                    + " out, mark their edges as Skip.");
        }
        return nodes.isPresent() ? read.with(nodes.get(), read.edges) : withNodes(read, options, warnings);
    }

    /** Whether it is a list with the usual two ends, or a square matrix. */
    static boolean hasPairs(TextFile sheet) throws IOException {
        return EndColumns.searchUsual(sheet).isPresent()
                || NamedMatrix.search(sheet, NamedMatrix::square).isPresent();
    }

    /** Whether all of a file is one edge table under a header, so that writing its rows back loses nothing. */
    public static boolean isOnlyEdges(Path file, ReadOptions options) throws IOException {
        Optional<TextFile> text = plainText(file, options);
        return text.isPresent()
                && EndColumns.search(text.get(), options.sourceColumn, options.targetColumn)
                        .filter(table ->
                                table.startsTheFile() && !(options.undirected && CsvReader.mayHaveDirections(table)))
                        .isPresent();
    }

    /** The same for a node table. */
    public static boolean isOnlyNodes(Path file, ReadOptions options) throws IOException {
        Optional<TextFile> text = plainText(file, options);
        return text.isPresent()
                && CsvReader.searchNodes(text.get())
                        .filter(CsvTable::startsTheFile)
                        .isPresent();
    }

    private static Optional<TextFile> plainText(Path file, ReadOptions options) throws IOException {
        Bytes bytes = Bytes.of(file);
        return Workbook.is(bytes)
                        || !Archives.unpack(bytes, name -> true, Progress.NONE).equals(bytes)
                ? Optional.empty()
                : Optional.of(new TextFile(bytes, options.encoding, Progress.NONE, warning -> {}));
    }

    private static Sheets withNodes(Sheets read, ReadOptions options, Consumer<String> warnings) throws IOException {
        return options.nodes == null
                ? read
                : read.with(readNodes(options.nodes, read.edges, options, warnings), read.edges);
    }

    static Sheet readNodes(Path path, Sheet edges, ReadOptions options, Consumer<String> warnings) throws IOException {
        List<TextFile> sheets = open(path, options, warnings);
        if (TntpReader.isTntp(sheets.get(0))) {
            return TntpReader.readNodes(sheets.get(0));
        }
        for (TextFile sheet : sheets) {
            Optional<Sheet> nodes = sheets.size() > 1 && hasPairs(sheet)
                    ? Optional.empty()
                    : CsvReader.readNodes(sheet, edges, options);
            if (nodes.isPresent()) {
                return nodes.get();
            }
        }
        throw new InputException(sheets.get(0).name
                + " has no header row with Id. Add one, with commas, semicolons or tabs between the names.");
    }

    private static InputException noHeader(TextFile file, ReadOptions options) throws IOException {
        String source = options.sourceColumn.isBlank() ? "Source" : "\"" + options.sourceColumn + "\"";
        String target = options.targetColumn.isBlank() ? "Target" : "\"" + options.targetColumn + "\"";
        return new InputException(
                file.name + " has no header row with " + source + " and " + target
                        + ", or other usual names for an edge's ends. Its columns seem to be "
                        + Names.some(CsvTable.likelyHeader(file)) + ". Name the two that hold the ends.",
                "--source-column and --target-column");
    }
}
