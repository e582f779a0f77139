package org.gephi.plugins.interdiction.graph.games.supply;

import java.util.BitSet;
import java.util.List;
import org.gephi.plugins.interdiction.core.game.Programme;
import org.gephi.plugins.interdiction.core.numbers.Tolerances;
import org.gephi.plugins.interdiction.core.supply.Dispatch;
import org.gephi.plugins.interdiction.core.supply.MinCostGame;
import org.gephi.plugins.interdiction.files.common.InputException;
import org.gephi.plugins.interdiction.graph.answer.Wording;
import org.gephi.plugins.interdiction.graph.game.Harm;
import org.gephi.plugins.interdiction.graph.game.Quantity;
import org.gephi.plugins.interdiction.graph.game.Unit;
import org.gephi.plugins.interdiction.graph.read.Amounts;
import org.gephi.plugins.interdiction.graph.read.EdgeCosts;
import org.gephi.plugins.interdiction.graph.read.GraphReader;
import org.gephi.plugins.interdiction.graph.weighted.CostMeasure;
import org.gephi.plugins.interdiction.graph.weighted.WeightedNetwork;

/** Supply with costs: the value is what the cheapest way to run the network costs, shortages included. */
final class CostAdapter extends SupplyAdapter {
    private final double[] cost;

    private CostAdapter(WeightedNetwork network, Towns towns, Amounts costs, MinCostGame game) {
        super(
                network,
                towns,
                game,
                new Quantity("total cost", "Total cost", true, Unit.NONE),
                edge -> costs.values[edge]);
        cost = costs.values;
    }

    static CostAdapter read(WeightedNetwork network, Towns towns) {
        GraphReader reader = network.snapshot.reader;
        Amounts costs = new EdgeCosts(network.snapshot, reader.question.get(CostMeasure.COST), new BitSet()).amounts;
        double shortageCost = reader.question.get(SupplyType.SHORTAGE_COST);
        InputException.require(
                shortageCost * towns.problem.totalDemand < Tolerances.LARGEST_TOTAL,
                "The shortage cost times the demand is more than can be counted. Give a lower cost.");
        costs.note().ifPresent(reader.notes::add);
        reader.inputs.put("Cost of a unit carried", costs.origin);
        reader.inputs.put("Cost of a unit unmet", Wording.number(shortageCost));
        MinCostGame game = new MinCostGame(towns.problem, costs.values, costs.rounded, shortageCost);
        if (!game.isPrecise()) {
            throw new InputException(
                    "The shortage cost is so far above the other costs that those would be lost in rounding."
                            + " Give a lower one, round the costs and the amounts to fewer digits, or leave the costs"
                            + " out.",
                    SupplyType.SHORTAGE_COST.flag());
        }
        return new CostAdapter(network, towns, costs, game);
    }

    @Override
    public Harm harm(Dispatch dispatch) {
        Harm harm = super.harm(dispatch);
        if (harm.equals(Harm.NONE)) {
            return harm;
        }
        return dispatch.unmet > current().unmet
                ? new Harm(
                        shortfall(dispatch),
                        harm.brief,
                        harm.cell,
                        "That " + harm.full + ", "
                                + quantity.fromTo(before(dispatch).amount, objective(dispatch).amount) + ".")
                : harm.withDetail(harm.detail
                        + (dispatch.unmet == 0
                                ? " All of the demand is still met."
                                : " No more of the demand goes unmet."));
    }

    @Override
    String whyNothingIsServed() {
        return super.whyNothingIsServed() + " Check too that a shortage costs more than carrying a unit.";
    }

    @Override
    public String whyNoHarm() {
        return "whatever it is spent on, the rest of the network can be run as cheaply";
    }

    @Override
    public double length(int edge) {
        return cost[edge];
    }

    @Override
    public List<String> explain(Programme programme) {
        return List.of(
                "Minimum-cost flow interdiction, by the operator's dual. The objective is the total cost.",
                "x: 1 if interdicted. y with a node's name: the price of a unit"
                        + " there. Other y: an arc's shadow price.");
    }
}
