package org.gephi.plugins.interdiction.files.table;

import java.io.IOException;
import java.io.Reader;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import javax.xml.stream.XMLStreamReader;
import org.gephi.plugins.interdiction.core.numbers.Decimals;
import org.gephi.plugins.interdiction.files.common.InputException;
import org.gephi.plugins.interdiction.files.common.NumberStyle;
import org.gephi.plugins.interdiction.files.source.Archives;
import org.gephi.plugins.interdiction.files.source.Bytes;
import org.gephi.plugins.interdiction.files.source.Limits;
import org.gephi.plugins.interdiction.files.source.Progress;
import org.gephi.plugins.interdiction.files.source.SafeXml;
import org.gephi.plugins.interdiction.files.source.TextFile;

/**
 * Reads the values that a workbook stores. Gephi's importer reads what it shows: rounded numbers, and formulas. Gephi
 * ships Apache POI, but in 0.10 and 0.11 keeps it private to its own module, and a copy would add 13 MiB to the NBM.
 */
final class Xlsx {
    private static final int MAX_ROWS = 1 << 20;
    private static final Pattern REFERENCE = Pattern.compile("([A-Z]{1,3})\\d*");
    private static final Set<String> BUILT_IN_DATES = Set.of("14", "15", "16", "17", "22");
    private static final Pattern LITERALS = Pattern.compile("\"[^\"]*\"|\\[[^]]*]|\\\\.");
    private static final double LAST_DAY = 2_958_465;
    private static final int SECONDS_A_DAY = 86_400;

    private final Path zip;
    private final String name;
    private final Progress progress;
    private final List<String> strings = new ArrayList<>();
    private final Set<String> dateStyles = new HashSet<>();
    private final StringBuilder value = new StringBuilder();
    private LocalDateTime dayZero = LocalDateTime.of(1899, 12, 30, 0, 0);
    private long unpacked;
    private boolean inValue;
    private boolean inReading;
    private boolean hasDecimalCommas;

    // The sheet and the cell that are being read.
    private final StringBuilder csv = new StringBuilder();
    private int row;
    private int column;
    private int commas;
    private String type = "";
    private String style = "";

    Xlsx(Path zip, String name, Progress progress) {
        this.zip = zip;
        this.name = name;
        this.progress = progress;
    }

    /** The sheets that are not hidden, by name, as CSV. */
    Map<String, String> read() throws IOException {
        List<String> entries = Archives.entries(zip, name);
        InputException.require(
                entries.contains("xl/workbook.xml"),
                name + " is not an Excel workbook, or is packed twice. Save it as .xlsx or CSV.");
        Map<String, String> targets = new HashMap<>();
        walk("xl/_rels/workbook.xml.rels", (xml, depth) -> {
            if (starts(xml, "Relationship")) {
                String target = SafeXml.attribute(xml, "Target");
                targets.put(
                        SafeXml.attribute(xml, "Id"), target.startsWith("/") ? target.substring(1) : "xl/" + target);
            }
        });
        Map<String, String> sheets = new LinkedHashMap<>();
        walk("xl/workbook.xml", (xml, depth) -> {
            if (starts(xml, "sheet") && !SafeXml.attribute(xml, "state").endsWith("idden")) {
                sheets.put(SafeXml.attribute(xml, "name"), targets.getOrDefault(SafeXml.attribute(xml, "id"), ""));
            } else if (starts(xml, "workbookPr")
                    && SafeXml.attribute(xml, "date1904").matches("1|true")) {
                dayZero = LocalDateTime.of(1904, 1, 1, 0, 0);
            }
        });
        for (String entry : entries) {
            if (entry.equalsIgnoreCase("xl/sharedStrings.xml")) {
                walk(entry, (xml, depth) -> visitString(xml));
            } else if (entry.equals("xl/styles.xml")) {
                readStyles(entry);
            }
        }
        for (Map.Entry<String, String> sheet : sheets.entrySet()) {
            csv.setLength(0);
            row = 1;
            walk(sheet.getValue(), (xml, depth) -> visitSheet(xml));
            sheet.setValue(csv.toString());
        }
        return sheets;
    }

    private void walk(String entry, SafeXml.Visitor visitor) throws IOException {
        Bytes part = Archives.entry(zip, name, entry, progress);
        unpacked += part.size;
        Limits.checkSize(name, unpacked);
        try (Reader reader = new TextFile(part, null, progress, warning -> {}).open()) {
            SafeXml.walk(reader, part.name, false, visitor);
        }
    }

    private static boolean starts(XMLStreamReader xml, String element) {
        return xml.isStartElement() && xml.getLocalName().equals(element);
    }

    private static boolean ends(XMLStreamReader xml, String element) {
        return xml.isEndElement() && xml.getLocalName().equals(element);
    }

    /** A date is a number in a style that shows days or years. A length of time stays a number. */
    private void readStyles(String entry) throws IOException {
        Set<String> dates = new HashSet<>(BUILT_IN_DATES);
        List<String> formats = new ArrayList<>();
        walk(entry, (xml, depth) -> {
            if (starts(xml, "numFmt")
                    && LITERALS.matcher(SafeXml.attribute(xml, "formatCode"))
                            .replaceAll("")
                            .matches("(?is).*[dy].*")) {
                dates.add(SafeXml.attribute(xml, "numFmtId"));
            } else if (starts(xml, "cellXfs")) {
                formats.clear();
            } else if (starts(xml, "xf")) {
                formats.add(SafeXml.attribute(xml, "numFmtId"));
            }
        });
        IntStream.range(0, formats.size())
                .filter(i -> dates.contains(formats.get(i)))
                .forEach(i -> dateStyles.add(String.valueOf(i)));
    }

    /** Collects text, but not the phonetic reading that Japanese has beside it. */
    private void collect(XMLStreamReader xml) {
        if (xml.hasName()) {
            inReading = xml.getLocalName().equals("rPh") ? xml.isStartElement() : inReading;
            inValue = !inReading && (starts(xml, "t") || starts(xml, "v"));
        } else if (inValue && xml.isCharacters()) {
            value.append(xml.getText());
        }
    }

    private void visitString(XMLStreamReader xml) {
        collect(xml);
        if (ends(xml, "si")) {
            strings.add(value.toString());
            hasDecimalCommas |= value.indexOf(",") >= 0 && NumberStyle.isNumber(value.toString());
            value.setLength(0);
        }
    }

    private void visitSheet(XMLStreamReader xml) {
        collect(xml);
        if (starts(xml, "row")) {
            // Lines keep the numbers of their rows, for the messages.
            for (double wanted = Math.min(MAX_ROWS, NumberStyle.POINT.parse(SafeXml.attribute(xml, "r")));
                    row < wanted;
                    row++) {
                csv.append('\n');
            }
            column = -1;
            commas = 0;
        } else if (ends(xml, "row")) {
            csv.append('\n');
            Limits.checkCount(row++);
        } else if (starts(xml, "c")) {
            Matcher reference = REFERENCE.matcher(SafeXml.attribute(xml, "r"));
            column = Math.max(
                    column + 1,
                    reference.matches()
                            ? reference.group(1).chars().reduce(0, (sum, letter) -> 26 * sum + letter - 'A' + 1) - 1
                            : 0);
            type = SafeXml.attribute(xml, "t");
            style = SafeXml.attribute(xml, "s");
            value.setLength(0);
        } else if (ends(xml, "c") && value.length() > 0) {
            csv.append(",".repeat(Math.max(0, column - commas)))
                    .append('"')
                    .append(cell(value.toString()).replace("\"", "\"\""))
                    .append('"');
            commas = column;
        }
    }

    private String cell(String stored) {
        double number = NumberStyle.POINT.parse(stored);
        if (type.equals("s")) {
            InputException.require(
                    number >= 0 && number < strings.size(), "A cell's text is missing. Save the workbook again.");
            return strings.get((int) number);
        } else if (type.equals("b")) {
            return String.valueOf(number != 0);
        } else if (!(type.isEmpty() || type.equals("n")) || !Double.isFinite(number) || stored.matches("-?\\d{16,}")) {
            return stored;
        } else if (dateStyles.contains(style) && number >= 0 && number <= LAST_DAY) {
            return dayZero.plusSeconds(Math.round(number * SECONDS_A_DAY))
                    .toString()
                    .replaceFirst("T00:00$", "");
        }
        // Beside text with decimal commas, 1.234 could be taken for thousands.
        String plain = Decimals.format(number);
        return hasDecimalCommas && plain.matches("-?[1-9]\\d{0,2}\\.\\d{3}") ? plain + "0" : plain;
    }
}
