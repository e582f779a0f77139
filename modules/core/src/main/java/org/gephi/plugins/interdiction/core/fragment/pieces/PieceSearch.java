package org.gephi.plugins.interdiction.core.fragment.pieces;

import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;
import org.gephi.plugins.interdiction.core.connectivity.PricedGraph;
import org.gephi.plugins.interdiction.core.fragment.FragmentProblem;
import org.gephi.plugins.interdiction.core.game.Bounds;
import org.gephi.plugins.interdiction.core.game.Prices;
import org.gephi.plugins.interdiction.core.game.Search;
import org.gephi.plugins.interdiction.core.run.Control;

/** The search for a measure of the pieces: greedy plans, and then {@link Rounds}. */
final class PieceSearch implements Search {

    private static final int QUICK_SEARCHES = 500;
    /** The greedy rule that removes one vertex at a time is used while it takes no more steps. */
    private static final long GREEDY_WORK = 40_000_000;

    private final PieceGame game;
    private final FragmentProblem problem;

    PieceSearch(PieceGame game) {
        this.game = game;
        problem = game.problem;
    }

    @Override
    public void presolve(Bounds bounds, Control control) {
        bounds.tryEverything();
    }

    @Override
    public int[] greedy(Prices prices, long budget, BooleanSupplier stopped) {
        PricedGraph priced = new PricedGraph(problem.graph, prices::of, budget);
        Incumbent best = new Incumbent(priced, game.measure, game.scale().grid(), false, budget, Double.MAX_VALUE);
        best.offer(new int[0]);
        new Population(best).start(best, new SplittableRandom(problem.seed), stopped);
        removeGreedily(best, stopped);
        return priced.toPlan(best.best().orElseThrow().vertices);
    }

    /** The greedy plan, or a better one from a short annealing. */
    int[] anneal(Prices prices, long budget, BooleanSupplier stopped) {
        PricedGraph priced = new PricedGraph(problem.graph, prices::of, budget);
        Incumbent best = new Incumbent(priced, game.measure, game.scale().grid(), false, budget, Double.MAX_VALUE);
        Incumbent annealed = best.fresh();
        best.offer(priced.toVertices(greedy(prices, budget, stopped)));
        long work = Math.min(GREEDY_WORK, QUICK_SEARCHES * priced.graph.steps());
        new Population(best).explore(annealed, true, work, new SplittableRandom(problem.seed), stopped);
        annealed.best().ifPresent(best::offer);
        return priced.toPlan(best.best().orElseThrow().vertices);
    }

    static void removeGreedily(Incumbent best, BooleanSupplier stopped) {
        int size = best.best().map(plan -> plan.vertices.length).orElse(0);
        if (!best.minimisesPrice && size * best.priced.graph.steps() <= GREEDY_WORK) {
            best.offer(new Greedy(best.priced).remove(best.budget(), stopped));
        }
    }

    @Override
    public void narrow(Bounds bounds, Control control) {
        if (!bounds.isClosed()) {
            new Rounds(game, bounds, control).run();
        }
    }
}
