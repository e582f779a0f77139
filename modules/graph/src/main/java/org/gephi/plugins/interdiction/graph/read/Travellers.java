package org.gephi.plugins.interdiction.graph.read;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.ToIntFunction;
import org.gephi.graph.api.Column;
import org.gephi.graph.api.Node;
import org.gephi.plugins.interdiction.core.trips.routing.Demand;
import org.gephi.plugins.interdiction.files.common.InputException;
import org.gephi.plugins.interdiction.files.table.TripTable;
import org.gephi.plugins.interdiction.graph.question.Settings;
import org.gephi.plugins.interdiction.graph.question.Trips;

/** The trips of a snapshot, and where they came from. */
public final class Travellers {
    public final Demand demand;
    public final String origin;
    /** What was left out. */
    public final List<String> notes = new ArrayList<>();

    /** What was assumed in reading their file. */
    public final List<String> warnings = new ArrayList<>();

    private BooleanSupplier unchanged = () -> true;

    Travellers(Trips trips, Cells nodeCells, TripEdges edges, NodeFinder finder, ToIntFunction<Node> index) {
        if (trips.who == Settings.Who.ALL_PAIRS) {
            Amounts weights = Amounts.read(nodeCells, trips.nodeWeight, new BitSet());
            demand = Demand.ofAllPairs(weights.values);
            origin = "all pairs of nodes"
                    + (trips.source.isEmpty() ? "" : ", weighted by the product of the " + weights.origin);
        } else {
            TripList list = new TripList();
            if (trips.who == Settings.Who.TRIP_FILE) {
                Path file = pathOf(trips.source);
                long saved = file.toFile().lastModified();
                unchanged = () -> file.toFile().lastModified() == saved;
                TripTable table = TripTable.read(file, trips.columns, trips.reading, warnings::add);
                Optional<Column> zones = nodeCells
                        .ownColumns()
                        .filter(column -> table.isByZone()
                                && !finder.hasKey()
                                && LikelyColumns.wordsOf(column).matches("zone( id)?"))
                        .findFirst();
                zones.ifPresent(finder::goBy);
                list.addAll(table, trips.source, finder, index);
                origin = "the file " + file.getFileName() + (finder.hasKey() ? ", by the nodes' " + finder.key() : "");
            } else {
                edges.addTo(index, list);
                origin = (trips.who == Settings.Who.TRIP_TYPE ? "the edges of the type \"" : "the edge column \"")
                        + trips.source + "\"";
            }
            list.note().ifPresent(notes::add);
            demand = list.toDemand();
        }
        InputException.require(
                demand.tripCount() > 0,
                "There is no trip between two different nodes, with a weight above 0, in " + origin + ".");
    }

    /** Whether their file, if they have one, is still as it was read. */
    boolean isFileUnchanged() {
        return unchanged.getAsBoolean();
    }

    private static Path pathOf(String name) {
        try {
            return Path.of(name);
        } catch (InvalidPathException e) {
            throw new InputException("\"" + name + "\" is not the name of a file.");
        }
    }
}
