package org.gephi.plugins.interdiction.api;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.gephi.graph.api.Element;
import org.gephi.plugins.interdiction.core.game.RemovalCurve;
import org.gephi.plugins.interdiction.graph.analysis.robustness.RobustnessResult;
import org.gephi.plugins.interdiction.graph.answer.Answer;

/** How a network falls apart. Its strategies and figures are those of the command line's {@code robustness}. */
public final class RobustnessCurves {
    private final Solved solved;
    private final Answer answer;
    private final RobustnessResult result;

    RobustnessCurves(Solved solved) {
        this.solved = solved;
        answer = solved.answer;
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
        solved.applyToGraph(false);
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
