package org.gephi.plugins.interdiction.graph.games.congestion;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.IntFunction;
import org.gephi.plugins.interdiction.core.congestion.CongestionGame;
import org.gephi.plugins.interdiction.core.congestion.CongestionProblem;
import org.gephi.plugins.interdiction.core.congestion.Equilibrium;
import org.gephi.plugins.interdiction.core.game.Game;
import org.gephi.plugins.interdiction.core.game.Ranking;
import org.gephi.plugins.interdiction.core.model.Terminals;
import org.gephi.plugins.interdiction.core.numbers.Decimals;
import org.gephi.plugins.interdiction.core.numbers.Tolerances;
import org.gephi.plugins.interdiction.core.numbers.Value;
import org.gephi.plugins.interdiction.files.common.InputException;
import org.gephi.plugins.interdiction.files.common.Names;
import org.gephi.plugins.interdiction.graph.answer.Answer;
import org.gephi.plugins.interdiction.graph.answer.HarmShades;
import org.gephi.plugins.interdiction.graph.answer.ObjectiveValue;
import org.gephi.plugins.interdiction.graph.answer.StrandedWeight;
import org.gephi.plugins.interdiction.graph.answer.Wording;
import org.gephi.plugins.interdiction.graph.check.Checks;
import org.gephi.plugins.interdiction.graph.demand.EachTrip;
import org.gephi.plugins.interdiction.graph.demand.Travellers;
import org.gephi.plugins.interdiction.graph.demand.TripLoads;
import org.gephi.plugins.interdiction.graph.demand.TripWords;
import org.gephi.plugins.interdiction.graph.game.Action;
import org.gephi.plugins.interdiction.graph.game.GameAdapter;
import org.gephi.plugins.interdiction.graph.game.Harm;
import org.gephi.plugins.interdiction.graph.game.Quantity;
import org.gephi.plugins.interdiction.graph.read.RunOptions;
import org.gephi.plugins.interdiction.graph.weighted.WeightedNetwork;

/** Congested traffic on one graph. */
final class CongestionAdapter extends GameAdapter<Equilibrium> {
    /** The share of the memory that the equilibria may take. */
    private static final double MOST_MEMORY = 0.7;

    private final WeightedNetwork network;
    private final DelayReader delays;
    private final Travellers travellers;
    private final TripWords words;
    private final CongestionGame game;
    private final double gap;

    CongestionAdapter(WeightedNetwork network, DelayReader delays, Travellers travellers) {
        super(
                network.sites,
                new Quantity("total time of the trips", "Total time", true, delays.unit),
                network.action() == Action.CUT || network.action() == Action.REMOVAL
                        ? Action.CLOSURE
                        : network.action(),
                Checks.of(network, Terminals.NONE, edge -> delays.freeTime[edge]));
        this.network = network;
        this.delays = delays;
        this.travellers = travellers;
        words = new TripWords(travellers, quantity, Double.POSITIVE_INFINITY);
        gap = snapshot.reader.question.get(CongestionType.GAP);
        game = new CongestionGame(
                new CongestionProblem(network.topology, sites.basic, network.weights, delays.curves, travellers.demand),
                gap);
        long bytes = game.bytesPerEquilibrium() * (2 + snapshot.reader.question.get(RunOptions.THREADS));
        InputException.require(
                bytes <= MOST_MEMORY * (double) Runtime.getRuntime().maxMemory(),
                "Congestion keeps each origin's load on each edge. For "
                        + Names.count(travellers.demand.origins.length, "origin") + " that takes "
                        + Wording.rounded((double) (bytes >> 20))
                        + " MiB, which is more than there is. Gather the trips in fewer zones, use"
                        + " fewer threads, or give Java more memory.");
        if (!game.hasAnyRoute()) {
            throw travellers.noRoute(snapshot);
        }
    }

    /** Without the digits that the iteration has not settled. */
    static double shown(double amount) {
        return Decimals.tidy(amount, Tolerances.EQUILIBRIUM_DIGITS);
    }

    @Override
    public Game<Equilibrium> ungroupedGame() {
        return game;
    }

    @Override
    public double toAmount(double value) {
        return shown(value);
    }

    @Override
    public ObjectiveValue objective(Value value) {
        return new ObjectiveValue(
                toAmount(value.amount), value.isKnown() ? Decimals.tidySum(value.stranded.doubleValue()) : 0);
    }

    @Override
    public double baseline(Equilibrium equilibrium) {
        return toAmount(game.baseline().value());
    }

    @Override
    public ObjectiveValue before(Equilibrium equilibrium) {
        return objective(game.value(new int[0]));
    }

    @Override
    public String who() {
        return "the " + Wording.rounded(words.total) + " trips";
    }

    @Override
    public String readiness() {
        return words.all() + ".";
    }

    private double routed() {
        return words.total - game.leftOut();
    }

    @Override
    public String standing(ObjectiveValue value) {
        return routed() > value.stranded
                ? "The average trip takes " + quantity.unit.figure(value.amount / (routed() - value.stranded)) + "."
                : "No trip gets through.";
    }

    @Override
    protected Harm change(ObjectiveValue before, ObjectiveValue after) {
        if (after.stranded > before.stranded) {
            return words.change(before, after, routed());
        } else if (!game.scale()
                .grid()
                .beats(Math.max(before.amount, after.amount), Math.min(before.amount, after.amount))) {
            return Harm.NONE;
        }
        double served = routed() - after.stranded;
        double rise = after.amount / before.amount - 1;
        String how = rise < 1
                ? Wording.share(Math.abs(rise)) + (rise < 0 ? " quicker" : " slower")
                : Double.isInfinite(rise) ? "slower" : Wording.rounded(Decimals.tidy(1 + rise, 3)) + " times as slow";
        return new Harm(
                (rise < 0 ? "helps: it makes " : "makes ")
                        + (served < words.total ? "the trips that get through" : who()) + " " + how + " on average",
                "makes the trips " + how,
                how,
                "The average trip's time goes " + quantity.fromTo(before.amount / served, after.amount / served) + ".");
    }

    private Delays delaysOf(Equilibrium equilibrium) {
        return new Delays(snapshot, travellers.demand, quantity.unit, game.baseline(), equilibrium);
    }

    @Override
    public Harm harm(Equilibrium equilibrium) {
        Harm harm = super.harm(equilibrium);
        if (equilibrium.stranded <= before(equilibrium).stranded
                || equilibrium.stranded >= routed()
                || equilibrium.load.length == 0) {
            return harm;
        }
        double rise = delaysOf(equilibrium).servedRise;
        return harm.withDetail(
                Math.abs(rise) < Tolerances.MOST_ERROR
                        ? "The others take as long as before."
                        : "The others are " + Wording.share(Math.abs(rise)) + (rise < 0 ? " quicker" : " slower")
                                + " on average.");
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
        return "whatever it is spent on, the trips take no longer in all";
    }

    @Override
    public List<String> assumptions() {
        return List.of("This assumes that the same trips are made, and that they settle"
                + " where none can gain by another route.");
    }

    @Override
    public Map<String, String> travellers() {
        return Map.of("Trips", words.all());
    }

    @Override
    public List<String> notes() {
        List<String> notes = new ArrayList<>();
        travellers.note.ifPresent(notes::add);
        delays.doubt(game.baseline()).ifPresent(notes::add);
        if (game.leftOut() > 0) {
            notes.add("Left out, with no route to begin with: " + Wording.partOf(game.leftOut(), words.total, "trips")
                    + ".");
        }
        if (game.widestGap() > 0) {
            notes.add("The equilibrium did not converge: its relative gap stopped falling at "
                    + Decimals.format(Decimals.tidy(game.widestGap(), 2)) + ", and " + Decimals.format(gap)
                    + " was asked for. Small differences may be errors. Ask for a wider gap, and check"
                    + " for very steep delays and for loads far over capacity.");
        }
        return notes;
    }

    @Override
    public Map<String, Object> facts() {
        return Map.of("left_out", Decimals.tidySum(game.leftOut()));
    }

    @Override
    public Map<String, Object> facts(Equilibrium equilibrium) {
        return Map.of(
                "stranded",
                Decimals.tidySum(equilibrium.stranded),
                "relative_gap",
                Decimals.tidy(equilibrium.relativeGap, 2),
                "beckmann",
                Decimals.withoutNoise(equilibrium.beckmann));
    }

    @Override
    public Map<String, Object> facts(Ranking.Entry entry) {
        return Map.of("stranded", Decimals.tidySum(entry.stranded.doubleValue()));
    }

    @Override
    public Map<String, Object> baselineFacts() {
        Map<String, Object> facts = new TreeMap<>(facts(game.baseline()));
        facts.remove("stranded");
        return facts;
    }

    @Override
    public void describe(Equilibrium equilibrium, int[] plan, BitSet interdicted, Answer.Draft draft) {
        Delays suffered = delaysOf(equilibrium);
        draft.addKeyTable(suffered.edges());
        draft.addKeyTable(suffered.trips());
        draft.facts.put("worst_trips", suffered.tripFacts());
        TripLoads.describe(equilibrium.load, game.baseline().load, CongestionAdapter::shown, draft);
        draft.edges.put(CongestionType.COST, edge -> shown(equilibrium.time[edge]));
        draft.parts.add((EachTrip) suffered::forEach);
        draft.parts.add(new StrandedWeight(Decimals.tidySum(equilibrium.stranded)));
        HarmShades.cutOff(draft, network.topology, suffered.isolated, "cut off");
        HarmShades.suffering(
                draft, node -> suffered.rise[node], rise -> "trips " + Wording.share(rise) + " slower or more");
    }

    @Override
    public Optional<Map.Entry<String, IntFunction<String>>> siteColumn() {
        return Optional.of(network.siteColumn()).filter(any -> action != Action.CLOSURE);
    }

    @Override
    public double length(int edge) {
        return delays.freeTime[edge];
    }
}
