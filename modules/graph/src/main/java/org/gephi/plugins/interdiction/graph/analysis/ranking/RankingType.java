package org.gephi.plugins.interdiction.graph.analysis.ranking;

import java.util.List;
import org.gephi.plugins.interdiction.core.game.Evidence;
import org.gephi.plugins.interdiction.files.common.InputException;
import org.gephi.plugins.interdiction.graph.analysis.Analysis;
import org.gephi.plugins.interdiction.graph.analysis.AnalysisType;
import org.gephi.plugins.interdiction.graph.analysis.Command;
import org.gephi.plugins.interdiction.graph.analysis.Family;
import org.gephi.plugins.interdiction.graph.answer.ResultColumn;
import org.gephi.plugins.interdiction.graph.answer.Role;
import org.gephi.plugins.interdiction.graph.answer.Style;
import org.gephi.plugins.interdiction.graph.game.GameAdapter;
import org.gephi.plugins.interdiction.graph.game.GameType;
import org.gephi.plugins.interdiction.graph.option.Option;
import org.gephi.plugins.interdiction.graph.option.Question;
import org.gephi.plugins.interdiction.graph.option.Row;
import org.gephi.plugins.interdiction.graph.option.Section;
import org.gephi.plugins.interdiction.graph.read.Disks;
import org.gephi.plugins.interdiction.graph.read.SiteOptions;
import org.openide.util.lookup.ServiceProvider;

/** Values each site alone, whatever its price. */
@ServiceProvider(service = AnalysisType.class, position = 175)
public final class RankingType extends AnalysisType {
    public static final Family FAMILY = new Family(
            "ranking",
            "Critical Links",
            "inf",
            "trips",
            Option.named(
                            "highlight-ranking",
                            "Colours them in place of the last plan. \"Restore original appearance\" undoes it.")
                    .row(Row.check(Section.LOOK, "Colour the worst ones"))
                    .withoutFlag()
                    .asSwitch(false));

    static final Role CRITICAL = new Role("most critical", Style.INTERDICTED);
    static final ResultColumn HARM = new ResultColumn(150, "interdiction_harm", Double.class, ResultColumn.Place.SITES);
    static final ResultColumn RANK =
            new ResultColumn(160, "interdiction_rank", Integer.class, ResultColumn.Place.SITES);

    static final ResultColumn STRANDED =
            new ResultColumn(170, "interdiction_stranded", Double.class, ResultColumn.Place.SITES);

    private static final Command COMMAND = new Command(
            "rank",
            "what each edge would do alone",
            "Rank the edges or nodes by what each alone would do, whatever its price. Unless you say who travels,"
                    + " it is for all pairs.");

    public RankingType() {
        super(
                "ranking",
                "A ranking",
                "What each one would do alone, the worst first.",
                FAMILY,
                COMMAND,
                List.of(),
                List.of(SiteOptions.GROUP, SiteOptions.RADIUS));
    }

    @Override
    public <E extends Evidence> Analysis prepare(GameAdapter<E> adapter, Question question) {
        adapter.sites.disks.ifPresent(Disks::requireFewEnoughToList);
        return new RankingAnalysis(adapter);
    }

    @Override
    public List<ResultColumn> columns() {
        return List.of(HARM, RANK, STRANDED);
    }

    @Override
    public List<ResultColumn> columns(Question question, GameType game) {
        return question.get(FAMILY.highlight) ? List.of(ResultColumn.ROLE, HARM, RANK, STRANDED) : columns();
    }

    @Override
    public List<Role> roles() {
        return List.of(CRITICAL);
    }

    @Override
    public void checkProgramme(Question question) {
        throw new InputException("A ranking has no programme to export. Ask for a budget or a target.");
    }
}
