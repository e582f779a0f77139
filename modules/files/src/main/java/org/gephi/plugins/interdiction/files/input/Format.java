package org.gephi.plugins.interdiction.files.input;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.gephi.plugins.interdiction.files.common.InputException;
import org.gephi.plugins.interdiction.files.format.DlReader;
import org.gephi.plugins.interdiction.files.format.DotReader;
import org.gephi.plugins.interdiction.files.format.GdfReader;
import org.gephi.plugins.interdiction.files.format.GmlReader;
import org.gephi.plugins.interdiction.files.format.GraphMlReader;
import org.gephi.plugins.interdiction.files.format.NodeLinkReader;
import org.gephi.plugins.interdiction.files.format.PajekReader;
import org.gephi.plugins.interdiction.files.importer.GexfReader;
import org.gephi.plugins.interdiction.files.importer.OtherImporters;
import org.gephi.plugins.interdiction.files.map.MapFiles;
import org.gephi.plugins.interdiction.files.sheet.Contents;
import org.gephi.plugins.interdiction.files.source.ReadOptions;
import org.gephi.plugins.interdiction.files.source.TextFile;
import org.gephi.plugins.interdiction.files.table.Tables;

/** The formats that can be read, but for projects: their endings, how their text starts, and their readers. */
@SuppressWarnings("ImmutableEnumChecker") // The readers have no state.
enum Format {
    GEXF("gexf", "<gexf\\b", GexfReader::read),
    GRAPHML("graphml", "<graphml\\b", (file, options, warnings) -> GraphMlReader.read(file, options)),
    GML(
            "gml",
            "(?m)^\\s*+graph\\s*+\\[\\s*+\\w++\\s++[^=\\s]",
            (file, options, warnings) -> GmlReader.read(file, options)),
    PAJEK("net paj pajek", "(?im)^\\*vertices\\s", PajekReader::read),
    GDF("gdf", "(?im)^nodedef>", (file, options, warnings) -> GdfReader.read(file, options)),
    DOT(
            "dot gv",
            "(?im)^(strict\\s++)?(di)?graph\\b[^\\n{,]*+\\s*+\\{",
            (file, options, warnings) -> DotReader.read(file, options)),
    DL("dl", "(?i)^dl[\\s,]++n[rc]?\\s*+=", DlReader::read),
    JSON("json", "^\\s*+\\{\\s*+\"", (file, options, warnings) -> NodeLinkReader.read(file, options)),
    TABLE(
            "csv tsv tntp edges edgelist el ncol adjlist mtx txt tab dat",
            "(?i)^%%?\\s*(MatrixMarket|a?sym|bip)\\b",
            Tables::read),
    OTHER("", "(?!)", (file, options, warnings) -> OtherImporters.read(file, options));

    /** Endings that say no more than that a file is text. */
    private static final Set<String> VAGUE = Set.of("txt", "dat", "xml", "");

    private static final Set<String> WORKBOOKS = Set.of("xlsx", "xlsm", "xls");
    private static final int LINES_THAT_TELL = 20;

    final Reading reader;
    private final List<String> extensions;
    private final Pattern sign;

    /** Reads one format. */
    @FunctionalInterface
    interface Reading {
        Contents read(TextFile file, ReadOptions options, Consumer<String> warnings) throws IOException;
    }

    Format(String extensions, String sign, Reading reader) {
        this.extensions = extensions.isEmpty() ? List.of() : List.of(extensions.split(" ", -1));
        this.sign = Pattern.compile(sign);
        this.reader = reader;
    }

    /** By its ending; where that does not tell, by its first lines. */
    static Format of(TextFile file) throws IOException {
        String extension = file.bytes.extension();
        Optional<Format> named = Arrays.stream(values())
                .filter(format -> format.extensions.contains(extension))
                .findAny();
        if (named.isPresent() && !VAGUE.contains(extension)) {
            return named.get();
        }
        String start = String.join("\n", file.firstLines(LINES_THAT_TELL));
        return Arrays.stream(values())
                .filter(format -> format.sign.matcher(start).find())
                .findFirst()
                .or(() -> named)
                // A spreadsheet opens text whatever its ending, so some programs write that.
                .or(() -> Optional.of(TABLE).filter(table -> extension.isEmpty() || WORKBOOKS.contains(extension)))
                .or(() -> Optional.of(OTHER)
                        .filter(other -> OtherImporters.extensions().anyMatch(extension::equals)))
                .orElseThrow(() -> new InputException("Cannot tell the format of " + file.name
                        + ". Give it the ending of its format, such as .gexf, .graphml,"
                        + " .gml, .net, .dot, .csv, .edges or .xlsx."));
    }

    static Stream<String> allExtensions() {
        return Stream.of(
                        Arrays.stream(values()).flatMap(format -> format.extensions.stream()),
                        WORKBOOKS.stream(),
                        MapFiles.EXTENSIONS.stream(),
                        OtherImporters.extensions())
                .flatMap(some -> some)
                .distinct();
    }

    /** Whether a file's name says that it is a network. */
    static boolean isTelling(String name) {
        String extension = name.substring(name.lastIndexOf('.') + 1).toLowerCase(Locale.ROOT);
        return !VAGUE.contains(extension) && allExtensions().anyMatch(extension::equals);
    }
}
