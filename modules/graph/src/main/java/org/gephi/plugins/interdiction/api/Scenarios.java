package org.gephi.plugins.interdiction.api;

import java.util.List;
import java.util.Objects;
import org.gephi.graph.api.Element;
import org.gephi.plugins.interdiction.core.search.Outcome;
import org.gephi.plugins.interdiction.graph.analysis.scenario.ScenarioResult;
import org.gephi.plugins.interdiction.graph.answer.Answer;
import org.gephi.plugins.interdiction.graph.answer.AnswerList;
import org.gephi.plugins.interdiction.graph.result.Results;
import org.gephi.plugins.interdiction.graph.study.Study;

/** What given failures do. Its figures mean what those of the command line's {@code evaluate} do. */
public final class Scenarios {
    private final Results results;
    private final Study study;
    private final Answer answer;
    private final ScenarioResult result;

    Scenarios(Results results, Study study, Answer answer) {
        this.results = results;
        this.study = study;
        this.answer = answer;
        result = answer.part(ScenarioResult.class).orElseThrow();
    }

    /** In the order in which they were given. */
    public List<String> names() {
        return result.names;
    }

    /** One scenario by its index, as a plan of what fails in it. */
    public Plan outcome(int index) {
        return new Plan(
                results,
                study,
                answer.part(AnswerList.class)
                        .flatMap(list -> list.showing(1 + Objects.checkIndex(index, result.names.size())))
                        .orElseThrow());
    }

    /** The expected value. */
    public double value() {
        return result.expected.amount;
    }

    /** The expected weight that is stranded, where that counts apart. */
    public double stranded() {
        return result.expected.stranded;
    }

    /** The expected value with no protection. */
    public double valueUnprotected() {
        return result.unprotected.amount;
    }

    /** The edges or nodes to protect, if that was asked. */
    public List<Element> protectedSites() {
        return new Plan(results, study, answer).protectedSites();
    }

    /** False for a sample, and for a protection that is not proved the best. */
    public boolean isExact() {
        return answer.outcome == Outcome.OPTIMAL;
    }

    /** The answer in a few sentences. */
    @Override
    public String toString() {
        return answer.headline;
    }
}
