package org.gephi.plugins.interdiction.core.flow;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.gephi.plugins.interdiction.core.algorithms.MaxFlow;
import org.gephi.plugins.interdiction.core.cuts.RepairCuts;
import org.gephi.plugins.interdiction.core.game.Additions;
import org.gephi.plugins.interdiction.core.game.Game;
import org.gephi.plugins.interdiction.core.game.GroupMethods;
import org.gephi.plugins.interdiction.core.game.IncrementalPlan;
import org.gephi.plugins.interdiction.core.game.Programme;
import org.gephi.plugins.interdiction.core.game.Ranking;
import org.gephi.plugins.interdiction.core.game.Search;
import org.gephi.plugins.interdiction.core.generic.StartFromMembers;
import org.gephi.plugins.interdiction.core.mip.MipSolver;
import org.gephi.plugins.interdiction.core.model.Groups;
import org.gephi.plugins.interdiction.core.model.Sites;
import org.gephi.plugins.interdiction.core.numbers.Value;
import org.gephi.plugins.interdiction.core.numbers.ValueScale;
import org.gephi.plugins.interdiction.core.run.Control;
import org.jspecify.annotations.Nullable;

/**
 * Maximum-flow interdiction (Wood 1993). The value is minus the maximum flow from the sources to the sinks. An
 * unlimited flow counts as more than twice any limited one, so that every value is finite.
 */
public final class FlowGame implements Game<Flow> {
    private static final double INF = Double.POSITIVE_INFINITY;

    private final Sites sites;
    private final FlowNetworkBuilder networkBuilder;
    /** With the existing sites interdicted. */
    private final FlowNetwork network;

    private final BitSet existing = new BitSet();
    private final BitSet useful = new BitSet();
    private final double unlimited;
    private volatile @Nullable Flow withNoPlan;

    public FlowGame(FlowProblem problem) {
        sites = problem.sites;
        networkBuilder = new FlowNetworkBuilder(problem);
        FlowNetwork bare = networkBuilder.network;
        Arrays.stream(sites.existing()).forEach(existing::set);
        network = existing.isEmpty()
                ? bare
                : new FlowNetwork(
                        bare.nodeCount, bare.tail, bare.head, bare.site, capacities(bare, existing), bare.interdicted);
        double finite = 0;
        for (int arc = 0; arc < network.arcCount(); arc++) {
            finite += bare.plain[arc] < INF ? bare.plain[arc] : bare.interdicted[arc] < INF ? bare.interdicted[arc] : 0;
            if (network.interdicted[arc] < network.plain[arc]) {
                useful.set(network.site[arc]);
            }
        }
        unlimited = Math.scalb(1.0, Math.getExponent(Math.max(1, finite)) + 2);
    }

    @Override
    public int siteCount() {
        return sites.count();
    }

    @Override
    public double price(int site) {
        return useful.get(site) ? sites.price(site) : INF;
    }

    @Override
    public ValueScale scale() {
        return networkBuilder.scale;
    }

    /** Every limited flow is below half of this. */
    public double unlimited() {
        return scale().toCost(unlimited);
    }

    double unlimitedUnits() {
        return unlimited;
    }

    /** Removes the rounding errors that fractional capacities add to a flow whose cut has whole ones. */
    double valueOf(double flow) {
        return 0 - (scale().grid().isExactAt(flow) ? Math.min(Math.rint(flow), unlimited) : Math.min(flow, unlimited));
    }

    private static double[] capacities(FlowNetwork network, BitSet interdicted) {
        double[] capacity = new double[network.arcCount()];
        Arrays.setAll(
                capacity,
                arc -> network.site[arc] >= 0 && interdicted.get(network.site[arc])
                        ? network.interdicted[arc]
                        : network.plain[arc]);
        return capacity;
    }

    private BitSet interdictedBy(int[] plan) {
        BitSet interdicted = (BitSet) existing.clone();
        Arrays.stream(plan).forEach(interdicted::set);
        return interdicted;
    }

    double[] capacitiesUnder(int[] plan) {
        return capacities(network, interdictedBy(plan));
    }

    Map<Integer, List<Integer>> arcsOf(int[] sites) {
        BitSet wanted = new BitSet();
        Arrays.stream(sites).forEach(wanted::set);
        return IntStream.range(0, network.arcCount())
                .filter(arc -> network.site[arc] >= 0 && wanted.get(network.site[arc]))
                .boxed()
                .collect(Collectors.groupingBy(arc -> network.site[arc]));
    }

    @Override
    public Value value(int[] plan) {
        return plan.length == 0 ? evidence(plan).units() : incrementalPlan(plan).value();
    }

    @Override
    public Flow evidence(int[] plan) {
        Flow known = plan.length == 0 ? withNoPlan : null;
        Flow flow = known == null ? flowPast(interdictedBy(plan)) : known;
        withNoPlan = plan.length == 0 ? flow : withNoPlan;
        return flow;
    }

    /** With nothing interdicted. */
    public Flow baseline() {
        return existing.isEmpty() ? evidence(new int[0]) : flowPast(new BitSet());
    }

    private Flow flowPast(BitSet interdicted) {
        double[] capacity = capacities(networkBuilder.network, interdicted);
        MaxFlow flow = new MaxFlow(network);
        flow.reset(capacity, 0);
        double sent = flow.maximise(0);
        return sent == INF
                ? networkBuilder.unlimited(-unlimited)
                : networkBuilder.read(flow, capacity, interdicted, sent, this::valueOf);
    }

    @Override
    public Flow abridge(Flow flow) {
        return new Flow(flow.amount, flow.value(), flow.units().amount, new double[0], flow.cutEdges, flow.cutNodes);
    }

    @Override
    public Search newSearch(MipSolver mip) {
        return new FlowSearch(this, network);
    }

    /** For a limited flow between very many sources and sinks. */
    public Search newLocalSearch() {
        return new FewSitesSearch(this, network);
    }

    @Override
    public IncrementalPlan incrementalPlan(int[] plan) {
        return new IncrementalFlow(this, network, plan);
    }

    @Override
    public Ranking rank(Control control) {
        Rerouting rerouting = new Rerouting(this, network, new int[0]);
        return rerouting.sent == INF
                ? Ranking.oneByOne(
                        this, useful.stream().filter(site -> price(site) < INF).toArray(), control)
                : Ranking.oneByOne(this, rerouting.loaded().toArray(), rerouting::valueWith, control);
    }

    @Override
    public void tryAdditions(int[] plan, BitSet more, Additions additions, BooleanSupplier stopped) {
        Rerouting rerouting = new Rerouting(this, network, plan);
        if (rerouting.sent == INF) {
            Game.super.tryAdditions(plan, more, additions, stopped);
        } else {
            additions.valueEach(
                    rerouting.loaded().filter(more::get),
                    site -> Value.of(rerouting.atMostWith(site)),
                    site -> Value.of(rerouting.valueWith(site)),
                    stopped);
        }
    }

    @Override
    public GroupMethods forGroups(Groups groups) {
        return new StartFromMembers(Optional.of(new FlowCuts(this, network, groups)));
    }

    @Override
    public Optional<RepairCuts> repairCuts(List<int[]> scenarios) {
        return Optional.of(new FlowRepairCuts(this, network, scenarios));
    }

    /**
     * Wood's programme (1993): a node's variable is 1 on the sink's side of the cut, and an arc across it is paid for
     * or interdicted.
     */
    @Override
    public Optional<Programme.Formulation> formulation() {
        return Optional.of(this::formulate);
    }

    private void formulate(Programme programme) {
        int[] side = new int[network.nodeCount];
        Arrays.setAll(side, node -> node < 2 ? -1 : programme.addVariable(networkBuilder.graphNode(node), 1, 0));
        for (int arc = 0; arc < network.arcCount(); arc++) {
            int binary = network.interdicted[arc] < network.plain[arc] ? programme.variableOf(network.site[arc]) : -1;
            double kept = Math.min(unlimited, binary < 0 ? network.plain[arc] : network.interdicted[arc]);
            addCrossing(programme, side, arc, kept, -1);
            addCrossing(programme, side, arc, Math.min(unlimited, network.plain[arc]) - kept, binary);
        }
    }

    private void addCrossing(Programme programme, int[] side, int arc, double capacity, int binary) {
        if (capacity > 0) {
            int[] terms = {
                side[network.head[arc]],
                side[network.tail[arc]],
                programme.addVariable(-1, 1, -programme.amount(capacity, scale())),
                binary
            };
            programme.addRow(terms, new double[] {1, -1, -1, -1}, network.head[arc] == FlowNetwork.SINK ? -1 : 0);
        }
    }
}
