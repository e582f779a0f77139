package org.gephi.plugins.interdiction.files.table;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.gephi.plugins.interdiction.core.numbers.Decimals;
import org.gephi.plugins.interdiction.files.common.InputException;
import org.gephi.plugins.interdiction.files.common.NumberStyle;
import org.gephi.plugins.interdiction.files.sheet.Field;
import org.gephi.plugins.interdiction.files.sheet.Sheet;
import org.gephi.plugins.interdiction.files.source.ReadOptions;

/** Decides for each column of a CSV file whether 1.234 and 1,234 are small or large, and refuses to guess. */
final class DecimalMarks {
    private DecimalMarks() {}

    /** A column's own cells decide; failing that, the file's other columns. */
    static void settle(Sheet sheet, CsvTable table, ReadOptions options) {
        NumberStyle chosen = options.decimalMark;
        // Our own results always have a decimal point, and tell nothing of the user's columns.
        Set<String> ours =
                options.knownTypes.apply(title -> sheet.find(title).isPresent()).keySet();
        List<Field> fields = sheet.fields.stream()
                .filter(field -> !ours.contains(field.title))
                .collect(Collectors.toList());
        Set<NumberStyle> seen = EnumSet.noneOf(NumberStyle.class);
        List<Field> open = new ArrayList<>();
        for (Field field : fields) {
            Optional<NumberStyle> own = Optional.ofNullable(chosen).or(() -> NumberStyle.revealedBy(field.filled()));
            field.style = own.orElse(NumberStyle.POINT);
            if (own.isEmpty()) {
                open.add(field);
            } else if (!seen.contains(field.style) && field.isNumeric()) {
                seen.add(field.style);
            }
        }
        for (Field field : open) {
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
                        table.file().name + ": in the column \"" + field.title + "\", " + doubtful.get()
                                + " could be " + Decimals.format(NumberStyle.POINT.parse(doubtful.get())) + " or "
                                + Decimals.format(NumberStyle.COMMA.parse(doubtful.get()))
                                + ". Say which decimal mark the file uses.",
                        "--decimal-mark");
            }
        }
        fields.stream()
                .filter(field ->
                        (field.style == NumberStyle.COMMA || field.filled().anyMatch(cell -> cell.contains(",")))
                                && field.isMostlyNumeric())
                .forEach(Field::normalise);
    }
}
