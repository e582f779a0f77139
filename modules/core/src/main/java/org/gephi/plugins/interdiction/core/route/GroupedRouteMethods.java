package org.gephi.plugins.interdiction.core.route;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.gephi.plugins.interdiction.core.algorithms.IntList;
import org.gephi.plugins.interdiction.core.cuts.Cut;
import org.gephi.plugins.interdiction.core.cuts.CutSource;
import org.gephi.plugins.interdiction.core.game.Bounds;
import org.gephi.plugins.interdiction.core.game.Game;
import org.gephi.plugins.interdiction.core.game.GroupMethods;
import org.gephi.plugins.interdiction.core.game.Prices;
import org.gephi.plugins.interdiction.core.game.Search;
import org.gephi.plugins.interdiction.core.generic.GenericSearch;
import org.gephi.plugins.interdiction.core.mip.MipSolver;
import org.gephi.plugins.interdiction.core.model.Groups;
import org.gephi.plugins.interdiction.core.network.Network;
import org.gephi.plugins.interdiction.core.network.ShortestPaths;
import org.gephi.plugins.interdiction.core.numbers.Tolerances;
import org.gephi.plugins.interdiction.core.numbers.Value;
import org.gephi.plugins.interdiction.core.route.kernel.EdgeSites;
import org.gephi.plugins.interdiction.core.run.Control;

/**
 * One route against groups. The kernel's search takes them, once the bound is finite. The cuts, which settle that, are
 * those of Israeli and Wood, and a group gains all of its delays on the route.
 */
final class GroupedRouteMethods implements GroupMethods, CutSource {
    private final Network network;
    private final Groups groups;
    private final double[] plain;
    private final double beyondAll;

    GroupedRouteMethods(Network network, Groups groups) {
        this.network = network;
        this.groups = groups;
        plain = network.lengthsUnder(new int[0]);
        beyondAll = 2 * network.longestRoute() + 1;
    }

    @Override
    public Optional<CutSource> cuts() {
        return Optional.of(this);
    }

    @Override
    public double ofInfinity() {
        return beyondAll;
    }

    @Override
    public Cut[] separate(int[] chosen, BitSet open, double[] shares, double enough, BooleanSupplier stopped) {
        double[] blend = plain.clone();
        BitSet hit = new BitSet();
        for (int group = open.nextSetBit(0); group >= 0; group = open.nextSetBit(group + 1)) {
            if (shares[group] > Tolerances.INTEGRAL) {
                double share = shares[group];
                edgesOf(group).forEach(edge -> blend[edge] += share * Math.min(enough, delay(edge)));
            }
        }
        edgesOf(chosen).forEach(edge -> {
            hit.set(edge);
            blend[edge] = network.interdictedLength(edge);
        });
        ShortestPaths paths = ShortestPaths.fromSource(network, blend);
        double length = Double.isFinite(paths.reach(network.sink())) ? 0 : beyondAll;
        double[] gains = new double[groups.count()];
        IntList touched = new IntList();
        for (int edge : paths.pathTo(network.sink())) {
            length += hit.get(edge) ? blend[edge] : plain[edge];
            for (int group : hit.get(edge) ? new int[0] : groups.holding(network.site(edge))) {
                Cut.addGain(gains, touched, group, open.get(group) ? Math.min(enough, delay(edge)) : 0);
            }
        }
        return new Cut[] {new Cut(0, length, gains, touched)};
    }

    private IntStream edgesOf(int... some) {
        return Arrays.stream(groups.members(some)).flatMap(site -> Arrays.stream(network.edgesOf(site)));
    }

    private double delay(int edge) {
        return network.hinders(edge) ? network.interdictedLength(edge) - plain[edge] : 0;
    }

    @Override
    public Optional<Search> newSearch(Game<?> grouped, MipSolver mip) {
        Search generic = new GenericSearch(grouped, cuts());
        KernelSearch kernel = new KernelSearch(network, EdgeSites.of(network, groups), KernelSearch.SOLO_SECONDS);
        return Optional.of(new Search() {
            @Override
            public void presolve(Bounds bounds, Control control) {
                if (!bounds.minimisesPrice() && !bounds.tryEverything().isFinite()) {
                    settleDisconnection(generic, bounds, control.share(2));
                }
                generic.presolve(bounds, control);
            }

            @Override
            public void narrow(Bounds bounds, Control control) {
                if (Double.isFinite(bounds.horizon())) {
                    kernel.narrow(bounds, control, turn -> {}, Optional.empty());
                } else {
                    generic.narrow(bounds, control);
                }
            }

            @Override
            public int[] greedy(Prices prices, long budget, BooleanSupplier stopped) {
                return generic.greedy(prices, budget, stopped);
            }
        });
    }

    /** Offers the cheapest plan that cuts the sink off, or shows that the budget affords none. */
    private void settleDisconnection(Search generic, Bounds bounds, Control control) {
        Game<?> game = bounds.game();
        Optional<int[]> cheapest = Optional.empty();
        for (long budget = bounds.next().budget(); budget >= 0; ) {
            Bounds cutting = Bounds.within(game, bounds.prices(), budget, new int[0], game.value(new int[0]));
            cutting.askToBeat(Value.of(beyondAll));
            generic.narrow(cutting, control);
            if (cutting.incumbent().isFinite()) {
                bounds.offer(cutting.plan(), cutting.incumbent());
                bounds.refute(
                        cutting.isClosed() && cheapest.isEmpty()
                                ? network.scale().grid().above(network.longestRoute())
                                : Double.POSITIVE_INFINITY);
                break;
            }
            cheapest = Optional.of(cutting.plan());
            budget = bounds.prices().of(cutting.plan()) - 1;
        }
        cheapest.ifPresent(plan -> bounds.offer(plan, Value.HIGHEST));
    }
}
