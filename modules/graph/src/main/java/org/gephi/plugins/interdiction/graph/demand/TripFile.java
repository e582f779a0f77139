package org.gephi.plugins.interdiction.graph.demand;

import java.nio.file.Path;
import org.gephi.plugins.interdiction.files.source.TripColumns;
import org.gephi.plugins.interdiction.files.table.TripTable;
import org.gephi.plugins.interdiction.graph.option.Question;
import org.gephi.plugins.interdiction.graph.read.GraphReader;
import org.gephi.plugins.interdiction.graph.read.LikelyColumns;
import org.gephi.plugins.interdiction.graph.read.NetworkOptions;
import org.gephi.plugins.interdiction.graph.read.NodeFinder;
import org.gephi.plugins.interdiction.graph.read.ReadingOptions;

/** The trips of a list, a matrix or a TNTP file. */
final class TripFile extends TripSource {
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
        TripTable table = TripTable.read(file, columns, ReadingOptions.of(question.settings()), reader.warnings::add);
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
}
