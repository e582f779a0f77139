package org.gephi.plugins.interdiction.files.map;

import java.io.BufferedInputStream;
import java.io.DataInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gephi.plugins.interdiction.core.algorithms.IntList;
import org.gephi.plugins.interdiction.files.common.InputException;
import org.gephi.plugins.interdiction.files.common.Markup;
import org.gephi.plugins.interdiction.files.sheet.Sheet;
import org.gephi.plugins.interdiction.files.source.Bytes;
import org.gephi.plugins.interdiction.files.source.Progress;

/** Reads the dBASE table of a shapefile. */
final class DbfReader {
    private static final int BLOCK = 32;
    private static final int END_OF_FIELDS = 0x0D;
    private static final int LANGUAGE = 29;
    private static final int WESTERN = 0x57;
    /** The commoner language drivers, for a file with no .cpg. */
    private static final Map<Integer, String> CODE_PAGES = Map.ofEntries(
            Map.entry(0x01, "437"),
            Map.entry(0x02, "850"),
            Map.entry(0x03, "1252"),
            Map.entry(0x13, "932"),
            Map.entry(0x26, "866"),
            Map.entry(0x4D, "936"),
            Map.entry(0x4E, "949"),
            Map.entry(0x4F, "950"),
            Map.entry(0x64, "852"),
            Map.entry(0x65, "866"),
            Map.entry(0x7D, "1255"),
            Map.entry(0x7E, "1256"),
            Map.entry(0xC8, "1250"),
            Map.entry(0xC9, "1251"),
            Map.entry(0xCA, "1254"),
            Map.entry(0xCB, "1253"));

    final Sheet sheet = new Sheet();
    final BitSet deleted = new BitSet();
    private final IntList widths = new IntList();
    private final StringBuilder types = new StringBuilder();
    private Optional<Charset> charset;
    private boolean guessed;
    /** Programs write that mark whatever the encoding, so UTF-8 is tried first. */
    private boolean isWestern;

    DbfReader(Bytes file, Optional<Charset> given, Consumer<String> warnings) throws IOException {
        charset = given;
        try (DataInputStream in = new DataInputStream(new BufferedInputStream(file.open(Progress.NONE)))) {
            ByteBuffer head = ByteBuffer.allocate(BLOCK).order(ByteOrder.LITTLE_ENDIAN);
            in.readFully(head.array());
            charset = given.or(() -> charsetNamed(CODE_PAGES.getOrDefault(head.get(LANGUAGE) & 0xFF, "")));
            isWestern = head.get(LANGUAGE) == WESTERN;
            byte[] fields = new byte[Math.max(0, head.getChar(8) - BLOCK)];
            in.readFully(fields);
            for (int at = 0; at + BLOCK <= fields.length && fields[at] != END_OF_FIELDS; at += BLOCK) {
                declare(fields, at);
            }
            byte[] record = new byte[head.getChar(10)];
            if (record.length <= Arrays.stream(widths.toArray()).sum()) {
                throw new EOFException();
            }
            for (int row = 0; row < head.getInt(4); row++) {
                in.readFully(record);
                addRow(record);
            }
        } catch (EOFException e) {
            throw new InputException(file.name + " is damaged, or cut short. Get it again.");
        }
        if (guessed && !isWestern) {
            warnings.accept(file.name
                    + " names no encoding and is not UTF-8, and was read as windows-1252."
                    + " If names look wrong, give --encoding.");
        }
    }

    /** As a .cpg file names it. */
    static Optional<Charset> charsetNamed(String text) {
        String name = text.replaceFirst("(?i)^(ansi|oem|cp) ?(?=\\d)", "")
                .replace("65001", "UTF-8")
                .replaceFirst("^8859-?", "ISO-8859-");
        return Stream.of("windows-" + name, "cp" + name, name)
                .filter(own -> own.matches("[A-Za-z0-9][\\w.-]*") && Charset.isSupported(own))
                .map(Charset::forName)
                .findFirst();
    }

    private void declare(byte[] fields, int at) {
        char type = (char) fields[at + 11];
        int end = IntStream.range(at, at + 11)
                .filter(i -> fields[i] == 0)
                .findFirst()
                .orElse(at + 11);
        types.append(type);
        widths.add(fields[at + 16] & 0xFF);
        sheet.addField(
                text(fields, at, end),
                type == 'L'
                        ? Boolean.class
                        : type != 'N' && type != 'F' ? String.class : fields[at + 17] == 0 ? Long.class : Double.class,
                "");
    }

    private void addRow(byte[] record) {
        int row = sheet.addRow("");
        deleted.set(row, record[0] == '*');
        int at = 1;
        for (int column = 0; column < widths.size(); column++) {
            String cell = text(record, at, at + widths.get(column));
            at += widths.get(column);
            sheet.fields.get(column).set(row, cell.isEmpty() ? cell : value(types.charAt(column), cell));
        }
    }

    /** An empty number is all stars, and an empty date all zeros. */
    private static String value(char type, String cell) {
        switch (type) {
            case 'L':
                return "TtYy".contains(cell) ? "true" : "FfNn".contains(cell) ? "false" : "";
            case 'D':
                return cell.matches("0+") ? "" : cell.replaceFirst("^(\\d{4})(\\d\\d)(\\d\\d)$", "$1-$2-$3");
            case 'N':
            case 'F':
                int end = cell.length();
                while (cell.indexOf('.') >= 0
                        && cell.indexOf('e') < 0
                        && cell.indexOf('E') < 0
                        && end > 1
                        && cell.charAt(end - 1) == '0'
                        && cell.charAt(end - 2) != '.') {
                    end--;
                }
                return cell.startsWith("*") ? "" : cell.substring(0, end);
            default:
                return cell;
        }
    }

    private String text(byte[] bytes, int from, int to) {
        int end = to;
        while (end > from && (bytes[end - 1] == ' ' || bytes[end - 1] == 0)) {
            end--;
        }
        String text = new String(bytes, from, end - from, charset.orElse(StandardCharsets.UTF_8));
        if (charset.isEmpty() && text.indexOf('\uFFFD') >= 0) {
            guessed = true;
            text = new String(bytes, from, end - from, Charset.forName("windows-1252"));
        }
        return Markup.withoutControls(text).trim();
    }
}
