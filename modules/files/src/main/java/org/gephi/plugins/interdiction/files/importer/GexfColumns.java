package org.gephi.plugins.interdiction.files.importer;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What a GEXF file declares of its columns, and what their cells turn out to be. */
final class GexfColumns {
    private static final Pattern WHOLE = Pattern.compile("[-+]?\\d{1,9}");
    private static final Pattern LONG = Pattern.compile("[-+]?\\d{1,18}");
    private static final Pattern REAL =
            Pattern.compile("(?i)[-+]?((\\d++\\.?\\d*+|\\.\\d++)(e[-+]?\\d++)?|inf|infinity)|(?-i:NaN)");
    private static final Map<String, Pattern> FORMS = Map.of(
            "integer",
            WHOLE,
            "int",
            WHOLE,
            "long",
            LONG,
            "float",
            REAL,
            "double",
            REAL,
            "boolean",
            Pattern.compile("(?i)true|false|0|1"));

    private final Map<List<String>, Attribute> columns = new LinkedHashMap<>();

    /** One attribute of nodes or of edges. */
    static final class Attribute {
        final boolean ofEdges;
        final String id;
        final StringBuilder usual = new StringBuilder();
        boolean isDeclared;
        boolean isDynamic;
        boolean hasValues;
        private @Nullable Pattern form = REAL;
        private @Nullable Class<?> widened;

        private Attribute(boolean ofEdges, String id) {
            this.ofEdges = ofEdges;
            this.id = id;
        }

        boolean isWeight() {
            return ofEdges && id.equalsIgnoreCase("weight");
        }

        void declare(String type, boolean dynamic) {
            isDeclared = true;
            isDynamic = dynamic;
            form = FORMS.get(type.toLowerCase(Locale.ROOT));
        }

        /** Gephi would put the default in place of a cell that does not fit. */
        void check(String cell) {
            if (form != null && !cell.isBlank() && !form.matcher(cell).matches() && widened != String.class) {
                boolean fraction = (form.equals(WHOLE) || form.equals(LONG))
                        && REAL.matcher(cell).matches()
                        && !cell.matches("[-+]?\\d{16,}");
                widened = fraction ? Double.class : String.class;
            }
        }

        /** A type that holds every cell. A float would round the file's digits. */
        Class<?> widen(Class<?> type) {
            return Objects.requireNonNullElse(
                    widened, type == Float.class || type == float.class ? Double.class : type);
        }
    }

    Attribute get(boolean ofEdges, String id) {
        return columns.computeIfAbsent(
                List.of(String.valueOf(ofEdges), id.toLowerCase(Locale.ROOT)), any -> new Attribute(ofEdges, id));
    }

    Stream<Attribute> all() {
        return List.copyOf(columns.values()).stream();
    }
}
