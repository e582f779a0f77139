package org.gephi.plugins.interdiction.graph.games.trips;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.gephi.plugins.interdiction.core.algorithms.Adjacency;
import org.gephi.plugins.interdiction.core.game.Game;
import org.gephi.plugins.interdiction.core.game.Programme;
import org.gephi.plugins.interdiction.core.game.Ranking;
import org.gephi.plugins.interdiction.core.model.Demand;
import org.gephi.plugins.interdiction.core.model.Terminals;
import org.gephi.plugins.interdiction.core.numbers.Decimals;
import org.gephi.plugins.interdiction.core.numbers.Tolerances;
import org.gephi.plugins.interdiction.core.numbers.Value;
import org.gephi.plugins.interdiction.core.search.Method;
import org.gephi.plugins.interdiction.core.trips.Traffic;
import org.gephi.plugins.interdiction.core.trips.TripGame;
import org.gephi.plugins.interdiction.core.trips.TripProblem;
import org.gephi.plugins.interdiction.files.common.InputException;
import org.gephi.plugins.interdiction.files.common.Names;
import org.gephi.plugins.interdiction.files.output.CsvWriter;
import org.gephi.plugins.interdiction.graph.analysis.plan.PlanOptions;
import org.gephi.plugins.interdiction.graph.answer.Answer;
import org.gephi.plugins.interdiction.graph.answer.HarmShades;
import org.gephi.plugins.interdiction.graph.answer.ObjectiveValue;
import org.gephi.plugins.interdiction.graph.answer.StrandedWeight;
import org.gephi.plugins.interdiction.graph.answer.Wording;
import org.gephi.plugins.interdiction.graph.check.Checks;
import org.gephi.plugins.interdiction.graph.demand.AllPairs;
import org.gephi.plugins.interdiction.graph.demand.EachTrip;
import org.gephi.plugins.interdiction.graph.demand.Travellers;
import org.gephi.plugins.interdiction.graph.demand.TripLoads;
import org.gephi.plugins.interdiction.graph.demand.TripOptions;
import org.gephi.plugins.interdiction.graph.demand.TripWords;
import org.gephi.plugins.interdiction.graph.game.Finding;
import org.gephi.plugins.interdiction.graph.game.GameAdapter;
import org.gephi.plugins.interdiction.graph.game.Harm;
import org.gephi.plugins.interdiction.graph.game.Quantity;
import org.gephi.plugins.interdiction.graph.game.Unit;
import org.gephi.plugins.interdiction.graph.option.Option;
import org.gephi.plugins.interdiction.graph.option.Question;
import org.gephi.plugins.interdiction.graph.read.RunOptions;
import org.gephi.plugins.interdiction.graph.weighted.WeightedNetwork;
import org.gephi.plugins.interdiction.graph.weighted.WeightedOptions;

/** Many trips, or a sample of them. */
final class TripAdapter extends GameAdapter<Traffic> {
    private static final double PATIENCE_SECONDS = 60;

    /** Beside trips that are cut off, a smaller detour is not worth a colour. */
    private static final double NOTABLE_RISE = 0.05;

    private static final long MAX_ROWS = 3_000_000;

    private final Question question;
    private final WeightedNetwork network;
    private final Travellers travellers;
    private final Demand demand;
    private final TripGame game;
    private final boolean chances;
    private final TripWords words;

    TripAdapter(WeightedNetwork network, Travellers travellers) {
        super(
                network.sites,
                new Quantity(
                        network.measure.rises() ? "total cost of the trips" : "number of trips that pass unseen",
                        network.measure.rises() ? "Total cost" : "Unseen",
                        network.measure.rises(),
                        network.measure.rises() ? network.unit : Unit.NONE),
                network.action(),
                Checks.of(network, Terminals.NONE));
        this.network = network;
        this.travellers = travellers;
        question = snapshot.reader.question;
        int origins = travellers.demand.origins.length;
        int sample = question.get(TripOptions.SAMPLE);
        int threads = question.get(RunOptions.THREADS);
        demand = sample < origins ? travellers.demand.sample(sample, question.get(RunOptions.SEED)) : travellers.demand;
        chances = !network.measure.rises();
        words = new TripWords(travellers, quantity, question.get(WeightedOptions.STRANDED_COST));
        game = new TripGame(
                chances
                        ? TripProblem.byChances(network.topology, sites.basic, network.weights, demand, threads)
                        : TripProblem.byCosts(
                                network.topology,
                                sites.basic,
                                network.weights,
                                demand,
                                question.get(WeightedOptions.STRANDED_COST),
                                threads),
                origins);
        if (!game.hasAnyRoute()) {
            throw travellers.noRoute(snapshot);
        }
        if (PlanOptions.method(question) == Method.MIP && sites.groups.isEmpty()) {
            checkProgramme();
        }
    }

    @Override
    public Game<Traffic> ungroupedGame() {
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
        return chances ? Decimals.tidy(0 - value, Tolerances.CHANCE_DIGITS) : Decimals.tidySum(value);
    }

    private double whole(double amount) {
        return Decimals.tidySum(amount * expansion());
    }

    @Override
    public ObjectiveValue objective(Value value) {
        return new ObjectiveValue(
                toAmount(value.amount * expansion()), value.isKnown() ? whole(value.stranded.doubleValue()) : 0);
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
        return sites.model.existing().length == 0
                ? ObjectiveValue.of(baseline(traffic))
                : objective(game.value(new int[0]).toCost(game.scale()));
    }

    @Override
    public String who() {
        return question.get(Travellers.SOURCE) instanceof AllPairs
                ? "travel between all nodes"
                : "the " + Wording.rounded(words.total) + " trips";
    }

    @Override
    public String readiness() {
        return words.all() + ".";
    }

    @Override
    public Optional<Finding> forecast(String work, int passes) {
        double seconds = game.secondsFor(passes);
        long affordable = Math.max(2, (long) Decimals.tidy(demand.origins.length * PATIENCE_SECONDS / 4 / seconds, 1));
        return seconds <= PATIENCE_SECONDS
                ? Optional.empty()
                : Optional.of(new Finding(
                        work + " for " + Names.count(demand.origins.length, "origin") + " will take about "
                                + Names.count(Math.round(Decimals.tidy(seconds / 60, 2)), "minute") + ". A sample of "
                                + affordable + " of them gives an estimate, with its error, in a quarter of a minute.",
                        new Finding.Fix("Take that sample", TripOptions.SAMPLE, String.valueOf(affordable))));
    }

    @Override
    public Optional<Option<?>> sampling() {
        return Optional.of(TripOptions.SAMPLE);
    }

    private double leftOut() {
        return whole(game.leftOut());
    }

    @Override
    protected Harm change(ObjectiveValue before, ObjectiveValue after) {
        return words.change(before, after, words.total - leftOut());
    }

    @Override
    public Harm harm(Traffic traffic) {
        Harm harm = super.harm(traffic);
        boolean strandsMore = objective(traffic).stranded > before(traffic).stranded || !game.canStrand();
        return strandsMore
                ? words.withStranded(harm, whole(traffic.stranded), words.total - leftOut(), traffic.servedRise)
                : harm;
    }

    @Override
    public double totalWeight() {
        return words.total;
    }

    @Override
    public String strandedLabel() {
        return "Trips cut off";
    }

    @Override
    public String whyNoHarm() {
        return "whatever it is spent on, every trip has an equally good route left";
    }

    @Override
    public List<String> assumptions() {
        return chances
                ? List.of()
                : List.of("This assumes free flow: each trip takes its best route, however many others take it too.");
    }

    @Override
    public Map<String, Object> facts() {
        return Map.of("left_out", leftOut());
    }

    @Override
    public Map<String, String> travellers() {
        Map<String, String> lines = new LinkedHashMap<>(Map.of("Trips", words.all()));
        if (Double.isFinite(question.get(WeightedOptions.STRANDED_COST))) {
            lines.put("The most that a trip costs", Wording.number(question.get(WeightedOptions.STRANDED_COST)));
        }
        return lines;
    }

    @Override
    public List<String> notes() {
        List<String> notes = new ArrayList<>();
        travellers.note.ifPresent(notes::add);
        long routeless = demand.tripCount() - game.routedTrips();
        if (routeless > 0) {
            notes.add("Left out, with no route to begin with: "
                    + (expansion() > 1
                            ? "about " + Wording.rounded(leftOut()) + " trips"
                            : TripWords.count(leftOut(), routeless))
                    + ", or " + Wording.share(leftOut() / words.total) + " of all.");
        }
        if (expansion() > 1) {
            notes.add("All figures are estimates, scaled up from a sample of " + demand.origins.length + " of the "
                    + Names.count(travellers.demand.origins.length, "origin") + " (seed "
                    + question.get(RunOptions.SEED)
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
                new TripTables(network.measure, snapshot).facts(traffic.worst)));
        if (expansion() > 1) {
            facts.put("standard_error", Decimals.tidy(game.standardError(traffic), 3));
        }
        return facts;
    }

    @Override
    public Map<String, Object> facts(Ranking.Entry entry) {
        return Map.of("stranded", Decimals.tidySum(entry.stranded.doubleValue()));
    }

    @Override
    public boolean listPlaces(int[] plan, Consumer<List<String>> rows) {
        TripTables tables = new TripTables(network.measure, snapshot);
        rows.accept(tables.header());
        game.forEachTrip(plan, trip -> rows.accept(tables.row(trip)));
        return true;
    }

    @Override
    public void describe(Traffic traffic, int[] plan, BitSet interdicted, Answer.Draft draft) {
        draft.addKeyTable(new TripTables(network.measure, snapshot).worst(traffic.worst));
        draft.files.put(TripsType.TRIPS, out -> CsvWriter.writeRows(rows -> listPlaces(plan, rows), out));
        TripLoads.describe(traffic.load, traffic.loadBefore, this::whole, draft);
        network.addEffectiveCosts(interdicted, draft);
        draft.parts.add((EachTrip) visitor -> game.forEachTrip(
                plan,
                trip -> visitor.visit(
                        snapshot.node(trip.origin),
                        snapshot.node(trip.destination),
                        Decimals.tidySum(trip.weight),
                        network.measure.fromCost(trip.before),
                        network.measure.fromCost(trip.after))));
        draft.parts.add(new StrandedWeight(whole(traffic.stranded)));
        shade(traffic, interdicted, draft);
        if (expansion() > 1) {
            draft.notes.add("The standard error of the total is "
                    + Wording.number(Decimals.tidy(game.standardError(traffic), 3)) + ".");
        }
    }

    /** Cut off is what has lost its way to or from the busiest node, and what has no trip left. */
    private void shade(Traffic traffic, BitSet interdicted, Answer.Draft draft) {
        double least = traffic.stranded > 0 ? NOTABLE_RISE : 0;
        BitSet cutOff = new BitSet();
        int busiest = traffic.byNode.busiest(node -> !sites.kind.isNodes() || !interdicted.get(node));
        if (traffic.stranded > 0 && busiest >= 0) {
            BitSet start = new BitSet();
            start.set(busiest);
            for (Adjacency edges : List.of(network.topology.outgoing(), network.topology.incoming())) {
                BitSet lost = network.reach(edges, start, new BitSet());
                lost.andNot(network.reach(edges, start, interdicted));
                cutOff.or(lost);
            }
        }
        IntStream.range(0, network.topology.nodeCount())
                .filter(traffic.byNode::isIsolated)
                .forEach(cutOff::set);
        HarmShades.cutOff(draft, network.topology, cutOff, "cut off");
        HarmShades.suffering(
                draft, node -> traffic.byNode.rise(node) < least ? 0 : traffic.byNode.rise(node), words::suffering);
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
    public boolean comparesWithRanking() {
        return true;
    }

    @Override
    public void checkProgramme() {
        long rows = (long) demand.destinationCount() * network.topology.edgeCount();
        InputException.require(
                rows <= MAX_ROWS,
                "The textbook programme would have " + Names.count(rows, "row")
                        + ", one for each destination and edge, and " + Names.count(MAX_ROWS, "row")
                        + " is the limit. Use the automatic method, or fewer destinations.");
    }

    @Override
    public List<String> explain(Programme programme) {
        List<String> lines = new ArrayList<>(List.of(
                "Interdiction of many trips. x: 1 if interdicted. Each destination has its own y, one for each node:",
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
