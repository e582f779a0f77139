package org.gephi.plugins.interdiction.graph.analysis.scenario;

import java.io.File;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gephi.plugins.interdiction.core.game.Evidence;
import org.gephi.plugins.interdiction.core.numbers.Decimals;
import org.gephi.plugins.interdiction.core.numbers.Tolerances;
import org.gephi.plugins.interdiction.files.common.InputException;
import org.gephi.plugins.interdiction.files.common.Names;
import org.gephi.plugins.interdiction.files.map.MapFiles;
import org.gephi.plugins.interdiction.graph.analysis.Analysis;
import org.gephi.plugins.interdiction.graph.analysis.AnalysisType;
import org.gephi.plugins.interdiction.graph.analysis.Command;
import org.gephi.plugins.interdiction.graph.analysis.Family;
import org.gephi.plugins.interdiction.graph.analysis.Lists;
import org.gephi.plugins.interdiction.graph.analysis.protection.ProtectionOptions;
import org.gephi.plugins.interdiction.graph.answer.DataFile;
import org.gephi.plugins.interdiction.graph.answer.ResultColumn;
import org.gephi.plugins.interdiction.graph.game.GameAdapter;
import org.gephi.plugins.interdiction.graph.game.GameType;
import org.gephi.plugins.interdiction.graph.option.Numbers;
import org.gephi.plugins.interdiction.graph.option.Option;
import org.gephi.plugins.interdiction.graph.option.Question;
import org.gephi.plugins.interdiction.graph.option.Row;
import org.gephi.plugins.interdiction.graph.option.Section;
import org.gephi.plugins.interdiction.graph.read.SiteOptions;
import org.openide.util.lookup.ServiceProvider;

/** Values given failures with no search, after the best protection against them if that is asked. */
@ServiceProvider(service = AnalysisType.class, position = 120)
public final class ScenarioType extends AnalysisType {
    public static final String KEY = "scenarios";

    public static final Option<List<String>> SCENARIOS = Option.named(
                    "scenario",
                    "WHICH",
                    "What fails: a true/false column, a test such as depth>0.3 or"
                            + " kind=bridge, a file of polygons, or NAME=edges{ID,ID}. Repeatable.")
            .row(Row.of(Row.Widget.SCENARIOS, Section.SCENARIOS, "Fails:")
                    .hint("depth>0.3")
                    .offering((settings, graph) -> graph.flags(SiteOptions.areNodes(settings))))
            .mistakenAs("scenarios|fail(ed|s)?|closed?")
            .namingFiles(text -> isFile(text) ? MapFiles.fileIn(text) : "")
            .awaited()
            .asList();

    /** None for equal shares of 1. */
    public static final Option<double[]> CHANCES = Option.named(
                    "chances",
                    "LIST",
                    "Each scenario's probability, as in 0.1,0.02. What is left of 1 is the chance that"
                            + " nothing fails. Default: equal shares of 1.")
            .row(Row.text(Section.GOAL, "Chances:")
                    .hint("all equal")
                    .when((settings, graph) -> settings.changes(SCENARIOS)))
            .mistakenAs("chance|probabilit(y|ies)")
            .parsedBy(text -> listed(text).stream()
                    .mapToDouble(word -> Numbers.amount(word, "chance of a scenario"))
                    .toArray());

    static final DataFile FILE = new DataFile("scenarios", ".scenarios.csv", "the list of the scenarios", true);
    static final DataFile PLACES = new DataFile("places", ".places.csv", "each place in each scenario", false);

    private static final Command COMMAND = new Command(
            "evaluate",
            "what the failures of --scenario COLUMN or 'depth>0.3' do",
            "Find what given failures do, with no search; and with --protect, what is best kept from failing.");

    public ScenarioType() {
        super(
                KEY,
                "What if these fail",
                "What given failures do, and what to save from them.",
                Family.PLANS,
                COMMAND,
                List.of(SCENARIOS),
                List.of(SCENARIOS, CHANCES, ProtectionOptions.PROTECT, SiteOptions.GROUP, Lists.SHOW));
    }

    /** By its ending, unless it is a test and there is no such file. */
    static boolean isFile(String scenario) {
        return MapFiles.isName(scenario) && (!scenario.matches("(?s)[^/\\\\]*[<=>].*") || new File(scenario).isFile());
    }

    /** The words of a list of chances. */
    public static List<String> listed(String chances) {
        return Arrays.stream(chances.split("[,;\\s]+"))
                .filter(word -> !word.isEmpty())
                .collect(Collectors.toList());
    }

    @Override
    public void check(Question question) {
        int count = question.get(SCENARIOS).size();
        if (count == 0) {
            throw new InputException(
                    "Say what fails: a column, a test such as depth>0.3, or a selection in Gephi.", SCENARIOS.flag());
        }
        double[] chances = question.get(CHANCES);
        if (chances.length > 0 && chances.length != count) {
            throw new InputException(
                    "There " + (count == 1 ? "is " : "are ") + Names.count(count, "scenario") + " but "
                            + Names.count(chances.length, "chance")
                            + ". Give one chance for each, parted by commas and with decimal points, or give none.",
                    CHANCES.flag());
        }
        double sum = Arrays.stream(chances).reduce(0, Decimals::add);
        if (Decimals.tidy(sum, Tolerances.CHANCE_DIGITS) > 1) {
            throw new InputException(
                    "The chances add up to " + Decimals.format(sum)
                            + ", which is more than 1. Give each as a share of 1, such as 0.1 for 10%.",
                    CHANCES.flag());
        }
        Lists.checkShown(question, count, "scenario");
    }

    @Override
    public <E extends Evidence> Analysis prepare(GameAdapter<E> adapter, Question question) {
        return new ScenarioAnalysis<>(adapter, question);
    }

    @Override
    public List<ResultColumn> columns() {
        return List.of(ProtectionOptions.COLUMN);
    }

    @Override
    public List<ResultColumn> columns(Question question, GameType game) {
        return Stream.of(
                        List.of(ResultColumn.INTERDICTED, ResultColumn.ROLE),
                        ProtectionOptions.areAskedIn(question) ? columns() : List.<ResultColumn>of(),
                        game.columns())
                .flatMap(List::stream)
                .collect(Collectors.toList());
    }

    @Override
    public List<DataFile> files(GameType game) {
        return Stream.concat(game.files().stream(), Stream.of(FILE, PLACES)).collect(Collectors.toList());
    }

    @Override
    public void checkProgramme(Question question) {
        throw new InputException("Scenarios have no programme to export. Ask for a budget or a target.");
    }
}
