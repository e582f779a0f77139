package org.gephi.plugins.interdiction.graph.analysis;

import java.awt.geom.Point2D;
import java.io.IOException;
import java.io.Writer;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.gephi.plugins.interdiction.core.numbers.Decimals;
import org.gephi.plugins.interdiction.files.common.InputException;
import org.gephi.plugins.interdiction.files.common.Names;
import org.gephi.plugins.interdiction.files.output.CsvWriter;
import org.gephi.plugins.interdiction.graph.answer.Chart;
import org.gephi.plugins.interdiction.graph.answer.ObjectiveValue;
import org.gephi.plugins.interdiction.graph.answer.Style;
import org.gephi.plugins.interdiction.graph.game.GameAdapter;
import org.gephi.plugins.interdiction.graph.option.Numbers;
import org.gephi.plugins.interdiction.graph.option.Option;
import org.gephi.plugins.interdiction.graph.option.Question;
import org.gephi.plugins.interdiction.graph.option.Section;
import org.gephi.plugins.interdiction.graph.read.NetworkOptions;
import org.jspecify.annotations.Nullable;

/** What the analyses share whose answer is a list of outcomes. */
public final class Lists {
    /** 0 for the usual one. */
    public static final Option<Integer> SHOW = Option.named(
                    "show", "N", "Which of the plans or scenarios the columns and the figure show. Default: the worst.")
            .listedIn(Section.VARIANTS)
            .resetByAll()
            .parsedBy(text -> text.isBlank() ? 0 : Numbers.whole(text, "number to show", 1, Integer.MAX_VALUE));

    /** A chart has so many bars at most. */
    public static final int BARS = 10;

    private Lists() {}

    /** Refuses a number that was typed, and that the list does not reach. A form falls back on the usual one. */
    public static void checkShown(Question question, int size, String noun) {
        if (question.get(SHOW) > size && question.get(NetworkOptions.NAMES_ARE_TYPED)) {
            throw new InputException(
                    "There is no " + noun + " " + question.get(SHOW) + " to show: the list has "
                            + Names.count(size, noun) + ".",
                    SHOW.flag());
        }
    }

    /**
     * Bars of what some outcomes strand, or if none strands anything, of how far they move the amount. Empty if that is
     * infinite.
     *
     * @param styleOf gives each bar one of the styles, whose names are for the legend
     */
    public static Optional<Chart> chart(
            GameAdapter<?> adapter,
            ObjectiveValue before,
            List<String> names,
            List<ObjectiveValue> values,
            IntFunction<Style> styleOf,
            Map<Style, String> styles) {
        boolean strands = values.stream().anyMatch(value -> value.stranded > before.stranded);
        IntPredicate helps = bar -> !strands && adapter.quantity.rises && values.get(bar).amount < before.amount;
        double[] lengths = values.stream()
                .mapToDouble(value ->
                        strands ? value.stranded : 100 * Math.abs(value.amount - before.amount) / before.amount)
                .toArray();
        List<Chart.Series> series = new TreeMap<>(styles)
                .entrySet().stream()
                        .map(style -> new Chart.Series(
                                style.getValue(),
                                Chart.Kind.BARS,
                                style.getKey(),
                                IntStream.range(0, lengths.length)
                                        .filter(bar -> styleOf.apply(bar) == style.getKey())
                                        .<Point2D>mapToObj(bar -> new Point2D.Double(bar, lengths[bar]))
                                        .collect(Collectors.toList())))
                        .collect(Collectors.toList());
        String axis = strands
                ? adapter.strandedLabel()
                : (IntStream.range(0, lengths.length).anyMatch(helps)
                                ? "Rise or fall in "
                                : adapter.quantity.rises ? "Rise in " : "Fall in ")
                        + adapter.quantity.noun.toLowerCase(Locale.ROOT) + " (%)";
        return Optional.of(new Chart(
                        axis,
                        "",
                        series,
                        IntStream.range(0, names.size())
                                .mapToObj(bar -> (helps.test(bar) ? "(helps) " : "") + names.get(bar))
                                .collect(Collectors.toList())))
                .filter(any -> Arrays.stream(lengths).allMatch(Double::isFinite)
                        && Arrays.stream(lengths).sum() > 0);
    }

    /** A row for each outcome, with those of its JSON keys that are no lists. */
    public static void writeCsv(List<Map<String, @Nullable Object>> facts, Writer out) throws IOException {
        List<String> keys = facts.stream()
                .flatMap(own -> own.entrySet().stream())
                .filter(fact -> !(fact.getValue() instanceof Collection || fact.getValue() instanceof Map))
                .map(Map.Entry::getKey)
                .distinct()
                .collect(Collectors.toList());
        CsvWriter.writeRows(
                rows -> {
                    rows.accept(keys);
                    facts.forEach(own -> rows.accept(
                            keys.stream().map(key -> cell(own.get(key))).collect(Collectors.toList())));
                },
                out);
    }

    /** A number that is not finite leaves it empty. */
    public static String cell(@Nullable Object fact) {
        return fact instanceof Double
                ? Double.isFinite((Double) fact) ? Decimals.format((Double) fact) : ""
                : Objects.toString(fact, "");
    }
}
