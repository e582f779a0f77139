package org.gephi.plugins.interdiction.files.output;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;

/** Tells whether two paths lead to one file, through links, dots or another case of the letters. */
public final class SameFile {
    private SameFile() {}

    public static boolean is(Path one, Path other) {
        try {
            return Files.exists(one) && Files.isSameFile(one, other);
        } catch (IOException e) {
            return false;
        }
    }

    /** The name need not be a path at all. */
    public static boolean is(Path one, String name) {
        try {
            return is(one, Path.of(name.trim()));
        } catch (InvalidPathException e) {
            return false;
        }
    }
}
