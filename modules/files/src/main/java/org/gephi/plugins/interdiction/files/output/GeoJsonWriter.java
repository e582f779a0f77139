package org.gephi.plugins.interdiction.files.output;

import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.io.Writer;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.gephi.plugins.interdiction.files.geo.Crs;
import org.gephi.plugins.interdiction.files.geo.Geometries;
import org.gephi.plugins.interdiction.files.source.Progress;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;

/** Writes GeoJSON (RFC 7946), which is in longitude and latitude. */
final class GeoJsonWriter {
    private final JsonWriter json;
    private final UnaryOperator<Coordinate> toDegrees;

    private GeoJsonWriter(Writer out, Crs crs) {
        json = new JsonWriter(out);
        toDegrees = crs.to(Crs.WGS84);
    }

    static void write(MapTable table, Crs crs, Writer out, Progress progress) throws IOException {
        out.write("{\"type\":\"FeatureCollection\",\"features\":[");
        GeoJsonWriter writer = new GeoJsonWriter(out, crs);
        // Each feature is a value of its own, on a line of its own.
        writer.json.setLenient(true);
        for (int row = 0; row < table.elements.length; row++) {
            progress.count(row, table.elements.length);
            out.write(row == 0 ? "\n" : ",\n");
            writer.writeFeature(table, row);
        }
        out.write("\n]}\n");
    }

    private void writeFeature(MapTable table, int row) throws IOException {
        json.beginObject().name("type").value("Feature").name("properties").beginObject();
        for (MapTable.Attribute attribute : table.attributes) {
            Attributes.writeJson(attribute.cells.apply(row), json.name(attribute.title));
        }
        json.endObject().name("geometry");
        Geometry shape = table.shapes.apply(row).orElse(null);
        if (shape == null) {
            json.nullValue();
        } else {
            List<String> parts = Geometries.partsOf(shape).map(this::positions).collect(Collectors.toList());
            json.beginObject()
                    .name("type")
                    .value(shape.getDimension() == 0 ? "Point" : parts.size() > 1 ? "MultiLineString" : "LineString");
            json.name("coordinates")
                    .jsonValue(parts.size() > 1 ? "[" + String.join(",", parts) + "]" : parts.get(0))
                    .endObject();
        }
        json.endObject();
    }

    private String positions(Geometry part) {
        String places = Arrays.stream(part.getCoordinates())
                .map(toDegrees)
                .map(place -> "[" + Geometries.number(place.x) + "," + Geometries.number(place.y)
                        + (Double.isFinite(place.getZ()) ? "," + Geometries.number(place.getZ()) : "") + "]")
                .collect(Collectors.joining(","));
        return part.getDimension() == 0 ? places : "[" + places + "]";
    }
}
