package org.gephi.plugins.interdiction.files.sheet;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.gephi.plugins.interdiction.files.source.Limits;
import org.jspecify.annotations.Nullable;

/** A table of nodes or edges as text, held until all of it is known and its columns can be given types. */
public final class Sheet {

    /** By row. Empty for an edge without one. */
    public final List<String> ids = new ArrayList<>();

    /** By row, for edges. */
    public final List<String> sources = new ArrayList<>();

    public final List<String> targets = new ArrayList<>();
    public final BitSet directed = new BitSet();
    public final List<Field> fields = new ArrayList<>();

    /** The columns of a table that gave the ids, the ends and the directions, by Gephi's header for each. */
    public final Map<String, Field> structure = new HashMap<>();

    private final Map<String, Field> byTitle = new HashMap<>();

    public int size() {
        return ids.size();
    }

    /** Returns the new row. */
    public int addRow(String id) {
        Limits.checkCount(ids.size());
        ids.add(id);
        return ids.size() - 1;
    }

    public int addEdge(String id, String source, String target, boolean isDirected) {
        sources.add(source);
        targets.add(target);
        directed.set(size(), isDirected);
        return addRow(id);
    }

    public Field addField(String title, @Nullable Class<?> declared, String usual) {
        Limits.checkColumns(fields.size() + 1);
        Field field = new Field(title, declared, usual);
        fields.add(field);
        byTitle.putIfAbsent(title, field);
        return field;
    }

    /** The field of just this title, which is added if it is not there. */
    public Field field(String title, @Nullable Class<?> declared) {
        Field field = byTitle.get(title);
        return field == null ? addField(title, declared, "") : field;
    }

    /** For a format whose attributes have no declared type. */
    public void put(int row, String title, String cell) {
        field(title, null).set(row, cell);
    }

    /** The same edges, but for those that are not wanted. Only for a sheet with no structure. */
    public Sheet edgesWhere(IntPredicate wanted) {
        Sheet kept = new Sheet();
        fields.forEach(field -> kept.addField(field.title, field.declared, ""));
        for (int row : IntStream.range(0, size()).filter(wanted).toArray()) {
            int copy = kept.addEdge(ids.get(row), sources.get(row), targets.get(row), directed.get(row));
            for (int column = 0; column < fields.size(); column++) {
                kept.fields.get(column).set(copy, fields.get(column).get(row));
            }
        }
        return kept;
    }

    /** In any letter case. */
    public Optional<Field> find(String title) {
        return fields.stream()
                .filter(field -> field.title.equalsIgnoreCase(title))
                .findFirst();
    }
}
