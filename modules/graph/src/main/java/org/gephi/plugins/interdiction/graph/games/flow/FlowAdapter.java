package org.gephi.plugins.interdiction.graph.games.flow;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gephi.graph.api.Element;
import org.gephi.plugins.interdiction.core.flow.Flow;
import org.gephi.plugins.interdiction.core.flow.FlowGame;
import org.gephi.plugins.interdiction.core.flow.FlowProblem;
import org.gephi.plugins.interdiction.core.game.Game;
import org.gephi.plugins.interdiction.core.game.Programme;
import org.gephi.plugins.interdiction.core.game.Ranking;
import org.gephi.plugins.interdiction.core.model.Terminals;
import org.gephi.plugins.interdiction.core.numbers.Decimals;
import org.gephi.plugins.interdiction.core.numbers.Value;
import org.gephi.plugins.interdiction.core.search.Solution;
import org.gephi.plugins.interdiction.files.common.Columns;
import org.gephi.plugins.interdiction.files.common.Names;
import org.gephi.plugins.interdiction.graph.answer.Answer;
import org.gephi.plugins.interdiction.graph.answer.ObjectiveValue;
import org.gephi.plugins.interdiction.graph.answer.TextTable;
import org.gephi.plugins.interdiction.graph.answer.Widths;
import org.gephi.plugins.interdiction.graph.answer.Wording;
import org.gephi.plugins.interdiction.graph.check.Checks;
import org.gephi.plugins.interdiction.graph.game.Finding;
import org.gephi.plugins.interdiction.graph.game.GameAdapter;
import org.gephi.plugins.interdiction.graph.game.Harm;
import org.gephi.plugins.interdiction.graph.game.Quantity;
import org.gephi.plugins.interdiction.graph.game.Unit;
import org.gephi.plugins.interdiction.graph.terminals.TerminalWriter;
import org.gephi.plugins.interdiction.graph.weighted.FlowColumns;
import org.gephi.plugins.interdiction.graph.weighted.WeightedNetwork;
import org.jspecify.annotations.Nullable;

/** A maximum flow on one graph. */
final class FlowAdapter extends GameAdapter<Flow> {
    private final WeightedNetwork network;
    private final TerminalWriter terminals;
    private final FlowGame game;
    private @Nullable Flow baseline;

    FlowAdapter(WeightedNetwork network, Terminals ends) {
        super(
                network.sites,
                new Quantity(
                        "maximum flow", "Flow", false, network.unit.name.equals("capacity") ? Unit.NONE : network.unit),
                network.action(),
                findings(network, ends));
        this.network = network;
        terminals = new TerminalWriter(network, ends);
        game = new FlowGame(new FlowProblem(network.topology, sites.basic, network.weights, ends));
    }

    private static List<Finding> findings(WeightedNetwork network, Terminals ends) {
        List<Finding> findings = Checks.of(network, ends);
        Columns columns = network.snapshot.reader.nodeCells.columns();
        if (Stream.of("supply", "demand")
                .allMatch(name -> columns.find(name)
                        .filter(column -> !network.snapshot.reader.reads(column))
                        .isPresent())) {
            findings.add(new Finding("The nodes' supply and demand are not used: each source and sink here is"
                    + " unlimited. To use them, ask about supply and demand (--supply supply --demand"
                    + " demand)."));
        }
        return findings;
    }

    private synchronized double baseline() {
        baseline = baseline == null ? game.baseline() : baseline;
        return toAmount(baseline.value());
    }

    @Override
    public Game<Flow> ungroupedGame() {
        return game;
    }

    /** An unlimited flow meets no target. */
    @Override
    public double toValue(double amount) {
        return 0 - Math.min(amount, 0.75 * game.unlimited());
    }

    @Override
    public double toAmount(double value) {
        return -value > game.unlimited() / 2 ? Double.POSITIVE_INFINITY : Decimals.tidySum(Math.max(0, 0 - value));
    }

    @Override
    public ObjectiveValue objective(Value value) {
        return ObjectiveValue.orUnlimited(toAmount(value.amount));
    }

    @Override
    public double baseline(Flow flow) {
        return baseline();
    }

    @Override
    public String who() {
        return "the flow " + terminals.fromTo();
    }

    @Override
    public String readiness() {
        return standing(ObjectiveValue.orUnlimited(baseline()));
    }

    @Override
    public String standing(ObjectiveValue value) {
        return "The flow " + terminals.fromTo() + " is "
                + (Double.isFinite(value.amount) ? Wording.rounded(value.amount) + quantity.unit.suffix : "unlimited")
                + ".";
    }

    @Override
    protected Harm change(ObjectiveValue before, ObjectiveValue after) {
        String left = Wording.rounded(after.amount) + quantity.unit.suffix;
        if (after.amount == 0) {
            return new Harm(
                    "stops all flow " + terminals.fromTo(),
                    "stops all flow",
                    "no flow",
                    "It was "
                            + (Double.isFinite(before.amount)
                                    ? Wording.rounded(before.amount) + quantity.unit.suffix
                                    : "unlimited")
                            + ".");
        }
        return Double.isInfinite(before.amount)
                ? new Harm(
                        "limits " + who() + " to " + left,
                        "limits it to " + left,
                        "down to " + left,
                        "It was unlimited.")
                : quantity.change(who(), before.amount, after.amount);
    }

    @Override
    public void markPlaces(Answer.Draft draft) {
        terminals.markEnds(draft);
    }

    @Override
    public String whyNoHarm() {
        return "whatever it is spent on, the other edges can carry as much";
    }

    @Override
    public Map<String, String> travellers() {
        return Map.of("Flow", terminals.fromTo());
    }

    @Override
    public List<String> notes() {
        return baseline() > 0
                ? List.of()
                : List.of(terminals
                        .explainNoRoute(
                                "Nothing flows even with nothing interdicted, since there is no route.",
                                List.of(),
                                network.topology.zones()::isEmpty)
                        .getMessage());
    }

    private List<Element> bottleneck(Flow flow) {
        return Stream.<Element>concat(
                        Arrays.stream(flow.cutEdges).mapToObj(snapshot::edge),
                        Arrays.stream(flow.cutNodes).mapToObj(snapshot::node))
                .collect(Collectors.toList());
    }

    @Override
    public Map<String, Object> facts(Flow flow) {
        return Map.of(
                "disconnected",
                flow.amount == 0,
                "unlimited",
                Double.isInfinite(flow.amount),
                "bottleneck",
                snapshot.identify(bottleneck(flow)));
    }

    @Override
    public Map<String, Object> facts(Ranking.Entry entry) {
        return Map.of("disconnected", entry.value == 0);
    }

    @Override
    public void commentOn(Solution<Flow> solution, Answer.Draft draft) {
        terminals.warnIfTrivial(solution.plan(), draft);
    }

    @Override
    public void describe(Flow flow, int[] plan, BitSet interdicted, Answer.Draft draft) {
        BitSet cut = new BitSet();
        Arrays.stream(flow.cutEdges).forEach(cut::set);
        boolean limited = Double.isFinite(flow.amount);
        draft.edges.put(FlowColumns.FLOW, edge -> limited ? Decimals.tidySum(flow.byEdge[edge]) : null);
        draft.edges.put(FlowColumns.BOTTLENECK, cut::get);
        IntStream.range(0, flow.byEdge.length)
                .filter(edge -> flow.byEdge[edge] > 0 || cut.get(edge))
                .forEach(edge -> draft.edges.roles.put(edge, cut.get(edge) ? FlowColumns.IN_CUT : FlowColumns.CARRIES));
        draft.parts.add(new Bottleneck(bottleneck(flow)));
        if (limited) {
            draft.parts.add(new Widths(FlowColumns.FLOW, "flow"));
        }
        List<List<String>> rows = new ArrayList<>();
        Arrays.stream(flow.cutEdges)
                .forEach(edge -> rows.add(
                        row(snapshot.edge(edge), flow.byEdge[edge], !sites.kind.isNodes() && interdicted.get(edge))));
        Arrays.stream(flow.cutNodes)
                .forEach(node -> rows.add(row(snapshot.node(node), network.interdicted(node), interdicted.get(node))));
        draft.addKeyTable(new TextTable(
                "The bottleneck",
                List.of("Where", "Id", "Carries", Names.capitalised(action.done)),
                rows,
                limited
                        ? "A minimum cut under the plan: all that flows must cross it."
                        : "There is none: a way of unlimited capacity is left."));
        draft.legend.putAll(Map.of(FlowColumns.CARRIES, "carries flow", FlowColumns.IN_CUT, "full: the bottleneck"));
        terminals.markEnds(draft);
        if (flow.amount == 0 && baseline() > 0) {
            terminals.addCutOff(draft, interdicted);
        }
    }

    private List<String> row(Element element, double amount, boolean interdicted) {
        return List.of(
                snapshot.reader.labels.of(element),
                String.valueOf(element.getId()),
                Wording.number(Decimals.tidySum(amount)),
                interdicted ? "yes" : "");
    }

    @Override
    public Optional<Map.Entry<String, IntFunction<String>>> siteColumn() {
        return Optional.of(network.siteColumn());
    }

    @Override
    public List<String> explain(Programme programme) {
        List<String> lines = new ArrayList<>(List.of(
                "Maximum-flow interdiction (Wood 1993). The objective is minus the flow. x: 1 if interdicted.",
                "y with a node's name: 1 on the sink's side of the cut. Other y: 1 for an arc that is paid for."));
        if (Double.isInfinite(baseline())) {
            lines.add("An unlimited capacity is written as " + Decimals.format(game.unlimited())
                    + ". A flow of that or more is unlimited.");
        }
        return lines;
    }
}
