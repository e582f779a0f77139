package org.gephi.plugins.interdiction.files.source;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import org.gephi.plugins.interdiction.files.common.InputException;
import org.gephi.plugins.interdiction.files.common.NumberStyle;
import org.jspecify.annotations.Nullable;

/** How to read a file where it does not say so itself. */
public final class ReadOptions {
    public boolean undirected;

    /** A node table for an edge list. */
    public @Nullable Path nodes;

    /** The headers of a table's two ends; blank for the usual ones. */
    public String sourceColumn = "";

    public String targetColumn = "";
    /** The header of the edges' ids; blank for Id, or else the numbers of the rows. */
    public String idColumn = "";

    /** Which of several networks, relations or sheets; blank for the usual. */
    public String relation = "";

    /** Is told of a relation that is asked of a file with a single network. */
    public Consumer<String> onNeedlessRelation = file -> {
        throw new InputException(
                file + " holds one network, so there is no relation or sheet to pick. Leave that out.", "--relation");
    };

    /** Which of a map's layers; blank for the only one with lines. */
    public String layer = "";

    /** Within what distance a map's lines meet; not a number for their node ids, or else a small one. */
    public double snap = Double.NaN;

    public boolean joinsCrossings;

    /** Whether a map's lines run only as they are drawn. */
    public boolean directed;

    /** The coordinate system; blank for the file's own. */
    public String crs = "";

    /** Files whose points go to the nearest nodes. */
    public List<String> points = List.of();

    public @Nullable Charset encoding;
    public @Nullable NumberStyle decimalMark;

    /** Whether to keep the cells as they were typed, so that they can be written back so. */
    public boolean keepsText;

    /** Whether the columns get an index, which is slow to build and which only Gephi's panels need. */
    public boolean indexes = true;

    public Progress progress = Progress.NONE;

    /** The types of columns that are known by their id, for a file that gives none; given which columns it has. */
    public Function<Predicate<String>, Map<String, Class<?>>> knownTypes = has -> Map.of();

    /** For one layer of a map: how its text is read, with another progress. */
    public ReadOptions with(Progress part) {
        ReadOptions options = new ReadOptions();
        options.encoding = encoding;
        options.decimalMark = decimalMark;
        options.progress = part;
        return options;
    }

    /** Whether anything is asked that only a map's lines can do. */
    public boolean asksForLines() {
        return !layer.isBlank() || !Double.isNaN(snap) || joinsCrossings || directed;
    }
}
