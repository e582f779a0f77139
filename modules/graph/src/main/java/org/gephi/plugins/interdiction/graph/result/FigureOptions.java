package org.gephi.plugins.interdiction.graph.result;

import java.util.List;
import java.util.Locale;
import org.gephi.plugins.interdiction.files.common.InputException;
import org.gephi.plugins.interdiction.graph.figure.FigureFormat;
import org.gephi.plugins.interdiction.graph.option.Alternative;
import org.gephi.plugins.interdiction.graph.option.Choice;
import org.gephi.plugins.interdiction.graph.option.Numbers;
import org.gephi.plugins.interdiction.graph.option.Option;
import org.gephi.plugins.interdiction.graph.option.Row;
import org.gephi.plugins.interdiction.graph.option.Section;
import org.gephi.plugins.interdiction.graph.option.Settings;

/** The options of a figure, which are no part of the question. */
public final class FigureOptions {
    private static final Section SECTION = new Section(600, "");
    private static final int NARROWEST = 60;
    private static final int WIDEST = 400;

    static final Option<String> TITLE = Option.named(
                    "title", "TEXT", "The figure's title, in two lines at most. Default: the answer's first sentence.")
            .row(Row.text(SECTION, "Title:").hint("the answer"))
            .asText();
    static final Option<Double> WIDTH = Option.named(
                    "width",
                    "MM",
                    "The figure's width in millimetres. Default: 90, or 180 with a chart beside the map.")
            .row(Row.text(SECTION, "Width (mm):").hint("90, or 180 with a chart"))
            .parsedBy(text -> text.isBlank()
                    ? Double.NaN
                    : Numbers.whole(text, "figure's width in millimetres", NARROWEST, WIDEST));
    static final Choice<Alternative> CONTENT = Option.named(
                    "figure", "both|map|chart", "What the figure shows of an answer that has a chart. Default: both.")
            .row(Row.of(Row.Widget.LIST, SECTION, "Show:"))
            .asChoice(List.of(
                    new Alternative("both", "the map and the chart"),
                    new Alternative("map", "only the map"),
                    new Alternative("chart", "only the chart")));

    public static final List<Option<?>> ALL = List.of(TITLE, WIDTH, CONTENT);

    private FigureOptions() {}

    /** Throws an {@link InputException} if an option is bad. */
    public static FigureFormat formatOf(Settings settings) {
        return new FigureFormat(
                settings.get(TITLE),
                settings.get(WIDTH),
                FigureFormat.Content.valueOf(settings.get(CONTENT).key.toUpperCase(Locale.ROOT)));
    }
}
