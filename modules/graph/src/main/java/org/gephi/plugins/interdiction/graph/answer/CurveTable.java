package org.gephi.plugins.interdiction.graph.answer;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.gephi.plugins.interdiction.core.numbers.Decimals;
import org.gephi.plugins.interdiction.core.search.Outcome;

/** The budget curve as a table: for reading, and as CSV. */
public final class CurveTable {
    private CurveTable() {}

    static TextTable of(List<Figures> curve) {
        List<List<String>> rows = new ArrayList<>();
        for (Figures point : curve) {
            String bound = Double.isNaN(point.bound) ? "" : " (bound " + Wording.number(point.bound) + ")";
            rows.add(List.of(
                    Wording.number(point.budget),
                    Wording.value(point.value),
                    Wording.value(point.greedy),
                    Wording.number(point.spent),
                    String.valueOf(point.sensors),
                    point.outcome == Outcome.OPTIMAL ? "yes" : "no" + bound));
        }
        return new TextTable(
                "Budget curve",
                List.of("Budget", "Best plan", "Greedy rule", "Spent", "Sensors", "Proved optimal"),
                rows,
                "The plan and the path below are those for the largest budget.");
    }

    /** Empty if there is no curve. */
    public static String csv(List<Figures> curve) {
        String rows = curve.stream()
                .map(point -> String.join(
                        ",",
                        cell(point.budget),
                        cell(point.value),
                        cell(point.greedy),
                        cell(point.spent),
                        String.valueOf(point.sensors),
                        point.outcome.key(),
                        cell(point.bound) + "\r\n"))
                .collect(Collectors.joining());
        return curve.isEmpty() ? "" : "budget,value,greedy,spent,sensors,status,bound\r\n" + rows;
    }

    private static String cell(double amount) {
        return Double.isNaN(amount) ? "" : Decimals.format(amount);
    }
}
