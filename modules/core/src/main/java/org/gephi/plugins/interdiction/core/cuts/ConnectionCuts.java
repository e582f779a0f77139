package org.gephi.plugins.interdiction.core.cuts;

import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.gephi.plugins.interdiction.core.algorithms.MaxFlow;
import org.gephi.plugins.interdiction.core.algorithms.ResidualGraph;
import org.gephi.plugins.interdiction.core.algorithms.StrongComponents;
import org.gephi.plugins.interdiction.core.numbers.Tolerances;

/**
 * Bounds the harm to the pairs that one scenario leaves apart. A pair stays apart unless an arc of every cut between
 * them is protected, and the lightest cut under the shares is found by a maximum flow. What holds together anyway is
 * contracted.
 */
public final class ConnectionCuts {
    private final StrongComponents pieces;

    /** Between the pieces, with all arcs turned round, so that a cut is found next to the pair's far end. */
    private final ResidualGraph contracted;

    /** By arc of that: its site, or -1 if it does not fail. */
    private final int[] site;

    /** The number of each pair, by its two pieces, each in one half of the key. */
    private final Map<Long, Integer> pairs = new LinkedHashMap<>();

    /** For each arc, the function gives the site that closes it, or -1 if it stays open. */
    public ConnectionCuts(int nodeCount, int[] tail, int[] head, IntPredicate exists, IntUnaryOperator closedBy) {
        pieces = new StrongComponents(nodeCount, tail, head, arc -> exists.test(arc) && closedBy.applyAsInt(arc) < 0);
        int[] between = IntStream.range(0, tail.length)
                .filter(arc -> pieces.of[tail[arc]] != pieces.of[head[arc]] && exists.test(arc))
                .toArray();
        site = Arrays.stream(between).map(closedBy).toArray();
        contracted = new ResidualGraph(
                pieces.count,
                Arrays.stream(between).map(arc -> pieces.of[head[arc]]).toArray(),
                Arrays.stream(between).map(arc -> pieces.of[tail[arc]]).toArray());
    }

    /** The number of the pair of pieces that two nodes are in. Call it for all pairs before the first bound. */
    public int pairOf(int from, int to) {
        return pairs.computeIfAbsent((long) pieces.of[from] << Integer.SIZE | pieces.of[to], any -> pairs.size());
    }

    public int pairCount() {
        return pairs.size();
    }

    /**
     * Adds one cut for each pair.
     *
     * @param firstPart that of the first pair; the others follow
     * @param harm by part: what it suffers for as long as it is apart
     */
    public void bound(RepairCuts.State state, int firstPart, double[] harm) {
        double[] capacity = new double[site.length];
        Arrays.setAll(capacity, arc -> site[arc] < 0 ? 1 : state.share(site[arc]));
        MaxFlow flow = new MaxFlow(contracted);
        for (Map.Entry<Long, Integer> pair : pairs.entrySet()) {
            int part = firstPart + pair.getValue();
            int to = pair.getKey().intValue();
            flow.reset(capacity, 0);
            if (flow.push(to, (int) (pair.getKey() >> Integer.SIZE), 1, Tolerances.NEGLIGIBLE)
                    < 1 - Tolerances.INTEGRAL) {
                addCut(flow.sideOf(to, Tolerances.NEGLIGIBLE), part, harm[part], state);
            }
        }
    }

    private void addCut(BitSet side, int part, double weight, RepairCuts.State state) {
        state.addHarm(part, weight);
        for (int node = side.nextSetBit(0); node >= 0; node = side.nextSetBit(node + 1)) {
            for (int i = contracted.firstResidualArc[node]; i < contracted.firstResidualArc[node + 1]; i++) {
                if (contracted.residualArcs[i] % 2 == 0 && !side.get(contracted.ends[i])) {
                    state.addGain(part, site[contracted.residualArcs[i] / 2], weight);
                }
            }
        }
    }
}
