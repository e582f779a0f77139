package org.gephi.plugins.interdiction.graph.study;

import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.gephi.plugins.interdiction.core.game.Evidence;
import org.gephi.plugins.interdiction.core.game.Game;
import org.gephi.plugins.interdiction.core.game.Programme;
import org.gephi.plugins.interdiction.core.game.Ranking;
import org.gephi.plugins.interdiction.core.numbers.Decimals;
import org.gephi.plugins.interdiction.core.numbers.Value;
import org.gephi.plugins.interdiction.core.search.Solution;
import org.gephi.plugins.interdiction.graph.answer.Answer;
import org.gephi.plugins.interdiction.graph.answer.ObjectiveValue;
import org.gephi.plugins.interdiction.graph.answer.ResultColumn;
import org.gephi.plugins.interdiction.graph.question.Sites;

/**
 * Connects one kind of game to the graph: it builds the game from a snapshot, and turns its evidence into text, JSON
 * keys and cells.
 */
interface GameAdapter<E extends Evidence> {
    Game<E> game();

    /** The game's value for a target of the user's. */
    double toValue(double amount);

    /** The user's amount for the game's. */
    double toAmount(double value);

    /** What a value comes to, once it is out of its units. */
    default ObjectiveValue objective(Value value) {
        return ObjectiveValue.of(toAmount(value.amount));
    }

    default ObjectiveValue objective(E evidence) {
        return objective(evidence.units().withAmount(evidence.value()));
    }

    /** What no plan within the solution's budget can beat. */
    default ObjectiveValue bound(Solution<E> solution) {
        return objective(solution.bound());
    }

    /** By how much a site of a ranking changes the baseline's amount, up or down. */
    default double change(Ranking.Entry entry, double baseline) {
        return Decimals.add(toAmount(entry.value), -baseline);
    }

    /** The amount with no sensors at all. */
    double baseline(E evidence);

    /** With the sensors that are there already, and no others. */
    ObjectiveValue before(E evidence);

    /** How many times as much the whole is as the sample that the game has; 1 if it has all. */
    default double expansion() {
        return 1;
    }

    /** What the value is, as in "invader's cost". */
    String subject();

    /** Who is hindered, as in "an invader from A to B". */
    String who();

    /** Says that the question can be answered, and how things stand with no sensors. */
    String readiness();

    /** Says so if the answer will take minutes, and what to do about that. */
    default Optional<String> forecast() {
        return Optional.empty();
    }

    /** What a plan does, as the start of a sentence, where more is to be said than how the value changes. */
    Optional<String> specialEffect(E evidence);

    /** Who travels, as pairs of a name and a phrase. */
    Map<String, String> travellers();

    /** What must be read with any answer. */
    default List<String> notes() {
        return List.of();
    }

    /** The game's own JSON keys. */
    Map<String, Object> facts(E evidence);

    /** The same for a site of a ranking. */
    Map<String, Object> facts(Ranking.Entry entry);

    /** The game's own columns for nodes or for edges. */
    Set<ResultColumn> columns(Sites table);

    /** Adds the game's own cells, tables and marks. */
    void describe(Solution<E> solution, BitSet interdicted, Answer.Draft draft);

    /** Whether a plan is to be set beside the top of the ranking. */
    default boolean comparesWithRanking() {
        return false;
    }

    /** Refuses a textbook programme that is too large to write. */
    default void checkProgramme() {}

    /** For the top of an exported model. */
    List<String> explain(Programme programme);
}
