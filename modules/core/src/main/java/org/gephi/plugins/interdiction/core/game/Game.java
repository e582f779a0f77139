package org.gephi.plugins.interdiction.core.game;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.gephi.plugins.interdiction.core.algorithms.IntArrays;
import org.gephi.plugins.interdiction.core.cuts.RepairCuts;
import org.gephi.plugins.interdiction.core.mip.MipSolver;
import org.gephi.plugins.interdiction.core.model.Groups;
import org.gephi.plugins.interdiction.core.numbers.Value;
import org.gephi.plugins.interdiction.core.numbers.ValueScale;
import org.gephi.plugins.interdiction.core.run.Control;

/**
 * An interdiction game. The attacker interdicts sites, numbered from 0; the operator responds as well as possible; and
 * the <i>value</i> is the operator's harm, which the attacker maximises. Interdicting one more site never lowers it,
 * unless the game {@linkplain #isMonotone says so}. A <i>plan</i> is an array of sites. Games are immutable.
 *
 * @param <E> the operator's response
 */
public interface Game<E extends Evidence> extends Additions.Source {
    /** The problem's sites come first. Any after those are the game's own, and not for sale. */
    int siteCount();

    /** Infinite if the site cannot be interdicted, or if that would have no effect. */
    double price(int site);

    /** The units in which values are counted. */
    ValueScale scale();

    /** In units. Unknown only if the game is {@linkplain #within held to a time} that has run out. */
    Value value(int[] plan);

    /**
     * The operator's response to a plan in ascending order, worked out from scratch and {@linkplain Evidence#require
     * checked}.
     */
    E evidence(int[] plan);

    /** The game's own algorithms, which may keep what they learn from call to call. */
    Search newSearch(MipSolver mip);

    /** Empty if the game has no textbook programme. */
    default Optional<Programme.Formulation> formulation() {
        return Optional.empty();
    }

    /** For a game that can remove sites from a plan faster than by valuing each plan anew. */
    default IncrementalPlan incrementalPlan(int[] plan) {
        return new IncrementalPlan.Plain(this, plan);
    }

    /** The highest value of a plan for which the programme's objective, in units, is no more than a bound. */
    default Value valueAtMost(double objective) {
        return Value.of(objective);
    }

    /**
     * For a game in which valuing one plan can take seconds: the same game, which gives that up once the control has
     * stopped. Its evidence for a plan that it has lately valued costs no more time.
     */
    default Game<E> within(Control control) {
        return this;
    }

    /**
     * False if interdicting a site can lower the value. No bound then follows from a larger plan, and there are no
     * targets.
     */
    default boolean isMonotone() {
        return true;
    }

    /** The sites that count as part of every plan, free of charge, in ascending order. */
    default int[] forcedSites() {
        return new int[0];
    }

    /** Whether the search for the cheapest of the best plans is worth its time on a large game too. */
    default boolean breaksTiesQuickly() {
        return true;
    }

    @Override
    default void tryAdditions(int[] plan, BitSet sites, Additions additions, BooleanSupplier stopped) {
        additions.valueEach(sites.stream(), site -> Value.HIGHEST, site -> value(IntArrays.with(plan, site)), stopped);
    }

    default GroupMethods forGroups(Groups groups) {
        return GroupMethods.NONE;
    }

    /**
     * For protection against scenarios, each of which is the sites that fail in it. Without them, it tries every
     * choice.
     */
    default Optional<RepairCuts> repairCuts(List<int[]> scenarios) {
        return Optional.empty();
    }

    /** What each site would do alone. */
    default Ranking rank(Control control) {
        return Ranking.oneByOne(this, IntStream.range(0, siteCount()).toArray(), control);
    }

    /** The same, for a game that can estimate it from the work that is done. */
    default Ranking rank(Control control, Ranking.Watcher watcher) {
        return rank(control);
    }

    /**
     * The robustness curve of each strategy. Empty unless the value is a measure that falls as the network is taken
     * apart.
     */
    default Optional<RemovalCurve.Source> removalCurves(Control control) {
        return Optional.empty();
    }

    /** A copy without its large arrays, for the points of a curve. */
    default E abridge(E evidence) {
        return evidence;
    }
}
