package org.gephi.plugins.interdiction.graph.analysis;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.gephi.plugins.interdiction.core.game.Evidence;
import org.gephi.plugins.interdiction.graph.answer.DataFile;
import org.gephi.plugins.interdiction.graph.answer.ResultColumn;
import org.gephi.plugins.interdiction.graph.answer.Role;
import org.gephi.plugins.interdiction.graph.game.GameAdapter;
import org.gephi.plugins.interdiction.graph.game.GameType;
import org.gephi.plugins.interdiction.graph.option.Alternative;
import org.gephi.plugins.interdiction.graph.option.Option;
import org.gephi.plugins.interdiction.graph.option.Question;
import org.gephi.plugins.interdiction.graph.option.Settings;

/**
 * Something to find out about any game: its options, and what it can write. A subclass registers itself with
 * {@code @ServiceProvider(service = AnalysisType.class, position = ...)}.
 */
public abstract class AnalysisType extends Alternative {
    public final Family family;
    public final Command command;

    /** The selectors are the options by which its command asks for it; none if it is that command's only analysis. */
    protected AnalysisType(
            String key,
            String label,
            String description,
            Family family,
            Command command,
            List<Option<?>> selectors,
            List<Option<?>> options) {
        super(key, label, description, selectors, Option.concat(options, family.highlight));
        this.family = family;
        this.command = command;
    }

    /**
     * Called under the graph's lock.
     *
     * @throws InputException if it cannot be done on this data
     */
    public abstract <E extends Evidence> Analysis prepare(GameAdapter<E> adapter, Question question);

    /** Why it makes no sense for a game, and what does instead, in a sentence. A form does not offer it there. */
    public Optional<String> objectionTo(GameType game) {
        return Optional.empty();
    }

    /** All that it can write, beside the columns of every result. */
    public abstract List<ResultColumn> columns();

    /** Those that it writes for a question, with the game's. */
    public abstract List<ResultColumn> columns(Question question, GameType game);

    public List<Role> roles() {
        return List.of();
    }

    /** What its answers have beside their columns. */
    public List<DataFile> files(GameType game) {
        return List.of();
    }

    /** Refuses mistakes that are made only on the command line, with a better message than the general one. */
    public void checkTyped(Settings typed) {}

    /** Refuses to export a model, where the question is none that one programme answers. */
    public abstract void checkProgramme(Question question);

    @Override
    protected final Stream<String> requests() {
        return selectors.isEmpty() ? Stream.of(command.name) : super.requests().map(flag -> command.name + " " + flag);
    }
}
