package org.gephi.plugins.interdiction.graph.analysis.scenario;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gephi.plugins.interdiction.core.algorithms.ParallelFor;
import org.gephi.plugins.interdiction.core.game.Evidence;
import org.gephi.plugins.interdiction.core.game.Game;
import org.gephi.plugins.interdiction.core.numbers.Value;
import org.gephi.plugins.interdiction.core.run.Control;
import org.gephi.plugins.interdiction.core.run.OutOfTimeException;
import org.gephi.plugins.interdiction.core.search.Solver;
import org.gephi.plugins.interdiction.graph.answer.ObjectiveValue;
import org.gephi.plugins.interdiction.graph.game.GameAdapter;
import org.jspecify.annotations.Nullable;

/**
 * What each scenario does, in the user's terms. Only the evidence of the first is kept, since there may be thousands.
 */
final class Evaluation<E extends Evidence> {
    /** The basic sites that fail in each. */
    final List<int[]> failed;

    final ObjectiveValue[] values;
    final ObjectiveValue before;
    final ObjectiveValue expected;
    final int worst;

    /** With nothing interdicted, not even the existing sites. */
    final double baseline;

    private final Game<E> game;
    private final AtomicReference<@Nullable E> first = new AtomicReference<>();

    private final Chances chances;
    private final List<Map<String, Object>> facts;
    private final Map<String, Object> factsBefore;

    /** Throws an {@link OutOfTimeException} if the control stops first. */
    Evaluation(GameAdapter<E> adapter, List<int[]> failed, Chances chances, Control control) {
        this.failed = failed;
        this.chances = chances;
        game = adapter.ungroupedGame();
        Solver.valueBaseline(game.within(control));
        E intact = game.evidence(new int[0]);
        before = adapter.objective(intact);
        baseline = adapter.baseline(intact);
        factsBefore = adapter.facts(intact);
        values = new ObjectiveValue[failed.size()];
        Value[] units = new Value[values.length];
        facts = new ArrayList<>(Collections.nCopies(values.length, Map.of()));
        AtomicInteger done = new AtomicInteger();
        ParallelFor.run(control.threads(), values.length, scenario -> {
            if (scenario > 0 && control.isStopped()) {
                throw new OutOfTimeException("finding what each scenario does");
            }
            E evidence = game.evidence(failed.get(scenario));
            values[scenario] = adapter.objective(evidence);
            units[scenario] = evidence.units();
            if (scenario == 0) {
                first.set(evidence);
            }
            facts.set(scenario, new TreeMap<>(adapter.facts(evidence)));
            control.listener().progressed((double) done.incrementAndGet() / values.length);
        });
        worst = IntStream.range(0, units.length)
                .reduce((best, other) -> units[other].exceeds(units[best]) ? other : best)
                .orElseThrow();
        double amount = chances.expected(scenario -> values[scenario].amount, before.amount);
        expected = Double.isFinite(amount)
                ? new ObjectiveValue(amount, chances.expected(scenario -> values[scenario].stranded, before.stranded))
                : Stream.concat(Arrays.stream(values), Stream.of(before))
                        .filter(value -> Double.isInfinite(value.amount))
                        .findFirst()
                        .orElseThrow();
    }

    E evidence(int scenario) {
        E known = scenario == 0 ? first.get() : null;
        return known != null ? known : game.evidence(failed.get(scenario));
    }

    /** The game's own JSON keys. */
    Map<String, Object> facts(int scenario) {
        return facts.get(scenario);
    }

    /** The same over all scenarios: each number as expected, and anything else as in the worst. */
    Map<String, Object> expectedFacts() {
        Map<String, Object> all = new TreeMap<>(facts.get(worst));
        all.replaceAll((key, fact) -> fact instanceof Number
                ? (Object) chances.expected(scenario -> numberIn(facts.get(scenario), key), numberIn(factsBefore, key))
                : fact);
        return all;
    }

    private static double numberIn(Map<String, Object> facts, String key) {
        return ((Number) facts.getOrDefault(key, 0)).doubleValue();
    }

    /** The chance that no route is left. */
    double chanceOfCutOff() {
        return chances.expected(scenario -> values[scenario].isCutOff() ? 1 : 0, before.isCutOff() ? 1 : 0);
    }
}
