package org.gephi.plugins.interdiction.core.trips;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.gephi.plugins.interdiction.core.benders.BranchAndCut;
import org.gephi.plugins.interdiction.core.connectivity.CutSearch;
import org.gephi.plugins.interdiction.core.connectivity.GrowingPieces;
import org.gephi.plugins.interdiction.core.connectivity.PieceCost;
import org.gephi.plugins.interdiction.core.connectivity.PricedGraph;
import org.gephi.plugins.interdiction.core.connectivity.SiteGraph;
import org.gephi.plugins.interdiction.core.model.Topology;
import org.gephi.plugins.interdiction.core.numbers.PriceScale;
import org.gephi.plugins.interdiction.core.trips.benders.SearchContext;

/**
 * Finds the few closures that cut a network in two, which neither the greedy rule nor a linear bound sees: each of them
 * alone only causes detours. Where all pairs travel on two-way edges, what a plan strands is no more than the pairs
 * that it parts, and the search is a proof. Elsewhere it only proposes a plan.
 */
final class SmallCuts {
    private static final int MOST_SITES = 6;
    /** The search may take as long as valuing so many plans: where it can give a proof, and where it cannot. */
    private static final int PASSES_FOR_PROOF = 400;

    private static final int PASSES_FOR_PLAN = 10;
    private static final long MOST_WORK = 1_000_000_000;
    /** With more cuts that are about as good as the best, the proof is left to branch and cut. */
    private static final int MOST_TIES = 300;

    private final TripProblem problem;
    private final boolean isExact;
    private final SiteGraph whole;
    private final int[] existing;
    private final double allPairs;

    SmallCuts(TripProblem problem) {
        this.problem = problem;
        Topology graph = problem.graph;
        isExact = problem.demand.isAllPairs() && graph.zones().isEmpty() && isTwoWay();
        whole = SiteGraph.of(
                graph,
                problem.sites,
                problem.demand.byNode(graph.nodeCount()),
                edge -> isPassable(edge) ? 1 : Double.POSITIVE_INFINITY);
        existing = Arrays.stream(problem.sites.existing()).filter(this::closes).toArray();
        allPairs = new GrowingPieces(whole, new int[0]).pairs();
    }

    private boolean isPassable(int edge) {
        return Double.isFinite(problem.costs.plain(edge));
    }

    /** Whether each edge that can be used has one in the other direction, with which it stands and falls. */
    private boolean isTwoWay() {
        Topology graph = problem.graph;
        int[] site = problem.sites.byEdge(graph.edgeCount());
        Set<List<Integer>> oneWay = IntStream.range(0, site.length)
                .filter(edge -> isPassable(edge) && !graph.isUndirected(edge))
                .mapToObj(edge -> List.of(graph.tail(edge), graph.head(edge), site[edge]))
                .collect(Collectors.toSet());
        return oneWay.stream().allMatch(edge -> oneWay.contains(List.of(edge.get(1), edge.get(0), edge.get(2))));
    }

    /** In at least one direction. */
    private boolean closes(int site) {
        return problem.sites.edges(site).anyMatch(edge -> Double.isInfinite(problem.costs.interdicted(edge)))
                || problem.sites.nodes(site).anyMatch(node -> Double.isInfinite(problem.costs.interdictedNode(node)));
    }

    /** For a budget. It closes the bounds if it can. */
    void narrow(SearchContext context, BooleanSupplier stopped) {
        long budget = context.budget();
        PricedGraph priced = new PricedGraph(
                whole.without(existing), site -> closes(site) ? context.prices.of(site) : PriceScale.NEVER, budget);
        long cheapest = Arrays.stream(priced.forSale)
                .mapToLong(vertex -> priced.price[vertex])
                .min()
                .orElse(PriceScale.NEVER);
        if (budget / cheapest < 2 || budget / cheapest > MOST_SITES) {
            return;
        }
        long work = Math.min(
                MOST_WORK,
                (isExact ? PASSES_FOR_PROOF : PASSES_FOR_PLAN)
                        * whole.steps()
                        * (context.forest.work() / Math.max(1, context.forest.graph.tail.length)));
        Smallest smallest = new Smallest(priced, budget, isExact ? allPairs - stranding(context) / 2 : allPairs);
        CutSearch search = new CutSearch(priced);
        boolean isComplete = search.advance(smallest, work, stopped);
        context.bounds.statistics().countNodes(search.takeBranches());
        smallest.best.ifPresent(vertices -> context.offer(priced.toPlan(vertices), stopped));
        if (isComplete && isExact && stranding(context) > 0 && settleTies(context, priced, work, stopped)) {
            context.bounds.refute(context.bounds.wanted());
        }
    }

    /** What a better plan must strand at least. */
    private static double stranding(SearchContext context) {
        return context.bounds.next().fullTarget().stranded.doubleValue();
    }

    /** Values every plan that may strand as much as the incumbent. Tells whether it has finished. */
    private boolean settleTies(SearchContext context, PricedGraph priced, long work, BooleanSupplier stopped) {
        Ties ties = new Ties(context, priced);
        if (!new CutSearch(priced).advance(ties, work, () -> ties.found.size() > MOST_TIES || stopped.getAsBoolean())) {
            return false;
        }
        for (Map.Entry<int[], BitSet> tie : ties.found) {
            if (tie.getValue().isEmpty()) {
                context.offer(tie.getKey(), stopped);
            } else if (!new BranchAndCut(context.bounds, context, stopped).exhaust(tie.getKey(), tie.getValue())) {
                return false;
            }
        }
        return !stopped.getAsBoolean();
    }

    /** Seeks the plan that leaves fewest pairs joined. */
    private static final class Smallest implements CutSearch.Test {
        final PricedGraph priced;
        final long budget;
        PieceCost cost;
        Optional<int[]> best = Optional.empty();

        Smallest(PricedGraph priced, long budget, double toBeat) {
            this.priced = priced;
            this.budget = budget;
            cost = below(toBeat);
        }

        private PieceCost below(double pairs) {
            return PieceCost.pairs(pairs - 2 * PieceCost.pairs(0).noise(priced.graph));
        }

        @Override
        public long budget() {
            return budget;
        }

        @Override
        public PieceCost cost() {
            return cost;
        }

        @Override
        public boolean passedBy(int[] vertices, int[] mayBeAdded) {
            double pairs = new GrowingPieces(priced.graph, vertices).pairs();
            if (pairs <= cost.allowed) {
                best = Optional.of(vertices);
                cost = below(pairs);
            }
            return false;
        }
    }

    /** Lists the cuts that part enough pairs, each with the sites on which the rest of the budget may go. */
    private final class Ties implements CutSearch.Test {
        final List<Map.Entry<int[], BitSet>> found = new ArrayList<>();
        final SearchContext context;
        final PricedGraph priced;
        final PieceCost cost;
        final int[] hindering;

        Ties(SearchContext context, PricedGraph priced) {
            this.context = context;
            this.priced = priced;
            cost = PieceCost.pairs(
                    allPairs - stranding(context) / 2 + PieceCost.pairs(0).noise(whole));
            hindering = Arrays.stream(context.prices.sitesUpTo(budget()))
                    .filter(site -> !closes(site))
                    .toArray();
        }

        @Override
        public long budget() {
            return context.budget();
        }

        @Override
        public PieceCost cost() {
            return cost;
        }

        @Override
        public boolean passedBy(int[] vertices, int[] mayBeAdded) {
            int[] plan = priced.toPlan(vertices);
            long left = budget() - priced.priceOf(vertices);
            BitSet open = new BitSet();
            IntStream.concat(Arrays.stream(mayBeAdded).map(whole::siteOf), Arrays.stream(hindering))
                    .filter(site -> context.prices.of(site) <= left)
                    .forEach(open::set);
            if (!open.isEmpty() || pairsWithRoutes(vertices) <= cost.allowed) {
                found.add(Map.entry(plan, open));
            }
            return true;
        }

        /** At least. A node that is closed still has its own trips, to all the pieces beside it. */
        private double pairsWithRoutes(int[] vertices) {
            GrowingPieces pieces = new GrowingPieces(priced.graph, vertices);
            return pieces.pairs()
                    + Arrays.stream(vertices)
                            .mapToDouble(
                                    vertex -> whole.weight[vertex] * (pieces.weightWith(vertex) - whole.weight[vertex]))
                            .sum();
        }
    }
}
