package org.gephi.plugins.interdiction.files.common;

import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The words with which R, pandas, spreadsheets and databases write that there is no value. */
public final class Missing {
    private static final int LONGEST = 7;
    private static final Set<String> WORDS = Set.of(
            "NA", "<NA>", "N/A", "n/a", "#N/A", "#NV", "NaN", "nan", "NAN", "NULL", "null", "(null)", "None", "\\N",
            "#REF!", "#VALUE!", "#DIV/0!", "#NAME?");

    private Missing() {}

    public static boolean is(String text) {
        return text.length() <= LONGEST && WORDS.contains(text);
    }

    /** Also for null, and for a number that is none. */
    public static boolean isCell(@Nullable Object cell) {
        return cell == null
                || (cell instanceof String
                        ? is((String) cell)
                        : cell instanceof Number && Double.isNaN(((Number) cell).doubleValue()));
    }
}
