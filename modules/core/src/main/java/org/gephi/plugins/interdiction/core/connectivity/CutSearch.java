package org.gephi.plugins.interdiction.core.connectivity;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;
import org.gephi.plugins.interdiction.core.algorithms.IntList;
import org.gephi.plugins.interdiction.core.numbers.PriceScale;
import org.jspecify.annotations.Nullable;

/**
 * Finds every plan whose pieces pass a test, by branch and bound: a vertex is removed, or stays for good. The bound is
 * a running mean of {@link SpanningForest}s, and the last removal is chosen by {@link Articulation}. It can be paused,
 * and is exponential in the size of the plan.
 */
public final class CutSearch {
    /** The newest forest's share in the mean. */
    private static final double NEWEST = 0.6;
    /** Where two more vertices fit, trying one takes less time than a forest. */
    private static final int SPLITS_PER_FOREST = 8;
    /** So many forests are grown for a new branch before it is split. */
    private static final int FIRST_FORESTS = 3;

    private final SiteGraph graph;
    private final long[] price;
    private final SpanningForest forest;
    private final Articulation articulation;
    private final BestBuy knapsack;
    private final Optional<EdgePairs> edgePairs;
    private final boolean[] removed;
    private final byte[] classOf;
    private final double[] saved;
    private final IntList chosen = new IntList();
    /** The vertices that may still be removed come first. Those that a branch has closed follow its open ones. */
    private final int[] open;

    private final List<Branch> branches = new ArrayList<>();
    private final SplittableRandom random = new SplittableRandom(0);
    private double lowestCost;
    private long steps;
    private long uncounted;

    /** What is sought. It may get stricter whenever it is told of a plan, and between two calls of the search. */
    public interface Test {
        long budget();

        PieceCost cost();

        /**
         * Is told of a plan that passes, or misses only by rounding, and of the vertices that its branch may yet add.
         * Returns whether it takes care of those larger plans itself.
         */
        boolean passedBy(int[] vertices, int[] mayBeAdded);
    }

    private static final class Branch {
        final double[] gain;
        long spent;
        int openCount;
        int forests;
        int splits;
        double cost;

        /** That by which its numbers were found. */
        @Nullable
        PieceCost costFunction;

        Branch(int size) {
            gain = new double[size];
        }
    }

    public CutSearch(PricedGraph priced) {
        graph = priced.graph;
        price = priced.price;
        forest = new SpanningForest(graph);
        articulation = new Articulation(graph);
        knapsack = new BestBuy(price);
        edgePairs = graph.hasEdgeSites() ? Optional.of(new EdgePairs(graph, articulation)) : Optional.empty();
        removed = new boolean[graph.size];
        classOf = new byte[graph.size];
        saved = new double[graph.size];
        open = priced.forSale.clone();
        branches.add(new Branch(graph.size));
        branches.get(0).openCount = open.length;
    }

    /** Goes on for about so many steps. Tells whether the search is complete. */
    public boolean advance(Test test, long work, BooleanSupplier stopped) {
        for (steps = 0; steps < work && !stopped.getAsBoolean(); ) {
            if (!step(branches.get(chosen.size()), test)) {
                if (chosen.isEmpty()) {
                    return true;
                }
                removed[chosen.pop()] = false;
            }
        }
        return false;
    }

    /** How many it has started since the last call. */
    public long takeBranches() {
        long count = uncounted;
        uncounted = 0;
        return count;
    }

    /** No plan that passes the test, and has not been reported, costs less. */
    public double lowestCost() {
        return lowestCost;
    }

    /** Closes some vertices, or starts a branch below. False if the branch is done with. */
    private boolean step(Branch branch, Test test) {
        long left = test.budget() - branch.spent;
        if (left < 0) {
            return false;
        }
        PieceCost cost = test.cost();
        boolean isNew = !cost.equals(branch.costFunction);
        if (isNew) {

            branch.costFunction = cost;
            branch.forests = 0;
        }
        long room = closeDearerThan(branch, left);
        if (room <= 1) {
            tryEachAlone(branch, test);
            return false;
        } else if (room == 2 && isNew && edgePairs.isPresent() && !keepCuttingPairs(branch, edgePairs.get(), cost)) {
            return false;
        } else if (branch.forests < FIRST_FORESTS || room > 2 || ++branch.splits % SPLITS_PER_FOREST == 0) {
            addForest(branch, cost);
        }
        double needed = branch.cost - cost.allowed - cost.noise(graph);
        if (isNew && needed <= 0) {
            return !test.passedBy(chosen.toArray(), Arrays.copyOf(open, branch.openCount));
        }
        knapsack.solve(open, branch.openCount, branch.gain, left);
        if (chosen.isEmpty()) {
            lowestCost = Math.max(lowestCost, branch.cost - knapsack.gained - cost.noise(graph));
        }
        if (knapsack.gained < needed || knapsack.best < 0) {
            return false;
        }
        boolean hasShrunk = closeHopeless(branch, knapsack.gained - needed);
        if (branch.forests >= FIRST_FORESTS && !hasShrunk) {
            descend(branch, knapsack.best);
        }
        return true;
    }

    /** Returns how many more vertices can fit at most. */
    private long closeDearerThan(Branch branch, long left) {
        long cheapest = PriceScale.NEVER;
        for (int i = branch.openCount - 1; i >= 0; i--) {
            if (price[open[i]] > left) {
                close(branch, i);
            } else {
                cheapest = Math.min(cheapest, price[open[i]]);
            }
        }
        return Math.min(branch.openCount, left / cheapest);
    }

    /** Closes the edges that are in no pair that saves enough. Tells whether the branch is still worth searching. */
    private boolean keepCuttingPairs(Branch branch, EdgePairs pairs, PieceCost cost) {
        pairs.examine(removed, cost);
        steps += 4 * graph.steps() + 8L * graph.size;
        double needed = pairs.cost() - cost.allowed - 2 * cost.noise(graph);
        for (int i = branch.openCount - 1; i >= 0; i--) {
            if (pairs.mostSavedWith(open[i]) < needed) {
                close(branch, i);
            }
        }
        return branch.openCount > 0 || needed <= 0;
    }

    /** Closes the vertices that would cost the bound more than it can spare. Tells whether those were many. */
    private boolean closeHopeless(Branch branch, double spare) {
        int before = branch.openCount;
        for (int i = before - 1; i >= 0; i--) {
            if (open[i] != knapsack.best && knapsack.rate * (double) price[open[i]] - branch.gain[open[i]] > spare) {
                close(branch, i);
            }
        }
        return 8 * (before - branch.openCount) > before;
    }

    private void close(Branch branch, int index) {
        int vertex = open[index];
        open[index] = open[--branch.openCount];
        open[branch.openCount] = vertex;
    }

    /** The forest avoids the vertices that have gained most so far. */
    private void addForest(Branch branch, PieceCost cost) {
        double[] gain = branch.gain;
        double highest = Double.MIN_NORMAL;
        for (int i = 0; i < branch.openCount; i++) {
            highest = Math.max(highest, gain[open[i]] / (double) price[open[i]]);
        }
        Arrays.fill(classOf, (byte) 0);
        double toClass = (SpanningForest.CLASSES - 2) / highest;
        for (int i = 0; i < branch.openCount; i++) {
            classOf[open[i]] = (byte) (1 + Math.max(0, toClass * gain[open[i]] / (double) price[open[i]]));
        }
        branch.cost = forest.grow(random.nextInt(graph.size), removed, classOf, cost, saved);
        double share = Math.max(NEWEST, 1.0 / ++branch.forests);
        for (int i = 0; i < branch.openCount; i++) {
            gain[open[i]] = (1 - share) * gain[open[i]] + share * saved[open[i]];
        }
        steps += 2 * graph.steps() + 8L * graph.size;
    }

    private void descend(Branch branch, int vertex) {
        for (int i = 0; i < branch.openCount; i++) {
            if (open[i] == vertex) {
                close(branch, i);
            }
        }
        uncounted++;
        chosen.add(vertex);
        removed[vertex] = true;
        if (branches.size() == chosen.size()) {
            branches.add(new Branch(graph.size));
        }
        Branch below = branches.get(chosen.size());
        below.spent = branch.spent + price[vertex];
        below.openCount = branch.openCount;
        below.costFunction = null;
        // These only shape its first forest.
        System.arraycopy(branch.gain, 0, below.gain, 0, graph.size);
    }

    private void tryEachAlone(Branch branch, Test test) {
        PieceCost cost = test.cost();
        branch.cost = 0;
        articulation.forEachVertex(removed, cost, vertex -> {
            saved[vertex] = articulation.saved(vertex, cost);
            branch.cost += (vertex == articulation.members[0] ? cost.of(articulation.pieceWeight()) : 0)
                    - cost.ofVertex(graph.weight[vertex]);
        });
        steps += 2 * graph.steps() + 4L * graph.size;
        if (branch.cost - cost.noise(graph) <= cost.allowed
                && test.passedBy(chosen.toArray(), Arrays.copyOf(open, branch.openCount))) {
            return;
        }
        for (int i = 0; i < branch.openCount; i++) {
            if (branch.cost - saved[open[i]] - cost.noise(graph) <= test.cost().allowed
                    && price[open[i]] <= test.budget() - branch.spent) {
                chosen.add(open[i]);
                test.passedBy(chosen.toArray(), new int[0]);
                chosen.pop();
                steps += graph.steps();
            }
        }
    }
}
