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
            String bound =
                    Double.isNaN(point.bound.amount) ? "" : " (bound " + Wording.number(point.bound.amount) + ")";
            rows.add(List.of(
                    Wording.number(point.budget),
                    point.value.words(),
                    point.greedy.words(),
                    Wording.number(point.spent),
                    String.valueOf(point.sensors),
                    point.outcome == Outcome.OPTIMAL ? "yes" : "no" + bound));
        }
        return new TextTable(
                "Budget curve",
                List.of("Budget", "Best plan", "Greedy rule", "Spent", "Sensors", "Proved optimal"),
                rows,
                "What follows is for the largest budget.");
    }

    /** Empty if there is no curve. */
    public static String csv(List<Figures> curve) {
        boolean strands = strands(curve);
        String rows = curve.stream()
                .map(point -> String.join(
                        ",",
                        cell(point.budget),
                        cell(point.value.amount),
                        cell(point.greedy.amount),
                        cell(point.spent),
                        String.valueOf(point.sensors),
                        point.outcome.key(),
                        cell(point.bound.amount)
                                + (strands ? "," + cell(point.value.stranded) + "," + cell(point.greedy.stranded) : "")
                                + "\r\n"))
                .collect(Collectors.joining());
        return curve.isEmpty()
                ? ""
                : "budget,value,greedy,spent,sensors,status,bound" + (strands ? ",stranded,greedy_stranded" : "")
                        + "\r\n" + rows;
    }

    public static boolean strands(List<Figures> curve) {
        return curve.stream().anyMatch(point -> point.value.stranded > 0);
    }

    private static String cell(double amount) {
        return Double.isNaN(amount) ? "" : Decimals.format(amount);
    }
}
