package org.gephi.plugins.interdiction.graph.analysis.top;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gephi.plugins.interdiction.core.game.Evidence;
import org.gephi.plugins.interdiction.files.common.InputException;
import org.gephi.plugins.interdiction.graph.analysis.Analysis;
import org.gephi.plugins.interdiction.graph.analysis.AnalysisType;
import org.gephi.plugins.interdiction.graph.analysis.Lists;
import org.gephi.plugins.interdiction.graph.analysis.plan.PlanOptions;
import org.gephi.plugins.interdiction.graph.analysis.plan.PlanType;
import org.gephi.plugins.interdiction.graph.answer.DataFile;
import org.gephi.plugins.interdiction.graph.game.GameAdapter;
import org.gephi.plugins.interdiction.graph.game.GameType;
import org.gephi.plugins.interdiction.graph.option.Numbers;
import org.gephi.plugins.interdiction.graph.option.Option;
import org.gephi.plugins.interdiction.graph.option.Question;
import org.gephi.plugins.interdiction.graph.option.Row;
import org.gephi.plugins.interdiction.graph.option.Section;
import org.gephi.plugins.interdiction.graph.option.Settings;
import org.openide.util.lookup.ServiceProvider;

/** The most harmful plans within a budget from which no site can be dropped. */
@ServiceProvider(service = AnalysisType.class, position = 180)
public final class TopType extends PlanType {
    private static final int MOST = 10_000;

    public static final Option<Integer> TOP = Option.named(
                    "top",
                    "N",
                    "Lists the N worst plans within the budget, each with nothing to spare."
                            + " With a budget of 2, that is an N-2 list.")
            .row(Row.text(Section.PROTECTION, "How many:"))
            .mistakenAs("worst|plans")
            .parsedBy(text -> text.isBlank() ? 0 : Numbers.whole(text, "number of plans", 1, MOST));

    static final DataFile FILE = new DataFile("plans", ".plans.csv", "the list of the worst plans", true);

    public TopType() {
        super(
                "top",
                "The worst attacks",
                "A list of the most harmful combinations.",
                SOLVE,
                PlanOptions.BUDGET,
                TOP,
                Lists.SHOW);
    }

    @Override
    public void prepareForm(Settings settings) {
        if (!settings.changes(TOP)) {
            settings.set(TOP, "10");
        }
    }

    @Override
    public void check(Question question) {
        InputException.require(question.changes(TOP), "Say how many plans to list.");
        InputException.require(
                PlanOptions.method(question).isExact(),
                "The greedy rule finds one plan, and cannot list the worst. Choose another method.");
    }

    @Override
    public <E extends Evidence> Analysis prepare(GameAdapter<E> adapter, Question question) {
        return new TopAnalysis<>(adapter, question);
    }

    @Override
    public List<DataFile> files(GameType game) {
        return Stream.concat(game.files().stream(), Stream.of(FILE)).collect(Collectors.toList());
    }
}
