package org.gephi.plugins.interdiction.files.input;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.io.Writer;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.gephi.plugins.interdiction.files.common.InputException;

/** A file and its encoding: by its byte-order mark, by its XML declaration, or UTF-8 if it is that. */
final class TextFile {
    private static final Pattern DECLARATION = Pattern.compile("^<\\?xml[^>]*encoding\\s*=\\s*[\"']([A-Za-z][\\w.-]*)");
    private static final Charset WINDOWS = Charset.forName("windows-1252");

    private final Path path;
    private final Charset charset;

    TextFile(Path path, ReadOptions options, Consumer<String> warnings) throws IOException {
        this.path = path;
        Limits.checkFile(path);
        String start;
        try (InputStream in = Files.newInputStream(path)) {
            start = new String(in.readNBytes(200), StandardCharsets.ISO_8859_1);
        }
        if (start.startsWith("PK\3\4") || start.startsWith("\u001f\u008b")) {
            throw new InputException(path + " is a compressed file or a workbook. Unpack it, or save it as CSV.");
        }
        Charset stated = marked(start)
                .or(() -> Optional.ofNullable(options.encoding))
                .or(() -> declared(start))
                .orElse(null);
        if (decodes(Objects.requireNonNullElse(stated, StandardCharsets.UTF_8))) {
            charset = Objects.requireNonNullElse(stated, StandardCharsets.UTF_8);
        } else if (stated == null && decodes(WINDOWS)) {
            charset = WINDOWS;
            warnings.accept(
                    path + " is not UTF-8, and was read as windows-1252. If names look wrong, give --encoding.");
        } else {
            throw new InputException(
                    path + " is not valid " + Objects.requireNonNullElse(stated, StandardCharsets.UTF_8)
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
        try (Reader reader = Files.newBufferedReader(path, candidate)) {
            reader.transferTo(Writer.nullWriter());
            return true;
        } catch (CharacterCodingException e) {
            return false;
        }
    }

    /** Past the byte-order mark. */
    BufferedReader open() throws IOException {
        BufferedReader reader = Files.newBufferedReader(path, charset);
        reader.mark(1);
        if (reader.read() != 0xFEFF) {
            reader.reset();
        }
        return reader;
    }

    boolean endsWithLineBreak() throws IOException {
        try (FileChannel channel = FileChannel.open(path)) {
            ByteBuffer end = ByteBuffer.allocate(4);
            channel.read(end, Math.max(0, channel.size() - end.capacity()));
            return new String(end.array(), StandardCharsets.ISO_8859_1).matches("(?s).*[\\r\\n]\0*");
        }
    }

    Path path() {
        return path;
    }

    InputException error(long line, String message) {
        return new InputException(path + ", line " + line + ": " + message);
    }
}
