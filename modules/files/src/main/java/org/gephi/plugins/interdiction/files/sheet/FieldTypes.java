package org.gephi.plugins.interdiction.files.sheet;

import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.gephi.plugins.interdiction.files.common.Missing;
import org.gephi.plugins.interdiction.files.common.NumberStyle;
import org.jspecify.annotations.Nullable;

/** Gives a column of text its type, from every one of its cells. Where a type would lose something, it stays text. */
final class FieldTypes {
    private static final Pattern LONG = Pattern.compile("-?\\d{1,18}");
    private static final Pattern WORD = Pattern.compile("(?i)true|false");
    private static final Pattern FLAG = Pattern.compile("(?i)true|false|0|1");
    private static final Pattern CODE = Pattern.compile("\\s*[-+]?(0\\d+|\\d{16,})\\s*");
    private static final Pattern PADDED = Pattern.compile("(\\d+\\.\\d*[1-9])0+");
    private static final int DIGITS_OF_A_DOUBLE = 15;

    private FieldTypes() {}

    static Class<?> of(Field field, Map<String, Class<?>> known) {
        Class<?> own = known.get(field.title.toLowerCase(Locale.ROOT));
        // JSON and a GIS have only one kind of whole number.
        Class<?> wanted = field.declared == null
                        || (field.declared == Long.class && own != null && Number.class.isAssignableFrom(own))
                ? own
                : field.declared;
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
        } else if (!field.isNumeric()
                || (wanted == null && (field.filled().anyMatch(FieldTypes::isCode) || hasSections(field)))) {
            return String.class;
        }
        boolean whole = wanted != Double.class
                && wanted != Float.class
                && field.filled().mapToDouble(field.style::parse).allMatch(number -> number == (int) number);
        return whole ? Integer.class : Double.class;
    }

    /** Such as 007, or a number too long for a double. */
    private static boolean isCode(String cell) {
        return (cell.charAt(0) < '1' || cell.length() > DIGITS_OF_A_DOUBLE)
                && CODE.matcher(cell).matches();
    }

    /** Where there are both 1.1 and 1.10, they are not one number. */
    private static boolean hasSections(Field field) {
        Set<String> shortened = field.filled()
                .filter(cell -> cell.endsWith("0") && cell.contains("."))
                .map(PADDED::matcher)
                .filter(Matcher::matches)
                .map(padded -> padded.group(1))
                .collect(Collectors.toSet());
        return !shortened.isEmpty() && field.filled().anyMatch(shortened::contains);
    }

    /** Null for an empty cell. In a column of text, NA may be Namibia. */
    static @Nullable Object value(String cell, NumberStyle style, Class<?> type) {
        if (cell.isBlank() || (type != String.class && Missing.is(cell))) {
            return null;
        } else if (type == Boolean.class) {
            return cell.trim().equalsIgnoreCase("true") || cell.trim().equals("1");
        } else if (type == Long.class) {
            return Long.valueOf(cell.trim());
        } else if (type == Integer.class) {
            return (int) style.parse(cell);
        } else if (type == Double.class) {
            return style.parse(cell);
        }
        return cell;
    }
}
