package org.gephi.plugins.interdiction.graph.games.fragment;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import org.gephi.plugins.interdiction.core.fragment.Centralities;
import org.gephi.plugins.interdiction.core.fragment.FragmentGame;
import org.gephi.plugins.interdiction.core.fragment.Pieces;
import org.gephi.plugins.interdiction.core.fragment.Remainder;
import org.gephi.plugins.interdiction.core.numbers.Decimals;
import org.gephi.plugins.interdiction.core.search.Outcome;
import org.gephi.plugins.interdiction.core.search.Solution;
import org.gephi.plugins.interdiction.files.common.Names;
import org.gephi.plugins.interdiction.graph.answer.Answer;
import org.gephi.plugins.interdiction.graph.answer.HarmShades;
import org.gephi.plugins.interdiction.graph.answer.ObjectiveValue;
import org.gephi.plugins.interdiction.graph.answer.ResultColumn;
import org.gephi.plugins.interdiction.graph.answer.TextTable;
import org.gephi.plugins.interdiction.graph.answer.Wording;
import org.gephi.plugins.interdiction.graph.check.Checks;
import org.gephi.plugins.interdiction.graph.game.Action;
import org.gephi.plugins.interdiction.graph.game.Finding;
import org.gephi.plugins.interdiction.graph.game.GameAdapter;
import org.gephi.plugins.interdiction.graph.game.Harm;
import org.jspecify.annotations.Nullable;

/** Fragmentation on one graph. */
final class FragmentAdapter extends GameAdapter<Remainder> {
    /** Roughly, on one core. */
    private static final double STEPS_PER_MINUTE = 1e10;

    private final FragmentNetwork network;
    private final FragmentMeasure measure;
    private final FragmentGame game;
    private final Optional<String> directions;
    private @Nullable ObjectiveValue before;
    private double baseline = Double.NaN;

    FragmentAdapter(FragmentNetwork network, FragmentMeasure measure) {
        super(
                network.sites,
                measure.quantity(network),
                network.sites.kind.pick(Action.REMOVAL, Action.CUT),
                Checks.of(network.sites.snapshot));
        this.network = network;
        this.measure = measure;
        game = measure.game(network, network.problem(sites.basic));
        directions = network.noteOnDirections();
    }

    @Override
    public FragmentGame ungroupedGame() {
        return game;
    }

    @Override
    public String who() {
        return "the network as a whole";
    }

    @Override
    public String readiness() {
        return "It has " + Names.count(game.pieces(new int[0]).members.size(), "piece") + ".";
    }

    @Override
    public synchronized ObjectiveValue before(Remainder any) {
        before = before == null ? objective(game.value(new int[0]).toCost(game.scale())) : before;
        return before;
    }

    @Override
    public synchronized double baseline(Remainder any) {
        if (Double.isNaN(baseline)) {
            baseline = sites.model.existing().length == 0
                    ? before(any).amount
                    : toAmount(measure.game(network, network.problem(sites.basic.withNoneExisting()))
                            .evidence(new int[0])
                            .value());
        }
        return baseline;
    }

    /** That no measure falls below 0 is not worth calling a bound. */
    @Override
    public ObjectiveValue bound(Solution<Remainder> solution) {
        ObjectiveValue bound = super.bound(solution);
        return bound.amount > 0 ? bound : ObjectiveValue.of(Double.NaN);
    }

    @Override
    protected Harm change(ObjectiveValue from, ObjectiveValue to) {
        return measure.change(network, from.amount, to.amount);
    }

    @Override
    public Harm harm(Remainder left) {
        return super.harm(left)
                .withDetail(
                        left.pieceCount == 0
                                ? "Nothing is left."
                                : left.pieceCount == 1
                                        ? "What is left is still one piece."
                                        : "That leaves " + Names.count(left.pieceCount, "piece") + ", the largest of "
                                                + network.size(left.largest) + ".");
    }

    @Override
    public String whyNoHarm() {
        return "whichever are chosen, the rest hold together as well as before";
    }

    @Override
    public List<String> assumptions() {
        return measure.assumptions(network);
    }

    @Override
    public List<String> notes() {
        return directions.stream().collect(Collectors.toList());
    }

    @Override
    public Optional<Finding> forecast(String work, int passes) {
        double minutes = passes * (double) game.passSteps() / STEPS_PER_MINUTE / game.problem.threads;
        return Optional.of(new Finding(work + " will take about " + Wording.rounded(Decimals.tidy(minutes, 2))
                        + " minutes, since it measures the distances from every node."
                        + " Joined pairs and the largest piece take seconds."))
                .filter(any -> minutes >= 2);
    }

    @Override
    public Map<String, Object> facts(Remainder left) {
        return Map.of("pieces", left.pieceCount, "largest", Decimals.tidySum(left.largest));
    }

    @Override
    public double length(int edge) {
        return network.lengths.map(own -> own.values[edge]).orElse(1.0);
    }

    @Override
    public void describe(Remainder left, int[] plan, BitSet interdicted, Answer.Draft draft) {
        Pieces pieces = game.pieces(plan);
        int[] pieceOf = new int[snapshot.topology.nodeCount()];
        for (int piece = 0; piece < pieces.members.size(); piece++) {
            for (int node : pieces.members.get(piece)) {
                pieceOf[node] = piece + 1;
            }
        }
        IntToDoubleFunction weight = piece ->
                Decimals.tidySum(game.problem.weightScale.toCost(pieces.weightOf(pieces.members.get(piece - 1))));
        draft.nodes.put(ResultColumn.PIECE, node -> pieceOf[node] == 0 ? null : pieceOf[node]);
        HarmShades.pieces(
                draft,
                snapshot.topology,
                pieceOf,
                pieces::joins,
                (first, last) -> (first.equals(last)
                                ? ""
                                : weight.applyAsDouble(first) == weight.applyAsDouble(last) ? "each " : "up to ")
                        + network.size(weight.applyAsDouble(first)));

        draft.tables.add(new TextTable(
                "The pieces",
                List.of("Piece", "Size", "Its best connected nodes"),
                pieces.members.size(),
                piece -> List.of(
                        Wording.number(piece + 1),
                        network.size(weight.applyAsDouble(piece + 1)),
                        bestConnected(pieces.members.get(piece))),
                ""));
    }

    /** A group has no degree, and the first picture of a search must not wait for betweenness. */
    @Override
    public void commentOn(Solution<Remainder> solution, Answer.Draft draft) {
        boolean canCompare = sites.groups.isEmpty()
                && (solution.outcome() != Outcome.RUNNING || game.centralities.knowsBetweenness());
        if (canCompare
                && solution.defence().isEmpty()
                && solution.plan().length > 0
                && solution.outcome() != Outcome.INFEASIBLE) {
            new Rivals(this, solution).addTo(draft);
        }
    }

    private String bestConnected(int[] nodes) {
        return Arrays.stream(Centralities.sortedBy(nodes, snapshot.incident()::degree))
                .limit(3)
                .mapToObj(snapshot::place)
                .collect(Collectors.joining("; "));
    }
}
