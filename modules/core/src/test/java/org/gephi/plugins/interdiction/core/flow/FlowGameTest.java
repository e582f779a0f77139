package org.gephi.plugins.interdiction.core.flow;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.gephi.plugins.interdiction.core.ProblemDraft;
import org.gephi.plugins.interdiction.core.RandomProblems;
import org.gephi.plugins.interdiction.core.Seeds;
import org.gephi.plugins.interdiction.core.game.GameContract;
import org.gephi.plugins.interdiction.core.game.Goal;
import org.gephi.plugins.interdiction.core.run.Control;
import org.gephi.plugins.interdiction.core.search.Method;
import org.gephi.plugins.interdiction.core.search.Outcome;
import org.gephi.plugins.interdiction.core.search.Solution;
import org.gephi.plugins.interdiction.core.search.Solver;
import org.gephi.plugins.interdiction.core.trips.RandomTrips;
import org.junit.jupiter.api.Test;

public class FlowGameTest extends GameContract<Flow> {
    private static final double INF = Double.POSITIVE_INFINITY;

    /** With ties, zeros, infinities, fractions, twins, zones, several ends and sensors that are there already. */
    public static ProblemDraft draft(Random random, int nodes, int edges, RandomProblems.Costs costs) {
        ProblemDraft draft = new ProblemDraft(nodes, edges, random.nextInt(5) == 0);
        RandomTrips.drawNetwork(draft, random, costs);
        double endless = random.nextInt(3) / 8.0;
        Arrays.setAll(draft.cost, edge -> random.nextDouble() < endless ? INF : costs.draw(random));
        boolean closes = random.nextBoolean();
        Arrays.setAll(
                draft.interdicted,
                site -> closes
                        ? 0
                        : Math.min(draft.onNodes ? INF : draft.cost[site], random.nextInt(3) * costs.draw(random) / 2));
        draft.sources.set(0, 1 + random.nextInt(nodes / 3));
        draft.sinks.set(nodes - 1 - random.nextInt(nodes / 3), nodes);
        return draft;
    }

    /** The least of all cuts; with sensors on nodes, a node may also be in the cut itself. */
    private static double plainFlow(ProblemDraft draft, int[] plan) {
        BitSet interdicted = draft.interdictedBy(plan);
        int places = draft.onNodes ? 3 : 2;
        int[] inner = IntStream.range(0, draft.nodeCount)
                .filter(node -> !draft.isEnd(node))
                .toArray();
        double least = INF;
        for (int code = 0; code < Math.pow(places, inner.length); code++) {
            // 0 is the source's side, 1 the sink's, and 2 the cut.
            int[] place = IntStream.range(0, draft.nodeCount)
                    .map(node -> draft.sinks.get(node) ? 1 : 0)
                    .toArray();
            double sum = 0;
            for (int i = 0, rest = code; i < inner.length; i++, rest /= places) {
                place[inner[i]] = rest % places;
                sum += rest % places < 2 ? 0 : interdicted.get(inner[i]) ? draft.interdicted[inner[i]] : INF;
            }
            for (int residualArc = 0; residualArc < 2 * draft.cost.length; residualArc++) {
                int edge = residualArc / 2;
                int from = residualArc % 2 == 0 ? draft.tail[edge] : draft.head[edge];
                boolean open = (residualArc % 2 == 0 || draft.undirected.get(edge))
                        && (draft.sources.get(from) || !draft.zones.get(from));
                if (open && place[from] == 0 && place[draft.tail[edge] + draft.head[edge] - from] == 1) {
                    sum += places == 2 && interdicted.get(edge) ? draft.interdicted[edge] : draft.cost[edge];
                }
            }
            least = Math.min(least, sum);
        }
        return least;
    }

    @Override
    protected Drawn draw(Random random) {
        ProblemDraft draft = draft(
                random, 3 + random.nextInt(4), 5 + random.nextInt(7), RandomProblems.Costs.values()[random.nextInt(5)]);
        FlowGame game = new FlowGame(draft.flow());
        return new Drawn(game, plan -> 0 - Math.min(game.unlimited(), plainFlow(draft, plan)));
    }

    /** For each cut, the best sensors by a table over whole prices. */
    @Test
    void largerNetworksMatchTheBestOfAllCuts() {
        Seeds.forAll(150, random -> {
            ProblemDraft draft = new ProblemDraft(12, 70, false);
            Arrays.setAll(draft.tail, edge -> random.nextInt(11));
            Arrays.setAll(draft.head, edge -> 1 + random.nextInt(11));
            Arrays.setAll(draft.price, edge -> 2 + random.nextInt(6));
            Arrays.setAll(draft.cost, edge -> 10 * draft.price[edge] + random.nextInt(8));
            Arrays.setAll(draft.interdicted, edge -> random.nextInt(2) * random.nextInt(15));
            draft.sources.set(0, 2);
            draft.sinks.set(10, 12);
            int budget = 5 + random.nextInt(25);
            double least = INF;
            for (int side = 3; side < 1 << 10; side += 4) {
                double[] saved = new double[budget + 1];
                double sum = 0;
                for (int edge = 0; edge < 70; edge++) {
                    boolean crosses = (side >> draft.tail[edge] & 1) > (side >> draft.head[edge] & 1);
                    sum += crosses ? draft.cost[edge] : 0;
                    for (int room = budget; crosses && room >= draft.price[edge]; room--) {
                        saved[room] = Math.max(
                                saved[room],
                                saved[room - (int) draft.price[edge]] + draft.cost[edge] - draft.interdicted[edge]);
                    }
                }
                least = Math.min(least, sum - saved[budget]);
            }
            Solution<Flow> solution = new Solver<>(new FlowGame(draft.flow()), Method.AUTO, null, Control.of(60, 1))
                    .solve(Goal.budget(budget));
            assertThat(List.of(solution.outcome(), solution.evidence().amount)).containsExactly(Outcome.OPTIMAL, least);
        });
    }

    @Test
    void aPlanThatStopsAllFlowIsTheCheapestThatDoes() {
        Seeds.forAll(300, random -> {
            Solver<Flow> solver = new Solver<>(
                    new FlowGame(
                            draft(random, 6, 14, RandomProblems.Costs.TENTHS).flow()),
                    Method.AUTO,
                    null,
                    Control.of(60, 1));
            Solution<Flow> cheapest = solver.solve(Goal.target(0));
            assertThat(cheapest.outcome() == Outcome.INFEASIBLE
                            || solver.solve(Goal.budget(100)).spent() == cheapest.spent())
                    .isTrue();
        });
    }
}
