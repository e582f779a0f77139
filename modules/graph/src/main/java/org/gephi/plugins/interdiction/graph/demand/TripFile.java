package org.gephi.plugins.interdiction.graph.demand;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.gephi.plugins.interdiction.files.common.InputException;
import org.gephi.plugins.interdiction.files.source.FileCache;
import org.gephi.plugins.interdiction.files.source.TripColumns;
import org.gephi.plugins.interdiction.files.table.TripTable;
import org.gephi.plugins.interdiction.graph.option.Question;
import org.gephi.plugins.interdiction.graph.option.Settings;
import org.gephi.plugins.interdiction.graph.read.GraphReader;
import org.gephi.plugins.interdiction.graph.read.LikelyColumns;
import org.gephi.plugins.interdiction.graph.read.NetworkOptions;
import org.gephi.plugins.interdiction.graph.read.NodeFinder;
import org.gephi.plugins.interdiction.graph.read.ReadingOptions;

/** The trips of a list, a matrix or a TNTP file. */
final class TripFile extends TripSource {
    /** With the warnings that came of reading each. A sweep asks about the same trips again and again. */
    private static final FileCache<Map.Entry<TripTable, List<String>>> TABLES = new FileCache<>(4);

    TripFile() {
        super(
                "file",
                "Trips in a file",
                "the file",
                TripOptions.FILE,
                TripOptions.SHEET,
                TripOptions.ORIGIN,
                TripOptions.DESTINATION,
                TripOptions.WEIGHT,
                NetworkOptions.NODE_KEY,
                ReadingOptions.ENCODING,
                ReadingOptions.DECIMAL_MARK);
    }

    @Override
    Travellers read(GraphReader reader) {
        Question question = reader.question;
        Path file = ReadingOptions.path(question.get(TripOptions.FILE), TripOptions.FILE);
        reader.watch(file);
        TripColumns columns = new TripColumns(
                question.get(TripOptions.SHEET),
                question.get(TripOptions.ORIGIN),
                question.get(TripOptions.DESTINATION),
                question.get(TripOptions.WEIGHT));
        TripTable table = read(file, columns, question.settings(), reader.warnings);
        NodeFinder finder = reader.finder;
        if (table.isByZone() && !finder.hasKey()) {
            reader.nodeCells
                    .ownColumns()
                    .filter(column -> LikelyColumns.wordsOf(column).matches("zone( id)?"))
                    .findFirst()
                    .ifPresent(finder::goBy);
        }
        TripList list = new TripList();
        list.addAll(table, question.get(TripOptions.FILE), finder, reader::indexOf);
        return new Travellers(
                list.toDemand(),
                "the file " + file.getFileName() + (finder.hasKey() ? ", by the nodes' " + finder.key() : ""),
                reader.edges(),
                list.note());
    }

    private static TripTable read(Path file, TripColumns columns, Settings settings, List<String> warnings) {
        List<Object> how = List.of(
                file,
                columns.sheet,
                columns.origin,
                columns.destination,
                columns.weight,
                ReadingOptions.arguments(file, settings));
        try {
            Map.Entry<TripTable, List<String>> read = TABLES.get(List.of(file), how, () -> {
                List<String> found = new ArrayList<>();
                return Map.entry(TripTable.read(file, columns, ReadingOptions.of(settings), found::add), found);
            });
            warnings.addAll(read.getValue());
            return read.getKey();
        } catch (IOException e) {
            throw new InputException("Cannot read " + file + " (" + e.getMessage() + ").");
        }
    }
}
