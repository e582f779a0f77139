package org.gephi.plugins.interdiction.graph.study;

import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.gephi.plugins.interdiction.core.game.Evidence;
import org.gephi.plugins.interdiction.core.game.Game;
import org.gephi.plugins.interdiction.core.game.Programme;
import org.gephi.plugins.interdiction.graph.answer.Answer;
import org.gephi.plugins.interdiction.graph.answer.ResultColumn;
import org.gephi.plugins.interdiction.graph.question.Sites;

/** Stands between a snapshot and one kind of game: it makes the game, and puts its evidence in the user's terms. */
interface GameReader<E extends Evidence> {
    Game<E> game();

    /** The game's value for an amount of the user's, such as a target. */
    double toValue(double amount);

    double toAmount(double value);

    /** The value with no sensors at all. */
    double baseline();

    /** The value with the sensors that are there already, and no others. */
    double valueBefore();

    /** What the value is, as in "invader's cost". */
    String subject();

    /** Says that the question can be answered, and how things stand with no sensors. */
    String readiness();

    /** What a plan does, as the start of a sentence, where more is to be said than how the value changes. */
    Optional<String> specialEffect(E evidence);

    /** Who travels, as pairs of a name and a phrase. */
    Map<String, String> travellers();

    /** The game's own JSON keys. */
    Map<String, Object> facts(E evidence);

    /** The game's own columns for nodes or for edges. */
    Set<ResultColumn> columns(Sites table);

    /** Adds the game's own cells, tables and marks. */
    void describe(E evidence, BitSet guarded, Answer.Draft draft);

    /** For the top of an exported model. */
    List<String> explain(Programme programme);
}
