package org.gephi.plugins.interdiction.graph.games.supply;

import java.util.List;
import java.util.Map;
import org.gephi.plugins.interdiction.core.game.Programme;
import org.gephi.plugins.interdiction.core.game.Ranking;
import org.gephi.plugins.interdiction.core.numbers.Decimals;
import org.gephi.plugins.interdiction.core.numbers.Tolerances;
import org.gephi.plugins.interdiction.core.supply.Dispatch;
import org.gephi.plugins.interdiction.core.supply.ServedGame;
import org.gephi.plugins.interdiction.graph.answer.ObjectiveValue;
import org.gephi.plugins.interdiction.graph.game.Harm;
import org.gephi.plugins.interdiction.graph.game.Quantity;
import org.gephi.plugins.interdiction.graph.weighted.WeightedNetwork;

/** Supply without costs: the value is the demand that is served. */
final class ServedAdapter extends SupplyAdapter {
    ServedAdapter(WeightedNetwork network, Towns towns) {
        super(
                network,
                towns,
                new ServedGame(towns.problem),
                new Quantity("demand that is served", "Served", false, towns.unit),
                edge -> 0);
    }

    private double unmet(double served) {
        double unmet = Decimals.add(towns.problem.totalDemand, -served);
        return unmet <= Tolerances.noise(0) * served ? 0 : Decimals.tidySum(unmet);
    }

    @Override
    public String standing(ObjectiveValue value) {
        return unmet(value.amount) == 0
                ? "All of the demand is met (" + towns.unit.figure(value.amount) + ")."
                : "The network " + towns.leaves(unmet(value.amount)) + ".";
    }

    @Override
    protected Harm change(ObjectiveValue before, ObjectiveValue after) {
        double unmet = unmet(after.amount);
        String amount = towns.unit.figure(unmet) + " unmet";
        return new Harm(
                towns.leaves(unmet),
                "leaves " + amount,
                amount + " (" + towns.share(unmet) + ")",
                unmet(before.amount) == 0 ? "" : "Before, " + towns.unit.figure(unmet(before.amount)) + " went unmet.");
    }

    @Override
    public Harm harm(Dispatch dispatch) {
        Harm harm = super.harm(dispatch);
        return dispatch.unmet > current().unmet
                ? new Harm(shortfall(dispatch), harm.brief, harm.cell, harm.detail)
                : harm;
    }

    @Override
    public String whyNoHarm() {
        return "whatever it is spent on, the rest of the network can serve as much";
    }

    @Override
    public Map<String, Object> facts(Ranking.Entry entry) {
        return Map.of("unmet", unmet(toAmount(entry.value)));
    }

    @Override
    public List<String> explain(Programme programme) {
        return List.of(
                "Supply interdiction as a maximum flow (Wood 1993). The objective is minus the demand that is served.",
                "x: 1 if interdicted. y with a node's name: 1 on the demand's side of the cut."
                        + " Other y: 1 for an arc that is paid for.");
    }
}
