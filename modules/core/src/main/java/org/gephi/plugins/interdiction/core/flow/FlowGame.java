package org.gephi.plugins.interdiction.core.flow;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.gephi.plugins.interdiction.core.game.Deployment;
import org.gephi.plugins.interdiction.core.game.Game;
import org.gephi.plugins.interdiction.core.game.Programme;
import org.gephi.plugins.interdiction.core.game.Ranking;
import org.gephi.plugins.interdiction.core.game.Search;
import org.gephi.plugins.interdiction.core.mip.MipSolver;
import org.gephi.plugins.interdiction.core.network.Scenario;
import org.gephi.plugins.interdiction.core.numbers.Value;
import org.gephi.plugins.interdiction.core.numbers.ValueScale;
import org.gephi.plugins.interdiction.core.run.Control;
import org.jspecify.annotations.Nullable;

/**
 * As much as can flows from the sources to the sinks, and the value is minus that. An unlimited flow counts as more
 * than twice any other, so that every value is finite.
 */
public final class FlowGame implements Game<Flow> {
    private static final double INF = Double.POSITIVE_INFINITY;

    private final Scenario scenario;
    private final Plumbing plumbing;
    /** With the sensors that are there already. */
    private final Pipes pipes;

    private final BitSet installed = new BitSet();
    private final BitSet useful = new BitSet();
    private final double unlimited;
    private volatile @Nullable Flow unguarded;

    /** The scenario's costs are capacities, and a sensor lowers them. A node's own is unlimited. */
    public FlowGame(Scenario scenario) {
        this.scenario = scenario;
        plumbing = new Plumbing(scenario);
        Pipes bare = plumbing.pipes;
        scenario.installed.stream().map(scenario::site).forEach(installed::set);
        pipes = installed.isEmpty()
                ? bare
                : new Pipes(bare.nodeCount, bare.tail, bare.head, bare.site, capacities(bare, installed), bare.guarded);
        double finite = 0;
        for (int arc = 0; arc < pipes.arcCount(); arc++) {
            finite += bare.plain[arc] < INF ? bare.plain[arc] : bare.guarded[arc] < INF ? bare.guarded[arc] : 0;
            if (pipes.guarded[arc] < pipes.plain[arc]) {
                useful.set(pipes.site[arc]);
            }
        }
        unlimited = Math.scalb(1.0, Math.getExponent(Math.max(1, finite)) + 2);
    }

    @Override
    public int siteCount() {
        return scenario.price.length;
    }

    @Override
    public double price(int site) {
        return useful.get(site) ? scenario.price[site] : INF;
    }

    @Override
    public ValueScale scale() {
        return plumbing.scale;
    }

    /** Every limited flow is below half of this. */
    public double unlimited() {
        return scale().toCost(unlimited);
    }

    /** A flow that passed long fractions on its way to a cut of whole numbers may have picked up noise. */
    double valueOf(double flow) {
        return 0 - (scale().grid().isExactAt(flow) ? Math.min(Math.rint(flow), unlimited) : Math.min(flow, unlimited));
    }

    private static double[] capacities(Pipes pipes, BitSet guarded) {
        double[] capacity = new double[pipes.arcCount()];
        Arrays.setAll(
                capacity,
                arc -> pipes.site[arc] >= 0 && guarded.get(pipes.site[arc]) ? pipes.guarded[arc] : pipes.plain[arc]);
        return capacity;
    }

    private BitSet guardedBy(int[] plan) {
        BitSet guarded = (BitSet) installed.clone();
        Arrays.stream(plan).forEach(guarded::set);
        return guarded;
    }

    double[] capacitiesUnder(int[] plan) {
        return capacities(pipes, guardedBy(plan));
    }

    Map<Integer, List<Integer>> arcsOf(int[] sites) {
        BitSet wanted = new BitSet();
        Arrays.stream(sites).forEach(wanted::set);
        return IntStream.range(0, pipes.arcCount())
                .filter(arc -> pipes.site[arc] >= 0 && wanted.get(pipes.site[arc]))
                .boxed()
                .collect(Collectors.groupingBy(arc -> pipes.site[arc]));
    }

    @Override
    public Value value(int[] plan) {
        return plan.length == 0 ? evidence(plan).units() : deploy(plan).value();
    }

    @Override
    public Flow evidence(int[] plan) {
        Flow known = plan.length == 0 ? unguarded : null;
        Flow flow = known == null ? flowPast(guardedBy(plan)) : known;
        unguarded = plan.length == 0 ? flow : unguarded;
        return flow;
    }

    /** With no sensors at all. */
    public Flow baseline() {
        return installed.isEmpty() ? evidence(new int[0]) : flowPast(new BitSet());
    }

    private Flow flowPast(BitSet guarded) {
        double[] capacity = capacities(plumbing.pipes, guarded);
        MaxFlow flow = new MaxFlow(pipes);
        flow.reset(capacity, 0);
        double sent = flow.maximise(0);
        return sent == INF
                ? plumbing.unlimited(-unlimited)
                : plumbing.read(flow, capacity, guarded, sent, this::valueOf);
    }

    @Override
    public Flow abridge(Flow flow) {
        return new Flow(flow.amount, flow.value(), flow.units().amount, new double[0], flow.cutEdges, flow.cutNodes);
    }

    @Override
    public Search newSearch(MipSolver mip) {
        return new FlowSearch(this, pipes);
    }

    @Override
    public Deployment deploy(int[] plan) {
        return new Reopenings(this, pipes, plan);
    }

    /** What an arc can no longer carry is sent round it, and the rest is lost. */
    @Override
    public Ranking rank(Control control) {
        MaxFlow flow = new MaxFlow(pipes);
        flow.reset(pipes.plain, 0);
        double sent = flow.maximise(0);
        if (sent == INF) {
            return Ranking.oneByOne(
                    this, useful.stream().filter(site -> price(site) < INF).toArray(), control);
        }
        int[] loaded = IntStream.range(0, pipes.arcCount())
                .filter(arc -> flow.flow(arc) > pipes.guarded[arc] && pipes.site[arc] >= 0)
                .map(arc -> pipes.site[arc])
                .distinct()
                .toArray();
        Map<Integer, List<Integer>> arcs = arcsOf(loaded);
        double[] full = flow.residual.clone();
        return Ranking.oneByOne(
                this,
                loaded,
                site -> {
                    System.arraycopy(full, 0, flow.residual, 0, full.length);
                    double lost = 0;
                    for (int arc : arcs.getOrDefault(site, List.of())) {
                        double excess = Math.max(0, flow.flow(arc) - pipes.guarded[arc]);
                        flow.residual[2 * arc + 1] -= excess;
                        flow.residual[2 * arc] = pipes.guarded[arc] - flow.flow(arc);
                        lost += excess - flow.push(pipes.tail[arc], pipes.head[arc], excess, 0);
                    }
                    // The two arcs of a site can each lose what the other gives back, and a continuum loses digits.
                    boolean sure = lost == 0
                            || (arcs.getOrDefault(site, List.of()).size() == 1
                                    && scale().grid().isExactAt(sent));
                    return sure ? valueOf(sent - lost) : value(new int[] {site}).amount;
                },
                control);
    }

    /**
     * Wood's: a node's variable is 1 on the sink's side of the cut, and an arc across it is paid for or interdicted.
     */
    @Override
    public void formulate(Programme programme) {
        int[] side = new int[pipes.nodeCount];
        Arrays.setAll(side, node -> node < 2 ? -1 : programme.addVariable(plumbing.scenarioNode(node), 1, 0));
        for (int arc = 0; arc < pipes.arcCount(); arc++) {
            int sensor = pipes.guarded[arc] < pipes.plain[arc] ? programme.sensor(pipes.site[arc]) : -1;
            double kept = Math.min(unlimited, sensor < 0 ? pipes.plain[arc] : pipes.guarded[arc]);
            addCrossing(programme, side, arc, kept, -1);
            addCrossing(programme, side, arc, Math.min(unlimited, pipes.plain[arc]) - kept, sensor);
        }
    }

    private void addCrossing(Programme programme, int[] side, int arc, double capacity, int sensor) {
        if (capacity > 0) {
            int[] terms = {
                side[pipes.head[arc]],
                side[pipes.tail[arc]],
                programme.addVariable(-1, 1, -programme.amount(capacity, scale())),
                sensor
            };
            programme.addRow(terms, new double[] {1, -1, -1, -1}, pipes.head[arc] == Pipes.SINK ? -1 : 0);
        }
    }
}
