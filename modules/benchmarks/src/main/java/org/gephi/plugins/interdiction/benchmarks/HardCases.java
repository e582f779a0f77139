package org.gephi.plugins.interdiction.benchmarks;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.gephi.plugins.interdiction.core.numbers.Decimals;
import org.gephi.plugins.interdiction.core.numbers.Tolerances;

/** Cases at the edge of what can be proved, each in a fresh process, beside the results that their table records. */
final class HardCases {
    private static final int BOUND = 6;

    private HardCases() {}

    /** After a case's own columns, the table has whether it was proved, and the bound. */
    static void run(Path table, double limit) throws IOException {
        int wasOpen = 0;
        List<double[]> gaps = new ArrayList<>();
        Table.start(
                "case",
                "budget",
                "value",
                "bound",
                "seconds",
                "best plan after",
                "nodes",
                "pivots",
                "recorded value",
                "recorded bound");
        for (String[] row : Case.rowsOf(table)) {
            Case each = Case.of(table, row);
            double recorded = Double.parseDouble(row[BOUND]);
            JsonObject answer = Launcher.OURS.solve(each, limit);
            double value = answer.get("value").getAsDouble();
            double bound = answer.get("bound").getAsDouble();
            if (bound < each.known * (1 - Tolerances.PROMISE) || value > recorded * (1 + Tolerances.PROMISE)) {
                throw new IllegalStateException(each.name + " contradicts the recorded result");
            }
            Table.row(
                    each.name,
                    Decimals.format(each.budget),
                    Table.value(value),
                    Table.value(bound),
                    Launcher.secondsOf(answer, limit),
                    Launcher.searchFigure(answer, "seconds_to_best"),
                    (long) Launcher.searchFigure(answer, "nodes"),
                    (long) Launcher.searchFigure(answer, "pivots"),
                    Table.value(each.known),
                    Table.value(recorded));
            wasOpen += recorded > each.known ? 1 : 0;
            if (recorded > each.known && !Launcher.isProved(answer)) {
                gaps.add(new double[] {bound / value - 1, recorded / each.known - 1});
            }
        }
        Table.start("measure", "figure");
        Table.row("proved, of those recorded as open", (wasOpen - gaps.size()) + " of " + wasOpen);
        Table.row(
                "mean gap of the rest, %",
                100 * gaps.stream().mapToDouble(gap -> gap[0]).average().orElse(0));
        Table.row(
                "the same, as recorded",
                100 * gaps.stream().mapToDouble(gap -> gap[1]).average().orElse(0));
    }
}
