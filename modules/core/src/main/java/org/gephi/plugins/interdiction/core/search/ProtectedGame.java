package org.gephi.plugins.interdiction.core.search;

import java.util.Arrays;
import java.util.Optional;
import org.gephi.plugins.interdiction.core.game.Deployment;
import org.gephi.plugins.interdiction.core.game.Evidence;
import org.gephi.plugins.interdiction.core.game.Game;
import org.gephi.plugins.interdiction.core.game.Programme;
import org.gephi.plugins.interdiction.core.game.Search;
import org.gephi.plugins.interdiction.core.mip.MipSolver;
import org.gephi.plugins.interdiction.core.numbers.ValueScale;

/** A game in which some sites can take no sensor. */
final class ProtectedGame<E extends Evidence> implements Game<E> {
    private final Game<E> game;
    private final int[] sites;

    /** The sites must ascend. */
    ProtectedGame(Game<E> game, int[] sites) {
        this.game = game;
        this.sites = sites;
    }

    @Override
    public int siteCount() {
        return game.siteCount();
    }

    @Override
    public double price(int site) {
        return Arrays.binarySearch(sites, site) >= 0 ? Double.POSITIVE_INFINITY : game.price(site);
    }

    @Override
    public ValueScale scale() {
        return game.scale();
    }

    @Override
    public double value(int[] plan) {
        return game.value(plan);
    }

    @Override
    public E evidence(int[] plan) {
        return game.evidence(plan);
    }

    @Override
    public Search newSearch(MipSolver mip) {
        return game.newSearch(mip);
    }

    @Override
    public void formulate(Programme programme) {
        game.formulate(programme);
    }

    @Override
    public Deployment deploy(int[] plan) {
        return game.deploy(plan);
    }

    @Override
    public Optional<Game<E>> finerNear(int[] plan) {
        return game.finerNear(plan).map(finer -> new ProtectedGame<>(finer, sites));
    }

    @Override
    public boolean breaksTiesQuickly() {
        return game.breaksTiesQuickly();
    }
}
