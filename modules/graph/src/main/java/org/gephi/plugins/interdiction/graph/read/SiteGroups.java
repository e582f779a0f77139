package org.gephi.plugins.interdiction.graph.read;

import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gephi.graph.api.Column;
import org.gephi.plugins.interdiction.core.model.Sites;
import org.gephi.plugins.interdiction.core.numbers.Decimals;
import org.gephi.plugins.interdiction.files.common.InputException;
import org.gephi.plugins.interdiction.files.common.Labels;
import org.gephi.plugins.interdiction.files.common.Missing;
import org.gephi.plugins.interdiction.files.common.Names;
import org.gephi.plugins.interdiction.files.common.NumberStyle;
import org.jspecify.annotations.Nullable;

/** The groups that a column names, as groups of a question's ungrouped sites. */
final class SiteGroups {
    private static final Pattern SEPARATOR = Pattern.compile("[;|]");

    /** The rows of each group, by its name, in the order of the table. */
    private final Map<String, BitSet> rows = new LinkedHashMap<>();

    private final String origin;

    /** The rows that are left out are in no group. */
    SiteGroups(Cells cells, String columnName, BitSet leftOut) {
        Column column = cells.columns().get(columnName);
        List<@Nullable Object> read = cells.noteUse(column);
        origin = cells.describe(column);
        BitSet named = new BitSet();
        for (int row = 0; row < cells.size(); row++) {
            for (String name : namesIn(read.get(row))) {
                named.set(row);
                rows.computeIfAbsent(name, any -> new BitSet()).set(row, !leftOut.get(row));
            }
        }
        String noun = cells.columns().noun();
        InputException.require(
                !rows.isEmpty(),
                "The " + origin + " is empty, so it names no group. Choose a column in which the " + noun
                        + "s that fail together have the same text.");
        InputException.require(
                rows.size() > 1 || named.cardinality() < cells.size(),
                "The " + origin + " has only one value, \""
                        + rows.keySet().iterator().next() + "\", so all " + noun
                        + "s would be one group. Choose a column that tells groups apart, or empty"
                        + " the cells of those that stand alone.");
    }

    private static List<String> namesIn(@Nullable Object cell) {
        Stream<String> texts = cell instanceof Object[]
                ? Arrays.stream((Object[]) cell).map(String::valueOf)
                : cell == null || Missing.isCell(cell)
                        ? Stream.empty()
                        : cell instanceof Double
                                ? Stream.of(Decimals.format((Double) cell))
                                : Labels.namesIn(cell.toString()).stream();
        return texts.flatMap(SEPARATOR::splitAsStream)
                .map(NumberStyle::trim)
                .filter(name -> !name.isEmpty())
                .map(Names::composed)
                .collect(Collectors.toList());
    }

    /** None if there is no group of that name. */
    BitSet rowsOf(String name) {
        return rows.getOrDefault(Names.composed(name), new BitSet());
    }

    /** By name, the sites of each group that has any. What is interdicted already stays a site of its own. */
    Map<String, int[]> sitesIn(Sites sites, int[] siteByRow) {
        Map<String, int[]> groups = new LinkedHashMap<>();
        rows.forEach((name, own) -> groups.put(
                name,
                own.stream()
                        .map(row -> siteByRow[row])
                        .filter(site -> !sites.exists(site))
                        .distinct()
                        .toArray()));
        groups.values().removeIf(members -> members.length == 0);
        return groups;
    }

    String describe(int count) {
        return Names.count(count, "group") + ", by the " + origin;
    }
}
