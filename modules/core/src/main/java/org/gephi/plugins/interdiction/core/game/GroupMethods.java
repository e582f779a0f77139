package org.gephi.plugins.interdiction.core.game;

import java.util.BitSet;
import java.util.Optional;
import org.gephi.plugins.interdiction.core.cuts.CutSource;
import org.gephi.plugins.interdiction.core.mip.MipSolver;
import org.gephi.plugins.interdiction.core.run.Control;

/** What a game can do better for groups of its sites than the methods that only value plans. Sites are groups here. */
public interface GroupMethods {
    GroupMethods NONE = new GroupMethods() {};

    /** With no shares, they should add up to the plan's value. */
    default Optional<CutSource> cuts() {
        return Optional.empty();
    }

    /** For the game whose sites are the groups. */
    default Optional<Search> newSearch(Game<?> grouped, MipSolver mip) {
        return Optional.empty();
    }

    default Optional<Additions.Source> additions() {
        return Optional.empty();
    }

    default Optional<Ranking> rank(BitSet groups, Control control, Ranking.Watcher watcher) {
        return Optional.empty();
    }

    /**
     * Seeks a good plan of the game's own sites, each at the price of its cheapest group, for the search to start from.
     */
    default void findStart(Bounds ofMembers, MipSolver mip, Control control) {}
}
