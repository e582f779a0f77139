package org.gephi.plugins.interdiction.graph.games.access;

import java.awt.geom.Point2D;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.gephi.plugins.interdiction.core.access.Access;
import org.gephi.plugins.interdiction.core.numbers.Decimals;
import org.gephi.plugins.interdiction.files.common.Names;
import org.gephi.plugins.interdiction.graph.answer.Chart;
import org.gephi.plugins.interdiction.graph.answer.Style;
import org.gephi.plugins.interdiction.graph.answer.TextTable;
import org.gephi.plugins.interdiction.graph.answer.Wording;
import org.gephi.plugins.interdiction.graph.read.Snapshot;
import org.jspecify.annotations.Nullable;

/** The people whom each facility serves, in the intact network and under a plan. */
final class FacilityLoads {
    private static final int BARS = 10;

    private final Snapshot snapshot;
    private final Residents residents;
    private final double[] before;
    private final double[] after;

    /** The greatest change first. */
    final List<Integer> facilities;

    FacilityLoads(Snapshot snapshot, Residents residents, Access baseline, Access access) {
        this.snapshot = snapshot;
        this.residents = residents;
        before = loads(residents, baseline);
        after = loads(residents, access);
        facilities = residents.facilities.stream()
                .boxed()
                .sorted(Comparator.comparingDouble(node -> -Math.abs(change(node))))
                .collect(Collectors.toList());
    }

    private static double[] loads(Residents residents, Access access) {
        double[] loads = new double[residents.people.length];
        IntStream.range(0, loads.length)
                .filter(access::isServed)
                .forEach(node -> loads[access.nearest(node)] += residents.people[node]);
        residents.facilities.stream().forEach(node -> loads[node] = Decimals.tidySum(loads[node]));
        return loads;
    }

    private double change(int facility) {
        return Decimals.add(after[facility], -before[facility]);
    }

    TextTable table() {
        return new TextTable(
                "Whom each facility serves",
                List.of("Facility", Names.capitalised(residents.nouns) + " before", "Now", "Change"),
                facilities.size(),
                i -> {
                    int node = facilities.get(i);
                    return List.of(
                            snapshot.place(node),
                            Wording.rounded(before[node]),
                            Wording.rounded(after[node]),
                            change(node) == 0
                                    ? "none"
                                    : (change(node) > 0 ? "+" : "−") + Wording.rounded(Math.abs(change(node))));
                },
                "");
    }

    List<Map<String, @Nullable Object>> facts() {
        return facilities.stream()
                .map(node -> {
                    Map<String, @Nullable Object> facts = snapshot.identify(snapshot.node(node));
                    facts.put("served_baseline", before[node]);
                    facts.put("served", after[node]);
                    return facts;
                })
                .collect(Collectors.toList());
    }

    /** Empty if no facility gains or loses. */
    Optional<Chart> chart() {
        List<Integer> drawn = facilities.stream()
                .filter(node -> change(node) != 0)
                .limit(BARS)
                .collect(Collectors.toList());
        IntFunction<List<Point2D>> bars = sign -> IntStream.range(0, drawn.size())
                .filter(bar -> sign * change(drawn.get(bar)) > 0)
                .<Point2D>mapToObj(bar -> new Point2D.Double(bar, Math.abs(change(drawn.get(bar)))))
                .collect(Collectors.toList());
        return Optional.of(new Chart(
                        Names.capitalised(residents.nouns) + " whom a facility loses or gains",
                        "",
                        List.of(
                                new Chart.Series("loses", Chart.Kind.BARS, Style.INTERDICTED, bars.apply(-1)),
                                new Chart.Series("gains", Chart.Kind.BARS, Style.USED, bars.apply(1))),
                        drawn.stream().map(snapshot::place).collect(Collectors.toList())))
                .filter(any -> !drawn.isEmpty());
    }
}
