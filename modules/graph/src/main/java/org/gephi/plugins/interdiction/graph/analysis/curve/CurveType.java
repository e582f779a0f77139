package org.gephi.plugins.interdiction.graph.analysis.curve;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gephi.plugins.interdiction.graph.analysis.Command;
import org.gephi.plugins.interdiction.graph.analysis.plan.PlanType;
import org.gephi.plugins.interdiction.graph.answer.DataFile;
import org.gephi.plugins.interdiction.graph.game.GameType;
import org.gephi.plugins.interdiction.graph.option.Option;

/** What the two curves have in common. */
public abstract class CurveType extends PlanType {
    static final DataFile FILE = new DataFile("curve", ".csv", "the results for a range of budgets", true);

    private static final Command CURVE = new Command(
            "curve",
            "the harm for each of --budgets FROM:TO:STEP",
            "Compare the most harmful plan with the greedy rule over a range of budgets. A .csv output gets the"
                    + " curve; the"
                    + " others show the largest budget.");

    CurveType(String key, String label, String description, Option<?> selector, Option<?>... more) {
        super(key, label, description, CURVE, selector, more);
    }

    @Override
    public final List<DataFile> files(GameType game) {
        return Stream.concat(Stream.of(FILE), game.files().stream()).collect(Collectors.toList());
    }
}
