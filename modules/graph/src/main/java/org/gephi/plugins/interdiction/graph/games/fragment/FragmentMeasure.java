package org.gephi.plugins.interdiction.graph.games.fragment;

import java.util.List;
import java.util.stream.Stream;
import org.gephi.plugins.interdiction.core.fragment.FragmentGame;
import org.gephi.plugins.interdiction.core.fragment.FragmentProblem;
import org.gephi.plugins.interdiction.graph.game.Harm;
import org.gephi.plugins.interdiction.graph.game.Quantity;
import org.gephi.plugins.interdiction.graph.option.Alternative;
import org.gephi.plugins.interdiction.graph.option.Option;
import org.gephi.plugins.interdiction.graph.option.Settings;
import org.gephi.plugins.interdiction.graph.weighted.CostMeasure;

/** What the plan makes least, and the words for it. */
public abstract class FragmentMeasure extends Alternative {
    FragmentMeasure(String key, String label, String description, Option<?>... options) {
        super(key, label, description, List.of(), List.of(options));
    }

    abstract FragmentGame game(FragmentNetwork network, FragmentProblem problem);

    abstract Quantity quantity(FragmentNetwork network);

    /** The two differ. */
    abstract Harm change(FragmentNetwork network, double before, double after);

    /** What is counted, where the name of the measure leaves it open. */
    List<String> assumptions(FragmentNetwork network) {
        return List.of();
    }

    /** A form must not come to propose the Weight as a distance here, as it may for a route. */
    @Override
    public void prepareForm(Settings settings) {
        if (!settings.changes(CostMeasure.COST)
                || settings.text(CostMeasure.COST).equalsIgnoreCase("weight")) {
            settings.set(CostMeasure.COST, "1");
        }
    }

    @Override
    protected Stream<String> requests() {
        return Stream.of("--fragment " + key);
    }
}
