package org.gephi.plugins.interdiction.api;

import java.util.List;
import java.util.Optional;
import org.gephi.graph.api.Element;
import org.gephi.plugins.interdiction.core.game.RemovalCurve;
import org.gephi.plugins.interdiction.graph.analysis.robustness.RobustnessResult;
import org.gephi.plugins.interdiction.graph.answer.Answer;
import org.gephi.plugins.interdiction.graph.result.Results;
import org.gephi.plugins.interdiction.graph.study.Study;

/** How a network falls apart. Its strategies and figures are those of the command line's {@code robustness}. */
public final class RobustnessCurves {
    private final Results results;
    private final Study study;
    private final Answer answer;
    private final RobustnessResult result;

    RobustnessCurves(Results results, Study study, Answer answer) {
        this.results = results;
        this.study = study;
        this.answer = answer;
        result = answer.part(RobustnessResult.class).orElseThrow();
    }

    /** {@code best}, which is our own order, and then the rivals. */
    public List<String> strategies() {
        return List.copyOf(result.curves.keySet());
    }

    /** The measure after 0, 1, 2 and more removals. */
    public double[] values(String strategy) {
        return curveOf(strategy).values.clone();
    }

    /** Schneider's R. */
    public double area(String strategy) {
        return curveOf(strategy).area;
    }

    /** The first to go first. Empty for {@code random}. */
    public List<Element> order(String strategy) {
        return result.orderOf(curveOf(strategy));
    }

    private RemovalCurve curveOf(String strategy) {
        return Optional.ofNullable(result.curves.get(strategy))
                .orElseThrow(() -> new IllegalArgumentException(
                        "The strategies are " + strategies() + ", and not " + strategy + "."));
    }

    /**
     * Writes the column {@code removal_order}.
     *
     * @throws IllegalStateException if the graph has been edited since it was read
     */
    public void applyToGraph() {
        if (!results.show(study, answer, false)) {
            throw new IllegalStateException("The graph has changed since these curves were made. Ask again.");
        }
    }

    /** The answer in a few sentences. */
    @Override
    public String toString() {
        return answer.headline;
    }
}
