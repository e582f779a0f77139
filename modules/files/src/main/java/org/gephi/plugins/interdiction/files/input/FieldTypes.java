package org.gephi.plugins.interdiction.files.input;

import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Gives a column of text its type, from every one of its cells. Where a type would lose something, it stays text. */
final class FieldTypes {
    /** Codes, such as 007, and numbers too long for a double. */
    private static final Pattern CODE = Pattern.compile("\\s*[-+]?(0\\d+|\\d{16,})\\s*");

    private static final Pattern LONG = Pattern.compile("-?\\d{1,18}");
    private static final Pattern WORD = Pattern.compile("(?i)true|false");
    private static final Pattern FLAG = Pattern.compile("(?i)true|false|0|1");

    private FieldTypes() {}

    static Class<?> of(Sheet.Field field, Map<String, Class<?>> known) {
        Class<?> wanted = field.declared != null ? field.declared : known.get(field.title.toLowerCase(Locale.ROOT));
        if (wanted == String.class || field.filled().findAny().isEmpty()) {
            return wanted == null ? String.class : wanted;
        } else if (field.filled()
                .allMatch(cell -> (wanted == Boolean.class ? FLAG : WORD)
                        .matcher(cell.trim())
                        .matches())) {
            return Boolean.class;
        } else if (wanted == Long.class
                && field.filled().allMatch(cell -> LONG.matcher(cell.trim()).matches())) {
            return Long.class;
        } else if (!field.isNumeric() || (wanted == null && field.filled().anyMatch(CODE.asMatchPredicate()))) {
            return String.class;
        }
        boolean whole = wanted != Double.class
                && wanted != Float.class
                && field.filled().mapToDouble(field.style::parse).allMatch(number -> number == (int) number);
        return whole ? Integer.class : Double.class;
    }

    /** Null for an empty cell. */
    static @Nullable Object value(Sheet.Field field, int row, Class<?> type) {
        String cell = field.get(row);
        if (cell.isBlank()) {
            return null;
        } else if (type == Boolean.class) {
            return cell.trim().equalsIgnoreCase("true") || cell.trim().equals("1");
        } else if (type == Long.class) {
            return Long.valueOf(cell.trim());
        } else if (type == Integer.class) {
            return (int) field.number(row);
        } else if (type == Double.class) {
            return field.number(row);
        }
        return cell;
    }
}
