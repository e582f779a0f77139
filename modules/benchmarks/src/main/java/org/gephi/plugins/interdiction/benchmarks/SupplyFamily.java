package org.gephi.plugins.interdiction.benchmarks;

import java.util.Arrays;
import java.util.BitSet;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import org.gephi.plugins.interdiction.core.model.Sites;
import org.gephi.plugins.interdiction.core.model.Topology;
import org.gephi.plugins.interdiction.core.model.Weights;
import org.gephi.plugins.interdiction.core.supply.MinCostGame;
import org.gephi.plugins.interdiction.core.supply.SupplyGame;
import org.gephi.plugins.interdiction.core.supply.SupplyProblem;

/** Seeded supply networks. Two nodes in five have a demand, and the plants together offer a quarter more. */
enum SupplyFamily {
    /** A meshed grid with many small plants. */
    MESH(20) {
        @Override
        Generated edges(int count, long seed) {
            return Families.mesh(count, seed);
        }
    },
    /** Pipes along streets, with chains and dead ends, and a few works. */
    PIPES(150) {
        @Override
        Generated edges(int count, long seed) {
            Generated roads = Families.graph(2 * count, 1, length -> 0, seed);
            Generated pipes = new Generated(roads.nodeCount, roads.tail.length / 2);
            Arrays.setAll(pipes.tail, edge -> roads.tail[2 * edge]);
            Arrays.setAll(pipes.head, edge -> roads.head[2 * edge]);
            Arrays.setAll(pipes.cost, edge -> Math.ceil(roads.cost[2 * edge] / 10));
            return pipes;
        }
    },
    /** Preferential attachment, as in a network of deliveries. */
    HUBS(50) {
        @Override
        Generated edges(int count, long seed) {
            return Families.scaleFree(count / 4, seed);
        }
    };

    private static final double SHORTAGE_COST = 1000;

    private final int nodesPerPlant;

    SupplyFamily(int nodesPerPlant) {
        this.nodesPerPlant = nodesPerPlant;
    }

    /** A problem, and what a unit costs on each edge. */
    static final class Drawn {
        final SupplyProblem problem;
        private final double[] cost;

        Drawn(SupplyProblem problem, double[] cost) {
            this.problem = problem;
            this.cost = cost;
        }

        SupplyGame withCosts() {
            return new MinCostGame(problem, cost, false, SHORTAGE_COST);
        }
    }

    abstract Generated edges(int count, long seed);

    /** An edge carries from a quarter to three quarters of what the average plant offers. */
    Drawn draw(int count, long seed) {
        Generated network = edges(count, seed);
        SplittableRandom random = new SplittableRandom(seed);
        double[] demand = DoubleStream.generate(() -> random.nextInt(5) < 2 ? 1 + random.nextInt(20) : 0)
                .limit(network.nodeCount)
                .toArray();
        int plants = Math.max(2, network.nodeCount / nodesPerPlant);
        double average = 1.25 * Arrays.stream(demand).sum() / plants;
        double[] supply = new double[demand.length];
        for (int node : random.ints(plants, 0, demand.length).toArray()) {
            supply[node] += Math.rint(average * (0.5 + random.nextDouble()));
        }
        int edges = network.tail.length;
        double[] capacity = random.doubles(edges)
                .map(lot -> Math.rint(average * (0.25 + lot / 2)))
                .toArray();
        Topology graph = new Topology(network.nodeCount, network.tail, network.head, new BitSet()).undirected();
        Sites sites = Sites.ofEdges(DoubleStream.generate(() -> 1).limit(edges).toArray(), new BitSet());
        return new Drawn(
                new SupplyProblem(
                        graph, sites, new Weights(capacity, new double[edges], new double[0], false), supply, demand),
                network.cost);
    }
}
