package org.gephi.plugins.interdiction.files.common;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashSet;
import java.util.Set;

/** The files that are written only for a while, so that an exit in the middle can delete them. */
public final class TemporaryFiles {
    /** Room for the figure's font, which Java unpacks there. */
    private static final int NEEDED_BYTES = 1 << 19;

    private static final Set<Path> FILES = new HashSet<>();
    private static boolean exiting;

    private TemporaryFiles() {}

    /** Makes an empty file. */
    @FunctionalInterface
    public interface Creation {
        Path create() throws IOException;
    }

    /** In the system's temporary folder. */
    public static Path create(String ending) throws IOException {
        try {
            return keepTrackOf(() -> Files.createTempFile("interdiction", ending));
        } catch (IOException e) {
            throw new IOException(trouble(), e);
        }
    }

    public static synchronized Path keepTrackOf(Creation creation) throws IOException {
        if (exiting) {
            throw new IOException("the program is ending");
        }
        Path file = creation.create();
        FILES.add(file);
        return file;
    }

    public static synchronized void delete(Path file) throws IOException {
        FILES.remove(file);
        Files.deleteIfExists(file);
    }

    /**
     * With the copies that Gephi makes while it saves a project, whose names start with the file's. None is made after
     * this.
     */
    public static synchronized void deleteAllForExit() {
        exiting = true;
        for (Path file : FILES) {
            String name = String.valueOf(file.getFileName());
            File[] all = file.toFile().getParentFile().listFiles((folder, other) -> other.startsWith(name));
            Arrays.stream(all == null ? new File[0] : all).forEach(File::delete);
        }
    }

    /** Finds out before solving whether pictures and projects can be made. */
    public static void checkRoom() {
        try {
            Path trial = create(".tmp");
            try {
                Files.write(trial, new byte[NEEDED_BYTES]);
            } finally {
                delete(trial);
            }
        } catch (IOException e) {
            throw new InputException("Cannot make a picture or a project: " + trouble()
                    + ". Make room there, or name another, as in JAVA_OPTS=-Djava.io.tmpdir=FOLDER.");
        }
    }

    public static String trouble() {
        return "the temporary folder " + System.getProperty("java.io.tmpdir") + " is missing, read-only or full";
    }
}
