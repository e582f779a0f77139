package org.gephi.plugins.interdiction.core.flow;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.BooleanSupplier;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.gephi.plugins.interdiction.core.algorithms.IntArrays;
import org.gephi.plugins.interdiction.core.algorithms.IntList;
import org.gephi.plugins.interdiction.core.algorithms.MaxFlow;
import org.gephi.plugins.interdiction.core.algorithms.PathDecomposition;
import org.gephi.plugins.interdiction.core.cuts.Cut;
import org.gephi.plugins.interdiction.core.cuts.CutSource;
import org.gephi.plugins.interdiction.core.model.Groups;
import org.gephi.plugins.interdiction.core.numbers.Tolerances;

/**
 * Benders cuts for groups (after Cormican 1995): of any flow, a plan takes away no more than the paths that it touches.
 * The flow avoids the groups that have shares, and is spread evenly over the others, so that no one of them promises
 * much.
 */
final class FlowCuts implements CutSource {
    /** The arcs that can be interdicted are opened in so many steps, each twice as far as the last. */
    private static final int SPREADING = 6;

    /** The arcs that have shares are opened in up to so many steps, the lowest shares first. */
    private static final int LEVELS = 4;

    private final FlowGame game;
    private final FlowNetwork network;
    private final Groups groups;

    /** The most that interdiction takes from an arc of limited capacity. */
    private final double widest;

    FlowCuts(FlowGame game, FlowNetwork network, Groups groups) {
        this.game = game;
        this.network = network;
        this.groups = groups;
        widest = IntStream.range(0, network.arcCount())
                .mapToDouble(arc -> network.plain[arc] - network.interdicted[arc])
                .filter(Double::isFinite)
                .max()
                .orElse(0);
    }

    @Override
    public Cut[] separate(int[] chosen, BitSet open, double[] shares, double enough, BooleanSupplier stopped) {
        double[] capacity = game.capacitiesUnder(groups.members(chosen));
        double[] bySite = groups.sharesOfMembers(open, shares);
        BitSet exposed = IntArrays.toSet(groups.members(open.stream().toArray()));
        // Below 0 for an arc that no open group can narrow.
        double[] share = new double[capacity.length];
        Arrays.setAll(
                share,
                arc -> network.site[arc] >= 0
                                && exposed.get(network.site[arc])
                                && network.interdicted[arc] < capacity[arc]
                        ? bySite[network.site[arc]]
                        : -1);
        MaxFlow flow = new MaxFlow(network);
        double sent = 0;
        for (int step = SPREADING - 1; step >= 0; step--) {
            double allowed = step == 0 ? Double.POSITIVE_INFINITY : Math.ceil(widest / (1 << step));
            sent += widen(
                    flow,
                    capacity,
                    arc -> share[arc] < 0 ? Double.POSITIVE_INFINITY : share[arc] > Tolerances.INTEGRAL ? 0 : allowed,
                    sent);
        }
        double[] levels = Arrays.stream(share)
                .filter(own -> own > Tolerances.INTEGRAL && own < 1 - Tolerances.INTEGRAL)
                .distinct()
                .sorted()
                .toArray();
        Cut best = cutOf(flow, share, open);
        for (int i = (levels.length - 1) % (1 + levels.length / LEVELS);
                i >= 0 && i < levels.length;
                i += 1 + levels.length / LEVELS) {
            double level = levels[i];
            sent += widen(flow, capacity, arc -> share[arc] <= level ? Double.POSITIVE_INFINITY : 0, sent);
            Cut cut = cutOf(flow, share, open);
            best = cut.at(shares) < best.at(shares) ? cut : best;
        }
        return new Cut[] {best};
    }

    /** Lets each arc carry so much more than it could if interdicted, and returns the flow that this adds. */
    private double widen(MaxFlow flow, double[] capacity, IntToDoubleFunction more, double sent) {
        double[] limit = new double[capacity.length];
        Arrays.setAll(limit, arc -> Math.min(capacity[arc], network.interdicted[arc] + more.applyAsDouble(arc)));
        flow.reset(limit, 1);
        return flow.push(FlowNetwork.SOURCE, FlowNetwork.SINK, game.unlimitedUnits() - sent, 0);
    }

    /** Each path loses the largest part that any of a group's arcs on it has to give up. */
    private Cut cutOf(MaxFlow flow, double[] share, BitSet open) {
        double[] gains = new double[groups.count()];
        double[] part = new double[gains.length];
        IntList touched = new IntList();
        IntList onPath = new IntList();
        double sent = PathDecomposition.forEachPath(network, flow, (path, amount) -> {
            for (int i = 0; i < path.size(); i++) {
                int arc = path.get(i);
                double lost = share[arc] < 0 ? 0 : 1 - network.interdicted[arc] / flow.flow(arc);
                for (int group : lost > 0 ? groups.holding(network.site[arc]) : new int[0]) {
                    Cut.addGain(part, onPath, group, open.get(group) ? lost - part[group] : 0);
                }
            }
            while (!onPath.isEmpty()) {
                int group = onPath.pop();
                Cut.addGain(gains, touched, group, amount * part[group]);
                part[group] = 0;
            }
        });
        return new Cut(0, -sent, gains, touched);
    }
}
