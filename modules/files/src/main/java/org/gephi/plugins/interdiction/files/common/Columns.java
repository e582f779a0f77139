package org.gephi.plugins.interdiction.files.common;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.gephi.graph.api.Column;
import org.gephi.graph.api.Node;
import org.gephi.graph.api.Table;

/** The columns of one table, found by id or title in any letter case. */
public final class Columns {
    /** The default columns that a reader fills from a format's own fields. */
    public static final String PLAIN = "invader_cost";

    public static final String NO_THROUGH = "no_through";

    /** The usual titles of a place's two columns. Those that do not start with x are degrees. */
    public static final List<List<String>> COORDINATES = List.of(
            List.of("longitude", "latitude"),
            List.of("lon", "lat"),
            List.of("lng", "lat"),
            List.of("long", "lat"),
            List.of("x", "y"),
            List.of("x_coord", "y_coord"));

    /** Marks a name as a column's where it could be taken for a number. */
    private static final String PREFIX = "column:";

    private static final Pattern SEPARATORS = Pattern.compile("[-_\\s\\p{Z}]");

    private final List<Column> all;
    private final String noun;

    /** Copies the list, so that no lock on the table is needed while the graph is locked. */
    public Columns(Table table) {
        all = Arrays.stream(table.toArray())
                .filter(column -> column != null && !column.getId().equals("timeset"))
                .collect(Collectors.toList());
        noun = isNodeTable(table) ? "node" : "edge";
    }

    public static boolean isNodeTable(Table table) {
        return Node.class.isAssignableFrom(table.getElementClass());
    }

    public static boolean isWeight(Column column) {
        return column.isProperty() && column.getId().equals("weight");
    }

    public List<Column> all() {
        return Collections.unmodifiableList(all);
    }

    /** "node" or "edge". */
    public String noun() {
        return noun;
    }

    /**
     * A column of the user's goes before one of Gephi's own; then a title that is spelt just so, an id, and any title.
     */
    public Optional<Column> find(String name) {
        boolean marked = name.startsWith(PREFIX);
        String wanted = NumberStyle.trim(marked ? name.substring(PREFIX.length()) : name);
        Predicate<Column> byId = column -> column.getId().equalsIgnoreCase(wanted);
        for (boolean builtIn : new boolean[] {false, true}) {
            List<Column> alike = all.stream()
                    .filter(column -> column.isProperty() == builtIn && (byId.test(column) || isTitled(column, wanted)))
                    .collect(Collectors.toList());
            for (Predicate<Column> fits : List.<Predicate<Column>>of(
                    byId.and(column -> marked), column -> titleOf(column).equals(wanted), byId, column -> true)) {
                if (alike.stream().filter(fits).count() == 1) {
                    return alike.stream().filter(fits).findAny();
                }
            }
            InputException.require(
                    alike.isEmpty(),
                    "Several " + noun + " columns are called \"" + name + "\". Name one of them so: "
                            + alike.stream().map(this::nameOf).collect(Collectors.joining(", ")) + ".");
        }
        return Optional.empty();
    }

    public Column get(String name) {
        return find(name)
                .orElseThrow(() -> new InputException("There is no " + noun + " column \"" + name + "\"."
                        + Names.nearest(name, all.stream().map(Columns::titleOf))));
    }

    /** A name by which this very column is found. */
    public String nameOf(Column column) {
        String title = titleOf(column);
        if (all.stream()
                .anyMatch(other -> !other.equals(column) && titleOf(other).equals(title))) {
            boolean free = !NumberStyle.isNumber(column.getId())
                    && all.stream().noneMatch(other -> titleOf(other).equals(column.getId()));
            return (free ? "" : PREFIX) + column.getId();
        }
        return NumberStyle.isNumber(title) ? PREFIX + column.getId() : title;
    }

    /** "Invader cost" is invader_cost too, or its costs would be passed over for the defaults. */
    public static boolean isTitled(Column column, String name) {
        return SEPARATORS
                .matcher(titleOf(column))
                .replaceAll("")
                .equalsIgnoreCase(SEPARATORS.matcher(name).replaceAll(""));
    }

    public static String titleOf(Column column) {
        return Objects.requireNonNullElse(column.getTitle(), column.getId());
    }
}
