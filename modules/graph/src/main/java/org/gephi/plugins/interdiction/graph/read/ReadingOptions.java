package org.gephi.plugins.interdiction.graph.read;

import java.nio.charset.Charset;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gephi.plugins.interdiction.files.common.InputException;
import org.gephi.plugins.interdiction.files.common.NumberStyle;
import org.gephi.plugins.interdiction.files.map.MapFiles;
import org.gephi.plugins.interdiction.files.source.ReadOptions;
import org.gephi.plugins.interdiction.graph.option.Alternative;
import org.gephi.plugins.interdiction.graph.option.Choice;
import org.gephi.plugins.interdiction.graph.option.Invocation;
import org.gephi.plugins.interdiction.graph.option.Numbers;
import org.gephi.plugins.interdiction.graph.option.Option;
import org.gephi.plugins.interdiction.graph.option.Row;
import org.gephi.plugins.interdiction.graph.option.Section;
import org.gephi.plugins.interdiction.graph.option.Settings;

/** How to read a file where it does not say so itself. */
public final class ReadingOptions {
    public static final Option<Optional<Charset>> ENCODING = Option.named(
                    "encoding", "NAME", "For text that is not Unicode, such as windows-1251 or GBK.")
            .row(Row.text(Section.OPENING, "Encoding:").hint("UTF-8"))
            .parsedBy(ReadingOptions::charset);

    public static final Option<String> RELATION = Option.named(
                    "relation", "NAME", "Which of a file's networks, relations or sheets, by name or number.")
            .row(Row.text(Section.OPENING, "Relation or sheet:"))
            .asText();

    public static final Option<String> SOURCE_COLUMN = Option.named(
                    "source-column", "HEADER", "Where a table's edges start, if its header is unusual.")
            .row(Row.text(Section.TABLES, "Source column:").hint("the usual"))
            .asText();

    public static final Option<String> TARGET_COLUMN = Option.named(
                    "target-column", "HEADER", "Where a table's edges end, if its header is unusual.")
            .row(Row.text(Section.TABLES, "Target column:").hint("the usual"))
            .asText();

    public static final Option<String> ID_COLUMN = Option.named(
                    "id-column", "HEADER", "The edges' ids, such as link_id. Default: Id, or the row, from 0.")
            .row(Row.text(Section.TABLES, "Id column:").hint("Id"))
            .asText();

    public static final Choice<Alternative> DECIMAL_MARK = Option.named(
                    "decimal-mark", "point|comma", "For a table in which 1.234 or 1,234 could be either.")
            .row(Row.of(Row.Widget.LIST, Section.TABLES, "Decimal mark:"))
            .asChoice(List.of(
                    new Alternative("auto", "automatic"),
                    new Alternative("point", "point: 1,234.5"),
                    new Alternative("comma", "comma: 1.234,5")));

    public static final Option<String> NODES = Option.named(
                    "nodes", Option.FILE, "A second table, with an Id for each node and perhaps Label, x and y.")
            .row(Row.of(Row.Widget.FILE, Section.TABLES, "Node table:"))
            .asText();

    public static final Option<List<String>> POINTS = Option.named(
                    "points",
                    Option.FILE,
                    "Points, such as people or hospitals, whose attributes go to the nearest"
                            + " nodes. Repeatable; FILE:LAYER picks a layer.")
            .row(Row.of(Row.Widget.FILES, Section.MAPS, "Points:"))
            .namingFiles(MapFiles::fileIn)
            .asList();

    public static final Option<String> LAYER = Option.named("layer", "NAME", "Which of a map's layers has the lines.")
            .row(Row.text(Section.MAPS, "Layer:").hint("the only one"))
            .asText();

    public static final Option<Double> SNAP = Option.named(
                    "snap",
                    "METRES",
                    "Joins a map's lines whose ends lie so near. Default: their node ids if they have them, else 1.")
            .row(Row.text(Section.MAPS, "Join within metres:").hint("node ids, or 1"))
            .parsedBy(text -> text.isBlank() ? Double.NaN : Numbers.amount(text, "tolerance"));

    public static final Option<String> CRS = Option.named(
                    "crs",
                    "CODE",
                    "The network's coordinate system, such as EPSG:27700, where its file names none or a wrong one.")
            .row(Row.text(Section.MAPS, "Coordinate system:").hint("the file's"))
            .asText();

    public static final Option<Boolean> JOIN_CROSSINGS = Option.named(
                    "join-crossings", "Joins a map's lines wherever they cross. Otherwise those are bridges.")
            .row(Row.check(Section.MAPS, "Lines meet where they cross"))
            .asSwitch(false);

    public static final Option<Boolean> DIRECTED = Option.named(
                    "directed", "A map's lines run only as they are drawn, or from their first node to their second.")
            .row(Row.check(Section.MAPS, "Lines are one-way"))
            .asSwitch(false);

    public static final List<Option<?>> ALL = List.of(
            NetworkOptions.UNDIRECTED,
            ENCODING,
            RELATION,
            SOURCE_COLUMN,
            TARGET_COLUMN,
            ID_COLUMN,
            DECIMAL_MARK,
            NODES,
            POINTS,
            LAYER,
            SNAP,
            CRS,
            JOIN_CROSSINGS,
            DIRECTED);

    private ReadingOptions() {}

    public static ReadOptions of(Settings settings) {
        ReadOptions options = new ReadOptions();
        options.undirected = settings.get(NetworkOptions.UNDIRECTED);
        options.encoding = settings.get(ENCODING).orElse(null);
        options.relation = settings.get(RELATION);
        options.sourceColumn = settings.get(SOURCE_COLUMN);
        options.targetColumn = settings.get(TARGET_COLUMN);
        options.idColumn = settings.get(ID_COLUMN);
        options.decimalMark = settings.changes(DECIMAL_MARK)
                ? NumberStyle.valueOf(settings.get(DECIMAL_MARK).key.toUpperCase(Locale.ROOT))
                : null;
        options.nodes = settings.changes(NODES) ? path(settings.get(NODES), NODES) : null;
        options.points = settings.get(POINTS);
        options.layer = settings.get(LAYER);
        options.snap = settings.get(SNAP);
        options.crs = settings.get(CRS);
        options.joinsCrossings = settings.get(JOIN_CROSSINGS);
        options.directed = settings.get(DIRECTED);
        return options;
    }

    /** The file and these options, as the command line takes them in any folder. */
    public static List<String> arguments(Path file, Settings settings) {
        return Stream.concat(
                        Stream.of(file.toAbsolutePath().toString()),
                        new Invocation(ALL, withAbsolutePaths(ALL, settings)).arguments().stream())
                .collect(Collectors.toList());
    }

    /** A copy in which those of the options that name files do so from any folder. */
    public static Settings withAbsolutePaths(List<Option<?>> options, Settings settings) {
        Settings copy = settings.copy();
        options.forEach(option -> copy.set(
                option,
                settings.texts(option).stream()
                        .map(text -> {
                            String file = option.fileIn(text);
                            return file.isBlank()
                                    ? text
                                    : path(file, option).toAbsolutePath() + text.substring(file.length());
                        })
                        .collect(Collectors.toList())));
        return copy;
    }

    public static Path path(String name, Option<?> option) {
        try {
            return Path.of(name);
        } catch (InvalidPathException e) {
            throw new InputException("\"" + name + "\" is not the name of a file.", option.flag());
        }
    }

    private static Optional<Charset> charset(String name) {
        try {
            return name.isBlank() ? Optional.empty() : Optional.of(Charset.forName(name.trim()));
        } catch (IllegalArgumentException e) {
            throw new InputException(
                    "There is no encoding called \"" + name + "\". Give one such as windows-1251 or GBK.",
                    "--encoding");
        }
    }
}
