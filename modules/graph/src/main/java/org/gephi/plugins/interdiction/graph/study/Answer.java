package org.gephi.plugins.interdiction.graph.study;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.OptionalDouble;
import org.gephi.plugins.interdiction.core.game.Goal;
import org.gephi.plugins.interdiction.core.network.IntList;
import org.gephi.plugins.interdiction.core.numbers.Measure;
import org.gephi.plugins.interdiction.core.route.Route;
import org.gephi.plugins.interdiction.core.search.CurvePoint;
import org.gephi.plugins.interdiction.core.search.Outcome;
import org.gephi.plugins.interdiction.core.search.Sensor;
import org.gephi.plugins.interdiction.core.search.Solution;
import org.gephi.plugins.interdiction.graph.read.Snapshot;

/** A solution in the user's terms: Gephi's elements, and costs or chances as they were given. */
public final class Answer {
    private final Study study;
    private final Goal goal;
    private final Solution<Route> solution;
    private final List<CurvePoint<Route>> curve;
    private final double seconds;
    private final List<String> notes;
    private final Measure measure;

    Answer(
            Study study,
            Goal goal,
            Solution<Route> solution,
            List<CurvePoint<Route>> curve,
            double seconds,
            List<String> notes) {
        this.study = study;
        this.goal = goal;
        this.solution = solution;
        this.curve = curve;
        this.seconds = seconds;
        this.notes = notes;
        measure = study.task().measure();
    }

    public Study study() {
        return study;
    }

    public Snapshot snapshot() {
        return study.snapshot();
    }

    public Goal goal() {
        return goal;
    }

    public Outcome outcome() {
        return solution.outcome();
    }

    public boolean isDisconnected() {
        return Double.isInfinite(solution.value());
    }

    /** A cost or a chance, as the user gave them. */
    public double inUserTerms(double cost) {
        return measure.fromCost(cost);
    }

    public double value() {
        return inUserTerms(solution.value());
    }

    public double baseline() {
        return inUserTerms(study.baseline().value());
    }

    /** The value with the sensors that are there already, and no others. */
    public double valueBefore() {
        return inUserTerms(study.game().baseline().value());
    }

    public double spent() {
        return solution.spent();
    }

    /** On the value, or on the price for a target. Empty if nothing finite is proved. */
    public OptionalDouble bound() {
        double bound = goal.isTarget() ? solution.bound() : inUserTerms(solution.bound());
        boolean proved = Double.isFinite(solution.bound()) || (outcome() == Outcome.OPTIMAL && Double.isFinite(bound));
        return proved ? OptionalDouble.of(bound) : OptionalDouble.empty();
    }

    /** What was bought; a sensor's edge is its site. */
    public List<Sensor> sensors() {
        return solution.sensors();
    }

    /** The sites with a sensor, bought or there already. */
    public BitSet guardedSites() {
        BitSet sites = (BitSet) snapshot().scenario().installed.clone();
        solution.sensors().forEach(sensor -> sites.set(sensor.site()));
        return sites;
    }

    /** The snapshot's edges in order of travel. */
    public int[] path() {
        return snapshot().scenario().edgesOf(solution.evidence().edges());
    }

    /** One more than the path has edges, unless there is no path. */
    public int[] pathNodes() {
        IntList nodes = new IntList();
        int at = study.game().network().source();
        nodes.add(at);
        for (int edge : solution.evidence().edges()) {
            at = study.game().network().opposite(edge, at);
            nodes.add(at);
        }
        return Arrays.stream(nodes.toArray())
                .filter(node -> node < snapshot().nodeCount() && !isDisconnected())
                .toArray();
    }

    public int[] baselinePath() {
        return snapshot().scenario().edgesOf(study.baseline().edges());
    }

    /** Empty for a node that the invader cannot reach. */
    public OptionalDouble distance(int node) {
        return Double.isFinite(solution.evidence().distance(node))
                ? OptionalDouble.of(inUserTerms(solution.evidence().distance(node)))
                : OptionalDouble.empty();
    }

    /** Empty unless a curve was asked for; this answer is then its last point. */
    public List<CurvePoint<Route>> curve() {
        return curve;
    }

    /** One point of the curve as an answer of its own, without distances. */
    public Answer at(CurvePoint<Route> point) {
        Solution<Route> own = point.equals(curve.get(curve.size() - 1)) ? solution : point.solution;
        return new Answer(study, Goal.budget(point.solution.goal().amount()), own, List.of(), point.seconds, notes);
    }

    public double seconds() {
        return seconds;
    }

    public List<String> notes() {
        return notes;
    }
}
