package org.gephi.plugins.interdiction.files.format;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Splits the lines of Pajek's and UCINET's files. */
final class Words {
    private static final Pattern WORD = Pattern.compile("\"([^\"]*)\"|\\S+");
    private static final Pattern ITEM = Pattern.compile("\"([^\"]*)\"|[^\\s,]+");

    private Words() {}

    /** At spaces that are not in quotes. */
    static List<String> of(String line) {
        return split(WORD, line);
    }

    /** At commas too. */
    static List<String> itemsOf(String line) {
        return split(ITEM, line);
    }

    private static List<String> split(Pattern word, String line) {
        return word.matcher(line)
                .results()
                .map(found -> found.group(found.group(1) == null ? 0 : 1))
                .collect(Collectors.toList());
    }
}
