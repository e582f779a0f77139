package org.gephi.plugins.interdiction.core.fragment.pieces;

import org.gephi.plugins.interdiction.core.connectivity.Articulation;
import org.gephi.plugins.interdiction.core.connectivity.GrowingPieces;
import org.gephi.plugins.interdiction.core.connectivity.PieceCost;
import org.gephi.plugins.interdiction.core.connectivity.SiteGraph;
import org.gephi.plugins.interdiction.core.fragment.FragmentProblem;
import org.gephi.plugins.interdiction.core.fragment.Pieces;
import org.gephi.plugins.interdiction.core.numbers.ValueScale;

/** A measure of the pieces, in units. */
public enum PieceMeasure {
    PAIRS {
        @Override
        public double of(GrowingPieces pieces) {
            return pieces.pairs();
        }

        @Override
        double of(Pieces pieces) {
            return pieces.pairs();
        }

        @Override
        double with(GrowingPieces pieces, int vertex) {
            return pieces.pairs() + pieces.pairsJoinedBy(vertex);
        }

        @Override
        double of(Partition partition) {
            return partition.cost;
        }

        @Override
        PieceCost atMost(double highest, SiteGraph graph) {
            return PieceCost.pairs(highest);
        }

        @Override
        double leastFor(double cost) {
            return cost;
        }

        @Override
        ValueScale scale(FragmentProblem problem) {
            return problem.pairScale();
        }

        @Override
        double highest(SiteGraph graph) {
            return graph.allPairs();
        }

        @Override
        double without(int vertex, Articulation piece, double whole, double heaviestOther) {
            return whole - piece.saved(vertex, PieceCost.pairs(0));
        }
    },
    LARGEST {
        @Override
        public double of(GrowingPieces pieces) {
            return pieces.largest();
        }

        @Override
        double of(Pieces pieces) {
            return pieces.largest();
        }

        @Override
        double with(GrowingPieces pieces, int vertex) {
            return Math.max(pieces.largest(), pieces.weightWith(vertex));
        }

        @Override
        double of(Partition partition) {
            return partition.heaviest();
        }

        @Override
        PieceCost atMost(double highest, SiteGraph graph) {
            return PieceCost.excessOver(highest, graph.totalWeight);
        }

        @Override
        double leastFor(double cost) {
            return 0;
        }

        @Override
        ValueScale scale(FragmentProblem problem) {
            return problem.weightScale;
        }

        @Override
        double highest(SiteGraph graph) {
            return graph.totalWeight;
        }

        @Override
        double without(int vertex, Articulation piece, double whole, double heaviestOther) {
            return Math.max(heaviestOther, piece.heaviestPart(vertex));
        }
    };

    public abstract double of(GrowingPieces pieces);

    abstract double of(Pieces pieces);

    /** No less than the measure, for a partition whose cost is {@link #atMost} something. */
    abstract double of(Partition partition);

    final double of(SiteGraph graph, int[] removed) {
        return of(new GrowingPieces(graph, removed));
    }

    /** With one more vertex put back. */
    abstract double with(GrowingPieces pieces, int vertex);

    /** With one vertex of a piece removed, given the measure as it is and the heaviest of the other pieces. */
    abstract double without(int vertex, Articulation piece, double whole, double heaviestOther);

    /** The test that the measure is no higher than this. */
    abstract PieceCost atMost(double highest, SiteGraph graph);

    /** What is known of the measure where that test's cost is at least this. */
    abstract double leastFor(double cost);

    abstract ValueScale scale(FragmentProblem problem);

    /** If all vertices were in one piece. */
    abstract double highest(SiteGraph graph);
}
