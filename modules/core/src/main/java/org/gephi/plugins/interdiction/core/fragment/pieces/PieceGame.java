package org.gephi.plugins.interdiction.core.fragment.pieces;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.gephi.plugins.interdiction.core.algorithms.IntArrays;
import org.gephi.plugins.interdiction.core.connectivity.Articulation;
import org.gephi.plugins.interdiction.core.connectivity.GrowingPieces;
import org.gephi.plugins.interdiction.core.connectivity.PieceCost;
import org.gephi.plugins.interdiction.core.connectivity.SiteGraph;
import org.gephi.plugins.interdiction.core.fragment.Centralities;
import org.gephi.plugins.interdiction.core.fragment.FragmentGame;
import org.gephi.plugins.interdiction.core.fragment.FragmentProblem;
import org.gephi.plugins.interdiction.core.fragment.Pieces;
import org.gephi.plugins.interdiction.core.game.Additions;
import org.gephi.plugins.interdiction.core.game.GroupMethods;
import org.gephi.plugins.interdiction.core.game.IncrementalPlan;
import org.gephi.plugins.interdiction.core.game.Prices;
import org.gephi.plugins.interdiction.core.game.Ranking;
import org.gephi.plugins.interdiction.core.game.Search;
import org.gephi.plugins.interdiction.core.generic.StartFromMembers;
import org.gephi.plugins.interdiction.core.mip.MipSolver;
import org.gephi.plugins.interdiction.core.model.Groups;
import org.gephi.plugins.interdiction.core.numbers.Tolerances;
import org.gephi.plugins.interdiction.core.numbers.Value;
import org.gephi.plugins.interdiction.core.numbers.ValueScale;
import org.gephi.plugins.interdiction.core.run.Control;

/** Fragmentation by a measure of the pieces. A plan is valued in about O(n + m). */
public final class PieceGame extends FragmentGame {
    public final PieceMeasure measure;

    private final SiteGraph graph;
    private final ValueScale scale;

    public PieceGame(FragmentProblem problem, PieceMeasure measure) {
        super(problem, new Centralities(problem));
        this.measure = measure;
        graph = problem.graph;
        scale = measure.scale(problem);
    }

    @Override
    public ValueScale scale() {
        return scale;
    }

    @Override
    public Value value(int[] plan) {
        return Value.of(0 - measure.of(graph, graph.verticesOf(plan)));
    }

    @Override
    protected double recount(int[] plan, Pieces pieces) {
        return measure.of(pieces);
    }

    @Override
    public Search newSearch(MipSolver mip) {
        return new PieceSearch(this);
    }

    /** A good plan in a moment, and always the same unless the run is stopped. */
    public int[] quickPlan(Prices prices, long budget, Control control) {
        return new PieceSearch(this).anneal(prices, budget, control::isStopped);
    }

    @Override
    public boolean breaksTiesQuickly() {
        return false;
    }

    @Override
    public IncrementalPlan incrementalPlan(int[] plan) {
        GrowingPieces pieces = new GrowingPieces(graph, graph.verticesOf(plan));
        return new IncrementalPlan() {
            @Override
            public Value value() {
                return Value.of(0 - measure.of(pieces));
            }

            @Override
            public Value valueWithout(int site, Value cap) {
                return Value.min(cap, Value.of(0 - measure.with(pieces, graph.vertexOf(site))));
            }

            @Override
            public void remove(int site) {
                pieces.add(graph.vertexOf(site));
            }
        };
    }

    @Override
    public Ranking rank(Control control) {
        return Ranking.oneByOne(this, IntStream.range(0, siteCount()).toArray(), withOneMore(new int[0]), control);
    }

    @Override
    public void tryAdditions(int[] plan, BitSet sites, Additions additions, BooleanSupplier stopped) {
        IntToDoubleFunction with = withOneMore(plan);
        IntFunction<Value> value = site -> Value.of(with.applyAsDouble(site));
        additions.valueEach(sites.stream(), value, value, stopped);
    }

    @Override
    public GroupMethods forGroups(Groups groups) {
        return new StartFromMembers(Optional.empty());
    }

    /** By site: a plan's value with that one too. All come from one depth-first search. */
    private IntToDoubleFunction withOneMore(int[] plan) {
        Pieces pieces = pieces(plan);
        double whole = measure.of(pieces);
        double largest = pieces.largest();
        double second = pieces.members.size() < 2 ? 0 : pieces.weightOf(pieces.members.get(1));
        boolean[] inLargest = graph.mask(pieces.members.isEmpty() ? new int[0] : pieces.members.get(0));
        double[] alone = new double[graph.size];
        Articulation piece = new Articulation(graph);
        // Each piece is searched from its lowest vertex, which is a node.
        piece.forEachVertex(
                graph.mask(graph.verticesOf(plan)),
                PieceCost.pairs(0),
                vertex -> alone[vertex] =
                        measure.without(vertex, piece, whole, inLargest[piece.members[0]] ? second : largest));
        double terms = measure.atMost(0, graph).of(graph.totalWeight);
        boolean isExact = graph.roundedTerms == 0 && scale.grid().isExactAt(2 * terms);
        return site -> !isExact && Tolerances.cancels(alone[graph.vertexOf(site)], terms)
                ? value(IntArrays.with(plan, site)).amount
                : 0 - alone[graph.vertexOf(site)];
    }

    @Override
    public long passSteps() {
        return graph.steps();
    }

    @Override
    public double highest() {
        return measure.highest(graph);
    }

    @Override
    public int[] improve(List<int[]> orders, BooleanSupplier stopped) {
        return new OrderSearch(this, stopped).improve(orders);
    }

    @Override
    public Curve curve(int[] order) {
        GrowingPieces pieces = new GrowingPieces(graph, order);
        double[] values = new double[order.length + 1];
        values[order.length] = measure.of(pieces);
        for (int i = order.length - 1; i >= 0; i--) {
            pieces.add(order[i]);
            values[i] = measure.of(pieces);
        }
        return new Curve(values, 0);
    }
}
