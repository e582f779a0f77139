package org.gephi.plugins.interdiction.core.search;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.gephi.plugins.interdiction.core.game.Additions;
import org.gephi.plugins.interdiction.core.game.Evidence;
import org.gephi.plugins.interdiction.core.game.Game;
import org.gephi.plugins.interdiction.core.game.IncrementalPlan;
import org.gephi.plugins.interdiction.core.game.Programme;
import org.gephi.plugins.interdiction.core.game.Search;
import org.gephi.plugins.interdiction.core.mip.MipSolver;
import org.gephi.plugins.interdiction.core.numbers.Value;
import org.gephi.plugins.interdiction.core.numbers.ValueScale;
import org.gephi.plugins.interdiction.core.run.Control;

/** A game in which some sites are part of every plan. They are free, so its search needs no change. */
final class ForcedGame<E extends Evidence> implements Game<E> {
    private final Game<E> game;
    private final int[] forced;

    ForcedGame(Game<E> game, int[] forced) {
        this.game = game;
        this.forced = forced;
    }

    /** A plan with a game's forced sites, in ascending order. */
    static int[] complete(Game<?> game, int[] plan) {
        return IntStream.concat(Arrays.stream(plan), Arrays.stream(game.forcedSites()))
                .sorted()
                .distinct()
                .toArray();
    }

    /** A plan without a game's forced sites. */
    static int[] chosen(Game<?> game, int[] plan) {
        return Arrays.stream(plan).filter(site -> !forces(game, site)).toArray();
    }

    static boolean forces(Game<?> game, int site) {
        return Arrays.binarySearch(game.forcedSites(), site) >= 0;
    }

    @Override
    public int[] forcedSites() {
        return forced;
    }

    @Override
    public Value value(int[] plan) {
        return game.value(complete(this, plan));
    }

    @Override
    public E evidence(int[] plan) {
        return game.evidence(complete(this, plan));
    }

    @Override
    public IncrementalPlan incrementalPlan(int[] plan) {
        return game.incrementalPlan(complete(this, plan));
    }

    @Override
    public void tryAdditions(int[] plan, BitSet sites, Additions additions, BooleanSupplier stopped) {
        game.tryAdditions(complete(this, plan), sites, additions, stopped);
    }

    @Override
    public Game<E> within(Control control) {
        return new ForcedGame<>(game.within(control), forced);
    }

    @Override
    public int siteCount() {
        return game.siteCount();
    }

    @Override
    public double price(int site) {
        return game.price(site);
    }

    @Override
    public ValueScale scale() {
        return game.scale();
    }

    @Override
    public Search newSearch(MipSolver mip) {
        return game.newSearch(mip);
    }

    @Override
    public Optional<Programme.Formulation> formulation() {
        return game.formulation();
    }

    @Override
    public Value valueAtMost(double objective) {
        return game.valueAtMost(objective);
    }

    @Override
    public boolean breaksTiesQuickly() {
        return game.breaksTiesQuickly();
    }

    @Override
    public E abridge(E evidence) {
        return game.abridge(evidence);
    }

    @Override
    public boolean isMonotone() {
        return game.isMonotone();
    }
}
