package org.gephi.plugins.interdiction.core.trips;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Random;
import java.util.function.DoubleSupplier;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.gephi.plugins.interdiction.core.ProblemDraft;
import org.gephi.plugins.interdiction.core.RandomProblems;
import org.gephi.plugins.interdiction.core.model.Demand;
import org.gephi.plugins.interdiction.core.numbers.Decimals;

/** Seeded trips of every kind, with their plain answer: Bellman and Ford on the draft, added up in decimal. */
public final class RandomTrips {
    private static final double INF = Double.POSITIVE_INFINITY;

    public final ProblemDraft draft;
    public final Demand demand;
    public final boolean chances;
    public final double strandedCost;
    /** By origin and destination. */
    final BigDecimal[][] weight;

    /** With short numbers only, or with long fractions too. */
    public RandomTrips(Random random, int nodes, int edges, boolean longNumbers) {
        this(random, nodes, edges, longNumbers, false);
    }

    /** All pairs on few two-way roads, so that there are chains and dead ends. Some are not quite symmetric. */
    static RandomTrips onRoads(Random random, int nodes) {
        return new RandomTrips(random, nodes, 2 * (nodes + random.nextInt(6)), random.nextBoolean(), true);
    }

    private void makeRoads(Random random) {
        boolean undirected = random.nextInt(3) == 0;
        for (int edge = 0; edge < draft.cost.length; edge += 2) {
            int node = edge / 2 + 1;
            draft.tail[edge] = node < draft.nodeCount ? node : random.nextInt(draft.nodeCount);
            draft.head[edge] = node < draft.nodeCount && random.nextBoolean()
                    ? node - 1
                    : random.nextInt(Math.min(node + 1, draft.nodeCount));
            draft.tail[edge + 1] = undirected ? draft.head[edge + 1] : draft.head[edge];
            draft.head[edge + 1] = undirected ? draft.head[edge + 1] : draft.tail[edge];
            draft.undirected.set(edge, edge + 2, undirected);
            draft.cost[edge + 1] = draft.cost[edge];
            if (!draft.onNodes) {
                draft.interdicted[edge + 1] = random.nextInt(9) == 0 ? INF : draft.interdicted[edge];
            }
        }
        if (random.nextInt(6) > 0) {
            draft.existing.clear();
            draft.zones.clear();
        }
    }

    private RandomTrips(Random random, int nodes, int edges, boolean longNumbers, boolean onRoads) {
        boolean onNodes = random.nextInt(4) == 0;
        chances = random.nextInt(4) == 0;
        RandomProblems.Costs costs = RandomProblems.Costs.values()[random.nextInt(longNumbers ? 4 : 3)];
        strandedCost = chances || random.nextBoolean() ? INF : random.nextInt(40) / 4.0;
        draft = new ProblemDraft(nodes, edges, onNodes);
        drawEdges(draft, random, costs);
        if (onRoads) {
            makeRoads(random);
        }
        if (random.nextBoolean()) {
            draft.pairOppositeEdges();
        }
        draft.roundedCosts = chances;
        weight = new BigDecimal[nodes][nodes];
        Arrays.stream(weight).forEach(row -> Arrays.fill(row, BigDecimal.ZERO));
        DoubleSupplier weights = longNumbers && random.nextBoolean()
                ? () -> 0.01 + random.nextDouble()
                : () -> (1 + random.nextInt(4)) / 10.0;
        demand = random.nextInt(3) == 0 || onRoads
                ? allPairs(DoubleStream.generate(() -> random.nextInt(6) == 0 ? 0 : weights.getAsDouble())
                        .limit(nodes)
                        .toArray())
                : table(random, weights);
    }

    /** Mixed multigraphs with two-way roads, zones, closures and sensors that are there already. */
    public static void drawNetwork(ProblemDraft draft, Random random, RandomProblems.Costs costs) {
        drawEdges(draft, random, costs);
        if (random.nextBoolean()) {
            draft.pairOppositeEdges();
        }
    }

    private static void drawEdges(ProblemDraft draft, Random random, RandomProblems.Costs costs) {
        int nodes = draft.nodeCount;
        double undirected = random.nextInt(3) / 2.0;
        double closing = random.nextInt(3) / 2.0;
        double delay = random.nextBoolean() ? 2 : Double.NaN;
        for (int edge = 0; edge < draft.cost.length; edge++) {
            boolean back = edge > 0 && random.nextInt(3) == 0;
            draft.tail[edge] = back ? draft.head[edge - 1] : random.nextInt(nodes);
            draft.head[edge] = back
                    ? draft.tail[edge - 1]
                    : random.nextBoolean() ? (draft.tail[edge] + 1) % nodes : random.nextInt(nodes);
            draft.undirected.set(edge, random.nextDouble() < undirected);
            draft.cost[edge] = random.nextInt(30) == 0 ? INF : costs.draw(random);
        }
        for (int site = 0; site < draft.price.length; site++) {
            draft.existing.set(site, random.nextInt(15) == 0);
            draft.price[site] = draft.existing.get(site) || random.nextInt(12) == 0
                    ? INF
                    : costs == RandomProblems.Costs.UNIFORM ? 1 : random.nextInt(8) / 2.0;
            draft.interdicted[site] = random.nextDouble() < closing
                    ? INF
                    : Decimals.add(
                            draft.onNodes ? 0 : draft.cost[site], Double.isNaN(delay) ? costs.draw(random) : delay);
        }
        IntStream.range(0, nodes).filter(node -> random.nextInt(12) == 0).forEach(draft.zones::set);
    }

    private Demand allPairs(double[] masses) {
        masses[0] = 1;
        for (int from = 0; from < masses.length; from++) {
            for (int to = 0; to < masses.length; to++) {
                weight[from][to] = Decimals.of(masses[from]).multiply(Decimals.of(masses[to]));
            }
        }
        return Demand.ofAllPairs(masses);
    }

    private Demand table(Random random, DoubleSupplier weights) {
        int count = 1 + random.nextInt(3 * weight.length);
        int[] from = random.ints(count, 0, weight.length).toArray();
        int[] to = random.ints(count, 0, random.nextInt(3) == 0 ? 1 : weight.length)
                .toArray();
        double[] amounts = DoubleStream.generate(weights).limit(count).toArray();
        for (int trip = 0; trip < count; trip++) {
            weight[from[trip]][to[trip]] = weight[from[trip]][to[trip]].add(Decimals.of(amounts[trip]));
        }
        return Demand.ofTable(from, to, amounts);
    }

    public TripGame game(int threads) {
        return new TripGame(problem(threads));
    }

    TripProblem problem(int threads) {
        return chances
                ? TripProblem.byChances(draft.graph(), draft.sites(), draft.weights(), demand, threads)
                : draft.trips(demand, strandedCost, threads);
    }

    /** The cheapest costs from a node, with sensors on the given sites. */
    public static double[] costsFrom(ProblemDraft draft, int origin, BitSet interdicted) {
        boolean onNodes = draft.onNodes;
        double[] cost = new double[draft.nodeCount];
        Arrays.fill(cost, INF);
        cost[origin] = 0;
        for (boolean changed = true; changed; ) {
            changed = false;
            for (int way = 0; way < 2 * draft.cost.length; way++) {
                int edge = way / 2;
                int from = way % 2 == 0 ? draft.tail[edge] : draft.head[edge];
                int to = draft.tail[edge] + draft.head[edge] - from;
                double step = !onNodes && interdicted.get(edge) ? draft.interdicted[edge] : draft.cost[edge];
                double reached = cost[from]
                        + step
                        + (onNodes && from != origin && interdicted.get(from) ? draft.interdicted[from] : 0);
                if ((way % 2 == 0 || draft.undirected.get(edge))
                        && (from == origin || !draft.zones.get(from))
                        && reached < cost[to]) {
                    cost[to] = reached;
                    changed = true;
                }
            }
        }
        return cost;
    }

    /** The stranded weight where that counts apart, and the total harm to the rest. */
    public double[] outcome(int[] plan) {
        BigDecimal stranded = BigDecimal.ZERO;
        double total = 0;
        for (int from = 0; from < weight.length; from++) {
            double[] before = costsFrom(draft, from, new BitSet());
            double[] after = costsFrom(draft, from, draft.interdictedBy(plan));
            for (int to = 0; to < weight.length; to++) {
                double harm = chances ? -Math.exp(-after[to]) : Math.min(after[to], strandedCost);
                if (to != from && before[to] < INF) {
                    stranded = harm == INF ? stranded.add(weight[from][to]) : stranded;
                    total += harm == INF ? 0 : weight[from][to].doubleValue() * harm;
                }
            }
        }
        return new double[] {stranded.doubleValue(), total};
    }
}
