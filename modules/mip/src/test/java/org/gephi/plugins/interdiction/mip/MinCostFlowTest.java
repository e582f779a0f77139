package org.gephi.plugins.interdiction.mip;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.gephi.plugins.interdiction.core.Seeds;
import org.gephi.plugins.interdiction.core.algorithms.MinCostFlow;
import org.gephi.plugins.interdiction.core.algorithms.ResidualGraph;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** Our minimum-cost flow against OR-Tools' own. */
class MinCostFlowTest {
    private static final int DEAREST = 500;

    @BeforeAll
    static void loadOrTools() throws IOException {
        System.load(NativeLibrary.unpack(NativeLibrary.defaultCache()).toString());
    }

    private static long theirs(ResidualGraph network, double[] cost, double[] capacity, double[] demand) {
        com.google.ortools.graph.MinCostFlow flow = new com.google.ortools.graph.MinCostFlow();
        for (int arc = 0; arc < cost.length; arc++) {
            flow.addArcWithCapacityAndUnitCost(
                    network.tail[arc], network.head[arc], (long) capacity[arc], (long) cost[arc]);
        }
        IntStream.range(1, demand.length).forEach(node -> flow.setNodeSupply(node, (long) -demand[node]));
        flow.setNodeSupply(0, (long) Arrays.stream(demand).sum());
        assertThat(flow.solve().name()).isEqualTo("OPTIMAL");
        return flow.getOptimalCost();
    }

    @Test
    void fromScratchAndAfterChangesTheCostIsTheSame() {
        Seeds.forAll(200, random -> {
            int nodes = 3 + random.nextInt(300);
            int arcs = nodes * (2 + random.nextInt(5));
            // The first arcs bring each node what it wants, at the dearest cost.
            ResidualGraph network = new ResidualGraph(
                    nodes,
                    IntStream.range(1, arcs)
                            .map(arc -> arc < nodes || random.nextInt(20) == 0 ? 0 : 1 + random.nextInt(nodes - 1))
                            .toArray(),
                    IntStream.range(1, arcs)
                            .map(arc -> arc < nodes ? arc : 1 + random.nextInt(nodes - 1))
                            .toArray());
            double[] demand = IntStream.range(0, nodes)
                    .mapToDouble(node -> node == 0 ? 0 : random.nextInt(3) * random.nextInt(9))
                    .toArray();
            int range = 1 + random.nextInt(100);
            double[] cost = IntStream.range(1, arcs)
                    .mapToDouble(arc -> arc < nodes ? DEAREST : random.nextInt(range))
                    .toArray();
            double[] capacity = IntStream.range(1, arcs)
                    .mapToDouble(arc -> arc < nodes ? demand[arc] : random.nextInt(40))
                    .toArray();
            MinCostFlow flow = MinCostFlow.solve(network, cost, capacity, demand, DEAREST, () -> false)
                    .orElseThrow();
            double first = theirs(network, cost, capacity, demand);
            assertThat(flow.total()).isEqualTo(first);

            MinCostFlow.Mark mark = flow.mark();
            for (int round = 0; round < 3; round++) {
                for (int arc : random.ints(10, nodes, arcs - 1).toArray()) {
                    capacity[arc] = random.nextInt(2) * random.nextInt(80);
                    flow.setCapacity(arc, capacity[arc]);
                }
                flow.rebalance(() -> false);
                assertThat(flow.total()).isEqualTo((double) theirs(network, cost, capacity, demand));
            }
            flow.undo(mark);
            assertThat(IntStream.range(0, cost.length)
                            .mapToDouble(arc -> cost[arc] * flow.flow(arc))
                            .sum())
                    .isEqualTo(first);
        });
    }
}
