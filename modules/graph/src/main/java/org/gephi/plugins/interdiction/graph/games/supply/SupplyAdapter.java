package org.gephi.plugins.interdiction.graph.games.supply;

import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.gephi.plugins.interdiction.core.game.Game;
import org.gephi.plugins.interdiction.core.model.Terminals;
import org.gephi.plugins.interdiction.core.supply.Allocation;
import org.gephi.plugins.interdiction.core.supply.Dispatch;
import org.gephi.plugins.interdiction.core.supply.SupplyGame;
import org.gephi.plugins.interdiction.graph.answer.Answer;
import org.gephi.plugins.interdiction.graph.answer.Chart;
import org.gephi.plugins.interdiction.graph.answer.ObjectiveValue;
import org.gephi.plugins.interdiction.graph.answer.TextTable;
import org.gephi.plugins.interdiction.graph.answer.Widths;
import org.gephi.plugins.interdiction.graph.check.Checks;
import org.gephi.plugins.interdiction.graph.game.Action;
import org.gephi.plugins.interdiction.graph.game.Finding;
import org.gephi.plugins.interdiction.graph.game.GameAdapter;
import org.gephi.plugins.interdiction.graph.game.Quantity;
import org.gephi.plugins.interdiction.graph.read.Cells;
import org.gephi.plugins.interdiction.graph.read.LikelyColumns;
import org.gephi.plugins.interdiction.graph.weighted.CapacityMeasure;
import org.gephi.plugins.interdiction.graph.weighted.FlowColumns;
import org.gephi.plugins.interdiction.graph.weighted.WeightedNetwork;
import org.jspecify.annotations.Nullable;

/** Supply and demand on one graph: what is the same with and without costs. */
abstract class SupplyAdapter extends GameAdapter<Dispatch> {
    final Towns towns;

    private final WeightedNetwork network;
    private final SupplyGame game;
    private @Nullable Dispatch current;
    private double baseline = Double.NaN;

    SupplyAdapter(WeightedNetwork network, Towns towns, SupplyGame game, Quantity quantity, IntToDoubleFunction cost) {
        super(
                network.sites,
                quantity,
                network.action() == Action.REMOVAL ? Action.CLOSURE : network.action(),
                findings(network, cost));
        this.network = network;
        this.towns = towns;
        this.game = game;
    }

    private static List<Finding> findings(WeightedNetwork network, IntToDoubleFunction cost) {
        List<Finding> findings = Checks.of(network, Terminals.NONE, cost);
        Cells edges = network.snapshot.edgeCells;
        if (!network.snapshot.reader.question.changes(CapacityMeasure.CAPACITY)) {
            edges.ownColumns()
                    .filter(column -> LikelyColumns.wordsOf(column).matches(".*\\b(capacity|cap|rating|limit)\\b.*")
                            && !network.snapshot.reader.reads(column))
                    .findFirst()
                    .ifPresent(column -> findings.add(new Finding(
                            "Every edge can carry any amount, although there is the " + edges.describe(column)
                                    + ". If that is meant, give the capacity as inf.",
                            new Finding.Fix(
                                    "Or use that column",
                                    CapacityMeasure.CAPACITY,
                                    edges.columns().nameOf(column)))));
        }
        return findings;
    }

    /** With the existing sites interdicted. */
    final synchronized Dispatch current() {
        current = Objects.requireNonNullElseGet(current, () -> game.evidence(new int[0]));
        return current;
    }

    @Override
    public final Game<Dispatch> ungroupedGame() {
        return game;
    }

    @Override
    public final synchronized double baseline(Dispatch dispatch) {
        baseline = Double.isNaN(baseline) ? toAmount(game.baseline()) : baseline;
        return baseline;
    }

    @Override
    public final ObjectiveValue before(Dispatch dispatch) {
        return objective(current());
    }

    @Override
    public final String who() {
        return "the supply";
    }

    @Override
    public final String readiness() {
        return standing(objective(current()));
    }

    /** As in "leaves 2.3% of the demand unmet (194 of 8,550 MW), in Ash and Elm". */
    final String shortfall(Dispatch dispatch) {
        return towns.leaves(dispatch.unmet)
                + towns.where(dispatch.allocation(), current().allocation());
    }

    @Override
    public final List<String> assumptions() {
        return List.of("This is a flow model: any amount can take any way within the capacities. It is no"
                + " power-flow or hydraulic model, and a real network may serve less.");
    }

    @Override
    public Map<String, String> travellers() {
        return towns.lines;
    }

    @Override
    public final List<String> notes() {
        return current().unmet == 0
                ? List.of()
                : List.of("Even before any plan, the network " + towns.leaves(current().unmet) + "."
                        + (current().unmet < towns.problem.totalDemand ? "" : " " + whyNothingIsServed()));
    }

    String whyNothingIsServed() {
        return "Check the direction of the edges (" + snapshot.reader.inputs.get("Network") + ").";
    }

    @Override
    public final Map<String, Object> facts(Dispatch dispatch) {
        return Map.of("unmet", dispatch.unmet);
    }

    @Override
    public final void describe(Dispatch dispatch, int[] plan, BitSet interdicted, Answer.Draft draft) {
        Allocation allocation = dispatch.allocation();
        towns.describe(allocation, draft);
        markPlaces(draft);
        draft.edges.put(FlowColumns.FLOW, edge -> allocation.byEdge[edge]);
        draft.edges.put(FlowColumns.BOTTLENECK, allocation.full::get);
        draft.edges.shade(allocation.full.stream(), FlowColumns.IN_CUT);
        draft.edges.shade(
                IntStream.range(0, allocation.byEdge.length).filter(edge -> allocation.byEdge[edge] > 0),
                FlowColumns.CARRIES);
        draft.legend.putAll(Map.of(FlowColumns.CARRIES, "carries flow", FlowColumns.IN_CUT, "full"));
        draft.parts.addAll(List.of(new Widths(FlowColumns.FLOW, "flow"), new UnmetDemand(dispatch.unmet)));
        List<Integer> full = allocation.full.stream()
                .boxed()
                .sorted(Comparator.comparingDouble(edge -> -allocation.byEdge[edge]))
                .collect(Collectors.toList());
        if (!full.isEmpty()) {
            draft.addKeyTable(new TextTable(
                    "The edges that are full",
                    List.of("Where", "Id", "Carries"),
                    full.size(),
                    i -> List.of(
                            snapshot.reader.labels.of(snapshot.edge(full.get(i))),
                            String.valueOf(snapshot.edge(full.get(i)).getId()),
                            towns.unit.figure(allocation.byEdge[full.get(i)])),
                    "They are full however the network is run to the same result."));
        }
    }

    @Override
    public final Optional<Chart> chart(Dispatch dispatch) {
        return towns.chart(dispatch.allocation());
    }

    @Override
    public final void markPlaces(Answer.Draft draft) {
        towns.markPlants(draft);
    }

    @Override
    public final Optional<Map.Entry<String, IntFunction<String>>> siteColumn() {
        return Optional.of(network.siteColumn());
    }
}
