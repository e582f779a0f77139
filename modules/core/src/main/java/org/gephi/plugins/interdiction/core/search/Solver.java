package org.gephi.plugins.interdiction.core.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.gephi.plugins.interdiction.core.game.Bounds;
import org.gephi.plugins.interdiction.core.game.Evidence;
import org.gephi.plugins.interdiction.core.game.Game;
import org.gephi.plugins.interdiction.core.game.Goal;
import org.gephi.plugins.interdiction.core.game.Prices;
import org.gephi.plugins.interdiction.core.game.Search;
import org.gephi.plugins.interdiction.core.mip.MipSolver;
import org.gephi.plugins.interdiction.core.run.Control;

/** Answers questions about one game by one method, within the limits of one run. */
public final class Solver<E extends Evidence> {
    private final Game<E> game;
    private final Method method;
    private final MipSolver mip;
    private final Control control;
    private final Search search;
    private final Verifier<E> verifier;
    private volatile Supplier<Optional<Solution<E>>> bestSoFar = Optional::empty;

    public Solver(Game<E> game, Method method, MipSolver mip, Control control) {
        this.game = game;
        this.method = method;
        this.mip = mip;
        this.control = control;
        search = game.newSearch(mip);
        verifier = new Verifier<>(game);
    }

    /** The best plan found, checked. */
    public Solution<E> solve(Goal goal) {
        if (!goal.isTarget()) {
            return solve(Prices.forBudget(game, goal.amount()), goal, new int[0]);
        }
        Prices prices = Prices.forTarget(game, Double.POSITIVE_INFINITY);
        int[] start = prices.scale().isRounded() ? Ceiling.plan(game, prices, goal, control) : new int[0];
        return solve(start.length > 0 ? Prices.forTarget(game, Ceiling.priceOf(game, start)) : prices, goal, start);
    }

    /** For another thread, while a plan or a protection is being sought. */
    public Optional<Solution<E>> bestSoFar() {
        return bestSoFar.get();
    }

    /** Makes an attack on a protection the best so far. */
    void propose(int[] attack, Goal goal, Defence<E> defence) {
        bestSoFar = () -> Optional.of(verifier.unfinished(attack, Double.POSITIVE_INFINITY, goal)
                .against(defence, Outcome.RUNNING, Double.POSITIVE_INFINITY));
    }

    /** Marks which of an optimal solution's sensors are in every optimal plan, as far as time allows. */
    public Solution<E> withEssentials(Solution<E> solution) {
        return solution.outcome() == Outcome.OPTIMAL
                ? solution.with(
                        finerNear(solution.plan(), control)
                                .filter(finer -> !solution.goal().isTarget())
                                .orElse(this)
                                .markEssentials(solution),
                        solution.evidence())
                : solution;
    }

    private List<Sensor> markEssentials(Solution<E> solution) {
        return new EssentialSensors(
                        solution.defence()
                                .<Game<E>>map(defence -> new ProtectedGame<>(game, defence.sites))
                                .orElse(game),
                        search,
                        solution)
                .mark(control);
    }

    /** For a game with the same sites and values. */
    Solver<E> on(Game<E> variant) {
        return new Solver<>(variant, method, mip, control);
    }

    Optional<Solver<E>> finerNear(int[] plan, Control limits) {
        return game.finerNear(plan)
                .map(finer -> new Solver<>(
                        finer, Method.AUTO, mip, limits.slice(limits.secondsLeft(), control::isCancelled)));
    }

    /** One point for each budget, which must ascend. The time limit is for all of them together. */
    public List<CurvePoint<E>> curve(double[] budgets) {
        List<CurvePoint<E>> points = new ArrayList<>();
        // One scale of prices serves all budgets, unless it has to round some that a smaller budget can keep whole.
        for (int end = budgets.length; end > 0; ) {
            Prices prices = Prices.forBudget(game, budgets[end - 1]);
            int start = end - 1;
            while (start > 0 && prices.scale().suits(budgets[start - 1])) {
                start--;
            }
            Control share = control.slice(control.secondsLeft() * (end - start) / end, control::isCancelled);
            Control.Listener listener = points.isEmpty() ? control.listener() : Control.SILENT;
            points.addAll(
                    0, new BudgetCurve<>(this, prices, Arrays.copyOfRange(budgets, start, end), listener).trace(share));
            end = start;
        }
        return points;
    }

    private Solution<E> solve(Prices prices, Goal goal, int[] start) {
        Bounds bounds = newBounds(prices, goal, control.listener());
        bounds.offer(start);
        bestSoFar = () -> bounds.incumbent() == Double.NEGATIVE_INFINITY
                ? Optional.empty()
                : Optional.of(verifier.unfinished(bounds.plan(), bounds.boundInUserTerms(), goal));
        narrow(bounds, control);
        return bounds.incumbent() == Double.NEGATIVE_INFINITY
                ? verifier.outOfReach(goal, control)
                : conclude(bounds, goal, control);
    }

    /**
     * Checks the incumbent. Where its price was minimised on a scale that rounded it, minimises that again on the scale
     * of the result. A plan of infinite value is meant to be the cheapest such, also under a budget.
     */
    Solution<E> conclude(Bounds bounds, Goal goal, Control limits) {
        Solution<E> solution = verifier.conclude(bounds, goal, outcomeOf(bounds), limits);
        if (!goal.isTarget() && solution.outcome() == Outcome.OPTIMAL) {
            Optional<Solver<E>> finer = finerNear(solution.plan(), limits);
            if (finer.isPresent()) {
                return finer.get().solve(bounds.prices(), goal, solution.plan());
            }
            Optional<int[]> cheaper = Double.isFinite(solution.value())
                    ? CheapestTie.find(search, bounds, solution.plan(), limits)
                    : Optional.empty();
            if (cheaper.isPresent()) {
                Bounds tied = Bounds.of(game, bounds.prices(), goal, Control.SILENT);
                tied.offer(cheaper.get(), bounds.incumbent());
                tied.cap(bounds.incumbent());
                return verifier.conclude(tied, goal, Outcome.OPTIMAL, limits);
            }
        }
        boolean cheapest = goal.isTarget() || Double.isInfinite(solution.value());
        if (!cheapest
                || solution.outcome() != Outcome.OPTIMAL
                || bounds.prices().scale().suits(solution.spent())) {
            return solution;
        }
        double ceiling = Math.nextUp(solution.spent());
        if (goal.isTarget()) {
            Prices finer = Prices.forTarget(game, ceiling);
            return finer.scale().isRounded() ? solution : solve(finer, goal, solution.plan());
        }
        Solution<E> again = solve(Prices.forBudget(game, Math.min(ceiling, goal.amount())), goal, new int[0]);
        return Double.isInfinite(again.value()) ? again : solution;
    }

    /** With the empty plan as the incumbent, if that meets the goal. */
    Bounds newBounds(Prices prices, Goal goal, Control.Listener listener) {
        Bounds bounds = Bounds.of(game, prices, goal, listener);
        bounds.offer(new int[0]);
        return bounds;
    }

    void narrow(Bounds bounds, Control limits) {
        method.narrow(search, mip, bounds, limits);
    }

    Game<E> game() {
        return game;
    }

    Search search() {
        return search;
    }

    boolean isExact() {
        return method.isExact();
    }

    private Outcome outcomeOf(Bounds bounds) {
        if (isExact() && bounds.isClosed()) {
            return Outcome.OPTIMAL;
        } else if (control.isCancelled()) {
            return Outcome.CANCELLED;
        }
        return isExact() || control.isOverdue() ? Outcome.TIME_LIMIT : Outcome.HEURISTIC;
    }
}
