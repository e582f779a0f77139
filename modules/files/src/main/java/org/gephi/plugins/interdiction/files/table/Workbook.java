package org.gephi.plugins.interdiction.files.table;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.csv.CSVFormat;
import org.gephi.io.importer.plugin.file.spreadsheet.ImporterSpreadsheetExcel;
import org.gephi.io.importer.plugin.file.spreadsheet.sheet.ErrorSheet;
import org.gephi.io.importer.plugin.file.spreadsheet.sheet.SheetParser;
import org.gephi.io.importer.plugin.file.spreadsheet.sheet.SheetRow;
import org.gephi.plugins.interdiction.files.common.InputException;
import org.gephi.plugins.interdiction.files.common.TemporaryFiles;
import org.gephi.plugins.interdiction.files.source.Archives;
import org.gephi.plugins.interdiction.files.source.Bytes;
import org.gephi.plugins.interdiction.files.source.Progress;
import org.gephi.plugins.interdiction.files.source.Relations;
import org.gephi.plugins.interdiction.files.source.TextFile;

/** The sheets of an Excel workbook, each as the text of a CSV file. */
public final class Workbook {
    private Workbook() {}

    public static boolean is(Bytes file) throws IOException {
        return Archives.isZip(file) || file.start().startsWith("\u00d0\u00cf\u0011\u00e0");
    }

    /** There is one at least. */
    static List<TextFile> sheets(Bytes file, Progress progress, Consumer<String> warnings) throws IOException {
        Map<String, String> sheets = file.asFile(path -> Archives.isZip(file)
                ? new Xlsx(path, file.name, progress.part(0, 0)).read()
                : readBinary(path, file.name, warnings));
        List<TextFile> tables = new ArrayList<>();
        for (Map.Entry<String, String> sheet : sheets.entrySet()) {
            if (!sheet.getValue().isBlank()) {
                tables.add(TextFile.ofSheet(file.name, sheet.getKey(), sheet.getValue(), progress));
            }
        }
        InputException.require(
                !tables.isEmpty(),
                file.name
                        + " has no sheet that can be read. If it is locked with a password, save a copy without one.");
        return tables;
    }

    static List<String> namesOf(List<TextFile> sheets) {
        return sheets.stream().map(table -> table.sheet).collect(Collectors.toList());
    }

    static TextFile pick(List<TextFile> sheets, String name, String file, String option) {
        return sheets.get(sheets.size() == 1 ? 0 : Relations.pick(namesOf(sheets), name, file, option));
    }

    /** Only Gephi's importer reads the old format, and it gives cells as they are shown. */
    private static Map<String, String> readBinary(Path path, String name, Consumer<String> warnings)
            throws IOException {
        warnings.accept(name
                + " is in Excel's old format, whose numbers are read as they are shown, and may"
                + " be rounded. Save it as .xlsx to keep every digit.");
        // The importer opens a workbook for writing in order to list its sheets.
        Path copy = TemporaryFiles.create(".xls");
        try {
            Files.write(copy, Files.readAllBytes(path));
            ImporterSpreadsheetExcel importer = new ImporterSpreadsheetExcel();
            importer.setFile(copy.toFile());
            Map<String, String> sheets = new LinkedHashMap<>();
            String[] names = importer.getAvailableSheetNames();
            for (int i = 0; i < names.length; i++) {
                importer.setSheetIndex(i);
                StringBuilder text = new StringBuilder();
                try (SheetParser parser = importer.createParserWithoutHeaders()) {
                    for (SheetRow row : parser instanceof ErrorSheet ? List.<SheetRow>of() : parser) {
                        CSVFormat.DEFAULT.printRecord(
                                text,
                                IntStream.range(0, row.size())
                                        .mapToObj(row::get)
                                        .toArray());
                    }
                }
                sheets.put(names[i], text.toString());
            }
            return sheets;
        } catch (RuntimeException e) {
            throw new InputException(name + " is not a workbook that Gephi can read. Save it as .xlsx or CSV.");
        } finally {
            TemporaryFiles.delete(copy);
        }
    }
}
