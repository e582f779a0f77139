package org.gephi.plugins.interdiction.graph.study;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gephi.graph.api.Element;
import org.gephi.plugins.interdiction.core.flow.Flow;
import org.gephi.plugins.interdiction.core.flow.FlowGame;
import org.gephi.plugins.interdiction.core.game.Game;
import org.gephi.plugins.interdiction.core.game.Programme;
import org.gephi.plugins.interdiction.core.game.Ranking;
import org.gephi.plugins.interdiction.core.network.Scenario;
import org.gephi.plugins.interdiction.core.numbers.Decimals;
import org.gephi.plugins.interdiction.core.numbers.Value;
import org.gephi.plugins.interdiction.core.search.Solution;
import org.gephi.plugins.interdiction.graph.answer.Answer;
import org.gephi.plugins.interdiction.graph.answer.ObjectiveValue;
import org.gephi.plugins.interdiction.graph.answer.ResultColumn;
import org.gephi.plugins.interdiction.graph.answer.Role;
import org.gephi.plugins.interdiction.graph.answer.TextTable;
import org.gephi.plugins.interdiction.graph.answer.Wording;
import org.gephi.plugins.interdiction.graph.check.NoRoute;
import org.gephi.plugins.interdiction.graph.question.Measure;
import org.gephi.plugins.interdiction.graph.question.Question;
import org.gephi.plugins.interdiction.graph.question.Sites;
import org.gephi.plugins.interdiction.graph.read.Snapshot;
import org.jspecify.annotations.Nullable;

/** A maximum flow, from the sources to the sinks. */
final class FlowAdapter implements GameAdapter<Flow> {
    private final Question question;
    private final Snapshot snapshot;
    private final Scenario scenario;
    private final FlowGame game;
    private @Nullable Flow baseline;

    FlowAdapter(Question question, Snapshot snapshot) {
        this.question = question;
        this.snapshot = snapshot;
        scenario = snapshot.scenario();
        game = new FlowGame(scenario);
    }

    private synchronized double baseline() {
        baseline = baseline == null ? game.baseline() : baseline;
        return toAmount(baseline.value());
    }

    @Override
    public Game<Flow> game() {
        return game;
    }

    /** An unlimited flow meets no target. */
    @Override
    public double toValue(double amount) {
        return 0 - Math.min(amount, 0.75 * game.unlimited());
    }

    @Override
    public double toAmount(double value) {
        return -value > game.unlimited() / 2
                ? Double.POSITIVE_INFINITY
                : Measure.CAPACITY.fromCost(Math.max(0, 0 - value));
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
    public ObjectiveValue before(Flow flow) {
        return objective(game.evidence(new int[0]));
    }

    @Override
    public String subject() {
        return "maximum flow";
    }

    @Override
    public String who() {
        return "the flow " + snapshot.ends();
    }

    @Override
    public String readiness() {
        return "With no sensors, the maximum flow " + snapshot.ends() + " is "
                + ObjectiveValue.orUnlimited(baseline()).words() + ".";
    }

    @Override
    public Optional<String> specialEffect(Flow flow) {
        return Optional.empty();
    }

    @Override
    public Map<String, String> travellers() {
        return Map.of("Flow", snapshot.ends());
    }

    @Override
    public List<String> notes() {
        return baseline() > 0
                ? List.of()
                : List.of(NoRoute.explain(
                                "Nothing flows even with no sensors, since there is no route.",
                                question,
                                snapshot,
                                List.of(),
                                scenario.zones::isEmpty)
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
                bottleneck(flow).stream().map(snapshot::identify).collect(Collectors.toList()));
    }

    @Override
    public Map<String, Object> facts(Ranking.Entry entry) {
        return Map.of("disconnected", entry.value == 0);
    }

    @Override
    public Set<ResultColumn> columns(Sites table) {
        return table.pick(Set.of(), Set.of(ResultColumn.FLOW, ResultColumn.BOTTLENECK));
    }

    @Override
    public void describe(Solution<Flow> solution, BitSet interdicted, Answer.Draft draft) {
        Flow flow = solution.evidence();
        BitSet cut = new BitSet();
        Arrays.stream(flow.cutEdges).forEach(cut::set);
        boolean limited = Double.isFinite(flow.amount);
        draft.edgeCells.put(ResultColumn.FLOW, edge -> limited ? Measure.CAPACITY.fromCost(flow.byEdge[edge]) : null);
        draft.edgeCells.put(ResultColumn.BOTTLENECK, cut::get);
        IntStream.range(0, flow.byEdge.length)
                .filter(edge -> flow.byEdge[edge] > 0 || cut.get(edge))
                .forEach(edge -> draft.edgeRoles.put(edge, cut.get(edge) ? Role.BOTTLENECK : Role.FLOW));
        draft.widths = limited ? Map.entry(ResultColumn.FLOW, "flow") : null;
        draft.bottleneck.addAll(bottleneck(flow));
        List<List<String>> rows = new ArrayList<>();
        Arrays.stream(flow.cutEdges).forEach(edge -> rows.add(row(snapshot.edge(edge), flow.byEdge[edge], draft)));
        Arrays.stream(flow.cutNodes)
                .forEach(node -> rows.add(row(snapshot.node(node), scenario.interdicted[node], draft)));
        TextTable table = new TextTable(
                "The bottleneck",
                List.of("Where", "Id", "Carries", "Sensor"),
                rows,
                limited
                        ? "A minimum cut under the plan: all that flows must cross it."
                        : "There is none: a way of unlimited capacity is left.");
        draft.tables.add(table);
        draft.keyTables.add(table);
        draft.legend.putAll(Map.of(
                Role.FLOW, "a line", Role.BOTTLENECK, "a thick line", Role.SOURCE, "a ring", Role.SINK, "a diamond"));
    }

    private List<String> row(Element element, double amount, Answer.Draft draft) {
        return List.of(
                snapshot.labels().of(element),
                String.valueOf(element.getId()),
                Wording.number(Measure.CAPACITY.fromCost(amount)),
                draft.interdicted.contains(element) ? "yes" : "");
    }

    @Override
    public List<String> explain(Programme programme) {
        List<String> lines = new ArrayList<>(List.of(
                "Maximum-flow interdiction (Wood 1993). The objective is minus the flow. x: 1 for a sensor.",
                "y with a node's name: 1 on the sink's side of the cut. Other y: 1 for an arc that is paid for."));
        if (Double.isInfinite(baseline())) {
            lines.add("An unlimited capacity is written as " + Decimals.format(game.unlimited())
                    + ". A flow of that or more is unlimited.");
        }
        return lines;
    }
}
