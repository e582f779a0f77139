package org.gephi.plugins.interdiction.graph.game;

import java.util.List;
import java.util.Optional;
import org.gephi.plugins.interdiction.graph.answer.DataFile;
import org.gephi.plugins.interdiction.graph.answer.ResultColumn;
import org.gephi.plugins.interdiction.graph.answer.Role;
import org.gephi.plugins.interdiction.graph.option.Alternative;
import org.gephi.plugins.interdiction.graph.option.GraphOutline;
import org.gephi.plugins.interdiction.graph.option.Option;
import org.gephi.plugins.interdiction.graph.read.GraphReader;
import org.gephi.plugins.interdiction.graph.read.SiteKind;

/**
 * A game as the user meets it: its options, how it is read from a graph, and what it can write. A subclass registers
 * itself with {@code @ServiceProvider(service = GameType.class, position = ...)}, and then works with every analysis.
 */
public abstract class GameType extends Alternative {

    /** The selectors are the options by which the command line asks for it. */
    protected GameType(
            String key, String label, String description, List<Option<?>> selectors, List<Option<?>> options) {
        super(key, label, description, selectors, options);
    }

    /**
     * Called under the graph's lock.
     *
     * @throws InputException if anything is wrong with the data
     */
    public abstract GameAdapter<?> read(GraphReader reader);

    /** What is attacked unless the user says otherwise. */
    public SiteKind usualSites() {
        return SiteKind.EDGES;
    }

    /** Whether it can attack {@linkplain SiteKind#FACILITIES facilities}. */
    public boolean hasFacilities() {
        return false;
    }

    /** Whether it can be asked with nothing filled in, and is quick on any graph. */
    public boolean needsNoInput() {
        return false;
    }

    /** Whether a form lists it for a graph. It is left out where the graph plainly lacks what it needs. */
    public boolean isOfferedOn(GraphOutline graph) {
        return true;
    }

    /** As {@link Game#isMonotone}. */
    public boolean isMonotone() {
        return true;
    }

    /** What a form calls an option that other games share, if not by its usual label. */
    public Optional<String> labelOf(Option<?> option) {
        return Optional.empty();
    }

    /** Whether its game has {@linkplain Game#removalCurves robustness curves}. */
    public boolean hasRemovalCurves() {
        return false;
    }

    /** What it writes for a plan, beside what every plan has. */
    public List<ResultColumn> columns() {
        return List.of();
    }

    public List<Role> roles() {
        return List.of();
    }

    public List<DataFile> files() {
        return List.of();
    }

    public List<Sample> samples() {
        return List.of();
    }

    /** Commands for the one screen of help, without the program's name. */
    public List<String> examples() {
        return List.of();
    }
}
