package org.gephi.plugins.interdiction.core.trips.benders;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.gephi.plugins.interdiction.core.algorithms.MinHeap;
import org.gephi.plugins.interdiction.core.game.Prices;
import org.gephi.plugins.interdiction.core.numbers.Tolerances;
import org.gephi.plugins.interdiction.core.numbers.Value;
import org.gephi.plugins.interdiction.core.numbers.ValueGrid;
import org.gephi.plugins.interdiction.core.trips.routing.ShortestPathForest;
import org.jspecify.annotations.Nullable;

/** Refutes a feasibility test, depth first, and offers the plans that it meets on the way. */
public final class BranchAndCut {
    /** Of cuts, at the root and at any other branch. */
    private static final int ROOT_ROUNDS = 300;

    private static final int ROUNDS = 6;
    /** Cutting ends when four rounds close less than this share of the gap. */
    private static final double STALLED = 0.02;
    /**
     * Step inequalities are slow. They are kept if the share of the gap that they close, times the plan's size, is
     * this.
     */
    private static final double ROUTES_PAY = 2.2;

    private final SearchContext context;
    private final ShortestPathForest forest;
    private final Prices prices;
    private final TreeCuts trees;
    private final BooleanSupplier stopped;
    private final int siteCount;
    private final double noise;

    private final long budget;
    private final BranchQueue frontier;
    private @Nullable RouteCuts routes;

    public BranchAndCut(SearchContext context, BooleanSupplier stopped) {
        this.context = context;
        forest = context.forest;
        prices = context.prices;
        budget = context.budget();
        // A lower budget is a new question, which is quicker to answer from the start.
        this.stopped = () -> stopped.getAsBoolean() || context.budget() != budget || context.bounds.isClosed();
        trees = new TreeCuts(forest);
        siteCount = forest.graph.siteCount;
        noise = Tolerances.noise(2 * forest.graph.nodeCount + forest.originCount());

        frontier = new BranchQueue();
    }

    /** The bound if all trips kept their routes, and the plan that would reach it. */
    public void estimate() {
        root().ifPresent(root -> {
            double[] shares = root.master.solve(root.open, root.chosen, siteCount, stopped);
            report(knapsack(root));
            round(root, shares);
        });
    }

    /** Returns when the test is refuted, the budget has changed, or it is told to stop. */
    public void run(int threads, Runnable beforeBranching) {
        Branch root = root().orElse(null);
        if (root == null) {
            return;
        }
        if (tightenRoot(root)) {
            beforeBranching.run();
            frontier.work(root, forest.isHeavy() ? 1 : threads, this::explore);
        }
        if (context.budget() != budget) {
            return;
        }
        if (frontier.highestLeft() == Double.NEGATIVE_INFINITY) {
            context.bounds.refute(context.bounds.wanted());
        } else if (!context.bounds.minimisesPrice()) {
            context.bounds.cap(Value.max(forest.harm.valueAtMost(frontier.highestLeft()), context.bounds.wanted()));
        }
    }

    private Optional<Branch> root() {
        BitSet open = new BitSet();
        Arrays.stream(prices.sitesUpTo(budget)).forEach(open::set);
        Cut[] first = trees.separate(new int[0], open, new double[siteCount], stopped);
        return first.length == 0
                ? Optional.empty()
                : Optional.of(new Branch(new BitSet(), open, new MasterProblem(first, prices, budget)));
    }

    private Knapsack knapsack(Branch branch) {
        return new Knapsack(branch, prices, siteCount, budget - branch.spent, noise);
    }

    /** For a knapsack of all plans. */
    private void report(Knapsack knapsack) {
        double bound = knapsack.bound();
        if (!context.bounds.minimisesPrice()) {
            context.bounds.cap(forest.harm.valueAtMost(bound));
            return;
        }
        double needed = (double) budget - knapsack.slack(bound - context.target());
        if (needed > 1 && needed <= (double) budget) {
            context.bounds.refute(-Math.floor(needed * (1 - Tolerances.PROMISE) - Tolerances.PROMISE));
        }
    }

    /** Cuts for as long as that pays, first from trees and then from routes. False if nothing is left to search. */
    private boolean tightenRoot(Branch root) {
        double byTrees = converge(root);
        int depth = context.bounds.plan().length;
        if (byTrees >= context.target() && depth > ROUTES_PAY + 1 && RouteCuts.suits(forest)) {
            Branch trial = new Branch(root.chosen, root.open, new MasterProblem(root.master));
            RouteCuts pool = new RouteCuts(forest, trees, root.open);
            routes = pool;
            double byRoutes = converge(trial);

            pool.freeze();
            routes = depth * (byTrees - byRoutes) > ROUTES_PAY * (byTrees - context.target()) ? pool : null;
            if (routes != null) {
                root.master = trial.master;
            }
            root.bound = byRoutes;
        }
        return Math.min(root.bound, byTrees) >= context.target();
    }

    private double converge(Branch root) {
        double[] history = new double[ROOT_ROUNDS];
        double[] shares = new double[siteCount];
        for (int round = 0; round < ROOT_ROUNDS; round++) {
            shares = root.master.solve(root.open, root.chosen, siteCount, stopped);
            Knapsack knapsack = knapsack(root);
            report(knapsack);
            root.bound = Math.min(root.bound, knapsack.bound());
            history[round] = root.bound;
            double gap = root.bound - context.target();
            if (round % 8 == 7) {
                root.master.purge();
            }
            if (gap < 0
                    || stopped.getAsBoolean()
                    || (round >= 4 && history[round - 4] - root.bound < gap * STALLED)
                    || !root.master.add(separate(root, shares), shares)) {
                break;
            }
        }
        round(root, shares);
        return root.bound;
    }

    private Cut[] separate(Branch branch, double[] shares) {

        Cut[] cuts = trees.separate(branch.plan(), branch.open, shares, stopped);
        if (routes != null) {
            routes.improve(cuts, branch, shares);
        }
        return cuts;
    }

    /** Offers the plan of the largest shares. */
    private void round(Branch branch, double[] shares) {
        MinHeap largestFirst = new MinHeap();
        branch.open.stream()
                .filter(site -> shares[site] > Tolerances.INTEGRAL)
                .forEach(site -> largestFirst.push(site, -shares[site]));
        BitSet plan = (BitSet) branch.chosen.clone();
        for (long left = budget - branch.spent; !largestFirst.isEmpty(); ) {
            int site = largestFirst.pop();
            if (prices.of(site) <= left) {
                left -= prices.of(site);
                plan.set(site);
            }
        }
        context.offer(plan.stream().toArray(), stopped);
    }

    /** Searches the plans with a site, then those without it but with another, and so on. */
    private void explore(Branch branch) {
        while (!stopped.getAsBoolean()) {
            int site = examine(branch);
            if (site < 0 && !stopped.getAsBoolean()) {
                return;
            }
            if (site >= 0) {
                Branch with = branch.split(site, prices);
                if (!frontier.handOver(with)) {
                    explore(with);
                }
            }
        }
        frontier.leave(branch);
    }

    /** Returns the site to split on, or -1 if no plan here can beat the incumbent. */
    private int examine(Branch branch) {

        for (int round = 0; ; round++) {
            if (branch.spent > budget) {
                return -1;
            }
            boolean last = dropUnaffordable(branch);
            branch.master.fix(branch.open, branch.chosen);
            double[] shares = branch.master.solve(branch.open, branch.chosen, siteCount, stopped);
            Knapsack knapsack = knapsack(branch);
            double bound = knapsack.bound();
            branch.bound = Math.min(branch.bound, bound);
            double target = context.target();
            if (branch.bound < target || stopped.getAsBoolean()) {
                return -1;
            }
            if (fixBySurplus(branch, knapsack, bound - target)) {
                continue;
            }
            if (branch.open.isEmpty() || (last && round > 0)) {
                return tryEachAlone(branch);
            }
            Cut[] cuts = separate(branch, shares);
            double reached =
                    Arrays.stream(cuts).mapToDouble(cut -> cut.at(shares)).sum();
            // If these shares reach the target, no further cut can bring the bound below it.
            if (!branch.master.add(cuts, shares) || reached >= target || round >= ROUNDS) {
                return last ? tryEachAlone(branch) : pick(branch, shares, knapsack);
            }
        }
    }

    /** Tells whether at most one more site fits. */
    private boolean dropUnaffordable(Branch branch) {
        long left = budget - branch.spent;
        long cheapest = left + 1;
        boolean last = true;
        for (int site = branch.open.nextSetBit(0); site >= 0; site = branch.open.nextSetBit(site + 1)) {
            long price = prices.of(site);
            branch.open.set(site, price <= left);
            last &= price > left - cheapest;
            cheapest = Math.min(cheapest, price);
        }
        return last;
    }

    /** Closes the sites that cost the bound more than it can spare; tells whether any had to be chosen instead. */
    private boolean fixBySurplus(Branch branch, Knapsack knapsack, double spare) {
        boolean chose = false;
        for (int site = branch.open.nextSetBit(0); site >= 0; site = branch.open.nextSetBit(site + 1)) {
            if (knapsack.surplus(site) > spare) {
                branch.choose(site, prices);
                chose = true;
            } else if (-knapsack.surplus(site) > spare) {
                branch.open.clear(site);
            }
        }
        return chose;
    }

    private int tryEachAlone(Branch branch) {

        int[] plan = branch.plan();
        forest.gains(plan, branch.open, stopped).ifPresent(gains -> {
            context.offer(plan, gains.value());
            ValueGrid grid = context.bounds.game().scale().grid();
            branch.open.stream()
                    .boxed()
                    .filter(site -> gains.valueWith(site).exceeds(gains.value()))
                    .sorted(Comparator.comparing(gains::valueWith).reversed())
                    .forEach(site -> {
                        int[] longer = SearchContext.with(plan, site);
                        context.offer(
                                longer,
                                gains.cancelsWith(site, grid) ? forest.value(longer, stopped) : gains.valueWith(site));
                    });
        });
        return -1;
    }

    private int pick(Branch branch, double[] shares, Knapsack knapsack) {
        int best = -1;
        double highest = -1;
        boolean whole = true;
        for (int site = branch.open.nextSetBit(0); site >= 0; site = branch.open.nextSetBit(site + 1)) {
            double share = shares[site];
            boolean fractional = share > Tolerances.INTEGRAL && share < 1 - Tolerances.INTEGRAL;
            whole &= !fractional;
            // Fractional sites first, then those at 1, then the rest.
            double score = knapsack.gain[site] * (fractional ? share : Tolerances.TINY * (share + Tolerances.TINY));
            if (score > highest) {
                highest = score;
                best = site;
            }
        }
        if (whole) {
            round(branch, shares);
        }
        return best;
    }
}
