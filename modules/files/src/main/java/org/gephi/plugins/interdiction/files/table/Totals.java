package org.gephi.plugins.interdiction.files.table;

import java.util.regex.Pattern;

/** Rows and columns that add the others up, as spreadsheets and pandas write them. */
final class Totals {
    private static final Pattern WORD = Pattern.compile(
            "(?iu)((grand|row|col|column)[ _]?)?(all|totals?|totale|totaal|sum|summe|suma|soma|somme|gesamt(ergebnis)?|"
                    + "insgesamt|total (général|general|geral)|razem|ogółem|celkem|итого|всего|合计|总计|合計|総計|Σ|∑):?");

    private Totals() {}

    static boolean isName(String cell) {
        return WORD.matcher(cell).matches();
    }

    /** Whether a row of a list is one: it names no second end. */
    static boolean isRow(String from, String to) {
        return (to.isEmpty() || to.equals(from)) ? isName(from) : from.isEmpty() && isName(to);
    }
}
