package org.gephi.plugins.interdiction.graph.study;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.gephi.plugins.interdiction.core.algorithms.IntList;
import org.gephi.plugins.interdiction.core.game.Game;
import org.gephi.plugins.interdiction.core.game.Programme;
import org.gephi.plugins.interdiction.core.game.Ranking;
import org.gephi.plugins.interdiction.core.network.Scenario;
import org.gephi.plugins.interdiction.core.numbers.Decimals;
import org.gephi.plugins.interdiction.core.route.Route;
import org.gephi.plugins.interdiction.core.route.RouteGame;
import org.gephi.plugins.interdiction.core.search.Solution;
import org.gephi.plugins.interdiction.graph.answer.Answer;
import org.gephi.plugins.interdiction.graph.answer.ObjectiveValue;
import org.gephi.plugins.interdiction.graph.answer.ResultColumn;
import org.gephi.plugins.interdiction.graph.answer.Role;
import org.gephi.plugins.interdiction.graph.answer.TextTable;
import org.gephi.plugins.interdiction.graph.answer.Wording;
import org.gephi.plugins.interdiction.graph.check.Finding;
import org.gephi.plugins.interdiction.graph.check.NoRoute;
import org.gephi.plugins.interdiction.graph.question.Measure;
import org.gephi.plugins.interdiction.graph.question.Question;
import org.gephi.plugins.interdiction.graph.question.Sites;
import org.gephi.plugins.interdiction.graph.read.Snapshot;

/** One invader, from the sources to the sinks. */
final class RouteAdapter implements GameAdapter<Route> {
    private static final int MAX_STOPS = 30;

    private final Question question;
    private final Measure measure;
    private final Snapshot snapshot;
    private final Scenario scenario;
    private final RouteGame game;
    private final Route baseline;

    RouteAdapter(Question question, Snapshot snapshot, List<Finding> findings) {
        this.question = question;
        this.snapshot = snapshot;
        measure = question.measure;
        scenario = snapshot.scenario();
        game = new RouteGame(scenario.network());
        baseline = (scenario.installed.isEmpty() ? game : new RouteGame(scenario.bare())).baseline();
        if (Double.isInfinite(baseline.value())) {
            throw NoRoute.explain(
                    "There is no route " + snapshot.ends() + ", even with no sensors.",
                    question,
                    snapshot,
                    findings,
                    () -> Double.isFinite(
                            new RouteGame(scenario.bareBothWays()).baseline().value()));
        }
    }

    @Override
    public Game<Route> game() {
        return game;
    }

    @Override
    public double toValue(double amount) {
        return measure.toCost(amount);
    }

    @Override
    public double toAmount(double value) {
        return measure.fromCost(value);
    }

    @Override
    public double baseline(Route route) {
        return toAmount(baseline.value());
    }

    @Override
    public ObjectiveValue before(Route route) {
        return objective(game.baseline());
    }

    @Override
    public String subject() {
        return measure == Measure.CHANCE ? "invader's best chance of passing unseen" : "invader's cost";
    }

    @Override
    public String who() {
        return "an invader " + snapshot.ends();
    }

    @Override
    public String readiness() {
        return "With no sensors, "
                + String.format(
                        Locale.ROOT,
                        measure == Measure.CHANCE
                                ? "the best chance of getting %s unseen is %s"
                                : "the way %s costs %s",
                        snapshot.ends(),
                        Wording.number(toAmount(baseline.value())))
                + ".";
    }

    @Override
    public Optional<String> specialEffect(Route route) {
        if (Double.isFinite(toAmount(route.value()))) {
            return Optional.empty();
        }
        return Optional.of(
                Double.isInfinite(game.baseline().value())
                        ? "The sink is already disconnected"
                        : "The sink is disconnected: the invader, whose cost was "
                                + Wording.number(before(route).amount) + ", has no route left");
    }

    @Override
    public Map<String, String> travellers() {
        return Map.of("Route", snapshot.ends());
    }

    @Override
    public Map<String, Object> facts(Route route) {
        return Map.of(
                "disconnected",
                Double.isInfinite(route.value()),
                "path",
                Arrays.stream(scenario.edgesOf(route.edges()))
                        .mapToObj(edge -> snapshot.identify(snapshot.edge(edge)))
                        .collect(Collectors.toList()));
    }

    @Override
    public Map<String, Object> facts(Ranking.Entry entry) {
        return Map.of("disconnected", Double.isInfinite(entry.value));
    }

    @Override
    public Set<ResultColumn> columns(Sites table) {
        return table.pick(
                Set.of(ResultColumn.DISTANCE),
                Set.of(
                        ResultColumn.EFFECTIVE_COST,
                        ResultColumn.PATH,
                        ResultColumn.PATH_STEP,
                        ResultColumn.BASELINE_PATH));
    }

    @Override
    public void describe(Solution<Route> solution, BitSet interdicted, Answer.Draft draft) {
        Route route = solution.evidence();
        int[] edges = scenario.edgesOf(route.edges());
        int[] nodes = nodesOf(route);
        Map<Integer, Integer> steps = new HashMap<>();
        List<List<String>> rows = new ArrayList<>();
        for (int step = 0; step < edges.length; step++) {
            steps.put(edges[step], step + 1);
            draft.path.add(snapshot.edge(edges[step]));
            draft.edgeRoles.put(edges[step], Role.PATH);
            String from = snapshot.name(nodes[step]);
            rows.add(List.of(
                    String.valueOf(step + 1),
                    from,
                    snapshot.name(nodes[step + 1]),
                    interdicted.get(scenario.siteOnLeaving(nodes[step], edges[step]))
                            ? question.sites.sensorOnStep(from)
                            : "",
                    Wording.number(toAmount(route.distance(nodes[step + 1])))));
        }
        draft.tables.add(new TextTable(
                "The invader's path",
                List.of("Step", "From", "To", "Sensor", measure.noun + " so far"),
                rows,
                rows.isEmpty() ? "There is none." : ""));
        draft.reply = rows.isEmpty() ? "" : "The invader's path: " + stops(nodes);
        Arrays.stream(nodes).forEach(node -> draft.nodeRoles.put(node, Role.PATH));
        BitSet onBaseline = new BitSet();
        Arrays.stream(scenario.edgesOf(baseline.edges())).forEach(onBaseline::set);
        draft.edgeCells.put(ResultColumn.PATH, steps::containsKey);
        draft.edgeCells.put(ResultColumn.PATH_STEP, steps::get);
        draft.edgeCells.put(ResultColumn.BASELINE_PATH, onBaseline::get);
        draft.nodeCells.put(
                ResultColumn.DISTANCE,
                node -> Double.isFinite(route.distance(node)) ? toAmount(route.distance(node)) : null);
        draft.legend.putAll(Map.of(
                Role.BOTH,
                question.sites.markOnPath,
                Role.PATH,
                "a thick line",
                Role.SOURCE,
                "a ring",
                Role.SINK,
                "a diamond"));
    }

    /** The snapshot's nodes along a route, from a source to a sink. */
    private int[] nodesOf(Route route) {
        IntList nodes = new IntList();
        int at = game.network().source();
        for (int edge : route.edges()) {
            nodes.add(at);
            at = game.network().opposite(edge, at);
        }
        if (!nodes.isEmpty()) {
            nodes.add(at);
        }
        return Arrays.stream(nodes.toArray())
                .filter(node -> node < scenario.nodeCount)
                .toArray();
    }

    private String stops(int[] nodes) {
        List<String> stops = Arrays.stream(nodes)
                .mapToObj(node -> snapshot.name(node))
                .collect(Collectors.toCollection(ArrayList::new));
        if (stops.size() > MAX_STOPS) {
            List<String> middle = stops.subList(MAX_STOPS / 3, stops.size() - MAX_STOPS / 3);
            String gap = "(" + middle.size() + " more)";
            middle.clear();
            middle.add(gap);
        }
        return String.join(" → ", stops);
    }

    @Override
    public List<String> explain(Programme programme) {
        List<String> lines = new ArrayList<>(List.of(
                "Shortest-path interdiction (Zhao and Sun 2016). x: 1 for a sensor. y: a node's cost to the sink."));
        lines.addAll(
                measure == Measure.COST
                        ? List.of()
                        : List.of("Costs are -ln(chance): the chance of passing unseen is exp(-y) at the source."));
        if (Arrays.stream(scenario.interdicted).anyMatch(Double::isInfinite)) {
            lines.add("A closed edge costs " + Decimals.format(programme.infinity())
                    + " more. A value of that or above means disconnected.");
        }
        return lines;
    }
}
