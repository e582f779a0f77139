package org.gephi.plugins.interdiction.core.algorithms;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.concurrent.atomic.AtomicInteger;
import org.gephi.plugins.interdiction.core.RandomProblems;
import org.gephi.plugins.interdiction.core.Seeds;
import org.junit.jupiter.api.Test;

class MaxFlowTest {
    @Test
    void pushRelabelLeavesAFlowAsLargeAsDinics() {
        AtomicInteger added = new AtomicInteger();
        Seeds.forAll(400, random -> {
            ResidualGraph network = new ResidualGraph(
                    30,
                    random.ints(150, 0, 30).toArray(),
                    random.ints(150, 0, 30).toArray());
            RandomProblems.Costs costs = RandomProblems.Costs.values()[random.nextInt(4)];
            double unlimited = random.nextInt(3) / 8.0;
            double[] capacity = random.doubles(150)
                    .map(draw -> draw < unlimited ? Double.POSITIVE_INFINITY : costs.draw(random))
                    .toArray();
            MaxFlow dinic = new MaxFlow(network);
            dinic.reset(capacity, 0);
            double expected = dinic.maximise(0, Long.MAX_VALUE);
            MaxFlow flow = new MaxFlow(network);
            flow.reset(capacity, 0);
            if (Double.isInfinite(expected)) {
                assertThat(flow.maximise(0, 0)).isInfinite();
                return;
            }
            double noise = 1e-12 * (1 + expected);
            double sent = flow.push(ResidualGraph.SOURCE, ResidualGraph.SINK, expected / 3, 0)
                    + new PushRelabel(network, flow.residual).send(2 * expected + 1);
            assertThat(sent).isCloseTo(expected, within(noise));
            double[] surplus = new double[network.nodeCount];
            for (int arc = 0; arc < network.arcCount(); arc++) {
                assertThat(flow.flow(arc)).isBetween(0.0, capacity[arc] + noise);
                surplus[network.head[arc]] += flow.flow(arc);
                surplus[network.tail[arc]] -= flow.flow(arc);
            }
            assertThat(Arrays.stream(surplus).skip(2).map(Math::abs).max().orElseThrow())
                    .isLessThan(noise);
            flow.reset(capacity, 0);
            assertThat(flow.maximise(0, 0)).isCloseTo(expected, within(noise));
            added.addAndGet(expected > 0 ? 1 : 0);
        });
        assertThat(added).hasValueGreaterThan(100);
    }
}
