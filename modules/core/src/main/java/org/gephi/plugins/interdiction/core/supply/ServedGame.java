package org.gephi.plugins.interdiction.core.supply;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.gephi.plugins.interdiction.core.cuts.RepairCuts;
import org.gephi.plugins.interdiction.core.flow.Flow;
import org.gephi.plugins.interdiction.core.flow.FlowGame;
import org.gephi.plugins.interdiction.core.game.Additions;
import org.gephi.plugins.interdiction.core.game.GroupMethods;
import org.gephi.plugins.interdiction.core.game.IncrementalPlan;
import org.gephi.plugins.interdiction.core.game.Programme;
import org.gephi.plugins.interdiction.core.game.Ranking;
import org.gephi.plugins.interdiction.core.game.Search;
import org.gephi.plugins.interdiction.core.mip.MipSolver;
import org.gephi.plugins.interdiction.core.model.Groups;
import org.gephi.plugins.interdiction.core.numbers.Decimals;
import org.gephi.plugins.interdiction.core.numbers.Tolerances;
import org.gephi.plugins.interdiction.core.numbers.Value;
import org.gephi.plugins.interdiction.core.numbers.ValueScale;
import org.gephi.plugins.interdiction.core.run.Control;

/** Supply and demand without costs. The value is minus the demand that is served, which is a maximum flow. */
public final class ServedGame implements SupplyGame {
    private final SupplyProblem problem;
    private final FlowGame flow;

    public ServedGame(SupplyProblem problem) {
        this.problem = problem;
        flow = new FlowGame(problem.asFlow());
    }

    @Override
    public Dispatch evidence(int[] plan) {
        Flow served = flow.evidence(plan);
        double unmet = Decimals.add(problem.totalDemand, -served.amount);
        return new Dispatch(
                served.value(),
                served.units(),
                unmet <= Tolerances.noise(0) * problem.totalDemand ? 0 : Decimals.tidySum(unmet),
                () -> allocate(plan));
    }

    /** It starts from no flow at all. */
    private Allocation allocate(int[] plan) {
        SupplyNetwork network = new SupplyNetwork(problem, edge -> true);
        double[] capacity = network.capacitiesUnder(plan);
        double[] carried = new double[capacity.length];
        Arrays.setAll(carried, arc -> network.isShortage(arc) ? capacity[arc] : 0);
        return new Allocation(network, capacity, carried, arc -> true);
    }

    @Override
    public double baseline() {
        return flow.baseline().value();
    }

    @Override
    public int siteCount() {
        return flow.siteCount();
    }

    @Override
    public double price(int site) {
        return flow.price(site);
    }

    @Override
    public ValueScale scale() {
        return flow.scale();
    }

    @Override
    public Value value(int[] plan) {
        return flow.value(plan);
    }

    @Override
    public Search newSearch(MipSolver mip) {
        return flow.newLocalSearch();
    }

    @Override
    public Optional<Programme.Formulation> formulation() {
        return flow.formulation();
    }

    @Override
    public IncrementalPlan incrementalPlan(int[] plan) {
        return flow.incrementalPlan(plan);
    }

    @Override
    public void tryAdditions(int[] plan, BitSet sites, Additions additions, BooleanSupplier stopped) {
        flow.tryAdditions(plan, sites, additions, stopped);
    }

    @Override
    public GroupMethods forGroups(Groups groups) {
        return flow.forGroups(groups);
    }

    @Override
    public Optional<RepairCuts> repairCuts(List<int[]> scenarios) {
        return flow.repairCuts(scenarios);
    }

    @Override
    public Ranking rank(Control control) {
        return flow.rank(control);
    }
}
