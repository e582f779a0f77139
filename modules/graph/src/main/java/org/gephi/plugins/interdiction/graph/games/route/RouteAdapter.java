package org.gephi.plugins.interdiction.graph.games.route;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.gephi.graph.api.Edge;
import org.gephi.plugins.interdiction.core.game.Game;
import org.gephi.plugins.interdiction.core.game.Programme;
import org.gephi.plugins.interdiction.core.game.Ranking;
import org.gephi.plugins.interdiction.core.model.Sites;
import org.gephi.plugins.interdiction.core.model.Terminals;
import org.gephi.plugins.interdiction.core.numbers.Decimals;
import org.gephi.plugins.interdiction.core.route.Route;
import org.gephi.plugins.interdiction.core.route.RouteGame;
import org.gephi.plugins.interdiction.core.route.RouteProblem;
import org.gephi.plugins.interdiction.core.search.Solution;
import org.gephi.plugins.interdiction.files.common.InputException;
import org.gephi.plugins.interdiction.files.common.Names;
import org.gephi.plugins.interdiction.graph.answer.Answer;
import org.gephi.plugins.interdiction.graph.answer.FormerRoute;
import org.gephi.plugins.interdiction.graph.answer.ObjectiveValue;
import org.gephi.plugins.interdiction.graph.answer.Role;
import org.gephi.plugins.interdiction.graph.answer.TextTable;
import org.gephi.plugins.interdiction.graph.answer.Wording;
import org.gephi.plugins.interdiction.graph.check.Checks;
import org.gephi.plugins.interdiction.graph.game.Action;
import org.gephi.plugins.interdiction.graph.game.GameAdapter;
import org.gephi.plugins.interdiction.graph.game.Harm;
import org.gephi.plugins.interdiction.graph.game.Quantity;
import org.gephi.plugins.interdiction.graph.game.Unit;
import org.gephi.plugins.interdiction.graph.terminals.TerminalWriter;
import org.gephi.plugins.interdiction.graph.weighted.CostMeasure;
import org.gephi.plugins.interdiction.graph.weighted.Measure;
import org.gephi.plugins.interdiction.graph.weighted.WeightedNetwork;

/** One invader on one graph. */
public final class RouteAdapter extends GameAdapter<Route> {
    private static final int MAX_STOPS = 30;

    public final RouteProblem problem;
    private final WeightedNetwork network;
    private final Measure measure;
    private final TerminalWriter terminals;
    private final RouteGame game;
    private final Route baseline;

    RouteAdapter(WeightedNetwork network, Terminals ends) {
        this(network, ends, actionOf(network));
    }

    private RouteAdapter(WeightedNetwork network, Terminals ends, Action action) {
        super(
                network.sites,
                new Quantity(
                        !network.measure.rises()
                                ? "invader's best chance of passing unseen"
                                : action == Action.SENSOR ? "invader's cost" : "cost of the best route",
                        network.measure.noun,
                        network.measure.rises(),
                        network.measure.rises() ? network.unit : Unit.NONE),
                action,
                Checks.of(network, ends));
        this.network = network;
        measure = network.measure;
        terminals = new TerminalWriter(network, ends);
        problem = new RouteProblem(network.topology, sites.basic, network.weights, ends);
        game = new RouteGame(problem.network());
        baseline = (sites.model.existing().length == 0 ? game : new RouteGame(problem.intactNetwork())).baseline();
        if (Double.isInfinite(baseline.value())) {
            throw terminals.explainNoRoute(
                    "There is no route " + terminals.fromTo() + ", even with nothing interdicted.",
                    findings,
                    this::hasRouteIfUndirected);
        }
    }

    /** Data in the paper's own columns is about its sensors, whatever they do. */
    private static Action actionOf(WeightedNetwork network) {
        return network.sites
                        .cells
                        .columns()
                        .find(CostMeasure.INTERDICTED_COST.kind.defaultColumn)
                        .filter(network.snapshot.reader::reads)
                        .isPresent()
                ? Action.SENSOR
                : network.action();
    }

    private boolean hasRouteIfUndirected() {
        Sites none = Sites.ofEdges(new double[0], new BitSet());
        return Double.isFinite(
                new RouteGame(new RouteProblem(problem.graph.undirected(), none, problem.costs, problem.ends).network())
                        .baseline()
                        .value());
    }

    @Override
    public Game<Route> ungroupedGame() {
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
    public double target(double typed) {
        InputException.require(
                typed <= measure.plain.kind.highest || Double.isInfinite(typed),
                "With probabilities, the target is the highest chance of passing unseen that you accept: from 0 to 1.");
        return super.target(typed);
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
    public String who() {
        return (action == Action.SENSOR ? "an invader " : "a traveller ") + terminals.fromTo();
    }

    private String route() {
        return action == Action.SENSOR ? "the invader's best route" : "the best route";
    }

    @Override
    public String readiness() {
        return standing(ObjectiveValue.of(baseline(baseline)));
    }

    @Override
    public String standing(ObjectiveValue value) {
        return value.isCutOff()
                ? "There is no route " + terminals.fromTo() + " even now."
                : measure.rises()
                        ? Names.capitalised(route()) + " " + terminals.fromTo() + " has "
                                + quantity.unit.amount(value.amount) + "."
                        : "The best chance of getting " + terminals.fromTo() + " unseen is "
                                + Wording.share(value.amount) + ".";
    }

    @Override
    protected Harm change(ObjectiveValue before, ObjectiveValue after) {
        if (after.isCutOff()) {
            return new Harm(
                    "leaves no route " + terminals.fromTo(),
                    "leaves no route",
                    "no route",
                    "The best one had " + quantity.unit.amount(before.amount) + ".");
        } else if (!measure.rises()) {
            String chance = Wording.share(after.amount);
            return new Harm(
                    "lowers the invader's best chance of getting " + terminals.fromTo() + " unseen to " + chance,
                    "lowers it to " + chance,
                    chance + " unseen",
                    "It was " + Wording.share(before.amount) + ".");
        }
        String worse = quantity.unit.worse(after.amount / before.amount - 1);
        return new Harm(
                "makes " + route() + " " + terminals.fromTo() + " " + worse,
                "makes it " + worse + " (" + quantity.unit.amount(after.amount) + ")",
                worse,
                quantity.unit.grows("It", "Its", before.amount, after.amount));
    }

    @Override
    public void markPlaces(Answer.Draft draft) {
        terminals.markEnds(draft);
    }

    @Override
    public String whyNoHarm() {
        return "whatever it is spent on, an equally good route is left";
    }

    @Override
    public Map<String, String> travellers() {
        return Map.of("Route", terminals.fromTo());
    }

    private List<Edge> edgesOf(Route route) {
        return Arrays.stream(problem.edgesOf(route)).mapToObj(snapshot::edge).collect(Collectors.toList());
    }

    @Override
    public Map<String, Object> facts(Route route) {
        return Map.of("disconnected", Double.isInfinite(route.value()), "path", snapshot.identify(edgesOf(route)));
    }

    @Override
    public Map<String, Object> facts(Ranking.Entry entry) {
        return Map.of("disconnected", Double.isInfinite(entry.value));
    }

    @Override
    public void commentOn(Solution<Route> solution, Answer.Draft draft) {
        terminals.warnIfTrivial(solution.plan(), draft);
    }

    @Override
    public void describe(Route route, int[] plan, BitSet interdicted, Answer.Draft draft) {
        int[] edges = problem.edgesOf(route);
        int[] nodes = problem.nodesOf(route, game.network());
        Map<Integer, Integer> steps = new HashMap<>();
        List<List<String>> rows = new ArrayList<>();
        for (int step = 0; step < edges.length; step++) {
            steps.put(edges[step], step + 1);
            draft.edges.roles.put(edges[step], RouteType.ON_PATH);
            String from = snapshot.name(nodes[step]);
            rows.add(List.of(
                    String.valueOf(step + 1),
                    from,
                    snapshot.name(nodes[step + 1]),
                    interdicted.get(sites.kind.pick(nodes, edges)[step]) ? sites.kind.pick("at " + from, "yes") : "",
                    Wording.number(toAmount(route.distance(nodes[step + 1])))));
        }
        draft.tables.add(new TextTable(
                Names.capitalised(route()) + " now",
                List.of("Step", "From", "To", Names.capitalised(action.noun()), measure.noun + " so far"),
                rows,
                rows.isEmpty() ? "There is none." : ""));
        draft.reply = rows.isEmpty() ? "" : Names.capitalised(route()) + " now: " + stops(nodes);
        Arrays.stream(nodes).forEach(node -> draft.nodes.roles.put(node, RouteType.ON_PATH));
        BitSet onBaseline = new BitSet();
        Arrays.stream(problem.edgesOf(baseline)).forEach(onBaseline::set);
        draft.edges.put(RouteType.PATH, steps::containsKey);
        draft.edges.put(RouteType.PATH_STEP, steps::get);
        draft.edges.put(RouteType.BASELINE_PATH, onBaseline::get);
        draft.nodes.put(
                RouteType.DISTANCE,
                node -> Double.isFinite(route.distance(node)) ? toAmount(route.distance(node)) : null);
        draft.legend.putAll(Map.of(
                RouteType.BOTH,
                (action == Action.SENSOR ? "sensor" : action.done) + ", and still used",
                RouteType.ON_PATH,
                "best route now"));
        draft.parts.addAll(List.of(new InvaderPath(edgesOf(route)), new FormerRoute(RouteType.BASELINE_PATH)));
        network.addEffectiveCosts(interdicted, draft);
        terminals.markEnds(draft);
        if (Double.isInfinite(route.value())) {
            terminals.addCutOff(draft, interdicted);
        }
    }

    private String stops(int[] nodes) {
        List<String> stops =
                Arrays.stream(nodes).mapToObj(snapshot::name).collect(Collectors.toCollection(ArrayList::new));
        if (stops.size() > MAX_STOPS) {
            List<String> middle = stops.subList(MAX_STOPS / 3, stops.size() - MAX_STOPS / 3);
            String gap = "(" + middle.size() + " more)";
            middle.clear();
            middle.add(gap);
        }
        return String.join(" → ", stops);
    }

    @Override
    public Role whenInterdicted(Role role) {
        return role.equals(RouteType.ON_PATH) ? RouteType.BOTH : Role.INTERDICTED;
    }

    @Override
    public Optional<Map.Entry<String, IntFunction<String>>> siteColumn() {
        return Optional.of(network.siteColumn());
    }

    @Override
    public double length(int edge) {
        return network.length(edge);
    }

    @Override
    public List<String> explain(Programme programme) {
        List<String> lines = new ArrayList<>(List.of(
                "Shortest-path interdiction (Zhao and Sun 2016). x: 1 for a sensor. y: a node's cost to the sink."));
        if (!measure.rises()) {
            lines.add("Costs are -ln(chance): the chance of passing unseen is exp(-y) at the source.");
        }
        if (IntStream.range(0, sites.cells.size()).anyMatch(member -> network.interdicted(member) == measure.closed)) {
            lines.add("A closed edge costs " + Decimals.format(programme.infinity())
                    + " more. A value of that or above means disconnected.");
        }
        return lines;
    }
}
