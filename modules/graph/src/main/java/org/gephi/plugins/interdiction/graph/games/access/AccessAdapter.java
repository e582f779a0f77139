package org.gephi.plugins.interdiction.graph.games.access;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.gephi.plugins.interdiction.core.access.Access;
import org.gephi.plugins.interdiction.core.access.AccessGame;
import org.gephi.plugins.interdiction.core.access.AccessNetwork;
import org.gephi.plugins.interdiction.core.access.AccessProblem;
import org.gephi.plugins.interdiction.core.algorithms.IntArrays;
import org.gephi.plugins.interdiction.core.game.Game;
import org.gephi.plugins.interdiction.core.game.Ranking;
import org.gephi.plugins.interdiction.core.model.Terminals;
import org.gephi.plugins.interdiction.core.numbers.Decimals;
import org.gephi.plugins.interdiction.core.numbers.Value;
import org.gephi.plugins.interdiction.files.common.InputException;
import org.gephi.plugins.interdiction.files.common.Names;
import org.gephi.plugins.interdiction.graph.answer.Answer;
import org.gephi.plugins.interdiction.graph.answer.Chart;
import org.gephi.plugins.interdiction.graph.answer.HarmShades;
import org.gephi.plugins.interdiction.graph.answer.KeyPlaces;
import org.gephi.plugins.interdiction.graph.answer.ObjectiveValue;
import org.gephi.plugins.interdiction.graph.answer.StrandedWeight;
import org.gephi.plugins.interdiction.graph.answer.Wording;
import org.gephi.plugins.interdiction.graph.check.Checks;
import org.gephi.plugins.interdiction.graph.game.Action;
import org.gephi.plugins.interdiction.graph.game.GameAdapter;
import org.gephi.plugins.interdiction.graph.game.Harm;
import org.gephi.plugins.interdiction.graph.game.Quantity;
import org.gephi.plugins.interdiction.graph.read.NetworkOptions;
import org.gephi.plugins.interdiction.graph.read.SiteKind;
import org.gephi.plugins.interdiction.graph.weighted.WeightedNetwork;

/** Access on one graph. */
final class AccessAdapter extends GameAdapter<Access> {
    private final WeightedNetwork network;
    private final Residents residents;
    private final AccessGame game;
    private final AccessTables tables;

    /** With the existing sites interdicted. */
    private final Access current;

    AccessAdapter(WeightedNetwork network, Residents residents) {
        super(
                network.sites,
                new Quantity("total cost of reaching a facility", "Total cost", true, network.unit),
                network.action() == Action.REMOVAL ? Action.CLOSURE : network.action(),
                Checks.of(network, Terminals.NONE));
        this.network = network;
        this.residents = residents;
        AccessNetwork.Attacked attacked = sites.kind.equals(SiteKind.FACILITIES)
                ? AccessNetwork.Attacked.FACILITIES
                : sites.kind.pick(AccessNetwork.Attacked.NODES, AccessNetwork.Attacked.EDGES);
        game = new AccessGame(new AccessProblem(
                new AccessNetwork(network.topology, sites.basic, network.weights, residents.facilities, attacked),
                residents.people,
                residents.strandedCost,
                residents.within));
        if (!game.hasAnyRoute()) {
            throw new InputException(
                    "Nobody has a route to a facility, even with nothing interdicted ("
                            + snapshot.reader.inputs.get("Network")
                            + "). Check the direction of the edges, and that the facilities are on the network.",
                    NetworkOptions.UNDIRECTED.flag());
        }
        current = game.evidence(new int[0]);
        tables = new AccessTables(snapshot, residents, game.baseline, network.unit);
    }

    @Override
    public Game<Access> ungroupedGame() {
        return game;
    }

    /** Where stranding counts first, a plan that strands anyone meets every target. */
    @Override
    public double toValue(double amount) {
        return game.attainable(amount);
    }

    @Override
    public ObjectiveValue objective(Value value) {
        return new ObjectiveValue(
                toAmount(value.amount), value.isKnown() ? Decimals.tidySum(value.stranded.doubleValue()) : 0);
    }

    @Override
    public double change(Ranking.Entry entry, double baseline) {
        return entry.change;
    }

    @Override
    public double baseline(Access access) {
        return toAmount(game.baseline.total);
    }

    @Override
    public ObjectiveValue before(Access access) {
        return objective(current);
    }

    @Override
    public String who() {
        return "access to the nearest of " + Names.count(residents.facilities.cardinality(), "facility");
    }

    @Override
    public String readiness() {
        return standing(objective(current));
    }

    /** Those who have a route with nothing interdicted, and are not stranded at some value. */
    private double served(ObjectiveValue value) {
        return residents.total - game.leftOut() - value.stranded;
    }

    @Override
    public String standing(ObjectiveValue value) {
        return served(value) > 0
                ? "The average way to a facility has " + quantity.unit.amount(value.amount / served(value)) + "."
                : "Nobody has a facility" + residents.limit() + ".";
    }

    @Override
    protected Harm change(ObjectiveValue before, ObjectiveValue after) {
        if (after.stranded > before.stranded) {
            Harm all = Harm.cutOff(after.stranded, residents.total, residents.nouns);
            String part = Wording.partOf(after.stranded, residents.total, residents.nouns);
            return new Harm(
                    "leaves " + part + " with no "
                            + (Double.isFinite(residents.within) ? "facility" + residents.limit() : "way to a facility")
                            + (before.stranded > 0 ? ", up from " + Wording.rounded(before.stranded) : ""),
                    all.brief,
                    all.cell,
                    "");
        } else if (Double.isFinite(residents.strandedCost)) {
            return quantity.change("the " + quantity.subject, before.amount, after.amount);
        }
        String worse = quantity.unit.worse(after.amount / before.amount - 1);
        return new Harm(
                "makes the way to a facility " + worse + " on average",
                "makes the way " + worse,
                worse,
                quantity.unit.grows(
                        "The average way",
                        "The average way's",
                        before.amount / served(after),
                        after.amount / served(after)));
    }

    @Override
    public Harm harm(Access access) {
        Harm harm = super.harm(access);
        if (access.stranded <= current.stranded) {
            return harm;
        } else if (Double.isFinite(residents.strandedCost)) {
            return harm.withDetail("It cuts off " + Wording.partOf(access.stranded, residents.total, residents.nouns)
                    + ", who count at " + Wording.rounded(residents.strandedCost) + " each.");
        }
        return harm.withDetail(tables.detours(access, current));
    }

    @Override
    public double totalWeight() {
        return residents.total;
    }

    @Override
    public String strandedLabel() {
        return Names.capitalised(residents.nouns) + " cut off";
    }

    @Override
    public String whyNoHarm() {
        return "whatever it is spent on, everyone has an equally good way left";
    }

    @Override
    public List<String> assumptions() {
        return List.of("This assumes that any facility will do, and that none is ever full.");
    }

    @Override
    public Map<String, String> travellers() {
        return residents.lines();
    }

    @Override
    public List<String> notes() {
        List<String> notes = new ArrayList<>();
        if (game.leftOut() > 0) {
            notes.add("Left out, with no route to a facility to begin with: "
                    + Wording.partOf(game.leftOut(), residents.total, residents.nouns) + ".");
        }
        if (game.baseline.stranded > 0) {
            notes.add("Even with nothing interdicted, "
                    + Wording.partOf(game.baseline.stranded, residents.total, residents.nouns) + " have no facility"
                    + residents.limit() + ". They count as cut off.");
        }
        return notes;
    }

    @Override
    public Map<String, Object> facts() {
        return Map.of("left_out", Decimals.tidySum(game.leftOut()));
    }

    @Override
    public Map<String, Object> facts(Access access) {
        return Map.of(
                "stranded",
                Decimals.tidySum(access.stranded),
                "trips",
                game.routedTrips(),
                "worst_trips",
                tables.worstFacts(access));
    }

    @Override
    public Map<String, Object> facts(Ranking.Entry entry) {
        return Map.of("stranded", Decimals.tidySum(entry.stranded.doubleValue()));
    }

    @Override
    public void describe(Access access, int[] plan, BitSet interdicted, Answer.Draft draft) {
        Access baseline = game.baseline;
        BitSet cutOff = IntArrays.toSet(IntStream.range(0, residents.people.length)
                .filter(node -> tables.isStranded(access, node))
                .toArray());
        IntToDoubleFunction added = node -> Decimals.tidySum(Decimals.add(access.cost(node), -baseline.cost(node)));
        draft.nodes.put(AccessType.COST, node -> Decimals.tidySum(access.cost(node)));
        draft.nodes.put(AccessType.BASELINE, node -> Decimals.tidySum(baseline.cost(node)));
        draft.nodes.put(AccessType.ADDED, node -> access.nearest(node) < 0 ? null : added.applyAsDouble(node));
        draft.nodes.put(
                AccessType.NEAREST,
                node -> access.nearest(node) < 0
                        ? null
                        : String.valueOf(snapshot.node(access.nearest(node)).getId()));
        draft.nodes.put(AccessType.STRANDED, cutOff::get);
        markPlaces(draft);
        HarmShades.cutOff(
                draft,
                network.topology,
                cutOff,
                Double.isFinite(residents.within) ? "no facility" + residents.limit() : "cut off");
        HarmShades.suffering(
                draft,
                node -> access.cost(node) > baseline.cost(node) ? access.cost(node) - baseline.cost(node) : 0,
                limit -> "+" + quantity.unit.figure(limit) + " or more");
        draft.addKeyTable(tables.worst(access));
        FacilityLoads loads = new FacilityLoads(snapshot, residents, baseline, access);
        draft.addKeyTable(loads.table());
        draft.facts.put("facilities", loads.facts());
        draft.parts.add(new KeyPlaces(loads.facilities));
        draft.parts.add(new StrandedWeight(Decimals.tidySum(access.stranded)));
    }

    @Override
    public Optional<Chart> chart(Access access) {
        return new FacilityLoads(snapshot, residents, game.baseline, access).chart();
    }

    @Override
    public void markPlaces(Answer.Draft draft) {
        draft.nodes.shade(residents.facilities.stream(), AccessType.FACILITY);
        draft.legend.put(AccessType.FACILITY, "facility");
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
}
