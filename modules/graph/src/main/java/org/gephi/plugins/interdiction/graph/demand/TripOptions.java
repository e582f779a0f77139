package org.gephi.plugins.interdiction.graph.demand;

import java.util.Locale;
import org.gephi.plugins.interdiction.graph.option.AmountKind;
import org.gephi.plugins.interdiction.graph.option.AmountOption;
import org.gephi.plugins.interdiction.graph.option.Numbers;
import org.gephi.plugins.interdiction.graph.option.Option;
import org.gephi.plugins.interdiction.graph.option.Row;
import org.gephi.plugins.interdiction.graph.option.Section;
import org.gephi.plugins.interdiction.graph.read.ReadingOptions;
import org.gephi.plugins.interdiction.graph.read.RunOptions;

/** Who travels, and how a trip is counted. */
public final class TripOptions {
    private static final Section IN_THE_FILE = new Section(120, "In the trip file");

    public static final Option<Boolean> ALL_PAIRS = Option.named(
                    "all-pairs", "A trip between every two nodes, each way.")
            .listedIn(Section.WHO)
            .asSwitch(false);

    public static final Option<String> FILE = Option.named(
                    "trips", Option.FILE, "A CSV list (Origin, Destination, Weight), a matrix, or a TNTP trip file.")
            .row(Row.of(Row.Widget.FILE, Section.WHO, "File:").hint("csv tsv txt tntp xlsx"))
            .summary("--trips FILE, --all-pairs", "instead: many travellers")
            .parsedBy(String::trim);

    public static final Option<String> TYPE = Option.named(
                    "trip-type",
                    "TYPE",
                    "The edges of this type are trips, of their Weight, and not roads. The Data Laboratory calls"
                            + " the type Kind.")
            .row(Row.name(Section.WHO, "Type:", (settings, graph) -> graph.edgeTypes()))
            .parsedBy(String::trim);

    public static final AmountOption COLUMN = Option.named(
                    "trip-column",
                    "COLUMN",
                    "An edge with a number above 0 here is a trip. It is a road too if it has a cost.")
            .row(Row.name(Section.WHO, "Column:", (settings, graph) -> graph.numbers(false)))
            .asAmount(new AmountKind("trip's weight", Double.MAX_VALUE));

    static final Option<String> SHEET = Option.named("trip-sheet", "NAME", "Which sheet of a workbook has the trips.")
            .row(Row.text(IN_THE_FILE, "Sheet:").hint("the first with trips"))
            .inheritingFrom(ReadingOptions.RELATION)
            .asText();

    static final Option<String> ORIGIN = header("Origin", "Where a trip file's trips start, if its header is unusual.");
    static final Option<String> DESTINATION =
            header("Destination", "Where a trip file's trips end, if its header is unusual.");
    static final Option<String> WEIGHT =
            header("Weight", "The header of a trip file's column with the number of trips.");

    public static final Option<Integer> SAMPLE = Option.named(
                    "sample", "N", "Estimates from so many origins, drawn at random.")
            .row(Row.text(Section.VARIANTS, "Sample:").hint("all origins"))
            .enabling(RunOptions.SEED)
            .parsedBy(text -> text.isBlank()
                    ? Integer.MAX_VALUE
                    : Numbers.whole(text, "size of the sample", 2, Integer.MAX_VALUE));

    private TripOptions() {}

    private static Option<String> header(String usual, String help) {
        return Option.named("trip-" + usual.toLowerCase(Locale.ROOT), "HEADER", help)
                .row(Row.text(IN_THE_FILE, usual + ":").hint(usual))
                .asText();
    }
}
