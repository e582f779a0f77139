package org.gephi.plugins.interdiction.files.output;

import java.io.BufferedWriter;
import java.io.File;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.Locale;
import java.util.Objects;
import java.util.concurrent.ThreadLocalRandom;
import org.gephi.plugins.interdiction.files.common.InputException;
import org.gephi.plugins.interdiction.files.common.TemporaryFiles;

/** Writes beside the file and then renames, so that a failure or a full disk leaves the old file whole. */
public final class AtomicFile {
    private static final String HELD = "another program has it open";

    private AtomicFile() {}

    /** Fills an empty file. */
    @FunctionalInterface
    public interface Content {
        void writeTo(Path file) throws IOException;
    }

    /** Text, which is written in UTF-8. */
    @FunctionalInterface
    public interface Text {
        void writeTo(Writer out) throws IOException;
    }

    public static String asString(Text text) {
        StringWriter out = new StringWriter();
        try {
            text.writeTo(out);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return out.toString();
    }

    public static void checkWritable(Path file) {
        try {
            Path target = resolve(file);
            if (Files.exists(target) && !(Files.isRegularFile(target) && Files.isWritable(target))) {
                throw new InputException("Cannot write " + file + ": it is "
                        + (Files.isRegularFile(target) ? "read-only." : "not an ordinary file.")
                        + " Choose another name.");
            }
            TemporaryFiles.delete(createBeside(target));
            if (Files.exists(target) && isHeld(target)) {
                throw new InputException(
                        "Cannot write " + file + ": " + HELD + ". Close it there, or choose another name.");
            }
        } catch (IOException e) {
            throw new InputException("Cannot write " + file
                    + ": its folder is missing or read-only. Create the folder, or choose another.");
        }
    }

    /** Windows refuses to write or to rename a file that another program has open, even to its own name. */
    private static boolean isHeld(Path file) {
        try {
            FileChannel.open(file, StandardOpenOption.WRITE).close();
            return File.separatorChar == '\\' && !file.toFile().renameTo(file.toFile());
        } catch (IOException e) {
            return true;
        }
    }

    public static void write(Path file, Content content) throws IOException {
        Path target = resolve(file);
        Path part = createBeside(target);
        try {
            content.writeTo(part);
            try (FileChannel channel = FileChannel.open(part, StandardOpenOption.WRITE)) {
                channel.force(true);
            }
            if (Files.exists(target)
                    && target.getFileSystem().supportedFileAttributeViews().contains("posix")) {
                Files.setPosixFilePermissions(part, Files.getPosixFilePermissions(target));
            }
            Files.move(part, target, StandardCopyOption.ATOMIC_MOVE);
        } catch (FileSystemException e) {
            // Its own message is two paths.
            throw new IOException(
                    Files.isRegularFile(target) && isHeld(target)
                            ? HELD
                            : Objects.requireNonNullElse(e.getReason(), "access is denied"),
                    e);
        } finally {
            TemporaryFiles.delete(part);
        }
    }

    public static void writeText(Path file, Text text) throws IOException {
        write(file, utf8(text));
    }

    public static Content utf8(Text text) {
        return part -> {
            try (Writer out =
                    new BufferedWriter(new OutputStreamWriter(Files.newOutputStream(part), StandardCharsets.UTF_8))) {
                text.writeTo(out);
            }
        };
    }

    /** In lower case, without the dot. */
    public static String extension(Path file) {
        String name = String.valueOf(file.getFileName());
        return name.lastIndexOf('.') < 0
                ? ""
                : name.substring(name.lastIndexOf('.') + 1).toLowerCase(Locale.ROOT);
    }

    private static Path resolve(Path file) throws IOException {
        return Files.exists(file) ? file.toRealPath() : file.toAbsolutePath();
    }

    /** Not a temporary file, which only its owner could read. */
    private static Path createBeside(Path target) throws IOException {
        String name = "." + Long.toHexString(ThreadLocalRandom.current().nextLong()) + "." + extension(target);
        return TemporaryFiles.keepTrackOf(() -> Files.createFile(target.resolveSibling(name)));
    }
}
