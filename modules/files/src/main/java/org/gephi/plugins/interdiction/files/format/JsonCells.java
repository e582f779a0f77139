package org.gephi.plugins.interdiction.files.format;

import com.google.gson.JsonPrimitive;
import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonToken;
import java.io.EOFException;
import java.io.IOException;
import java.io.Reader;
import java.util.StringJoiner;
import java.util.concurrent.CancellationException;
import org.gephi.plugins.interdiction.files.common.InputException;
import org.gephi.plugins.interdiction.files.common.Markup;
import org.gephi.plugins.interdiction.files.sheet.Sheet;
import org.gephi.plugins.interdiction.files.source.Limits;
import org.gephi.plugins.interdiction.files.source.TextFile;

/** Walks JSON within the nesting limit, and puts its values into sheets. */
public final class JsonCells {
    private JsonCells() {}

    /** Reads a document. */
    @FunctionalInterface
    public interface Walk<T> {
        T read(JsonReader json) throws IOException;
    }

    /** Python's NaN and Infinity are accepted. */
    public static <T> T walk(Reader text, String name, Walk<T> walk) throws IOException {
        try (JsonReader json = new JsonReader(text)) {
            json.setLenient(true);
            return walk.read(json);
        } catch (CancellationException | InputException e) {
            throw e;
        } catch (com.google.gson.stream.MalformedJsonException
                | EOFException
                | IllegalStateException
                | NumberFormatException e) {
            throw new InputException(name + " is malformed JSON, or is cut short. "
                    + String.valueOf(e.getMessage()).replaceAll("(?s)( path |\nSee ).*", "") + ".");
        }
    }

    /** Whether its outermost object is GeoJSON, by the first key that tells. */
    public static boolean isGeoJson(TextFile file) throws IOException {
        return walk(file.peek(), file.name, json -> {
            InputException.require(
                    json.peek() == JsonToken.BEGIN_OBJECT,
                    file.name + " is neither GeoJSON nor a network with nodes and links.");
            for (json.beginObject(); json.hasNext(); json.skipValue()) {
                String key = json.nextName();
                InputException.require(!key.equals("arcs"), file.name + " is TopoJSON. Save it as GeoJSON.");
                if (key.matches("features|geometry|geometries|coordinates|nodes|links|edges")) {
                    return !key.matches("nodes|links|edges");
                }
            }
            return false;
        });
    }

    /** The column has the type of its first value, for as long as the others fit that. */
    public static void put(JsonReader json, Sheet sheet, int row, String title) throws IOException {
        JsonToken token = json.peek();
        String text = text(json);
        boolean isSpecial = text.equals("NaN") || text.endsWith("Infinity");
        if (token != JsonToken.NULL && !text.equals("NaN")) {
            sheet.field(
                            title,
                            token == JsonToken.BOOLEAN
                                    ? Boolean.class
                                    : token != JsonToken.NUMBER && !isSpecial
                                            ? String.class
                                            : isSpecial || text.indexOf('.') >= 0 ? Double.class : Long.class)
                    .set(row, text);
        }
    }

    /** Empty for null. A list or an object stays JSON. */
    public static String text(JsonReader json) throws IOException {
        switch (json.peek()) {
            case NULL:
                json.nextNull();
                return "";
            case BOOLEAN:
                return String.valueOf(json.nextBoolean());
            case BEGIN_ARRAY:
            case BEGIN_OBJECT:
                return nested(json, 0);
            default:
                return Markup.withoutControls(json.nextString());
        }
    }

    private static String nested(JsonReader json, int depth) throws IOException {
        checkDepth(depth);
        JsonToken token = json.peek();
        if (token == JsonToken.BEGIN_ARRAY) {
            StringJoiner items = new StringJoiner(", ", "[", "]");
            for (json.beginArray(); json.hasNext(); ) {
                items.add(nested(json, depth + 1));
            }
            json.endArray();
            return items.toString();
        } else if (token == JsonToken.BEGIN_OBJECT) {
            StringJoiner items = new StringJoiner(", ", "{", "}");
            for (json.beginObject(); json.hasNext(); ) {
                items.add(new JsonPrimitive(json.nextName()) + ": " + nested(json, depth + 1));
            }
            json.endObject();
            return items.toString();
        }
        String text = text(json);
        return token == JsonToken.STRING ? new JsonPrimitive(text).toString() : token == JsonToken.NULL ? "null" : text;
    }

    public static void checkDepth(int depth) {
        if (depth > Limits.MAX_NESTING) {
            throw new InputException(
                    "The JSON is nested more than " + Limits.MAX_NESTING + " deep, which is the limit.");
        }
    }
}
