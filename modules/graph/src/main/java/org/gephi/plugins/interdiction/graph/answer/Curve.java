package org.gephi.plugins.interdiction.graph.answer;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.gephi.plugins.interdiction.core.numbers.Decimals;
import org.gephi.plugins.interdiction.core.search.Outcome;
import org.gephi.plugins.interdiction.files.output.CsvWriter;
import org.jspecify.annotations.Nullable;

/** Figures over a range of budgets: for reading, for a chart and as CSV. */
public final class Curve {
    public static final Curve NONE = new Curve(List.of(), "", false);

    public final List<Figures> points;
    /** What the budgets are for. */
    public final String axis;
    /** Whether each point is a protection. If not, the greedy rule stands beside it. */
    public final boolean protects;

    public Curve(List<Figures> points, String axis, boolean protects) {
        this.points = List.copyOf(points);
        this.axis = axis;
        this.protects = protects;
    }

    public boolean strands() {
        return points.stream().anyMatch(point -> point.value.stranded > 0);
    }

    public TextTable table() {
        List<List<String>> rows = new ArrayList<>();
        for (Figures point : points) {
            String bound =
                    Double.isNaN(point.bound.amount) ? "" : " (bound " + Wording.number(point.bound.amount) + ")";
            rows.add(List.of(
                    Wording.number(point.budget),
                    point.value.words(),
                    protects ? String.valueOf(point.protectedSites) : point.rival.words(),
                    Wording.number(point.spent),
                    String.valueOf(point.sensors),
                    point.outcome == Outcome.OPTIMAL ? "yes" : "no" + bound));
        }
        return new TextTable(
                axis + " curve",
                protects
                        ? List.of(axis, "Worst case", "Protected", "Attack spends", "Sensors", "Proved optimal")
                        : List.of(axis, "Best plan", "Greedy rule", "Spent", "Sensors", "Proved optimal"),
                rows,
                "What follows is for the largest budget.");
    }

    /** Empty if there are no points. Its columns are named as the JSON's keys are. */
    public String csv() {
        List<String> keys = new ArrayList<>(
                protects
                        ? List.of(
                                "protect",
                                "budget",
                                "value",
                                "value_unprotected",
                                "protection_spent",
                                "status",
                                "bound",
                                "guarantee")
                        : List.of("budget", "value", "greedy", "spent", "sensors", "status", "bound"));
        keys.addAll(!strands() ? List.of() : protects ? List.of("stranded") : List.of("stranded", "greedy_stranded"));
        StringBuilder lines = new StringBuilder(CsvWriter.line(keys));
        for (Figures point : points) {
            lines.append(CsvWriter.line(keys.stream()
                    .map(key -> cell(key.equals("sensors") ? point.sensors : point.facts.getOrDefault(key, 0)))
                    .collect(Collectors.toList())));
        }
        return points.isEmpty() ? "" : lines.toString();
    }

    private static String cell(@Nullable Object fact) {
        return fact instanceof Double
                ? ((Double) fact).isNaN() ? "" : Decimals.format((Double) fact)
                : String.valueOf(fact);
    }
}
