package org.gephi.plugins.interdiction.files.common;

import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The two ways in which people write numbers. Spaces and apostrophes may group thousands in either. */
public enum NumberStyle {
    /** 1,234.5 */
    POINT('.', ','),
    /** 1.234,5 */
    COMMA(',', '.');

    /** Up to here, a whole number can take the quicker way. */
    private static final int EXACT_DIGITS = 15;

    private static final Set<String> INFINITY = Set.of("inf", "+inf", "infinity", "+infinity", "∞", "+∞");
    private static final Pattern SPACES = Pattern.compile("^[\\s\\p{Z}\\uFEFF\\u200B]+|[\\s\\p{Z}\\uFEFF\\u200B]+$");

    /** As C and graph-tool write a double without rounding it. */
    private static final Pattern HEXADECIMAL =
            Pattern.compile("(?i)[-+]?0x\\p{XDigit}+(\\.\\p{XDigit}*)?p[-+]?\\d{1,4}");

    private final char mark;
    private final Pattern form;

    NumberStyle(char mark, char grouping) {
        this.mark = mark;
        String whole = "(?:\\d+|[1-9]\\d{0,2}(?:[" + grouping + "'’\\p{Z}]\\d{3}){1,33})";
        form = Pattern.compile("[-+−]?(?:" + whole + "(?:[" + mark + "]\\d*)?|[" + mark + "]\\d+)(?:[eE][-+]?\\d+)?");
    }

    /** Also removes the invisible characters that copying leaves around a value. */
    public static String trim(String text) {
        boolean plain =
                text.isEmpty() || (isVisibleAscii(text.charAt(0)) && isVisibleAscii(text.charAt(text.length() - 1)));
        return plain ? text : SPACES.matcher(text).replaceAll("");
    }

    private static boolean isVisibleAscii(char c) {
        return c > ' ' && c < 127;
    }

    /** One number on its own, in whichever style it fits. Not a number if it is none, or if it is like 1,234. */
    public static double parseAlone(String text) {
        double point = POINT.parse(text);
        double comma = COMMA.parse(text);
        if (Double.isNaN(point)) {
            return comma;
        }
        return text.indexOf(',') >= 0 && !Double.isNaN(comma) ? Double.NaN : point;
    }

    /** Whether the text is a number in either style. */
    public static boolean isNumber(String text) {
        return !Double.isNaN(POINT.parse(text)) || !Double.isNaN(COMMA.parse(text));
    }

    /** The style of the first value that shows one. */
    public static Optional<NumberStyle> revealedBy(Stream<String> texts) {
        return texts.map(NumberStyle::revealedBy)
                .filter(Optional::isPresent)
                .map(Optional::get)
                .findFirst();
    }

    /** The style that a value can only be in, if there is one. */
    private static Optional<NumberStyle> revealedBy(String text) {
        if (text.indexOf('.') < 0 && text.indexOf(',') < 0) {
            return Optional.empty();
        }
        boolean point = !Double.isNaN(POINT.parse(text));
        return point == !Double.isNaN(COMMA.parse(text)) ? Optional.empty() : Optional.of(point ? POINT : COMMA);
    }

    /** Most cells are just digits and perhaps a decimal point, and need no pattern. */
    private boolean isPlain(String text) {
        int point = mark == '.' ? text.indexOf('.', 1) : -1;
        for (int i = 0; i < text.length(); i++) {
            if (i != point && (text.charAt(i) < '0' || text.charAt(i) > '9')) {
                return false;
            }
        }
        return !text.isEmpty();
    }

    /** Not a number if the text is not one in this style. */
    public double parse(String text) {
        String trimmed = trim(text);
        if (isPlain(trimmed)) {
            return trimmed.length() <= EXACT_DIGITS && trimmed.indexOf('.') < 0
                    ? (double) Long.parseLong(trimmed)
                    : Double.parseDouble(trimmed);
        } else if (!form.matcher(trimmed).matches()) {
            return INFINITY.contains(trimmed.toLowerCase(Locale.ROOT))
                    ? Double.POSITIVE_INFINITY
                    : HEXADECIMAL.matcher(trimmed).matches() ? Double.parseDouble(trimmed) : Double.NaN;
        }
        StringBuilder plain = new StringBuilder(trimmed.length());
        for (int i = 0; i < trimmed.length(); i++) {
            char c = trimmed.charAt(i);
            if (c == mark || c == '−') {
                plain.append(c == mark ? '.' : '-');
            } else if (Character.isLetterOrDigit(c) || c == '-' || c == '+') {
                plain.append(c);
            }
        }
        return Double.parseDouble(plain.toString());
    }
}
