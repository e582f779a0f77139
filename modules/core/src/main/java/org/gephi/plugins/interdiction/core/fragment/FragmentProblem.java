package org.gephi.plugins.interdiction.core.fragment;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import org.gephi.plugins.interdiction.core.connectivity.SiteGraph;
import org.gephi.plugins.interdiction.core.model.Sites;
import org.gephi.plugins.interdiction.core.model.Topology;
import org.gephi.plugins.interdiction.core.numbers.ValueScale;

/** The input of a {@link FragmentGame}. Directions are ignored. Immutable. */
public final class FragmentProblem {
    public final Topology topology;
    public final Sites sites;
    /** Without the existing sites, and with weights and lengths in their units. */
    public final SiteGraph graph;

    public final ValueScale weightScale;
    public final ValueScale lengthScale;
    public final long seed;
    public final int threads;

    private final double[] weights;
    private final double[] lengths;

    /**
     * @param nodeWeights finite, and at least 0
     * @param edgeLengths at least 0; an edge of infinite length joins nothing
     */
    public FragmentProblem(
            Topology topology, Sites sites, Quantities nodeWeights, Quantities edgeLengths, long seed, int threads) {
        this.topology = topology;
        this.sites = sites;
        this.seed = seed;
        this.threads = threads;
        weightScale = nodeWeights.scale(topology.nodeCount());
        lengthScale = edgeLengths.scale(2 * topology.nodeCount());
        weights = Arrays.stream(nodeWeights.values).map(weightScale::toUnits).toArray();
        lengths = Arrays.stream(edgeLengths.values).map(lengthScale::toUnits).toArray();
        graph = SiteGraph.of(topology, sites, weights, edge -> lengths[edge]).without(sites.existing());
    }

    /** Numbers by node or by edge. */
    public static final class Quantities {
        private final double[] values;
        private final boolean rounded;

        /** They are rounded if they were derived, as reciprocals are. */
        public Quantities(double[] values, boolean rounded) {
            this.values = values.clone();
            this.rounded = rounded;
        }

        public static Quantities ones(int count) {
            return new Quantities(DoubleStream.generate(() -> 1).limit(count).toArray(), false);
        }

        private ValueScale scale(int terms) {
            return rounded ? ValueScale.continuum(terms) : ValueScale.ofDecimals(values.length, i -> values[i], terms);
        }
    }

    /** In units. */
    public double weight(int node) {
        return weights[node];
    }

    /** In units. */
    public double length(int edge) {
        return lengths[edge];
    }

    /** For sums of products of two weights. */
    public ValueScale pairScale() {
        return weightScale.times(weightScale, Arrays.stream(weights).max().orElse(0), 2 * weights.length);
    }
}
