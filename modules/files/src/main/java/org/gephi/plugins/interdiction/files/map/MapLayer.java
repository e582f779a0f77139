package org.gephi.plugins.interdiction.files.map;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gephi.plugins.interdiction.core.numbers.Tolerances;
import org.gephi.plugins.interdiction.files.common.InputException;
import org.gephi.plugins.interdiction.files.common.Names;
import org.gephi.plugins.interdiction.files.geo.Crs;
import org.gephi.plugins.interdiction.files.geo.Geometries;
import org.gephi.plugins.interdiction.files.sheet.Sheet;
import org.gephi.plugins.interdiction.files.source.Limits;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.CoordinateFilter;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;

/** The features of one layer: their shapes, and their attributes as text. */
public final class MapLayer {
    /** What a layer is wanted for. */
    public enum Kind {
        POINTS("point"),
        LINES("line"),
        POLYGONS("polygon");

        final String noun;

        Kind(String noun) {
            this.noun = noun;
        }

        boolean has(Geometry part) {
            return part.getDimension() == List.of(values()).indexOf(this);
        }
    }

    /** For messages. */
    public final String name;
    /** Its own name, or its file's without the ending. */
    public final String title;

    final Sheet cells;
    /** By row; null where a feature has none. */
    final List<@Nullable Geometry> shapes = new ArrayList<>();

    Crs crs = Crs.UNKNOWN;
    private final Envelope box = new Envelope();

    MapLayer(String name, String title, Sheet cells) {
        this.name = name;
        this.title = title;
        this.cells = cells;
    }

    /** For the next row. */
    void addShape(@Nullable Geometry shape) {
        Limits.checkCount(shapes.size());
        if (shape != null) {
            shape.apply((CoordinateFilter) place -> {
                if (!(Math.abs(place.x) + Math.abs(place.y) < Tolerances.FARTHEST)) {
                    throw new InputException("It has the coordinates " + place.x + ", " + place.y
                            + ", which are no place. Mend its shape.");
                }
                box.expandToInclude(place);
            });
        }
        shapes.add(shape == null || shape.isEmpty() ? null : shape);
    }

    /** For a fault in the feature that is being read. */
    InputException error(String message) {
        return new InputException(name + ", feature " + (shapes.size() + 1) + ": " + message);
    }

    Envelope box() {
        return box.copy();
    }

    Stream<Geometry> partsOf(int row, Kind kind) {
        return Stream.ofNullable(shapes.get(row)).flatMap(Geometries::partsOf).filter(kind::has);
    }

    boolean has(Kind kind) {
        return IntStream.range(0, shapes.size())
                .anyMatch(row -> partsOf(row, kind).findAny().isPresent());
    }

    /** As in "points and polygons", or "no shapes". */
    String contents() {
        List<String> kinds = Arrays.stream(Kind.values())
                .filter(this::has)
                .map(kind -> Names.plural(kind.noun))
                .collect(Collectors.toList());
        return kinds.isEmpty() ? shapes.isEmpty() ? "no features" : "no shapes" : "only " + String.join(" and ", kinds);
    }

    /** Says how many features are left out, since they have no shape or one that is not wanted. */
    void reportUnused(IntPredicate isUsed, Consumer<String> warnings) {
        for (boolean isNull : new boolean[] {true, false}) {
            int[] rows = IntStream.range(0, shapes.size())
                    .filter(row -> (shapes.get(row) == null) == isNull && !isUsed.test(row))
                    .toArray();
            if (rows.length > 0) {
                warnings.accept(name + " has " + Names.count(rows.length, "feature")
                        + (isNull ? " with a null or empty geometry" : " with another kind of shape")
                        + ", left out. The first is feature " + (rows[0] + 1) + ".");
            }
        }
    }
}
