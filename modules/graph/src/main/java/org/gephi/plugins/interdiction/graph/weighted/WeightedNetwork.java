package org.gephi.plugins.interdiction.graph.weighted;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.gephi.graph.api.Edge;
import org.gephi.plugins.interdiction.core.algorithms.Adjacency;
import org.gephi.plugins.interdiction.core.model.Topology;
import org.gephi.plugins.interdiction.core.model.Weights;
import org.gephi.plugins.interdiction.core.numbers.Decimals;
import org.gephi.plugins.interdiction.files.common.Columns;
import org.gephi.plugins.interdiction.graph.answer.Answer;
import org.gephi.plugins.interdiction.graph.answer.ResultColumn;
import org.gephi.plugins.interdiction.graph.answer.Wording;
import org.gephi.plugins.interdiction.graph.game.Action;
import org.gephi.plugins.interdiction.graph.game.Unit;
import org.gephi.plugins.interdiction.graph.option.Amount;
import org.gephi.plugins.interdiction.graph.read.Amounts;
import org.gephi.plugins.interdiction.graph.read.Cells;
import org.gephi.plugins.interdiction.graph.read.EdgeCosts;
import org.gephi.plugins.interdiction.graph.read.GraphReader;
import org.gephi.plugins.interdiction.graph.read.GraphSites;
import org.gephi.plugins.interdiction.graph.read.NetworkOptions;
import org.gephi.plugins.interdiction.graph.read.Snapshot;

/** A network with the weights, the zones and the sites that a question names. */
public final class WeightedNetwork {
    public static final ResultColumn EFFECTIVE_COST =
            new ResultColumn(50, "effective_cost", Double.class, ResultColumn.Place.EDGES);

    public final Snapshot snapshot;
    public final Measure measure;
    public final GraphSites sites;

    /** With its zones. */
    public final Topology topology;

    public final Weights weights;
    public final Unit unit;

    private final GraphReader reader;
    private boolean rounded;

    /** The roads are those of the reader's edges that make up the network. The exempt nodes are never interdicted. */
    public WeightedNetwork(GraphReader reader, Edge[] roads, Measure measure, IntPredicate exempt) {
        this(reader, roads, measure, reader.question.get(measure.plain), exempt);
    }

    /** The same, with the edges' plain weights from another amount than the question's. */
    public WeightedNetwork(GraphReader reader, Edge[] roads, Measure measure, Amount amount, IntPredicate exempt) {
        this.reader = reader;
        this.measure = measure;
        rounded = measure.isRounded();
        snapshot = new Snapshot(reader, roads, Optional.of(amount));
        EdgeCosts costs = new EdgeCosts(snapshot, amount, snapshot.reversed());
        double[] plain = readPlain(costs.amounts);
        double[] cost = Arrays.stream(plain).map(measure::toCost).toArray();
        sites = new GraphSites(snapshot, exempt, edge -> cost[edge]);
        double[] interdicted =
                readInterdicted(sites.kind.<IntToDoubleFunction>pick(node -> measure.free, edge -> plain[edge]));
        weights = new Weights(
                cost, sites.kind.pick(cost, interdicted), sites.kind.pick(interdicted, new double[0]), rounded);
        topology = snapshot.topology.withZones(readZones());
        unit = costs.title
                .map(Unit::of)
                .orElseGet(() ->
                        measure.rises() && Arrays.stream(plain).allMatch(each -> each == 1) ? Unit.STEPS : Unit.NONE);
    }

    private double[] readPlain(Amounts costs) {
        BitSet back = snapshot.reversed();
        double[] plain = note(costs, measure.terms().plain, origin -> origin);
        if (reader.question.changes(NetworkOptions.REVERSE_COST)) {
            BitSet forward = snapshot.reversed();
            forward.flip(0, plain.length);
            Amount column =
                    new Amount(measure.plain, measure.plain.kind, reader.question.get(NetworkOptions.REVERSE_COST), "");
            double[] reverse = read(snapshot.edgeCells, column, forward, "The way back", origin -> origin);
            back.stream().forEach(edge -> plain[edge] = reverse[edge]);
        }
        return plain;
    }

    /** By member of a site, as the algorithms get it. */
    private double[] readInterdicted(IntToDoubleFunction plain) {
        Effect effect = reader.question.get(measure.effect);
        BitSet unused = sites.neverInterdicted();
        double[] total = read(
                sites.cells,
                effect.amount(reader.question, measure),
                unused,
                measure.terms().interdicted,
                origin -> effect.phrase(measure.terms().symbol, origin, sites.kind));
        double[] cost = new double[total.length];
        BitSet helpful = new BitSet();
        for (int member = 0; member < total.length; member++) {
            double without = plain.applyAsDouble(member);
            // An impassable edge stays so, whatever its other cells say.
            total[member] =
                    unused.get(member) || without == measure.closed ? without : effect.total(without, total[member]);
            helpful.set(member, measure.rises() ? total[member] < without : total[member] > without);
            // Rounding must not make interdiction help.
            cost[member] = Math.max(measure.toCost(total[member]), measure.isRounded() ? measure.toCost(without) : 0);
        }
        if (!helpful.isEmpty()) {
            throw measure.helpsOn(
                    sites.cells.list(
                            helpful,
                            member -> Decimals.format(total[member]) + " when interdicted and "
                                    + Decimals.format(plain.applyAsDouble(member)) + " without"),
                    effect);
        }
        return cost;
    }

    private double[] read(Cells cells, Amount amount, BitSet unused, String name, UnaryOperator<String> phrase) {
        return note(Amounts.read(cells, amount, unused), name, phrase);
    }

    private double[] note(Amounts amounts, String name, UnaryOperator<String> phrase) {
        reader.inputs.put(name, phrase.apply(amounts.origin));
        amounts.note().ifPresent(reader.notes::add);
        rounded |= amounts.rounded;
        return amounts.values;
    }

    private BitSet readZones() {
        boolean byDefault = reader.question.applies(WeightedOptions.NO_THROUGH)
                && !reader.question.changes(WeightedOptions.NO_THROUGH)
                && reader.nodeCells.columns().find(Columns.NO_THROUGH).isPresent();
        String column = byDefault ? Columns.NO_THROUGH : reader.question.get(WeightedOptions.NO_THROUGH);
        BitSet zones = reader.nodeCells.flags(column);
        if (!zones.isEmpty()) {
            reader.inputs.put("Not passed through", reader.nodeCells.describeFlags(column, zones));
        }
        return zones;
    }

    /** The words for what interdiction does here. */
    public Action action() {
        BitSet never = sites.neverInterdicted();
        int[] hindered = IntStream.range(0, sites.cells.size())
                .filter(member -> !never.get(member)
                        && (sites.kind.isNodes() || weights.interdicted(member) != weights.plain(member)))
                .toArray();
        long closed = Arrays.stream(hindered).filter(this::closes).count();
        return measure.action(sites.kind, closed > 0, closed < hindered.length);
    }

    private boolean closes(int member) {
        return (sites.kind.isNodes() ? weights.interdictedNode(member) : weights.interdicted(member))
                == measure.toCost(measure.closed);
    }

    /** The nodes that can be reached from some, along the edges or against them, with some members interdicted. */
    public BitSet reach(Adjacency edges, BitSet starts, BitSet interdicted) {
        BitSet zones = topology.zones();
        IntPredicate isClosed = member -> interdicted.get(member) && closes(member);
        return edges.reach(
                starts,
                edge -> weights.plain(edge) != measure.toCost(measure.closed)
                        && (sites.kind.isNodes() || !isClosed.test(edge)),
                node -> !zones.get(node) && !(sites.kind.isNodes() && isClosed.test(node)));
    }

    /** In the user's terms. */
    public double interdicted(int member) {
        return measure.fromCost(sites.kind.isNodes() ? weights.interdictedNode(member) : weights.interdicted(member));
    }

    /** The column of a plan's table that says what each site's weight becomes. */
    public Map.Entry<String, IntFunction<String>> siteColumn() {
        return Map.entry(
                "Its " + measure.noun.toLowerCase(Locale.ROOT) + " becomes",
                site -> sites.members(site)
                        .mapToDouble(this::interdicted)
                        .mapToObj(weight -> Double.isFinite(weight)
                                ? Wording.number(weight)
                                : weight == measure.closed ? "closed" : "unlimited")
                        .distinct()
                        .collect(Collectors.joining(", ")));
    }

    /** About how long to draw an edge. */
    public double length(int edge) {
        return measure instanceof CostMeasure ? weights.plain(edge) : 1;
    }

    public void addEffectiveCosts(BitSet interdicted, Answer.Draft draft) {
        draft.edges.put(
                EFFECTIVE_COST,
                edge -> !sites.kind.isNodes() && interdicted.get(edge)
                        ? interdicted(edge)
                        : measure.fromCost(weights.plain(edge)));
    }
}
