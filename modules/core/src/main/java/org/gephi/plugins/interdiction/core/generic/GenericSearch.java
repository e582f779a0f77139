package org.gephi.plugins.interdiction.core.generic;

import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.gephi.plugins.interdiction.core.benders.BranchAndCut;
import org.gephi.plugins.interdiction.core.cuts.CutSource;
import org.gephi.plugins.interdiction.core.game.Bounds;
import org.gephi.plugins.interdiction.core.game.Game;
import org.gephi.plugins.interdiction.core.game.Prices;
import org.gephi.plugins.interdiction.core.game.Search;
import org.gephi.plugins.interdiction.core.numbers.Value;
import org.gephi.plugins.interdiction.core.run.Control;

/** An exact search for any game: local search, and then branch and cut, or enumeration if the game has no cuts. */
public final class GenericSearch implements Search {
    private final Game<?> game;
    private final Optional<CutSource> cuts;

    public GenericSearch(Game<?> game, Optional<CutSource> cuts) {
        this.game = game;
        this.cuts = cuts;
    }

    @Override
    public void presolve(Bounds bounds, Control control) {
        bounds.tryEverything();
        if (!bounds.isClosed() && !bounds.minimisesPrice()) {
            cuts.ifPresent(own -> new BranchAndCut(
                            bounds, new CappedSubproblem(bounds, own, bounds.horizon()), control::isOverdue)
                    .estimate());
        }
    }

    @Override
    public void narrow(Bounds bounds, Control control) {
        BooleanSupplier stopped = () -> control.isStopped() || bounds.isClosed();
        Exchanges exchanges = new Exchanges(bounds, stopped);
        exchanges.grow();
        if (cuts.isEmpty()) {
            exchanges.shrink();
            exchanges.swap();
            new Enumeration(bounds, exchanges::perturb, stopped).run();
            return;
        }
        while (!stopped.getAsBoolean()) {
            // The cuts are made for one target, so a better plan means a new start.
            Value target = bounds.next().fullTarget();
            new BranchAndCut(
                            bounds,
                            new RoundedSubproblem(bounds, cuts.get(), target.amount),
                            () -> stopped.getAsBoolean()
                                    || !bounds.next().fullTarget().equals(target))
                    .run(control.threads(), exchanges::swap);
        }
    }

    @Override
    public int[] greedy(Prices prices, long budget, BooleanSupplier stopped) {
        Bounds bounds = Bounds.within(game, prices, budget, new int[0], game.value(new int[0]));
        new Exchanges(bounds, stopped).grow();
        return bounds.plan();
    }
}
