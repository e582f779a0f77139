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

    /** An edge table, a matrix, an edge list with no header, or a TNTP network. */
    public static Sheets read(TextFile file, ReadOptions options, Consumer<String> warnings) throws IOException {
        if (TntpReader.isTntp(file)) {
            return TntpReader.readNetwork(file, options, warnings);
        }
        Optional<Sheets> headed = CsvReader.read(file, options);
        if (headed.isEmpty() && !(options.sourceColumn + options.targetColumn).isBlank()) {
            throw noHeader(file, options);
        }
        Optional<Sheets> found = headed.isPresent() ? headed : EdgeList.read(file, options, warnings);
        if (found.isEmpty()) {
            throw noHeader(file, options);
        }
        return withNodes(found.get(), options, warnings);
    }

    /** The edges are on the first sheet that has any, and the nodes on the first other one that names them. */
    public static Sheets readWorkbook(Bytes file, ReadOptions options, Progress progress, Consumer<String> warnings)
            throws IOException {
        List<TextFile> sheets = Workbook.sheets(file, progress, warnings);
        Optional<Sheets> edges = Optional.empty();
        List<TextFile> others = new ArrayList<>();
        for (TextFile sheet : sheets) {
            if (edges.isEmpty()) {
                edges = CsvReader.read(sheet, options);
                others.addAll(edges.isEmpty() ? List.of(sheet) : List.of());
            } else if (EndColumns.searchUsual(sheet).isPresent()) {
                warnings.accept(sheet.name + " has edges too, and was not read. To use it, make it the first sheet.");
            } else {
                others.add(sheet);
            }
        }
        if (edges.isEmpty()) {
            return read(sheets.get(0), options, warnings);
        }
        Sheet found = edges.get().edges;
        for (TextFile other : options.nodes == null && found.size() > 0 ? others : List.<TextFile>of()) {
            Optional<Sheet> nodes = CsvReader.readNodes(other, found, options)
                    .filter(sheet -> sheet.ids.contains(found.sources.get(0)));
            if (nodes.isPresent()) {
                return new Sheets(nodes.get(), found, options);
            }
        }
        return withNodes(edges.get(), options, warnings);
    }

    private static Sheets withNodes(Sheets read, ReadOptions options, Consumer<String> warnings) throws IOException {
        return options.nodes == null
                ? read
                : new Sheets(readNodes(options.nodes, read.edges, options, warnings), read.edges, options);
    }

    static Sheet readNodes(Path path, Sheet edges, ReadOptions options, Consumer<String> warnings) throws IOException {
        TextFile file = open(path, options, warnings).get(0);
        return TntpReader.isTntp(file)
                ? TntpReader.readNodes(file)
                : CsvReader.readNodes(file, edges, options)
                        .orElseThrow(() -> new InputException(file.name
                                + " has no header row with Id. Add one, with commas,"
                                + " semicolons or tabs between the names."));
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
