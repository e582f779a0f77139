package org.gephi.plugins.interdiction.graph.games.access;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.gephi.plugins.interdiction.core.access.Access;
import org.gephi.plugins.interdiction.core.algorithms.MinHeap;
import org.gephi.plugins.interdiction.core.numbers.Decimals;
import org.gephi.plugins.interdiction.core.numbers.Tolerances;
import org.gephi.plugins.interdiction.files.common.Names;
import org.gephi.plugins.interdiction.graph.answer.TextTable;
import org.gephi.plugins.interdiction.graph.answer.Wording;
import org.gephi.plugins.interdiction.graph.game.Unit;
import org.gephi.plugins.interdiction.graph.read.Snapshot;

/** How single places fare, against the intact network. */
final class AccessTables {
    private static final int WORST = 10;

    private final Snapshot snapshot;
    private final Residents residents;
    private final Access baseline;
    private final Unit unit;

    /** The nodes that have people, and a route to begin with. */
    private final int[] homes;

    AccessTables(Snapshot snapshot, Residents residents, Access baseline, Unit unit) {
        this.snapshot = snapshot;
        this.residents = residents;
        this.baseline = baseline;
        this.unit = unit;
        homes = IntStream.range(0, residents.people.length)
                .filter(node -> residents.people[node] > 0 && baseline.nearest(node) >= 0)
                .toArray();
    }

    /** A node that never had a route is left out, and not stranded. */
    boolean isStranded(Access access, int node) {
        return baseline.nearest(node) >= 0 && !access.isServed(node);
    }

    /** Those that are newly stranded by their people, and then the others by the cost that their people have more. */
    private List<Integer> worstPlaces(Access access) {
        MinHeap stranded = new MinHeap();
        MinHeap delayed = new MinHeap();
        for (int node : homes) {
            if (baseline.isServed(node) && !access.isServed(node)) {
                stranded.push(node, -residents.people[node]);
            } else if (baseline.isServed(node)
                    && access.cost(node) > baseline.cost(node)
                    && !Tolerances.agree(access.cost(node), baseline.cost(node))) {
                delayed.push(node, residents.people[node] * (baseline.cost(node) - access.cost(node)));
            }
        }
        List<Integer> worst = new ArrayList<>();
        while (worst.size() < WORST && !(stranded.isEmpty() && delayed.isEmpty())) {
            worst.add((stranded.isEmpty() ? delayed : stranded).pop());
        }
        return worst;
    }

    TextTable worst(Access access) {
        List<List<String>> rows = worstPlaces(access).stream()
                .map(node -> List.of(
                        snapshot.place(node),
                        Wording.rounded(residents.people[node]),
                        unit.figure(baseline.cost(node)),
                        snapshot.place(baseline.nearest(node)),
                        access.nearest(node) < 0
                                ? "cut off"
                                : unit.figure(access.cost(node)) + (access.isServed(node) ? "" : ", too far"),
                        access.nearest(node) < 0 ? "" : snapshot.place(access.nearest(node))))
                .collect(Collectors.toList());
        return new TextTable(
                "The places that suffer most",
                List.of("Place", Names.capitalised(residents.nouns), "Before", "To", "Now", "To"),
                rows,
                rows.isEmpty() ? "None does." : "");
    }

    /** With the keys that many trips have. The target is the facility from before, for one who has none now. */
    List<Map<String, Object>> worstFacts(Access access) {
        List<Map<String, Object>> all = new ArrayList<>();
        for (int node : worstPlaces(access)) {
            Map<String, Object> facts = new LinkedHashMap<>();
            facts.put("source", String.valueOf(snapshot.node(node).getId()));
            facts.put(
                    "target",
                    String.valueOf(snapshot.node((access.nearest(node) < 0 ? baseline : access).nearest(node))
                            .getId()));
            facts.put("weight", residents.people[node]);
            facts.put("baseline", Decimals.tidySum(baseline.cost(node)));
            facts.put("value", Decimals.tidySum(access.cost(node)));
            facts.put("stranded", !access.isServed(node));
            all.add(facts);
        }
        return all;
    }

    /** A sentence on those who still get through, against what the same people had before; empty if there are none. */
    String detours(Access access, Access before) {
        int[] served = Arrays.stream(homes).filter(access::isServed).toArray();
        int[] delayed = Arrays.stream(served)
                .filter(node -> access.cost(node) > before.cost(node)
                        && !Tolerances.agree(access.cost(node), before.cost(node)))
                .toArray();
        double people = Arrays.stream(delayed)
                .mapToDouble(node -> residents.people[node])
                .sum();
        double added = Arrays.stream(delayed)
                .mapToDouble(node -> residents.people[node] * (access.cost(node) - before.cost(node)))
                .sum();
        return served.length == 0
                ? ""
                : delayed.length == 0
                        ? "The others need no detour."
                        : "Another " + Wording.rounded(people) + " make a detour, of "
                                + unit.amount(Decimals.tidy(added / people, 2)) + " on average.";
    }
}
