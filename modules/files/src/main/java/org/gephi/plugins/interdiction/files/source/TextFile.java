package org.gephi.plugins.interdiction.files.source;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.ObjLongConsumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.gephi.plugins.interdiction.files.common.InputException;
import org.gephi.plugins.interdiction.files.common.NumberStyle;
import org.jspecify.annotations.Nullable;

/** A file and its encoding: by its byte-order mark, by its XML declaration, or UTF-8 if it is that. */
public final class TextFile {
    private static final Pattern DECLARATION = Pattern.compile("^<\\?xml[^>]*encoding\\s*=\\s*[\"']([A-Za-z][\\w.-]*)");
    private static final Charset WINDOWS = Charset.forName("windows-1252");

    private static final int SHORTEST_ROW = 4;

    public final Bytes bytes;
    public final String name;

    /** Its name in a workbook; empty for a file of its own. */
    public final String sheet;

    private final Charset charset;
    private final Progress progress;
    private boolean endsWithLineBreak;
    private boolean hasQuotes;

    /** The progress is that of each pass that {@link #open} starts. */
    public TextFile(Bytes bytes, @Nullable Charset encoding, Progress progress, Consumer<String> warnings)
            throws IOException {
        this(bytes, "", encoding, progress, warnings);
    }

    public static TextFile ofSheet(String workbook, String sheet, String text, Progress progress) throws IOException {
        Bytes bytes = Bytes.of(workbook + " (sheet " + sheet + ")", text.getBytes(StandardCharsets.UTF_8));
        return new TextFile(bytes, sheet, StandardCharsets.UTF_8, progress, warning -> {});
    }

    private TextFile(
            Bytes bytes, String sheet, @Nullable Charset encoding, Progress progress, Consumer<String> warnings)
            throws IOException {
        this.bytes = bytes;
        this.sheet = sheet;
        this.progress = progress;
        name = bytes.name;
        String start = bytes.start();
        InputException.require(
                !start.startsWith("PK\3\4") && !start.startsWith("\u001f\u008b"),
                name + " is a workbook, or is packed twice. Unpack it, or save it as CSV.");
        Charset stated = marked(start)
                .or(() -> Optional.ofNullable(encoding))
                .or(() -> declared(start))
                .orElse(null);
        if (decodes(Objects.requireNonNullElse(stated, StandardCharsets.UTF_8))) {
            charset = Objects.requireNonNullElse(stated, StandardCharsets.UTF_8);
        } else if (stated == null && decodes(WINDOWS)) {
            charset = WINDOWS;
            warnings.accept(
                    name + " is not UTF-8, and was read as windows-1252. If names look wrong, give --encoding.");
        } else {
            throw new InputException(
                    name + " is not valid " + Objects.requireNonNullElse(stated, StandardCharsets.UTF_8)
                            + " text. If it is not damaged or cut short, name its encoding.",
                    "--encoding");
        }
    }

    private static Optional<Charset> marked(String start) {
        if (start.startsWith("\u00ff\u00fe\0\0") || start.startsWith("\0\0\u00fe\u00ff")) {
            return Optional.of(Charset.forName("UTF-32"));
        } else if (start.startsWith("\u00ff\u00fe") || start.startsWith("\u00fe\u00ff")) {
            return Optional.of(StandardCharsets.UTF_16);
        } else if (start.startsWith("\u00ef\u00bb\u00bf")) {
            return Optional.of(StandardCharsets.UTF_8);
        }
        int zero = start.indexOf(0);
        // One stray zero does not make it UTF-16.
        return 8 * start.chars().filter(c -> c == 0).count() < start.length()
                ? Optional.empty()
                : Optional.of(zero % 2 == 0 ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_16LE);
    }

    /** A declaration that can be read as ASCII is not in UTF-16, whatever it says. */
    private static Optional<Charset> declared(String start) {
        Matcher matcher = DECLARATION.matcher(start);
        boolean usable = matcher.find()
                && Charset.isSupported(matcher.group(1))
                && !matcher.group(1).toUpperCase(Locale.ROOT).startsWith("UTF");
        return usable ? Optional.of(Charset.forName(matcher.group(1))) : Optional.empty();
    }

    private boolean decodes(Charset candidate) throws IOException {
        try (Reader reader = new InputStreamReader(bytes.open(progress.part(0, 0)), candidate.newDecoder())) {
            char[] buffer = new char[1 << 16];
            for (int read = reader.read(buffer); read > 0; read = reader.read(buffer)) {
                hasQuotes = hasQuotes || new String(buffer, 0, read).indexOf('"') >= 0;
                endsWithLineBreak = buffer[read - 1] == '\n' || buffer[read - 1] == '\r';
            }
            return true;
        } catch (CharacterCodingException e) {
            return false;
        }
    }

    /** For the pass that does the reading. It starts past the byte-order mark. */
    public BufferedReader open() throws IOException {
        return open(progress);
    }

    /** For a look that does not count as progress. */
    public BufferedReader peek() throws IOException {
        return open(progress.part(0, 0));
    }

    private BufferedReader open(Progress pass) throws IOException {
        BufferedReader reader = new BufferedReader(new InputStreamReader(bytes.open(pass), charset));
        reader.mark(1);
        if (reader.read() != 0xFEFF) {
            reader.reset();
        }
        return reader;
    }

    /** The first lines, or as many as there are. */
    public List<String> firstLines(int count) throws IOException {
        try (BufferedReader reader = peek()) {
            return reader.lines().limit(count).collect(Collectors.toList());
        }
    }

    /** Gives each line, trimmed, with its number. An input error gets that number. */
    public void forEachLine(ObjLongConsumer<String> action) throws IOException {
        long number = 0;
        try (BufferedReader reader = open()) {
            for (String line = reader.readLine(); line != null; line = reader.readLine()) {
                action.accept(NumberStyle.trim(line), ++number);
            }
        } catch (InputException e) {
            throw error(number, e.getMessage());
        }
    }

    /** Refuses a table with too many rows at once, where reading it would end with advice to allow more memory. */
    public void checkRowCount() throws IOException {
        if (bytes.size > (long) SHORTEST_ROW * Limits.MAX_EDGES) {
            try (BufferedReader reader = peek()) {
                long rows = reader.lines()
                        .filter(line -> !line.isBlank() && "#%~".indexOf(line.charAt(0)) < 0)
                        .limit(Limits.MAX_EDGES + 2L)
                        .count();
                // One may be the header.
                Limits.checkCount((int) rows - 1);
            }
        }
    }

    public boolean hasQuotes() {
        return hasQuotes;
    }

    public boolean endsWithLineBreak() {
        return endsWithLineBreak;
    }

    public InputException error(long line, String message) {
        return new InputException(name + ", line " + line + ": " + message);
    }
}
