package org.gephi.plugins.interdiction.api;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.gephi.graph.api.Element;
import org.gephi.plugins.interdiction.core.search.Outcome;
import org.gephi.plugins.interdiction.graph.analysis.scenario.ScenarioResult;
import org.gephi.plugins.interdiction.graph.answer.Answer;

/** What given failures do. Its figures mean what those of the command line's {@code evaluate} do. */
public final class Scenarios {
    private final Solved solved;
    private final Answer answer;
    private final ScenarioResult result;

    Scenarios(Solved solved) {
        this.solved = solved;
        answer = solved.answer;
        result = answer.part(ScenarioResult.class).orElseThrow();
    }

    /** In the order in which they were given. */
    public List<String> names() {
        return result.names;
    }

    /** One scenario by its index, as a plan of what fails in it. */
    public Plan outcome(int index) {
        return new Plan(solved.showing(1 + Objects.checkIndex(index, result.names.size()))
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
        return new Plan(solved).protectedSites();
    }

    /** False for a sample, and for a protection that is not proved the best. */
    public boolean isExact() {
        return answer.outcome == Outcome.OPTIMAL;
    }

    /** As {@link Plan#write}. */
    public void write(Path... files) throws IOException {
        solved.write(files);
    }

    /** The answer in a few sentences. */
    @Override
    public String toString() {
        return answer.headline;
    }
}
