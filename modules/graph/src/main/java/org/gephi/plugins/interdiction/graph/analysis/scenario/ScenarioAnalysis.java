package org.gephi.plugins.interdiction.graph.analysis.scenario;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.gephi.plugins.interdiction.core.game.Evidence;
import org.gephi.plugins.interdiction.core.game.Goal;
import org.gephi.plugins.interdiction.core.model.Groups;
import org.gephi.plugins.interdiction.core.numbers.Value;
import org.gephi.plugins.interdiction.core.run.Control;
import org.gephi.plugins.interdiction.core.scenario.ProtectorGame;
import org.gephi.plugins.interdiction.core.search.Method;
import org.gephi.plugins.interdiction.core.search.Solution;
import org.gephi.plugins.interdiction.core.search.Solver;
import org.gephi.plugins.interdiction.files.common.Names;
import org.gephi.plugins.interdiction.graph.analysis.Analysis;
import org.gephi.plugins.interdiction.graph.analysis.Lists;
import org.gephi.plugins.interdiction.graph.analysis.protection.ProtectionOptions;
import org.gephi.plugins.interdiction.graph.answer.Answer;
import org.gephi.plugins.interdiction.graph.answer.Hazards;
import org.gephi.plugins.interdiction.graph.game.Finding;
import org.gephi.plugins.interdiction.graph.game.GameAdapter;
import org.gephi.plugins.interdiction.graph.option.Question;
import org.gephi.plugins.interdiction.mip.OrToolsProcess;

/** Values the scenarios; and if there is a budget for protection, chooses that and values them again. */
final class ScenarioAnalysis<E extends Evidence> implements Analysis {
    /** Valuing the scenarios a second time, and writing the answer, may take so many times as long as the first. */
    private static final double TIME_FOR_THE_REST = 1.5;

    private final GameAdapter<E> adapter;
    private final Question question;
    private final List<int[]> failed;
    private final Chances chances;
    private final Map<String, Hazards> hazards;

    /** By site; empty unless there is a protection. */
    private final double[] prices;

    ScenarioAnalysis(GameAdapter<E> adapter, Question question) {
        this.adapter = adapter;
        this.question = question;
        ScenarioReader reader = new ScenarioReader(adapter.sites.ungrouped());
        failed = question.get(ScenarioType.SCENARIOS).stream().map(reader::read).collect(Collectors.toList());
        hazards = reader.hazards;
        chances = new Chances(question.get(ScenarioType.CHANCES), failed.size());
        prices = ProtectionOptions.areAskedIn(question)
                ? ProtectionOptions.readPrices(adapter.sites, question)
                : new double[0];
    }

    @Override
    public Optional<Finding> forecast() {
        return adapter.forecast("Valuing " + Names.count(failed.size(), "scenario"), 1 + failed.size() / 2);
    }

    @Override
    public String describeProgress(Value best, Value bound) {
        return "choosing the protection";
    }

    @Override
    public Answer run(Control control, Consumer<String> progress) {
        Evaluation<E> unprotected = new Evaluation<>(adapter, failed, chances, control);
        Optional<ScenarioProtection> protection = Arrays.stream(question.get(ProtectionOptions.PROTECT))
                .boxed()
                .findAny()
                .map(budget -> protect(budget, unprotected, control));
        Evaluation<E> evaluation = protection
                .filter(own -> own.chosen.size() > 0)
                .map(own -> new Evaluation<>(
                        adapter,
                        failed.stream().map(own::stillFailing).collect(Collectors.toList()),
                        chances,
                        Control.of(Double.POSITIVE_INFINITY, control.threads())))
                .orElse(unprotected);
        return new ScenarioWriter<>(adapter, question, chances, evaluation, protection, hazards, control)
                .showing(question.get(Lists.SHOW));
    }

    private ScenarioProtection protect(double budget, Evaluation<E> unprotected, Control control) {
        int[] possible = IntStream.range(0, failed.size())
                .filter(scenario -> chances.weights[scenario] > 0)
                .toArray();
        ProtectorGame protector = new ProtectorGame(
                adapter.ungroupedGame(),
                adapter.sites.groups.orElseGet(() -> new Groups(adapter.sites.basic.count(), List.of())),
                site -> prices[site],
                Arrays.stream(possible).mapToObj(failed::get).collect(Collectors.toList()),
                Arrays.stream(possible)
                        .mapToDouble(scenario -> chances.weights[scenario])
                        .toArray());
        Solution<Evidence> solution = new Solver<>(
                        protector,
                        Method.AUTO,
                        new OrToolsProcess(),
                        control.less(Math.min(TIME_FOR_THE_REST * control.seconds(), control.secondsLeft() / 2)))
                .solve(Goal.budget(budget));
        return new ScenarioProtection(adapter, protector, solution, prices, chances, unprotected);
    }
}
