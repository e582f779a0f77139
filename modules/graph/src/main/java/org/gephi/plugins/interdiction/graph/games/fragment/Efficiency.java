package org.gephi.plugins.interdiction.graph.games.fragment;

import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.gephi.plugins.interdiction.core.fragment.FragmentGame;
import org.gephi.plugins.interdiction.core.fragment.FragmentProblem;
import org.gephi.plugins.interdiction.core.fragment.distance.DistanceGame;
import org.gephi.plugins.interdiction.core.model.Topology;
import org.gephi.plugins.interdiction.files.common.InputException;
import org.gephi.plugins.interdiction.graph.answer.Wording;
import org.gephi.plugins.interdiction.graph.game.Harm;
import org.gephi.plugins.interdiction.graph.game.Quantity;
import org.gephi.plugins.interdiction.graph.game.Unit;
import org.gephi.plugins.interdiction.graph.weighted.CostMeasure;

/** The sum over all pairs of one over their distance (Latora and Marchiori). */
final class Efficiency extends FragmentMeasure {
    /** Any length below this counts as 0, since its reciprocal would overflow. */
    private static final double SHORTEST = Math.sqrt(Double.MIN_NORMAL);

    Efficiency() {
        super(
                "efficiency",
                "Efficiency",
                "How near all nodes are to each other, so that detours count too.",
                CostMeasure.COST);
    }

    @Override
    FragmentGame game(FragmentNetwork network, FragmentProblem problem) {
        BitSet tooShort = new BitSet();
        Topology topology = problem.topology;
        network.lengths.ifPresent(lengths -> IntStream.range(0, lengths.values.length)
                .filter(edge -> lengths.values[edge] < SHORTEST && topology.tail(edge) != topology.head(edge))
                .forEach(tooShort::set));
        if (!tooShort.isEmpty()) {
            throw new InputException(
                    "Efficiency divides by distances, but the cost is 0 on "
                            + network.sites.snapshot.edgeCells.list(tooShort, row -> "")
                            + ". Give every edge a cost above 0, or count steps.",
                    CostMeasure.COST.flag());
        }
        return DistanceGame.efficiency(problem);
    }

    @Override
    Quantity quantity(FragmentNetwork network) {
        return new Quantity("efficiency" + network.byWeight(), "Efficiency", false, Unit.NONE);
    }

    @Override
    Harm change(FragmentNetwork network, double before, double after) {
        Harm harm = quantity(network).change("the network's efficiency" + network.byWeight(), before, after);
        return new Harm(harm.full + ", " + Wording.fromTo(before, after), harm.brief, harm.cell, "");
    }

    @Override
    List<String> assumptions(FragmentNetwork network) {
        return List.of("Efficiency adds up 1 / distance over all pairs of nodes"
                + (network.lengthUnit.name.isEmpty() ? "." : ", with distances in " + network.lengthUnit.name + "."));
    }
}
