package org.gephi.plugins.interdiction.core.benders;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.gephi.plugins.interdiction.core.algorithms.MinHeap;
import org.gephi.plugins.interdiction.core.cuts.Cut;
import org.gephi.plugins.interdiction.core.game.Bounds;
import org.gephi.plugins.interdiction.core.game.Prices;
import org.gephi.plugins.interdiction.core.numbers.Tolerances;
import org.gephi.plugins.interdiction.core.numbers.Value;
import org.jspecify.annotations.Nullable;

/** Refutes a feasibility test, depth first, and offers the plans that it meets on the way. */
public final class BranchAndCut {
    /** Of cuts, at the root and at any other branch. */
    private static final int ROOT_ROUNDS = 300;

    private static final int ROUNDS = 6;
    /** Cutting ends when four rounds close less than this share of the gap. */
    private static final double STALLED = 0.02;
    /** Stronger cuts are kept if the share of the gap that they close, times the plan's size, is this. */
    private static final double STRONGER_PAY = 2.2;

    private final Bounds bounds;
    private final Subproblem subproblem;
    private final Prices prices;

    private final BooleanSupplier stopped;
    private final int siteCount;
    private final double noise;

    private final long budget;
    private final BranchQueue frontier;
    private Subproblem.@Nullable StrongerCuts stronger;

    public BranchAndCut(Bounds bounds, Subproblem subproblem, BooleanSupplier stopped) {
        this.bounds = bounds;
        this.subproblem = subproblem;
        prices = bounds.prices();
        budget = bounds.next().budget();
        // A lower budget is a new question, which is quicker to answer from the start.
        this.stopped = () -> stopped.getAsBoolean() || bounds.next().budget() != budget || bounds.isClosed();
        siteCount = bounds.game().siteCount();
        noise = subproblem.noise();
        frontier = new BranchQueue();
    }

    private double target() {
        return subproblem.sumFor(bounds.next().fullTarget());
    }

    /** The bound of the first cuts, and the plan that would reach it. */
    public void estimate() {
        root().ifPresent(root -> {
            double[] shares = solve(root);
            report(knapsack(root));
            round(root, shares);
        });
    }

    /** Returns when the test is refuted, the budget has changed, or it is told to stop. */
    public void run(int threads, Runnable beforeBranching) {
        if (search(threads, beforeBranching)) {
            bounds.refute(bounds.wanted());
        }
    }

    /**
     * The same, but it only tells whether no plan's cuts reach the sum for the test, and leaves the conclusion to the
     * caller.
     */
    public boolean search(int threads, Runnable beforeBranching) {
        Branch root = root().orElse(null);
        if (root == null) {
            return false;
        }
        if (tightenRoot(root)) {
            beforeBranching.run();
            frontier.work(root, threads, this::explore);
        }
        boolean isDone = frontier.highestLeft() == Double.NEGATIVE_INFINITY;
        if (!isDone && !bounds.minimisesPrice()) {
            bounds.cap(Value.max(subproblem.valueAtMost(Math.max(frontier.highestLeft(), target())), bounds.wanted()));
        }
        return isDone && bounds.next().budget() == budget;
    }

    /** Searches only the plans that have the chosen sites and any of the open ones. Tells whether it has finished. */
    public boolean exhaust(int[] chosen, BitSet open) {
        start(chosen, (BitSet) open.clone()).ifPresent(this::explore);
        return !stopped.getAsBoolean();
    }

    /** What is free is taken at once. */
    private Optional<Branch> root() {
        int[] free = prices.sitesUpTo(0);
        return start(free, prices.affordableWith(free, budget));
    }

    private Optional<Branch> start(int[] chosen, BitSet open) {
        Cut[] first = subproblem.separate(chosen, open, new double[siteCount], stopped);
        if (first.length == 0) {
            return Optional.empty();
        }
        Branch branch = new Branch(new BitSet(), open, new MasterProblem(first, prices, budget));
        Arrays.stream(chosen).forEach(site -> branch.choose(site, prices));
        return Optional.of(branch);
    }

    private double[] solve(Branch branch) {
        double[] shares = branch.master.solve(branch.open, branch.chosen, siteCount, stopped);
        bounds.statistics().countPivots(branch.master.takePivots());
        return shares;
    }

    private Knapsack knapsack(Branch branch) {
        return new Knapsack(branch, prices, siteCount, budget - branch.spent, noise);
    }

    /** For a knapsack of all plans. */
    private void report(Knapsack knapsack) {
        double bound = knapsack.bound();
        if (!bounds.minimisesPrice()) {
            bounds.cap(subproblem.valueAtMost(bound));
            return;
        }
        double needed = (double) budget - knapsack.slack(bound - target());
        if (needed > 1 && needed <= (double) budget) {
            bounds.refute(-Math.floor(needed * (1 - Tolerances.PROMISE) - Tolerances.PROMISE));
        }
    }

    /** Cuts for as long as that pays, and then tries the stronger cuts. False if nothing is left to search. */
    private boolean tightenRoot(Branch root) {
        double plain = converge(root);
        int depth = bounds.plan().length;
        if (plain >= target() && depth > STRONGER_PAY + 1) {
            BitSet all = (BitSet) root.open.clone();
            all.or(root.chosen);
            subproblem.strongerCuts(all).ifPresent(cuts -> {
                Branch trial = new Branch(root.chosen, root.open, new MasterProblem(root.master));
                stronger = cuts;
                root.bound = converge(trial);
                cuts.freeze();
                if (depth * (plain - root.bound) > STRONGER_PAY * (plain - target())) {
                    root.master = trial.master;
                } else {
                    stronger = null;
                }
            });
        }
        return Math.min(root.bound, plain) >= target();
    }

    private double converge(Branch root) {
        double[] history = new double[ROOT_ROUNDS];
        double[] shares = new double[siteCount];
        for (int round = 0; round < ROOT_ROUNDS; round++) {
            shares = solve(root);
            Knapsack knapsack = knapsack(root);
            report(knapsack);
            root.bound = Math.min(root.bound, knapsack.bound());
            history[round] = root.bound;
            double gap = root.bound - target();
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

        Cut[] cuts = subproblem.separate(branch.plan(), branch.open, shares, stopped);
        if (stronger != null) {
            stronger.improve(cuts, branch, shares);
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
        subproblem.offer(plan.stream().toArray(), stopped);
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
        bounds.statistics().countNode();

        for (int round = 0; ; round++) {
            if (branch.spent > budget) {
                return -1;
            }
            boolean last = dropUnaffordable(branch);
            if (round == 0 && subproblem.settles(branch, stopped)) {
                return -1;
            }
            branch.master.fix(branch.open, branch.chosen);
            double[] shares = solve(branch);
            Knapsack knapsack = knapsack(branch);
            double bound = knapsack.bound();
            branch.bound = Math.min(branch.bound, bound);
            double target = target();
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
        for (int site = branch.open.nextSetBit(0); site >= 0; site = branch.open.nextSetBit(site + 1)) {
            branch.open.set(site, prices.of(site) <= left);
        }
        return prices.affordOneAtMost(branch.open, left);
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

        subproblem.offerWithOneMore(branch.plan(), branch.open, stopped);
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
