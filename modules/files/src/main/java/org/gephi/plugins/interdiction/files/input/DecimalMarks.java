package org.gephi.plugins.interdiction.files.input;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.gephi.plugins.interdiction.core.numbers.Decimals;
import org.gephi.plugins.interdiction.files.common.InputException;
import org.gephi.plugins.interdiction.files.common.NumberStyle;
import org.jspecify.annotations.Nullable;

/** Decides for each column of a CSV file whether 1.234 and 1,234 are small or large, and refuses to guess. */
final class DecimalMarks {
    private DecimalMarks() {}

    /** A column's own cells decide; failing that, the file's other columns. */
    static void settle(Sheet sheet, CsvTable table, @Nullable NumberStyle chosen) {
        Set<NumberStyle> seen = EnumSet.noneOf(NumberStyle.class);
        List<Sheet.Field> open = new ArrayList<>();
        for (Sheet.Field field : sheet.fields) {
            Optional<NumberStyle> own = Optional.ofNullable(chosen).or(() -> NumberStyle.revealedBy(field.filled()));
            field.style = own.orElse(NumberStyle.POINT);
            if (own.isEmpty()) {
                open.add(field);
            } else if (field.isNumeric()) {
                seen.add(field.style);
            }
        }
        for (Sheet.Field field : open) {
            if (seen.size() == 1) {
                field.style = seen.iterator().next();
                continue;
            }
            // Where semicolons separate the cells, a point may well group thousands.
            Optional<String> doubtful = field.filled()
                    .filter(cell -> cell.contains(",") || (table.separator() == ';' && cell.contains(".")))
                    .findFirst();
            if (doubtful.isPresent() && field.isMostlyNumeric()) {
                throw new InputException(
                        table.file().path() + ": in the column \"" + field.title + "\", " + doubtful.get()
                                + " could be " + Decimals.format(NumberStyle.POINT.parse(doubtful.get())) + " or "
                                + Decimals.format(NumberStyle.COMMA.parse(doubtful.get()))
                                + ". Say which decimal mark the file uses.",
                        "--decimal-mark");
            }
        }
        sheet.fields.stream()
                .filter(field ->
                        (field.style == NumberStyle.COMMA || field.filled().anyMatch(cell -> cell.contains(",")))
                                && field.isMostlyNumeric())
                .forEach(Sheet.Field::normalise);
    }
}
