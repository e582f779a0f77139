package org.gephi.plugins.interdiction.files.input;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.gephi.plugins.interdiction.core.numbers.Decimals;
import org.gephi.plugins.interdiction.files.common.NumberStyle;
import org.jspecify.annotations.Nullable;

/** A table of nodes or edges as text, held until all of it is known and its columns can be given types. */
final class Sheet {
    /** By row. Empty for an edge without one. */
    final List<String> ids = new ArrayList<>();

    /** By row, for edges. */
    final List<String> sources = new ArrayList<>();

    final List<String> targets = new ArrayList<>();
    final BitSet directed = new BitSet();

    final List<Field> fields = new ArrayList<>();

    /** One column. */
    static final class Field {
        final String title;

        /** What the file says that it holds; null if the cells must tell. */
        final @Nullable Class<?> declared;

        private final String usual;
        private final List<@Nullable String> cells = new ArrayList<>();
        NumberStyle style = NumberStyle.POINT;

        Field(String title, @Nullable Class<?> declared, String usual) {
            this.title = title;
            this.declared = declared;
            this.usual = usual;
        }

        String get(int row) {
            String cell = row < cells.size() ? cells.get(row) : null;
            return cell == null ? usual : cell;
        }

        void set(int row, String cell) {
            while (cells.size() <= row) {
                cells.add(null);
            }
            cells.set(row, cell);
        }

        double number(int row) {
            return style.parse(get(row));
        }

        /** The cells that are not empty. */
        Stream<String> filled() {
            return Stream.concat(cells.stream(), Stream.of(usual)).filter(cell -> cell != null && !cell.isBlank());
        }

        boolean isNumeric() {
            return filled().noneMatch(cell -> Double.isNaN(style.parse(cell)));
        }

        /** A column of costs may have some "n/a" in it. */
        boolean isMostlyNumeric() {
            return filled().mapToInt(cell -> Double.isNaN(style.parse(cell)) ? -1 : 1)
                            .sum()
                    >= 0;
        }

        /** Rewrites the numbers in the plain style, which is how they will be read if the column stays text. */
        void normalise() {
            NumberStyle own = style;
            cells.replaceAll(
                    cell -> cell == null || !(cell.contains(".") || cell.contains(",")) || Double.isNaN(own.parse(cell))
                            ? cell
                            : Decimals.format(own.parse(cell)));
            style = NumberStyle.POINT;
        }
    }

    int size() {
        return ids.size();
    }

    /** Returns the new row. */
    int addRow(String id) {
        Limits.checkCount(ids.size());
        ids.add(id);
        return ids.size() - 1;
    }

    int addEdge(String id, String source, String target, boolean isDirected) {
        sources.add(source);
        targets.add(target);
        directed.set(size(), isDirected);
        return addRow(id);
    }

    Field addField(String title, @Nullable Class<?> declared, String usual) {
        fields.add(new Field(title, declared, usual));
        return fields.get(fields.size() - 1);
    }

    Optional<Field> find(String title) {
        return fields.stream()
                .filter(field -> field.title.equalsIgnoreCase(title))
                .findFirst();
    }
}
