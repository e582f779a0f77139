package org.gephi.plugins.interdiction.files.map;

import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonToken;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.gephi.plugins.interdiction.files.common.InputException;
import org.gephi.plugins.interdiction.files.common.Names;
import org.gephi.plugins.interdiction.files.format.JsonCells;
import org.gephi.plugins.interdiction.files.geo.Crs;
import org.gephi.plugins.interdiction.files.geo.Geometries;
import org.gephi.plugins.interdiction.files.sheet.Sheet;
import org.gephi.plugins.interdiction.files.source.TextFile;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;

/** Reads GeoJSON (RFC 7946), also with the older crs member, or with one feature on each line. */
final class GeoJsonReader {
    private final MapLayer layer;
    /** Each feature's own id, by row. */
    private final Map<Integer, String> ids = new HashMap<>();

    private GeoJsonReader(MapLayer layer) {
        this.layer = layer;
    }

    static MapLayer read(TextFile file, String title) throws IOException {
        MapLayer layer = new MapLayer(file.name, title, new Sheet());
        layer.crs = Crs.WGS84;
        GeoJsonReader reader = new GeoJsonReader(layer);
        JsonCells.walk(file.open(), file.name, json -> {
            try {
                while (json.peek() != JsonToken.END_DOCUMENT) {
                    reader.readMember(json, 0);
                }
            } catch (InputException e) {
                throw layer.error(e.getMessage());
            }
            return layer;
        });
        if (layer.cells.find("id").isEmpty()) {
            reader.ids.forEach((row, id) -> layer.cells.put(row, "id", id));
        }
        return layer;
    }

    /** A collection, a feature, or a bare geometry. */
    private void readMember(JsonReader json, int depth) throws IOException {
        int row = layer.shapes.size();
        Parts parts = new Parts();
        boolean isCollection = false;
        for (json.beginObject(); json.hasNext(); ) {
            String key = json.nextName();
            if (json.peek() == JsonToken.NULL) {
                json.nextNull();
            } else if (key.equals("features") && depth == 0) {
                isCollection = true;
                for (json.beginArray(); json.hasNext(); ) {
                    readMember(json, 1);
                }
                json.endArray();
            } else if (key.equals("properties")
                    && json.peek() == JsonToken.BEGIN_OBJECT
                    && !isCollection
                    && !(depth == 0 && parts.type.equals("FeatureCollection"))) {
                for (json.beginObject(); json.hasNext(); ) {
                    JsonCells.put(json, layer.cells, row, json.nextName());
                }
                json.endObject();
            } else if (key.equals("id") && depth > 0) {
                ids.put(row, JsonCells.text(json));
            } else if (key.equals("crs")) {
                layer.crs = Crs.of(JsonCells.text(json).replaceFirst("(?s).*\"(?:name|code)\": \"?([^\"}]*).*", "$1"));
            } else {
                parts.read(key, json, 0);
            }
        }
        json.endObject();
        if (!isCollection) {
            layer.addShape(parts.shape());
            layer.cells.addRow("");
        }
    }

    /** The members of an object that make a shape. They may come in any order. */
    private static final class Parts {
        String type = "";
        private final List<Geometry> inner = new ArrayList<>();
        private @Nullable Object coordinates;

        void read(String key, JsonReader json, int depth) throws IOException {
            if (key.equals("type")) {
                type = JsonCells.text(json);
            } else if (key.equals("coordinates")) {
                coordinates = positions(json, 0);
            } else if (key.equals("geometry")) {
                readInner(json, depth);
            } else if (key.equals("geometries")) {
                for (json.beginArray(); json.hasNext(); ) {
                    readInner(json, depth);
                }
                json.endArray();
            } else {
                json.skipValue();
            }
        }

        private void readInner(JsonReader json, int depth) throws IOException {
            JsonCells.checkDepth(depth);
            Parts parts = new Parts();
            for (json.beginObject(); json.hasNext(); ) {
                parts.read(json.nextName(), json, depth + 1);
            }
            json.endObject();
            Optional.ofNullable(parts.shape()).ifPresent(inner::add);
        }

        @Nullable
        Geometry shape() {
            if (coordinates == null || coordinates.equals(List.of())) {
                return inner.isEmpty() ? null : Geometries.FACTORY.buildGeometry(inner);
            }
            return type.startsWith("Multi")
                    ? Geometries.FACTORY.buildGeometry(listOf(coordinates).stream()
                            .map(part -> single(type.substring("Multi".length()), part))
                            .collect(Collectors.toList()))
                    : single(type, coordinates);
        }
    }

    /** A coordinate, or a list of such things. */
    private static Object positions(JsonReader json, int depth) throws IOException {
        JsonCells.checkDepth(depth);
        json.beginArray();
        List<Object> list = new ArrayList<>();
        Coordinate place = json.peek() == JsonToken.BEGIN_ARRAY || !json.hasNext()
                ? null
                : new Coordinate(
                        json.nextDouble(),
                        json.nextDouble(),
                        json.peek() == JsonToken.NUMBER ? json.nextDouble() : Double.NaN);
        while (json.hasNext()) {
            if (place == null) {
                list.add(positions(json, depth + 1));
            } else {
                json.skipValue();
            }
        }
        json.endArray();
        return place == null ? list : place;
    }

    private static Geometry single(String type, Object positions) {
        switch (type) {
            case "Point":
                return Geometries.FACTORY.createPoint(line(List.of(positions))[0]);
            case "LineString":
                return Features.line(line(positions));
            case "Polygon":
                return Features.polygon(
                        listOf(positions).stream().map(GeoJsonReader::line).collect(Collectors.toList()));
            default:
                throw new InputException(Names.some(List.of(type)) + " is no type of geometry in GeoJSON. Mend it.");
        }
    }

    private static List<?> listOf(Object positions) {
        if (positions instanceof List) {
            return (List<?>) positions;
        }
        throw misshapen();
    }

    private static Coordinate[] line(Object positions) {
        if (!listOf(positions).stream().allMatch(Coordinate.class::isInstance)) {
            throw misshapen();
        }
        return listOf(positions).stream().map(Coordinate.class::cast).toArray(Coordinate[]::new);
    }

    private static InputException misshapen() {
        return new InputException("Its coordinates do not fit its type of geometry. Mend it.");
    }
}
