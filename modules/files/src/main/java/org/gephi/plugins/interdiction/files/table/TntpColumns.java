package org.gephi.plugins.interdiction.files.table;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gephi.plugins.interdiction.files.common.Columns;
import org.gephi.plugins.interdiction.files.common.Names;

/** Names the columns of a TNTP network that follow the two ends. */
final class TntpColumns {
    static final String TIME = "free_flow_time";

    /** In the format's usual order, and how headers spell each. */
    private static final List<String> USUAL =
            List.of("capacity", "length", TIME, "b", "power", "speed", "toll", "link_type");

    private static final List<String> SPELLINGS = List.of(
            "cap(acity)?",
            "len(gth)?|dist(ance)?",
            "free_?flow(_travel)?_?time|ff?tt?|ff_?time|time",
            "b|alpha",
            "power|beta",
            "speed(_limit)?",
            "tolls?",
            "(link_?)?type");

    private TntpColumns() {}

    /** The header's names if it has one for each cell of a row, under the usual spelling; or else the usual order. */
    static List<String> titles(String header, int cells) {
        return Stream.of("\t", "\\s{2,}|\t", "\\s")
                .map(gap -> Arrays.stream(header.replaceAll("\\([^)]*\\)|;", "").split(gap))
                        .filter(name -> !name.isBlank())
                        .skip(2)
                        .map(TntpColumns::usualSpelling)
                        .collect(Collectors.toList()))
                .filter(names -> names.size() == cells - 2
                        && Set.copyOf(names).size() == names.size()
                        && names.contains(TIME)
                        && !names.contains(Columns.PLAIN))
                .findFirst()
                .orElse(USUAL);
    }

    private static String usualSpelling(String title) {
        String name = Names.fold(title.trim()).replaceAll("[\\s-]+", "_");
        return IntStream.range(0, USUAL.size())
                .filter(i -> name.matches(SPELLINGS.get(i)))
                .mapToObj(USUAL::get)
                .findFirst()
                .orElse(name);
    }
}
