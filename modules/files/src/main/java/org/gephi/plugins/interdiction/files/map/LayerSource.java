package org.gephi.plugins.interdiction.files.map;

import java.io.IOException;
import java.util.Locale;

/** A layer that has not been read yet. */
final class LayerSource {
    final String title;
    final Reading reading;
    private final String type;

    /** Reads it. */
    @FunctionalInterface
    interface Reading {
        MapLayer read() throws IOException;
    }

    /** The type of its shapes is as in well-known text, or anything else if it is not known. */
    LayerSource(String title, String type, Reading reading) {
        this.title = title;
        this.type = type.toUpperCase(Locale.ROOT);
        this.reading = reading;
    }

    boolean mayHave(MapLayer.Kind kind) {
        return type.contains("POINT")
                ? kind == MapLayer.Kind.POINTS
                : type.matches(".*(POLYGON|SURFACE)")
                        ? kind == MapLayer.Kind.POLYGONS
                        : !type.matches(".*(STRING|CURVE)") || kind == MapLayer.Kind.LINES;
    }
}
