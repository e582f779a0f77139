package org.gephi.plugins.interdiction.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gephi.plugins.interdiction.graph.answer.Answer;
import org.gephi.plugins.interdiction.graph.answer.TextTable;
import org.gephi.plugins.interdiction.graph.answer.Wording;

/** The answer for a person at a terminal. */
final class TextSummary {
    private static final int MAX_ROWS = 20;

    private TextSummary() {}

    static String of(Answer answer) {
        List<String> lines = new ArrayList<>(List.of(answer.sentence));
        Stream.of(List.of(answer.proof), answer.notes, answer.explanations)
                .flatMap(List::stream)
                .filter(text -> !text.isEmpty())
                .forEach(lines::add);
        answer.keyTables.forEach(table -> addTable(table, table.isWhole ? table.rows.size() : MAX_ROWS, lines));
        lines.addAll(answer.reply.isEmpty() ? List.of("") : List.of("", answer.reply, ""));
        answer.used.forEach((name, phrase) -> lines.add(name + ": " + phrase));
        return lines.stream().map(TextSummary::printable).collect(Collectors.joining(System.lineSeparator()));
    }

    /** A label must not steer the terminal. */
    static String printable(String text) {
        return text.replaceAll("\\p{Cc}", " ");
    }

    private static void addTable(TextTable table, int maxRows, List<String> lines) {
        if (table.rows.isEmpty()) {
            return;
        }
        List<List<String>> rows = new ArrayList<>(List.of(table.header));
        rows.addAll(table.rows.subList(0, Math.min(maxRows, table.rows.size())));
        int[] widths = IntStream.range(0, table.header.size())
                .map(column -> rows.stream()
                        .mapToInt(row -> row.get(column).length())
                        .max()
                        .orElse(0))
                .toArray();
        lines.add("");
        lines.add(table.title + ":");
        for (List<String> row : rows) {
            lines.add(IntStream.range(0, widths.length)
                    .mapToObj(column -> "  " + row.get(column)
                            + " ".repeat(widths[column] - row.get(column).length()))
                    .collect(Collectors.joining())
                    .stripTrailing());
        }
        if (table.size > maxRows) {
            lines.add("  and " + Wording.number(table.size - maxRows) + " more; --json and -o give them all");
        }
    }
}
