package org.gephi.plugins.interdiction.graph.games.fragment;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gephi.plugins.interdiction.core.fragment.FragmentGame;
import org.gephi.plugins.interdiction.core.fragment.FragmentProblem;
import org.gephi.plugins.interdiction.core.fragment.distance.DistanceGame;
import org.gephi.plugins.interdiction.core.fragment.pieces.PieceGame;
import org.gephi.plugins.interdiction.core.fragment.pieces.PieceMeasure;
import org.gephi.plugins.interdiction.core.numbers.Decimals;
import org.gephi.plugins.interdiction.graph.answer.Wording;
import org.gephi.plugins.interdiction.graph.game.Harm;
import org.gephi.plugins.interdiction.graph.game.Quantity;
import org.gephi.plugins.interdiction.graph.game.Unit;
import org.gephi.plugins.interdiction.graph.weighted.WeightedOptions;

/** The pairs of nodes that are joined, at all or within some distance. */
final class JoinedPairs extends FragmentMeasure {

    JoinedPairs() {
        super("pairs", "Joined pairs", "The pairs of nodes that can still reach each other.", WeightedOptions.WITHIN);
    }

    private static boolean isLimited(FragmentNetwork network) {
        return Double.isFinite(network.question.get(WeightedOptions.WITHIN));
    }

    /** As in "within 3 steps". */
    private static String within(FragmentNetwork network) {
        double distance = network.question.get(WeightedOptions.WITHIN);
        return "within "
                + (network.lengthUnit.equals(Unit.STEPS) && distance == 1
                        ? "1 step"
                        : network.lengthUnit.amount(distance));
    }

    @Override
    FragmentGame game(FragmentNetwork network, FragmentProblem problem) {
        return isLimited(network)
                ? DistanceGame.within(problem, network.question.get(WeightedOptions.WITHIN))
                : new PieceGame(problem, PieceMeasure.PAIRS);
    }

    @Override
    Quantity quantity(FragmentNetwork network) {
        return isLimited(network)
                ? new Quantity(
                        "number of pairs " + within(network) + network.byWeight(), "Near pairs", false, Unit.NONE)
                : new Quantity("number of joined pairs" + network.byWeight(), "Joined pairs", false, Unit.NONE);
    }

    @Override
    Harm change(FragmentNetwork network, double before, double after) {
        double lost = Decimals.add(before, -after);
        String share = Wording.share(lost / before);
        String pairs =
                (isLimited(network) ? "pairs that were " + within(network) : "joined pairs") + network.byWeight();
        return new Harm(
                "separates " + Wording.partOf(lost, before, pairs),
                "separates " + share + " (" + Wording.rounded(lost) + ")",
                share + " separated",
                "");
    }

    @Override
    List<String> assumptions(FragmentNetwork network) {
        return Stream.of(
                        isLimited(network) ? "A pair counts as separated once it is further apart than that." : "",
                        network.sites.kind.isNodes()
                                ? "The pairs of a removed " + network.sites.noun + " count as separated."
                                : "")
                .filter(sentence -> !sentence.isEmpty())
                .collect(Collectors.toList());
    }
}
