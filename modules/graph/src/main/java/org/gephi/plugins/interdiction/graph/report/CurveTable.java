package org.gephi.plugins.interdiction.graph.report;

import java.util.List;
import java.util.Locale;
import org.gephi.plugins.interdiction.core.numbers.Decimals;
import org.gephi.plugins.interdiction.core.route.Route;
import org.gephi.plugins.interdiction.core.search.CurvePoint;
import org.gephi.plugins.interdiction.core.search.Outcome;
import org.gephi.plugins.interdiction.graph.study.Answer;

/** The budget curve as a table: for reading, and as CSV. */
public final class CurveTable {
    private CurveTable() {}

    public static TextTable of(Answer answer) {
        TextTable table = new TextTable(
                "Budget curve", List.of("Budget", "Best plan", "Greedy rule", "Spent", "Sensors", "Proved optimal"));
        for (CurvePoint<Route> point : answer.curve()) {
            Answer at = answer.at(point);
            String bound = at.bound().isPresent()
                    ? " (bound " + Wording.number(at.bound().getAsDouble()) + ")"
                    : "";
            table.add(List.of(
                    Wording.number(point.solution.goal().amount()),
                    Wording.value(at.value()),
                    Wording.value(answer.inUserTerms(point.greedy)),
                    Wording.number(at.spent()),
                    String.valueOf(at.sensors().size()),
                    at.outcome() == Outcome.OPTIMAL ? "yes" : "no" + bound));
        }
        return table;
    }

    public static String csv(Answer answer) {
        StringBuilder csv = new StringBuilder("budget,value,greedy,spent,sensors,status,bound\r\n");
        for (CurvePoint<Route> point : answer.curve()) {
            Answer at = answer.at(point);
            csv.append(String.join(
                            ",",
                            cell(point.solution.goal().amount()),
                            cell(at.value()),
                            cell(answer.inUserTerms(point.greedy)),
                            cell(at.spent()),
                            String.valueOf(at.sensors().size()),
                            at.outcome().name().toLowerCase(Locale.ROOT),
                            cell(at.bound().orElse(Double.NaN))))
                    .append("\r\n");
        }
        return csv.toString();
    }

    private static String cell(double amount) {
        return Double.isNaN(amount) ? "" : Decimals.format(amount);
    }
}
