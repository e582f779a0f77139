package org.gephi.plugins.interdiction.graph.games.supply;

import java.awt.geom.Point2D;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gephi.plugins.interdiction.core.numbers.Decimals;
import org.gephi.plugins.interdiction.core.numbers.Tolerances;
import org.gephi.plugins.interdiction.core.supply.Allocation;
import org.gephi.plugins.interdiction.core.supply.SupplyProblem;
import org.gephi.plugins.interdiction.files.common.InputException;
import org.gephi.plugins.interdiction.files.common.Names;
import org.gephi.plugins.interdiction.graph.answer.Answer;
import org.gephi.plugins.interdiction.graph.answer.Chart;
import org.gephi.plugins.interdiction.graph.answer.KeyPlaces;
import org.gephi.plugins.interdiction.graph.answer.Role;
import org.gephi.plugins.interdiction.graph.answer.Style;
import org.gephi.plugins.interdiction.graph.answer.TextTable;
import org.gephi.plugins.interdiction.graph.answer.Wording;
import org.gephi.plugins.interdiction.graph.game.Unit;
import org.gephi.plugins.interdiction.graph.option.Amount;
import org.gephi.plugins.interdiction.graph.option.AmountOption;
import org.gephi.plugins.interdiction.graph.read.Amounts;
import org.gephi.plugins.interdiction.graph.read.Cells;
import org.gephi.plugins.interdiction.graph.read.Snapshot;
import org.gephi.plugins.interdiction.graph.weighted.WeightedNetwork;
import org.jspecify.annotations.Nullable;

/** Who offers and who wants how much; and the words, table and colours for those who go short. */
final class Towns {
    /** A sentence names so many places, and a chart has so many. */
    private static final int NAMED = 3;

    private static final int BARS = 10;
    private static final Role LACKS_MOST = Role.drawnOnly(Style.SUFFERS_MOST);
    private static final Role LACKS = Role.drawnOnly(Style.SUFFERS);

    final SupplyProblem problem;
    final Unit unit;
    final Map<String, String> lines = new LinkedHashMap<>();

    private final Snapshot snapshot;
    private final double[] supply;
    private final double[] demand;

    Towns(WeightedNetwork network) {
        snapshot = network.snapshot;
        supply = read(SupplyType.SUPPLY);
        demand = read(SupplyType.DEMAND);
        problem = new SupplyProblem(network.topology, network.sites.basic, network.weights, supply, demand);
        InputException.require(
                Double.isFinite(problem.totalDemand),
                "The demands add up to more than can be counted. Give them in a larger unit.");
        unit = Stream.concat(
                        Amounts.columnOf(
                                snapshot.reader.nodeCells.columns(), snapshot.reader.question.get(SupplyType.DEMAND))
                                .map(Unit::of)
                                .stream(),
                        Stream.of(network.unit))
                .filter(own -> !own.suffix.isEmpty())
                .findFirst()
                .orElse(Unit.NONE);
    }

    private double[] read(AmountOption option) {
        Cells nodes = snapshot.reader.nodeCells;
        Amounts amounts = Amounts.read(
                nodes, new Amount(option, option.kind, snapshot.reader.question.get(option).text, "0"), new BitSet());
        long count = Arrays.stream(amounts.values).filter(amount -> amount > 0).count();
        if (count == 0) {
            throw new InputException(
                    "No node has any " + option.kind.name + ": it is 0 everywhere, by the " + amounts.origin
                            + ". Choose another column.",
                    option.flag());
        }
        double total = Decimals.tidySum(Arrays.stream(amounts.values).sum());
        lines.put(
                Names.capitalised(option.kind.name),
                (Double.isFinite(total) ? Wording.rounded(total) : "unlimited") + " at " + Names.count(count, "node")
                        + ", by the " + amounts.origin);
        return amounts.values;
    }

    /** As in "leaves 2.3% of the demand unmet (194 of 8,550 MW)". */
    String leaves(double unmet) {
        return "leaves "
                + (unmet >= problem.totalDemand
                        ? "all of the demand unmet ("
                        : share(unmet) + " of the demand unmet (" + Wording.rounded(unmet) + " of ")
                + unit.figure(problem.totalDemand) + ")";
    }

    String share(double unmet) {
        return Wording.share(unmet / problem.totalDemand);
    }

    /** Those that lack most come first. */
    private List<Integer> lacking(double[] unmet) {
        return IntStream.range(0, unmet.length)
                .filter(node -> unmet[node] > 0)
                .boxed()
                .sorted(Comparator.<Integer>comparingDouble(node -> -unmet[node])
                        .thenComparing(snapshot::place))
                .collect(Collectors.toList());
    }

    /** As in ", at Ash and Elm": the places that lack more than they did. */
    String where(Allocation after, Allocation before) {
        List<Integer> places = lacking(IntStream.range(0, demand.length)
                .mapToDouble(node -> after.unmet[node] - before.unmet[node])
                .toArray());
        List<String> names = places.stream().limit(NAMED).map(snapshot::place).collect(Collectors.toList());
        int last = names.size() - 1;
        String list = last < 1
                ? String.join("", names)
                : String.join(", ", names.subList(0, last)) + " and " + names.get(last);
        return places.isEmpty()
                ? ""
                : places.size() > NAMED
                        ? ", in " + Names.count(places.size(), "place") + ": most in " + list
                        : ", in " + list;
    }

    void describe(Allocation allocation, Answer.Draft draft) {
        double[] unmet = allocation.unmet;
        List<Integer> places = lacking(unmet);
        draft.nodes.put(SupplyType.UNMET, node -> unmet[node]);
        places.forEach(node -> draft.nodes.roles.put(
                node,
                unmet[node] >= Decimals.tidy(demand[node], Tolerances.SHORTFALL_DIGITS)
                        ? Role.CUT_OFF
                        : 2 * unmet[node] >= demand[node] ? LACKS_MOST : LACKS));
        draft.legend.putAll(
                Map.of(Role.CUT_OFF, "gets nothing", LACKS_MOST, "lacks half or more", LACKS, "lacks less than half"));
        draft.parts.add(new KeyPlaces(places));
        draft.addKeyTable(new TextTable(
                "Who goes short",
                List.of("Place", "Demand", "Unmet", "Share"),
                places.size(),
                i -> {
                    int node = places.get(i);
                    return List.of(
                            snapshot.place(node),
                            unit.figure(demand[node]),
                            unit.figure(unmet[node]),
                            Wording.share(Math.min(1, unmet[node] / demand[node])));
                },
                places.isEmpty()
                        ? "Nobody does."
                        : places.size() == 1
                                ? ""
                                : "The shortfall is shared as evenly as the network allows, in proportion to demand."));
        draft.facts.put(
                "shortfalls",
                places.stream()
                        .map(node -> {
                            Map<String, @Nullable Object> facts = snapshot.identify(snapshot.node(node));
                            facts.put("demand", demand[node]);
                            facts.put("unmet", unmet[node]);
                            return facts;
                        })
                        .collect(Collectors.toList()));
    }

    void markPlants(Answer.Draft draft) {
        draft.nodes.shade(
                IntStream.range(0, supply.length).filter(node -> supply[node] > demand[node]), SupplyType.PLANT);
        draft.legend.put(SupplyType.PLANT, "offers more than it wants");
    }

    /** Empty unless several places go short. */
    Optional<Chart> chart(Allocation allocation) {
        List<Integer> drawn = lacking(allocation.unmet).stream().limit(BARS).collect(Collectors.toList());
        List<Point2D> bars = IntStream.range(0, drawn.size())
                .<Point2D>mapToObj(bar -> new Point2D.Double(bar, allocation.unmet[drawn.get(bar)]))
                .collect(Collectors.toList());
        return Optional.of(new Chart(
                        "Unmet demand" + (unit.suffix.isEmpty() ? "" : " (" + unit.name + ")"),
                        "",
                        List.of(new Chart.Series("", Chart.Kind.BARS, Style.SUFFERS_MOST, bars)),
                        drawn.stream().map(snapshot::place).collect(Collectors.toList())))
                .filter(any -> drawn.size() > 1);
    }
}
