package org.gephi.plugins.interdiction.graph.games.congestion;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.PriorityQueue;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gephi.plugins.interdiction.core.congestion.Equilibrium;
import org.gephi.plugins.interdiction.core.model.Demand;
import org.gephi.plugins.interdiction.core.numbers.Decimals;
import org.gephi.plugins.interdiction.graph.answer.TextTable;
import org.gephi.plugins.interdiction.graph.answer.Wording;
import org.gephi.plugins.interdiction.graph.demand.EachTrip;
import org.gephi.plugins.interdiction.graph.game.Unit;
import org.gephi.plugins.interdiction.graph.read.Snapshot;

/** How single trips, places and edges fare under a plan, against the intact network. */
final class Delays {
    private static final int WORST = 10;
    /** A smaller rise is not worth showing. */
    private static final double NOTABLE_RISE = 0.001;

    /** By node: the share by which the trips from and to it that still get through take longer. */
    final double[] rise;
    /** The nodes that had trips, and have none left. */
    final BitSet isolated = new BitSet();
    /** The same share for all trips together. */
    final double servedRise;

    private final Snapshot snapshot;
    private final Demand demand;
    private final Unit unit;
    private final Equilibrium before;
    private final Equilibrium after;
    /** The origin and the place in its row of each of the worst trips, the mildest first. */
    private final PriorityQueue<int[]> worst;

    Delays(Snapshot snapshot, Demand demand, Unit unit, Equilibrium before, Equilibrium after) {
        this.snapshot = snapshot;
        this.demand = demand;
        this.unit = unit;
        this.before = before;
        this.after = after;
        worst = new PriorityQueue<>(Comparator.<int[], Boolean>comparing(trip -> Double.isInfinite(now(trip)))
                .thenComparingDouble(
                        trip -> weight(trip) * (Double.isInfinite(now(trip)) ? 1 : now(trip) - then(trip))));
        rise = new double[snapshot.topology.nodeCount()];
        double[] spent = new double[rise.length];
        BitSet served = new BitSet();
        for (int origin = 0; origin < demand.origins.length; origin++) {
            for (int place = 0; place < demand.destinations[origin].length; place++) {
                add(new int[] {origin, place}, spent, served);
            }
        }
        isolated.andNot(served);
        servedRise = Arrays.stream(rise).sum()
                / Math.max(Double.MIN_NORMAL, Arrays.stream(spent).sum());
        Arrays.setAll(rise, node -> rise[node] > NOTABLE_RISE * spent[node] ? rise[node] / spent[node] : 0);
    }

    private void add(int[] trip, double[] spent, BitSet served) {
        if (weight(trip) == 0 || Double.isInfinite(then(trip))) {
            return;
        }
        for (int end : new int[] {from(trip), to(trip)}) {
            (Double.isFinite(now(trip)) ? served : isolated).set(end);
            spent[end] += Double.isFinite(now(trip)) ? weight(trip) * then(trip) : 0;
            rise[end] += Double.isFinite(now(trip)) ? weight(trip) * (now(trip) - then(trip)) : 0;
        }
        if (now(trip) > then(trip) * (1 + NOTABLE_RISE)) {
            worst.add(trip);
            if (worst.size() > WORST) {
                worst.remove();
            }
        }
    }

    private int from(int[] trip) {
        return demand.origins[trip[0]];
    }

    private int to(int[] trip) {
        return demand.destinations[trip[0]][trip[1]];
    }

    private double weight(int[] trip) {
        return demand.weightAt(trip[0], trip[1]);
    }

    private double then(int[] trip) {
        return before.timeOf(trip[0], trip[1]);
    }

    private double now(int[] trip) {
        return after.timeOf(trip[0], trip[1]);
    }

    private Stream<int[]> worstFirst() {
        return worst.stream().sorted(Objects.requireNonNull(worst.comparator()).reversed());
    }

    void forEach(EachTrip.Visitor visitor) {
        for (int origin = 0; origin < demand.origins.length; origin++) {
            for (int place = 0; place < demand.destinations[origin].length; place++) {
                int[] trip = {origin, place};
                if (weight(trip) > 0) {
                    visitor.visit(
                            snapshot.node(from(trip)),
                            snapshot.node(to(trip)),
                            Decimals.tidySum(weight(trip)),
                            CongestionAdapter.shown(then(trip)),
                            CongestionAdapter.shown(now(trip)));
                }
            }
        }
    }

    TextTable trips() {
        List<List<String>> rows = worstFirst()
                .map(trip -> List.of(
                        snapshot.place(from(trip)),
                        snapshot.place(to(trip)),
                        Wording.rounded(weight(trip)),
                        unit.figure(then(trip)),
                        Double.isInfinite(now(trip)) ? "cut off" : unit.figure(now(trip))))
                .collect(Collectors.toList());
        return new TextTable(
                "The trips that suffer most",
                List.of("From", "To", "Trips", "Time before", "Time after"),
                rows,
                rows.isEmpty() ? "None does." : "");
    }

    /** With the keys that trips at free flow have. */
    List<Map<String, Object>> tripFacts() {
        return worstFirst()
                .map(trip -> {
                    Map<String, Object> facts = new LinkedHashMap<>();
                    facts.put("source", String.valueOf(snapshot.node(from(trip)).getId()));
                    facts.put("target", String.valueOf(snapshot.node(to(trip)).getId()));
                    facts.put("weight", Decimals.tidySum(weight(trip)));
                    facts.put("baseline", CongestionAdapter.shown(then(trip)));
                    facts.put("value", CongestionAdapter.shown(now(trip)));
                    facts.put("stranded", Double.isInfinite(now(trip)));
                    return facts;
                })
                .collect(Collectors.toList());
    }

    /** By the time that their trips lose. */
    TextTable edges() {
        List<List<String>> rows = IntStream.range(0, after.load.length)
                .filter(edge -> after.load[edge] > 0 && after.time[edge] > before.time[edge] * (1 + NOTABLE_RISE))
                .boxed()
                .sorted(Comparator.comparingDouble(edge -> after.load[edge] * (before.time[edge] - after.time[edge])))
                .limit(WORST)
                .map(edge -> List.of(
                        snapshot.reader.labels.of(snapshot.edge(edge)),
                        Wording.rounded(before.load[edge]),
                        Wording.rounded(after.load[edge]),
                        unit.figure(before.time[edge]),
                        unit.figure(after.time[edge])))
                .collect(Collectors.toList());
        return new TextTable(
                "Where traffic slows most",
                List.of("Where", "Trips before", "After", "Time before", "After"),
                rows,
                rows.isEmpty() ? "Nowhere." : "");
    }
}
