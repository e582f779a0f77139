package org.gephi.plugins.interdiction.core.fragment.distance;

import java.util.Arrays;
import org.gephi.plugins.interdiction.core.connectivity.SiteGraph;
import org.gephi.plugins.interdiction.core.fragment.FragmentProblem;
import org.gephi.plugins.interdiction.core.numbers.ValueScale;

/** What a pair of unit weights counts for at some distance in the problem's graph. It never rises with the distance. */
abstract class Closeness {
    /** Beyond this, a pair counts for nothing. */
    final double radius;

    final ValueScale scale;

    private Closeness(double radius, ValueScale scale) {
        this.radius = radius;
        this.scale = scale;
    }

    /** The distance is in the user's terms. */
    static Closeness within(FragmentProblem problem, double distance) {
        double units = -problem.lengthScale.targetUnits(-distance);
        return new Closeness(Math.min(Double.MAX_VALUE, units * problem.graph.stretch), problem.pairScale()) {
            @Override
            double at(double length) {
                return length <= radius ? 1 : 0;
            }

            @Override
            double highest(SiteGraph graph) {
                return 1;
            }
        };
    }

    /** One over the distance, in the user's terms. No edge may have a length of 0. */
    static Closeness reciprocal(FragmentProblem problem) {
        double weight = problem.weightScale.toCost(1);
        double factor = weight * weight * problem.graph.stretch / problem.lengthScale.toCost(1);
        return new Closeness(Double.MAX_VALUE, ValueScale.continuum(4 * problem.graph.size)) {
            @Override
            double at(double length) {
                return factor / length;
            }

            @Override
            double highest(SiteGraph graph) {
                return at(graph.stretch * Arrays.stream(graph.length).min().orElse(1));
            }
        };
    }

    abstract double at(double length);

    /** Of any pair in a graph. */
    abstract double highest(SiteGraph graph);
}
