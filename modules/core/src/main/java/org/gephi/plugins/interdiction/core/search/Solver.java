package org.gephi.plugins.interdiction.core.search;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.gephi.plugins.interdiction.core.game.Bounds;
import org.gephi.plugins.interdiction.core.game.Evidence;
import org.gephi.plugins.interdiction.core.game.Game;
import org.gephi.plugins.interdiction.core.game.Goal;
import org.gephi.plugins.interdiction.core.game.Prices;
import org.gephi.plugins.interdiction.core.game.Search;
import org.gephi.plugins.interdiction.core.mip.MipSolver;
import org.gephi.plugins.interdiction.core.numbers.Value;
import org.gephi.plugins.interdiction.core.run.Control;
import org.gephi.plugins.interdiction.core.run.OutOfTimeException;

/** Answers questions about one game by one method, within the limits of one run. */
public final class Solver<E extends Evidence> {
    /** Checking a plan takes about as long as valuing so many. */
    private static final double CHECK_IN_VALUES = 4;
    /** The share of the time limit that a search gives up at most, so that its plans can be checked in time. */
    private static final double MOST_FOR_CHECKS = 0.25;

    private final Game<E> game;
    private final Method method;
    private final MipSolver mip;
    private final Control run;
    private final Search search;
    private final Verifier<E> verifier;
    private final Value baseline;
    private final double secondsToCheck;
    private volatile Supplier<Optional<Solution<E>>> bestSoFar = Optional::empty;

    /** @throws OutOfTimeException if not even the empty plan can be valued in time */
    public Solver(Game<E> game, Method method, MipSolver mip, Control run) {
        this.game = game.within(run.forChecking());
        this.method = method;
        this.mip = mip;
        this.run = run;
        search = game.newSearch(mip);
        verifier = new Verifier<>(this.game);
        double start = run.seconds();
        baseline = valueBaseline(this.game);
        secondsToCheck = CHECK_IN_VALUES * (run.seconds() - start);
    }

    /** Throws an {@link OutOfTimeException} if there is no time for it. */
    public static Value valueBaseline(Game<?> game) {
        Value value = game.value(new int[0]);
        if (!value.isKnown()) {
            throw new OutOfTimeException("finding how things stand with nothing interdicted");
        }
        return value;
    }

    /** The best plan found, checked. */
    public Solution<E> solve(Goal goal) {
        Control control = forSearch(1);
        if (!goal.isTarget()) {
            return solve(Prices.forBudget(game, goal.amount()), goal, new int[0], control);
        }
        Prices prices = Prices.forTarget(game, Double.POSITIVE_INFINITY);
        int[] start = prices.scale().isRounded() ? TargetPriceBound.plan(game, prices, goal, control) : new int[0];
        return solve(
                start.length > 0 ? prices.recountedForTarget(TargetPriceBound.priceOf(game, start)) : prices,
                goal,
                start,
                control);
    }

    /** One point for each budget, which must ascend. The time limit is for all of them together. */
    public List<CurvePoint<E>> curve(double[] budgets) {
        return budgets.length == 0
                ? List.of()
                : new BudgetCurve<>(this, budgets, run.listener()).trace(forSearch(budgets.length));
    }

    /**
     * One point for each budget of the attacker and each of the protection. Both ascend, and at most one has several.
     */
    public List<CurvePoint<E>> protect(double[] budgets, double[] protectionBudgets, double[] protectionPrices) {
        return new ProtectionCurve<>(this, protectionPrices)
                .trace(budgets, protectionBudgets, forSearch(2 * budgets.length * protectionBudgets.length));
    }

    /**
     * The most harmful plans within a budget from which no site can be dropped. The worst one gets up to half of the
     * time.
     *
     * @param harmless in units: what a plan must beat to count
     */
    public PlanList<E> worstPlans(double budget, int count, Value harmless) {
        Control control = forSearch(count);
        Goal goal = Goal.budget(budget);
        Bounds bounds = newBounds(Prices.forBudget(game, budget), goal, control.listener());
        watch(bounds, goal);
        narrow(bounds, control.less(control.secondsLeft() / 2));
        Solution<E> worst =
                conclude(bounds, goal, control.share(2), forChecking().share(2));
        WorstPlans<E> search = new WorstPlans<>(this, bounds, count, harmless, control);
        int[] own = ForcedGame.chosen(game, worst.plan());
        Outcome outcome = search.find(own, worst.evidence().units()) ? Outcome.OPTIMAL : unproved();
        List<Supplier<Solution<E>>> plans = search.plans.worst.stream()
                .<Supplier<Solution<E>>>map(plan -> () -> {
                    Solution<E> solution = verifier.check(plan.planned, outcome, worst.bound(), goal);
                    Evidence.require(
                            solution.evidence()
                                    .units()
                                    .confirms(
                                            plan.value.atLeast(game.scale().grid()),
                                            game.scale().grid()),
                            "a plan is worth less than was claimed");
                    return solution;
                })
                .collect(Collectors.toList());
        boolean isFirst =
                plans.isEmpty() || Arrays.equals(search.plans.worst.get(0).toArray(), own);
        Solution<E> first = isFirst
                ? worst.forBudget(
                        goal,
                        outcome,
                        outcome == Outcome.OPTIMAL ? worst.evidence().units().withAmount(worst.value()) : worst.bound())
                : plans.get(0).get().foundBy(bounds.statistics());
        return new PlanList<>(first, plans, worst.outcome() == Outcome.OPTIMAL);
    }

    /** For another thread, while a plan or a protection is being sought. */
    public Optional<Solution<E>> bestSoFar() {
        return bestSoFar.get();
    }

    /** Makes an attack on a protection the best so far. */
    void propose(int[] attack, Goal goal, Defence<E> defence) {
        bestSoFar = () -> Optional.of(verifier.untrimmed(attack, Outcome.RUNNING, Value.HIGHEST, goal)
                .against(defence, Outcome.RUNNING, Value.HIGHEST));
    }

    /** Marks which of an optimal solution's sites are in every optimal plan, as far as time allows. */
    public Solution<E> withEssentials(Solution<E> solution) {
        return solution.outcome() == Outcome.OPTIMAL
                ? solution.with(new EssentialSites(game, search, solution).mark(run), solution.evidence())
                : solution;
    }

    /** Searches for at most so many seconds. Empty if that settles nothing. */
    public Optional<NextBudget> nextBudget(Solution<E> solution, double seconds) {
        Value value = solution.evidence().units();
        if (!value.isFinite()) {
            return Optional.of(new NextBudget(Double.POSITIVE_INFINITY, true));
        }
        Control limits = forSearch(1).slice(Math.min(seconds, forSearch(1).secondsLeft()), run::isCancelled);
        if (limits.isStopped()) {
            return Optional.empty();
        }
        Prices prices = Prices.forTarget(game, Double.POSITIVE_INFINITY);
        Bounds bounds = Bounds.forBeating(game.within(limits), prices, value);
        Method.AUTO.narrow(search, mip, bounds, limits);
        boolean proved = bounds.isClosed() && !prices.scale().isRounded();
        return Optional.of(new NextBudget(
                        bounds.hasPlan() ? prices.exactly(bounds.plan()).doubleValue() : Double.POSITIVE_INFINITY,
                        proved))
                .filter(found -> proved || bounds.hasPlan());
    }

    private Control forSearch(int plansToCheck) {
        return run.less(Math.min(plansToCheck * secondsToCheck, MOST_FOR_CHECKS * run.secondsLeft()));
    }

    private Solution<E> solve(Prices prices, Goal goal, int[] start, Control control) {
        Bounds bounds = newBounds(prices, goal, control.listener());
        if (start.length > 0) {
            bounds.offer(start);
        }
        watch(bounds, goal);
        narrow(bounds, control);
        // Dropping redundant sites is optional, so it must leave time for the final check.
        Control trimming = forChecking().less(secondsToCheck / 2);
        return bounds.hasPlan()
                ? conclude(bounds, goal, control, trimming)
                : verifier.outOfReach(goal, trimming::isStopped);
    }

    /**
     * Checks the incumbent. Where its price was minimised on a scale that rounded it, minimises that again on the scale
     * of the result. A plan of infinite value is meant to be the cheapest such, also under a budget.
     */
    Solution<E> conclude(Bounds bounds, Goal goal, Control searching, Control checking) {
        Solution<E> solution = verifier.conclude(bounds, bounds.plan(), goal, outcomeOf(bounds), checking::isStopped);
        int[] plan = ForcedGame.chosen(game, solution.plan());
        if (solution.outcome() != Outcome.OPTIMAL) {
            return solution;
        } else if (!goal.isTarget() && Double.isFinite(solution.value())) {
            return CheapestTie.find(search, bounds, plan, searching)
                    .map(cheaper -> verifier.conclude(bounds, cheaper, goal, Outcome.OPTIMAL, checking::isStopped))
                    .orElse(solution);
        } else if (bounds.prices().scale().suits(solution.spent())) {
            return solution;
        }
        double ceiling = Math.nextUp(solution.spent());
        if (goal.isTarget()) {
            Prices finer = bounds.prices().recountedForTarget(ceiling);
            return finer.scale().isRounded() ? solution : solve(finer, goal, plan, searching);
        }
        Solution<E> again = solve(
                bounds.prices().recountedForBudget(Math.min(ceiling, goal.amount())), goal, new int[0], searching);
        if (Double.isInfinite(again.value())) {
            return again;
        }
        return again.outcome() == Outcome.OPTIMAL ? solution : solution.forBudget(goal, unproved(), Value.HIGHEST);
    }

    private void watch(Bounds bounds, Goal goal) {
        bestSoFar = () -> bounds.hasPlan()
                ? Optional.of(verifier.untrimmed(bounds.plan(), Outcome.RUNNING, bounds.boundInUserTerms(), goal))
                : Optional.empty();
    }

    /** The answer for a budget that there was no time for: the empty plan. */
    Solution<E> unsolved(Goal goal) {
        return verifier.untrimmed(new int[0], unproved(), Value.HIGHEST, goal);
    }

    /** With the empty plan as the incumbent, if that meets the goal. */
    Bounds newBounds(Prices prices, Goal goal, Control.Listener listener) {
        Bounds bounds = Bounds.of(game, prices, goal, listener);
        bounds.offer(new int[0], baseline);
        return bounds;
    }

    void narrow(Bounds bounds, Control limits) {
        method.narrow(search, mip, bounds, limits);
    }

    /** For one of many small searches, which are not worth starting another solver for. */
    void narrowByOwnSearch(Bounds bounds, Control limits) {
        Method.AUTO.narrow(search, mip, bounds, limits);
    }

    Control forChecking() {
        return run.forChecking();
    }

    Game<E> game() {
        return game;
    }

    Search search() {
        return search;
    }

    /** Of the empty plan, in units. */
    public Value baseline() {
        return baseline;
    }

    boolean isExact() {
        return method.isExact();
    }

    /** How a run ends that has no proof. Where there are no bounds, more time would hardly give one. */
    Outcome unproved() {
        return run.isCancelled() ? Outcome.CANCELLED : game.isMonotone() ? Outcome.TIME_LIMIT : Outcome.HEURISTIC;
    }

    Outcome outcomeOf(Bounds bounds) {
        if (isExact()) {
            return bounds.isClosed() ? Outcome.OPTIMAL : unproved();
        }
        return run.isStopped() ? unproved() : Outcome.HEURISTIC;
    }
}
