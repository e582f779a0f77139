package org.gephi.plugins.interdiction.cli;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.gephi.plugins.interdiction.files.common.Names;
import org.gephi.plugins.interdiction.graph.report.CurveTable;
import org.gephi.plugins.interdiction.graph.report.PlanTables;
import org.gephi.plugins.interdiction.graph.report.TextTable;
import org.gephi.plugins.interdiction.graph.report.Wording;
import org.gephi.plugins.interdiction.graph.settings.Task;
import org.gephi.plugins.interdiction.graph.study.Answer;

/** The answer for a person at a terminal. */
final class TextSummary {
    private static final int MAX_ROWS = 25;
    private static final int MAX_STOPS = 30;

    private TextSummary() {}

    static String of(Answer answer) {
        List<String> lines = new ArrayList<>(List.of(Wording.headline(answer)));
        lines.addAll(answer.notes());
        if (!answer.curve().isEmpty()) {
            addTable(CurveTable.of(answer), Task.MAX_CURVE_POINTS, lines);
        }
        if (answer.curve().isEmpty() || answer.study().settings().essential) {
            addTable(PlanTables.sensors(answer), MAX_ROWS, lines);
        }
        lines.add("");
        if (!answer.isDisconnected() && answer.curve().isEmpty()) {
            lines.add("The invader's path: " + stops(answer));
            lines.add("");
        }
        Wording.inputs(answer).forEach((name, phrase) -> lines.add(name + ": " + phrase));
        return lines.stream().map(TextSummary::printable).collect(Collectors.joining(System.lineSeparator()));
    }

    /** A label must not steer the terminal. */
    static String printable(String text) {
        return text.replaceAll("\\p{Cc}", " ");
    }

    private static String stops(Answer answer) {
        List<String> stops = Arrays.stream(answer.pathNodes())
                .mapToObj(node -> Names.of(answer.snapshot().node(node)))
                .collect(Collectors.toCollection(ArrayList::new));
        if (stops.size() > MAX_STOPS) {
            List<String> middle = stops.subList(MAX_STOPS / 3, stops.size() - MAX_STOPS / 3);
            String gap = "(" + middle.size() + " more)";
            middle.clear();
            middle.add(gap);
        }
        return String.join(" → ", stops);
    }

    private static void addTable(TextTable table, int maxRows, List<String> lines) {
        if (table.rows().isEmpty()) {
            return;
        }
        List<List<String>> rows = new ArrayList<>(List.of(table.header()));
        rows.addAll(table.rows().subList(0, Math.min(maxRows, table.rows().size())));
        int[] widths = IntStream.range(0, table.header().size())
                .map(column -> rows.stream()
                        .mapToInt(row -> row.get(column).length())
                        .max()
                        .orElse(0))
                .toArray();
        lines.add("");
        lines.add(table.title() + ":");
        for (List<String> row : rows) {
            lines.add(IntStream.range(0, widths.length)
                    .mapToObj(column -> "  " + row.get(column)
                            + " ".repeat(widths[column] - row.get(column).length()))
                    .collect(Collectors.joining())
                    .stripTrailing());
        }
        if (table.rows().size() > maxRows) {
            lines.add("  and " + (table.rows().size() - maxRows) + " more; --json and -o give them all");
        }
    }
}
