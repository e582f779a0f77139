package org.gephi.plugins.interdiction.files.common;

import java.text.Normalizer;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** How names are compared and things counted, and how a mistyped name is helped along. */
public final class Names {
    private static final int SUGGESTIONS = 3;
    private static final int LISTED = 12;
    private static final int LONGEST_COMPARED = 40;
    private static final Pattern ACCENTS = Pattern.compile("\\p{M}");

    private static final Pattern WORD_BREAK = Pattern.compile("_|(?<=[a-z])(?=[A-Z])");

    private Names() {}

    /** Without case and accents, in any locale. */
    public static String fold(String text) {
        return (isAscii(text)
                        ? text
                        : ACCENTS.matcher(Normalizer.normalize(text, Normalizer.Form.NFKD))
                                .replaceAll(""))
                .toLowerCase(Locale.ROOT);
    }

    /** A title as words in lower case, with spaces between them. */
    public static String words(String title) {
        return fold(WORD_BREAK.matcher(title).replaceAll(" ")).trim();
    }

    /** Files and keyboards differ in how they compose an accent. */
    public static String composed(String text) {
        return isAscii(text) ? text : Normalizer.normalize(text, Normalizer.Form.NFC);
    }

    private static boolean isAscii(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (text.charAt(i) >= 128) {
                return false;
            }
        }
        return true;
    }

    public static String capitalised(String text) {
        return text.isEmpty() ? text : text.substring(0, 1).toUpperCase(Locale.ROOT) + text.substring(1);
    }

    public static String uncapitalised(String text) {
        return text.isEmpty() ? text : text.substring(0, 1).toLowerCase(Locale.ROOT) + text.substring(1);
    }

    /** As in "a, b or c". */
    public static String either(List<String> names) {
        int last = names.size() - 1;
        return last < 1 ? String.join("", names) : String.join(", ", names.subList(0, last)) + " or " + names.get(last);
    }

    public static String count(long number, String noun) {
        return String.format(Locale.ROOT, "%,d %s", number, number == 1 ? noun : plural(noun));
    }

    public static String plural(String noun) {
        return noun.endsWith("ty") ? noun.substring(0, noun.length() - 1) + "ies" : noun + "s";
    }

    /** A sentence, with a space before it, that offers the nearest of some names; empty if there are none. */
    public static String nearest(String typed, Stream<String> names) {
        String wanted = fold(typed);
        List<String> best = names.distinct()
                .map(name -> Map.entry(name, distance(wanted, fold(name))))
                .sorted(Map.Entry.comparingByValue())
                .limit(SUGGESTIONS)
                .map(entry -> "\"" + entry.getKey() + "\"")
                .collect(Collectors.toList());
        return best.isEmpty() ? "" : " The nearest names are " + String.join(", ", best) + ".";
    }

    /** Levenshtein's distance; a name that contains what was typed is as near as one slip. */
    private static int distance(String typed, String name) {
        if (name.contains(typed)) {
            return name.equals(typed) ? 0 : 1;
        }
        int[] row = IntStream.rangeClosed(0, Math.min(name.length(), LONGEST_COMPARED))
                .toArray();
        for (int i = 0; i < Math.min(typed.length(), LONGEST_COMPARED); i++) {
            int diagonal = row[0]++;
            for (int j = 1; j < row.length; j++) {
                int replaced = diagonal + (typed.charAt(i) == name.charAt(j - 1) ? 0 : 1);
                diagonal = row[j];
                row[j] = Math.min(replaced, Math.min(row[j], row[j - 1]) + 1);
            }
        }
        return row[row.length - 1];
    }

    /** The first few, in quotes. */
    public static String some(Collection<String> names) {
        return names.stream()
                        .limit(LISTED)
                        .map(name -> "\""
                                + (name.length() > LONGEST_COMPARED ? name.substring(0, LONGEST_COMPARED) + "…" : name)
                                + "\"")
                        .collect(Collectors.joining(", "))
                + (names.size() > LISTED ? " and " + (names.size() - LISTED) + " more" : "");
    }
}
