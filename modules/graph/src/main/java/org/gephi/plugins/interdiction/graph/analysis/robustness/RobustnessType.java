package org.gephi.plugins.interdiction.graph.analysis.robustness;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.gephi.plugins.interdiction.core.game.Evidence;
import org.gephi.plugins.interdiction.core.game.RemovalCurve;
import org.gephi.plugins.interdiction.core.run.Control;
import org.gephi.plugins.interdiction.files.common.InputException;
import org.gephi.plugins.interdiction.files.common.Names;
import org.gephi.plugins.interdiction.graph.analysis.Analysis;
import org.gephi.plugins.interdiction.graph.analysis.AnalysisType;
import org.gephi.plugins.interdiction.graph.analysis.Command;
import org.gephi.plugins.interdiction.graph.analysis.Family;
import org.gephi.plugins.interdiction.graph.answer.Answer;
import org.gephi.plugins.interdiction.graph.answer.DataFile;
import org.gephi.plugins.interdiction.graph.answer.ResultColumn;
import org.gephi.plugins.interdiction.graph.game.Finding;
import org.gephi.plugins.interdiction.graph.game.GameAdapter;
import org.gephi.plugins.interdiction.graph.game.GameType;
import org.gephi.plugins.interdiction.graph.option.Option;
import org.gephi.plugins.interdiction.graph.option.Question;
import org.gephi.plugins.interdiction.graph.option.Row;
import org.gephi.plugins.interdiction.graph.option.Section;
import org.openide.util.lookup.ServiceProvider;

/** Takes the network apart, whatever the prices. */
@ServiceProvider(service = AnalysisType.class, position = 900)
public final class RobustnessType extends AnalysisType {
    public static final Family FAMILY = new Family(
            "robustness",
            "Robustness Curve",
            "inf",
            "fragment",
            Option.named(
                            "highlight-robustness",
                            "Colours them in place of the last plan. \"Restore original appearance\" undoes it.")
                    .row(Row.check(Section.LOOK, "Colour the first to go"))
                    .withoutFlag()
                    .asSwitch(false));

    public static final Option<Set<RemovalCurve.Strategy>> COMPARE = Option.named(
                    "compare",
                    "LIST",
                    "The rivals, parted by commas: degree, degree_recomputed, betweenness,"
                            + " betweenness_recomputed, random; or none. Default: all.")
            .row(Row.text(Section.VARIANTS, "Compare with:").hint("all rivals"))
            .parsedBy(RobustnessType::strategies);

    static final ResultColumn ORDER = new ResultColumn(180, "removal_order", Integer.class, ResultColumn.Place.SITES);
    static final DataFile FILE = new DataFile("robustness", ".csv", "the robustness curves", true);

    private static final Command COMMAND = new Command(
            "robustness",
            "how the network falls apart as its nodes go one by one",
            "Remove the nodes or edges one by one until none is left, in the most harmful"
                    + " order found and in the usual ones. Unless"
                    + " --fragment says otherwise, it follows the largest piece.");

    public RobustnessType() {
        super(
                "robustness",
                "Robustness curve",
                "How it falls apart as one after another goes.",
                FAMILY,
                COMMAND,
                List.of(),
                List.of(COMPARE));
    }

    /** With our own. */
    private static Set<RemovalCurve.Strategy> strategies(String list) {
        Set<RemovalCurve.Strategy> all = EnumSet.allOf(RemovalCurve.Strategy.class);
        Set<RemovalCurve.Strategy> named = EnumSet.of(RemovalCurve.Strategy.BEST);
        Arrays.stream(list.split("[,\\s]+"))
                .filter(name -> !name.isEmpty() && !name.equalsIgnoreCase("none"))
                .forEach(name -> named.add(all.stream()
                        .filter(strategy -> strategy.key().equalsIgnoreCase(name.replace('-', '_')))
                        .findAny()
                        .orElseThrow(() -> new InputException(
                                "There is no rival \"" + name + "\". Choose from "
                                        + Names.either(all.stream()
                                                .skip(1)
                                                .map(RemovalCurve.Strategy::key)
                                                .collect(Collectors.toList()))
                                        + ".",
                                "--compare"))));
        return list.isBlank() ? all : named;
    }

    @Override
    public Optional<String> objectionTo(GameType game) {
        return game.hasRemovalCurves()
                ? Optional.empty()
                : Optional.of("The robustness curve is for breaking up a network (--fragment); for this"
                        + " question, ask for the harm by budget (interdict curve).");
    }

    @Override
    public <E extends Evidence> Analysis prepare(GameAdapter<E> adapter, Question question) {
        return new Analysis() {
            @Override
            public Answer run(Control control, Consumer<String> progress) {
                RemovalCurve.Source source =
                        adapter.game().removalCurves(control).orElseThrow();
                Map<RemovalCurve.Strategy, RemovalCurve> curves = new EnumMap<>(RemovalCurve.Strategy.class);
                question.get(COMPARE)
                        .forEach(strategy -> source.of(strategy).ifPresent(curve -> curves.put(strategy, curve)));
                return new RobustnessWriter(adapter, curves).write(control);
            }

            @Override
            public Optional<Finding> forecast() {
                return Optional.empty();
            }
        };
    }

    @Override
    public List<ResultColumn> columns() {
        return List.of(ORDER);
    }

    @Override
    public List<ResultColumn> columns(Question question, GameType game) {
        return question.get(FAMILY.highlight) ? List.of(ResultColumn.ROLE, ORDER) : columns();
    }

    @Override
    public List<DataFile> files(GameType game) {
        return List.of(FILE);
    }

    @Override
    public void checkProgramme(Question question) {
        throw new InputException("A robustness curve has no programme to export. Leave that file out.");
    }
}
