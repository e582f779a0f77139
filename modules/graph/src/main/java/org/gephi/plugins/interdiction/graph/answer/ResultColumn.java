package org.gephi.plugins.interdiction.graph.answer;

import java.util.Comparator;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import org.gephi.graph.api.Column;
import org.gephi.graph.api.Element;
import org.gephi.graph.api.Table;
import org.jspecify.annotations.Nullable;

/**
 * A column that a run writes. Games and analyses declare their own beside these. Its id is part of the public
 * interface.
 */
public final class ResultColumn {
    public static final ResultColumn INTERDICTED =
            new ResultColumn(10, "interdicted", Boolean.class, Place.EDGES_AND_SITES);
    public static final ResultColumn ROLE = new ResultColumn(60, "interdiction_role", String.class, Place.BOTH);

    /** The number of a node's piece, from the largest down. */
    public static final ResultColumn PIECE =
            new ResultColumn(140, "fragment", Integer.class, Place.NODES).recognisedBy(PieceNumbers::agreeWith);

    /** What the Overview labels a result with. It exists only while the result is coloured there. */
    public static final ResultColumn LABEL = new ResultColumn(1000, "interdiction_label", String.class, Place.BOTH);

    /** The order in tables, on which a script may rely. */
    public static final Comparator<ResultColumn> ORDER =
            Comparator.<ResultColumn>comparingInt(column -> column.position).thenComparing(column -> column.id);

    public final String id;
    public final Class<?> type;
    private final int position;
    private final Place place;
    private boolean addsUp;
    private @Nullable Role marks;
    private @Nullable ResultColumn witness;
    private @Nullable Recogniser recogniser;

    /** Tells whether a column of an imported file came with the roles beside it. */
    @FunctionalInterface
    public interface Recogniser {
        boolean test(Column column, Function<Element, Optional<Role>> roleOf);
    }

    /** The tables that get a column. That of the sites is the nodes' or the edges', as the question says. */
    public enum Place {
        NODES,
        EDGES,
        SITES,
        EDGES_AND_SITES,
        BOTH
    }

    public ResultColumn(int position, String id, Class<?> type, Place place) {
        this.position = position;
        this.id = id;
        this.type = type;
        this.place = place;
    }

    /** For its declaration: an edge with a reverse cost gets the sum of its two ways. */
    public ResultColumn addingUp() {
        addsUp = true;
        return this;
    }

    /** For its declaration: it is true, or above 0, where an element has this role or would but for another. */
    public ResultColumn marking(Role role) {
        marks = role;
        return this;
    }

    /** For its declaration: people's own data may well have a column of this id. See {@link #witness}. */
    public ResultColumn withCommonName() {
        return withCommonName(this);
    }

    /** The same, for one that is only ever written together with another. */
    public ResultColumn withCommonName(ResultColumn writtenWith) {
        witness = writtenWith;
        return this;
    }

    /** The same, for one that marks no role, and has a test of its own. */
    public ResultColumn recognisedBy(Recogniser test) {
        recogniser = test;
        return withCommonName();
    }

    public Optional<Recogniser> recogniser() {
        return Optional.ofNullable(recogniser);
    }

    public boolean addsUp() {
        return addsUp;
    }

    public Optional<Role> marks() {
        return Optional.ofNullable(marks);
    }

    /** For a common name: in an imported file, the column is taken for ours only if this one agrees with the roles. */
    public Optional<ResultColumn> witness() {
        return Optional.ofNullable(witness);
    }

    public boolean hasCommonName() {
        return witness != null;
    }

    public boolean belongsIn(boolean nodeTable, boolean sitesAreNodes) {
        boolean ofSites = nodeTable == sitesAreNodes && (place == Place.SITES || place == Place.EDGES_AND_SITES);
        return ofSites
                || place == Place.BOTH
                || (nodeTable ? place == Place.NODES : place == Place.EDGES || place == Place.EDGES_AND_SITES);
    }

    /** A cell stays empty for an infinite number, since Gephi's Ranking throws on those. */
    public static @Nullable Object cellFor(@Nullable Object value) {
        return value instanceof Double && ((Double) value).isInfinite() ? null : value;
    }

    public static void put(Element element, Column column, @Nullable Object value) {
        Object cell = cellFor(value);
        if (!Objects.equals(cell, element.getAttribute(column))) {
            element.setAttribute(column, cell);
        }
    }

    /** The table's column of this id, if it has this type. */
    public Optional<Column> in(Table table) {
        return Optional.ofNullable(table.getColumn(id))
                .filter(column -> column.getTypeClass().equals(type));
    }

    @Override
    public String toString() {
        return id;
    }
}
