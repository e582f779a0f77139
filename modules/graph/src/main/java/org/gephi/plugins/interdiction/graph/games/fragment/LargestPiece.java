package org.gephi.plugins.interdiction.graph.games.fragment;

import org.gephi.plugins.interdiction.core.fragment.FragmentGame;
import org.gephi.plugins.interdiction.core.fragment.FragmentProblem;
import org.gephi.plugins.interdiction.core.fragment.pieces.PieceGame;
import org.gephi.plugins.interdiction.core.fragment.pieces.PieceMeasure;
import org.gephi.plugins.interdiction.graph.answer.Wording;
import org.gephi.plugins.interdiction.graph.game.Harm;
import org.gephi.plugins.interdiction.graph.game.Quantity;
import org.gephi.plugins.interdiction.graph.game.Unit;

/** The nodes of the largest piece, or their weight. */
final class LargestPiece extends FragmentMeasure {
    static final String KEY = "largest";

    LargestPiece() {
        super(KEY, "Largest piece", "The nodes in the largest piece that is left.");
    }

    @Override
    FragmentGame game(FragmentNetwork network, FragmentProblem problem) {
        return new PieceGame(problem, PieceMeasure.LARGEST);
    }

    @Override
    Quantity quantity(FragmentNetwork network) {
        return new Quantity("size of the largest piece" + network.byWeight(), "Largest piece", false, Unit.NONE);
    }

    @Override
    Harm change(FragmentNetwork network, double before, double after) {
        String share = Wording.share((before - after) / before);
        return new Harm(
                "shrinks the largest piece by " + share + ", from " + Wording.rounded(before) + " to "
                        + network.size(after),
                "shrinks it by " + share + ", to " + network.size(after),
                share + " smaller",
                "");
    }
}
