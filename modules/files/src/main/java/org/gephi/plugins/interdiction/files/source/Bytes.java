package org.gephi.plugins.interdiction.files.source;

import java.io.ByteArrayInputStream;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.gephi.plugins.interdiction.files.common.TemporaryFiles;

/** What a file holds, or a file inside it. It can be read any number of times. */
public final class Bytes {
    /** For messages. */
    public final String name;

    public final long size;
    private final String fileName;
    private final Opener opener;

    /** Where it is on the disk, if it is there as it stands. */
    private final Optional<Path> path;

    private final Siblings siblings;

    /** Finds the file of the same name with another ending. */
    @FunctionalInterface
    interface Siblings {
        Optional<Bytes> find(String extension) throws IOException;
    }

    /** Starts from the beginning. */
    @FunctionalInterface
    interface Opener {
        InputStream open() throws IOException;
    }

    /** Makes something of a file on the disk. */
    @FunctionalInterface
    public interface FileUser<T> {
        T use(Path file) throws IOException;
    }

    Bytes(String name, String fileName, long size, Opener opener, Optional<Path> path, Siblings siblings) {
        this.siblings = siblings;
        this.name = name;
        this.fileName = fileName;
        this.size = size;
        this.opener = opener;
        this.path = path;
    }

    public static Bytes of(Path file) throws IOException {
        Limits.checkFile(file);
        return new Bytes(
                file.toString(),
                String.valueOf(file.getFileName()),
                Files.size(file),
                () -> Files.newInputStream(file),
                Optional.of(file),
                extension -> beside(file, extension));
    }

    public static Bytes of(String name, byte[] content) {
        return new Bytes(
                name,
                "",
                content.length,
                () -> new ByteArrayInputStream(content),
                Optional.empty(),
                extension -> Optional.empty());
    }

    private static Optional<Bytes> beside(Path file, String extension) throws IOException {
        for (String ending : List.of(extension, extension.toUpperCase(Locale.ROOT))) {
            Path other = file.resolveSibling(withExtension(String.valueOf(file.getFileName()), ending));
            if (Files.isRegularFile(other) && Files.size(other) > 0) {
                return Optional.of(of(other));
            }
        }
        return Optional.empty();
    }

    static String withExtension(String name, String extension) {
        return name.substring(0, name.lastIndexOf('.') + 1) + extension;
    }

    /** The file of the same name with another ending, in the same folder or archive. */
    public Optional<Bytes> sibling(String extension) throws IOException {
        return siblings.find(extension);
    }

    public String fileName() {
        return fileName;
    }

    /** In lower case, without the dot. */
    public String extension() {
        return fileName.contains(".")
                ? fileName.substring(fileName.lastIndexOf('.') + 1).toLowerCase(Locale.ROOT)
                : "";
    }

    public Optional<Path> path() {
        return path;
    }

    /** The first bytes, one character each. */
    public String start() throws IOException {
        try (InputStream in = opener.open()) {
            return new String(in.readNBytes(200), StandardCharsets.ISO_8859_1);
        }
    }

    /** For what cannot be read as a stream. */
    public <T> T asFile(FileUser<T> user) throws IOException {
        if (path.isPresent()) {
            return user.use(path.get());
        }
        Path copy = TemporaryFiles.create(".tmp");
        try (InputStream in = opener.open();
                OutputStream out = Files.newOutputStream(copy)) {
            in.transferTo(out);
            out.flush();
            return user.use(copy);
        } finally {
            TemporaryFiles.delete(copy);
        }
    }

    /** The progress is that of this one pass. */
    public InputStream open(Progress progress) throws IOException {
        return new FilterInputStream(opener.open()) {
            private long position;

            @Override
            public int read(byte[] buffer, int offset, int length) throws IOException {
                int read = in.read(buffer, offset, length);
                position += Math.max(0, read);
                progress.reached((double) position / Math.max(1, size));
                return read;
            }

            /** Some of Gephi's importers take the end of what is available for the end of the file. */
            @Override
            public int available() {
                return (int) Math.min(Integer.MAX_VALUE, Math.max(0, size - position));
            }
        };
    }

    Bytes withSiblings(Siblings others) {
        return new Bytes(name, fileName, size, opener, path, others);
    }
}
