package org.gephi.plugins.interdiction.api;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import org.gephi.graph.api.Edge;
import org.gephi.graph.api.Element;
import org.gephi.plugins.interdiction.core.search.Outcome;
import org.gephi.plugins.interdiction.graph.report.Wording;
import org.gephi.plugins.interdiction.graph.result.Results;
import org.gephi.plugins.interdiction.graph.study.Answer;

/** A checked answer. Its figures mean what the keys of the same names do in the command line's JSON. */
public final class Plan {
    private final Results results;
    private final Answer answer;

    Plan(Results results, Answer answer) {
        this.results = results;
        this.answer = answer;
    }

    public boolean isOptimal() {
        return answer.outcome() == Outcome.OPTIMAL;
    }

    /** False if no budget reaches the target; the plan then reaches as much as can be. */
    public boolean isFeasible() {
        return answer.outcome() != Outcome.INFEASIBLE;
    }

    /**
     * The invader's cheapest cost under the plan, infinite if the sink is cut off; or the best chance of passing
     * unseen.
     */
    public double value() {
        return answer.value();
    }

    public double baseline() {
        return answer.baseline();
    }

    public double spent() {
        return answer.spent();
    }

    /** The proved limit on the value, or on the price for a target. */
    public OptionalDouble bound() {
        return answer.bound();
    }

    /** The edges or nodes with a sensor. */
    public List<Element> interdicted() {
        return answer.guardedSites().stream()
                .mapToObj(answer.snapshot()::site)
                .collect(Collectors.toUnmodifiableList());
    }

    /** The invader's reply, in order of travel. */
    public List<Edge> path() {
        return Arrays.stream(answer.path()).mapToObj(answer.snapshot()::edge).collect(Collectors.toUnmodifiableList());
    }

    /**
     * Writes the result columns and highlights the result.
     *
     * @throws IllegalStateException if the graph has been edited since it was read
     */
    public void applyToGraph() {
        if (!results.show(answer, true)) {
            throw new IllegalStateException("The graph has changed since this plan was made. Solve again.");
        }
    }

    /** The answer in a sentence. */
    @Override
    public String toString() {
        return Wording.headline(answer);
    }
}
