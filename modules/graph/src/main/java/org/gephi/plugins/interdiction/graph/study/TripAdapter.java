package org.gephi.plugins.interdiction.graph.study;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.gephi.plugins.interdiction.core.game.Game;
import org.gephi.plugins.interdiction.core.game.Programme;
import org.gephi.plugins.interdiction.core.game.Ranking;
import org.gephi.plugins.interdiction.core.network.Scenario;
import org.gephi.plugins.interdiction.core.numbers.Decimals;
import org.gephi.plugins.interdiction.core.numbers.Tolerances;
import org.gephi.plugins.interdiction.core.numbers.Value;
import org.gephi.plugins.interdiction.core.search.Method;
import org.gephi.plugins.interdiction.core.search.Solution;
import org.gephi.plugins.interdiction.core.trips.Traffic;
import org.gephi.plugins.interdiction.core.trips.TripGame;
import org.gephi.plugins.interdiction.core.trips.TripProblem;
import org.gephi.plugins.interdiction.core.trips.routing.Demand;
import org.gephi.plugins.interdiction.files.common.InputException;
import org.gephi.plugins.interdiction.files.common.Names;
import org.gephi.plugins.interdiction.graph.answer.Answer;
import org.gephi.plugins.interdiction.graph.answer.ObjectiveValue;
import org.gephi.plugins.interdiction.graph.answer.ResultColumn;
import org.gephi.plugins.interdiction.graph.answer.Role;
import org.gephi.plugins.interdiction.graph.answer.Wording;
import org.gephi.plugins.interdiction.graph.question.Measure;
import org.gephi.plugins.interdiction.graph.question.Question;
import org.gephi.plugins.interdiction.graph.question.Settings;
import org.gephi.plugins.interdiction.graph.question.Sites;
import org.gephi.plugins.interdiction.graph.question.Trips;
import org.gephi.plugins.interdiction.graph.read.Snapshot;
import org.gephi.plugins.interdiction.graph.read.Travellers;

/** Many trips, or a sample of them. */
final class TripAdapter implements GameAdapter<Traffic> {
    private static final double PATIENCE_SECONDS = 60;
    /** About how many looks at every site a first plan and its check take. */
    private static final int LOOKS_FOR_A_PLAN = 5;

    private static final long MAX_ROWS = 3_000_000;

    private final Question question;
    private final Trips trips;
    private final Snapshot snapshot;
    private final Travellers travellers;
    private final Demand demand;
    private final TripGame game;
    private final boolean chances;

    TripAdapter(Question question, Trips trips, Snapshot snapshot) {
        this.question = question;
        this.trips = trips;
        this.snapshot = snapshot;
        travellers = snapshot.travellers().orElseThrow();
        int origins = travellers.demand.origins.length;
        demand = trips.sample < origins ? travellers.demand.sample(trips.sample, trips.seed) : travellers.demand;
        chances = question.measure == Measure.CHANCE;
        Scenario scenario = snapshot.scenario();
        game = new TripGame(
                chances
                        ? TripProblem.byChances(scenario, demand, question.threads)
                        : TripProblem.byCosts(scenario, demand, trips.strandedCost, question.threads),
                origins);
        if (!game.hasAnyRoute()) {
            throw new InputException(
                    "No trip has a route, even with no sensors ("
                            + snapshot.inputs().get("Network")
                            + "). Check the direction of the edges, and that each trip has its ends in one piece.",
                    "--undirected");
        }
        if (question.method == Method.MIP) {
            checkProgramme();
        }
    }

    @Override
    public Game<Traffic> game() {
        return game;
    }

    @Override
    public double expansion() {
        return (double) travellers.demand.origins.length / demand.origins.length;
    }

    /** Where stranding counts first, a plan that strands a trip meets every target. */
    @Override
    public double toValue(double amount) {
        return chances ? 0 - amount / expansion() : game.attainable(amount / expansion());
    }

    @Override
    public double toAmount(double value) {
        return chances ? Decimals.tidy(0 - value, Tolerances.CHANCE_DIGITS) : Measure.COST.fromCost(value);
    }

    private double whole(double amount) {
        return Measure.COST.fromCost(amount * expansion());
    }

    @Override
    public ObjectiveValue objective(Value value) {
        return new ObjectiveValue(
                toAmount(value.amount * expansion()), value.isKnown() ? whole(value.stranded.doubleValue()) : 0);
    }

    /** A bound on the cost of the rest means something only if no plan can strand more. */
    @Override
    public ObjectiveValue bound(Solution<Traffic> solution) {
        ObjectiveValue bound = objective(solution.bound());
        return solution.bound().stranded.compareTo(solution.evidence().units().stranded) > 0
                ? new ObjectiveValue(Double.NaN, bound.stranded)
                : bound;
    }

    @Override
    public double change(Ranking.Entry entry, double baseline) {
        return entry.change;
    }

    @Override
    public double baseline(Traffic traffic) {
        return toAmount(traffic.totalBefore * expansion());
    }

    @Override
    public ObjectiveValue before(Traffic traffic) {
        return snapshot.scenario().installed.isEmpty()
                ? ObjectiveValue.of(baseline(traffic))
                : objective(game.value(new int[0]).toCost(game.scale()));
    }

    @Override
    public String subject() {
        return chances ? "weight that passes unseen" : "trips' total cost";
    }

    @Override
    public String who() {
        return trips.who == Settings.Who.ALL_PAIRS
                ? "travel between all nodes"
                : "the " + Names.count(travellers.demand.tripCount(), "trip");
    }

    @Override
    public String readiness() {
        return Names.count(travellers.demand.tripCount(), "trip") + ", from " + travellers.origin + ".";
    }

    @Override
    public Optional<String> forecast() {
        double seconds = game.secondsToRank() * (question.ranks ? 1 : LOOKS_FOR_A_PLAN);
        long affordable = Math.max(2, (long) Decimals.tidy(demand.origins.length * PATIENCE_SECONDS / 4 / seconds, 1));
        return seconds <= PATIENCE_SECONDS
                ? Optional.empty()
                : Optional.of((question.ranks ? "Ranking for " : "A first plan for ")
                        + Names.count(demand.origins.length, "origin") + " will take about "
                        + Names.count(Math.round(Decimals.tidy(seconds / 60, 2)), "minute") + ". A sample of "
                        + affordable + " of them gives an estimate, with its error, in a quarter of a minute.");
    }

    @Override
    public Optional<String> specialEffect(Traffic traffic) {
        ObjectiveValue objective = objective(traffic);
        return objective.stranded == 0
                ? Optional.empty()
                : Optional.of(
                        "Trips of weight " + Wording.number(objective.stranded) + " are stranded, and the rest cost "
                                + Wording.number(objective.amount) + " in total (all had cost "
                                + Wording.number(baseline(traffic))
                                + ")");
    }

    @Override
    public Map<String, String> travellers() {
        Map<String, String> lines = new LinkedHashMap<>(
                Map.of("Trips", Names.count(travellers.demand.tripCount(), "trip") + ", from " + travellers.origin));
        if (Double.isFinite(trips.strandedCost)) {
            lines.put("A stranded or dearer trip costs", Wording.number(trips.strandedCost));
        }
        return lines;
    }

    @Override
    public List<String> notes() {
        List<String> notes = new ArrayList<>(travellers.notes);
        long routeless = demand.tripCount() - game.routedTrips();
        if (routeless > 0) {
            notes.add("Left out: " + Names.count(routeless, "trip") + (expansion() > 1 ? " of the sample" : "")
                    + " with no route even with no sensors.");
        }
        if (expansion() > 1) {
            notes.add("All figures are estimates, scaled up from a sample of " + demand.origins.length + " of the "
                    + Names.count(travellers.demand.origins.length, "origin") + " (seed " + trips.seed
                    + "). What comes out worst in a sample tends to look worse than it is.");
        }
        return notes;
    }

    @Override
    public Map<String, Object> facts(Traffic traffic) {
        Map<String, Object> facts = new HashMap<>(Map.of(
                "stranded",
                whole(traffic.stranded),
                "trips",
                traffic.trips,
                "worst_trips",
                new TripTables(question.measure, snapshot).facts(traffic.worst)));
        if (expansion() > 1) {
            facts.put("standard_error", Decimals.tidy(game.standardError(traffic), 3));
        }
        return facts;
    }

    @Override
    public Map<String, Object> facts(Ranking.Entry entry) {
        return Map.of("stranded", Measure.COST.fromCost(entry.stranded.doubleValue()));
    }

    @Override
    public Set<ResultColumn> columns(Sites table) {
        return table.pick(Set.of(), Set.of(ResultColumn.EFFECTIVE_COST, ResultColumn.LOAD, ResultColumn.BASELINE_LOAD));
    }

    @Override
    public void describe(Solution<Traffic> solution, BitSet interdicted, Answer.Draft draft) {
        Traffic traffic = solution.evidence();
        TripTables tables = new TripTables(question.measure, snapshot);
        draft.tables.add(tables.worst(traffic.worst));
        draft.keyTables.add(draft.tables.get(draft.tables.size() - 1));
        draft.trips = rows -> {
            rows.accept(tables.header());
            game.forEachTrip(solution.plan(), trip -> rows.accept(tables.row(trip)));
        };
        double[] load = snapshot.scenario().sumByEdge(traffic.load);
        double[] before = snapshot.scenario().sumByEdge(traffic.loadBefore);
        draft.edgeCells.put(ResultColumn.LOAD, edge -> whole(load[edge]));
        draft.edgeCells.put(ResultColumn.BASELINE_LOAD, edge -> whole(before[edge]));
        draft.widths = Map.entry(ResultColumn.LOAD, "load under the plan");
        double mostAdded = IntStream.range(0, load.length)
                .mapToDouble(edge -> load[edge] - before[edge])
                .max()
                .orElse(0);
        IntStream.range(0, load.length)
                .filter(edge ->
                        load[edge] - before[edge] > mostAdded / 10 && !Tolerances.agree(load[edge], before[edge]))
                .forEach(edge -> draft.edgeRoles.put(edge, Role.DETOUR));
        draft.legend.put(Role.DETOUR, "a thick line, where the load rises by over a tenth of the largest rise");
        if (expansion() > 1) {
            draft.notes.add("The standard error of the total is "
                    + Wording.number(Decimals.tidy(game.standardError(traffic), 3)) + ".");
        }
        if (traffic.stranded > 0 && !game.canStrand()) {
            draft.notes.add("Trips of weight " + Wording.number(whole(traffic.stranded)) + " have no route left.");
        }
    }

    @Override
    public boolean comparesWithRanking() {
        return true;
    }

    @Override
    public void checkProgramme() {
        long rows = (long) demand.destinationCount() * snapshot.scenario().cost.length;
        InputException.require(
                rows <= MAX_ROWS,
                "The textbook programme would have " + Names.count(rows, "row")
                        + ", one for each destination and edge, and " + Names.count(MAX_ROWS, "row")
                        + " is the limit. Use the automatic method, or fewer destinations.");
    }

    @Override
    public List<String> explain(Programme programme) {
        List<String> lines = new ArrayList<>(List.of(
                "Interdiction of many trips. x: 1 for a sensor. Each destination has its own y, one for each node:",
                chances
                        ? "its best chance of getting there unseen. The objective is minus the weight that does."
                        : "its cost to get there."));
        if (game.canStrand()) {
            lines.add("A y at its upper bound is a stranded trip. That bound is so high that stranding counts first.");
        }
        if (expansion() > 1) {
            lines.add("The trips are those of a sample, and their weights are not scaled up.");
        }
        return lines;
    }
}
