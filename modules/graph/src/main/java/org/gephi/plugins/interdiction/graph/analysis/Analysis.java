package org.gephi.plugins.interdiction.graph.analysis;

import java.util.Optional;
import java.util.function.Consumer;
import org.gephi.plugins.interdiction.core.game.Goal;
import org.gephi.plugins.interdiction.core.numbers.Value;
import org.gephi.plugins.interdiction.core.run.Control;
import org.gephi.plugins.interdiction.core.run.OutOfTimeException;
import org.gephi.plugins.interdiction.graph.answer.Answer;
import org.gephi.plugins.interdiction.graph.game.Finding;

/** An analysis of one game on one graph, ready to run. */
public interface Analysis {
    /** Throws an {@link OutOfTimeException} if there is no time for any answer at all. */
    Answer run(Control control, Consumer<String> progress);

    /** Says so if it will take minutes. Finding that out takes up to a second. */
    Optional<Finding> forecast();

    /** For another thread, while this runs. */
    default Optional<Answer> bestSoFar() {
        return Optional.empty();
    }

    /** Whether {@link #bestSoFar} has an estimate within seconds, however long the whole takes. */
    default boolean givesEstimates() {
        return false;
    }

    /** A few words on a search's best score and its bound. */
    default String describeProgress(Value best, Value bound) {
        return "";
    }

    /**
     * The budget or the target in the game's terms, for an analysis that {@linkplain AnalysisType#checkProgramme has a
     * programme}.
     */
    default Optional<Goal> goal() {
        return Optional.empty();
    }
}
