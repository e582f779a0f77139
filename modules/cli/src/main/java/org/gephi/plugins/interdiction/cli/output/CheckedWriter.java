package org.gephi.plugins.interdiction.cli.output;

import java.io.IOException;
import java.io.Writer;
import org.jspecify.annotations.Nullable;

/** Gephi's exporters only log a failure to write. This remembers one, and sees whether they came to the end. */
final class CheckedWriter extends Writer {
    private static final int TAIL = 32;

    private final Writer out;
    private final StringBuilder tail = new StringBuilder();
    private @Nullable IOException failure;

    CheckedWriter(Writer out) {
        this.out = out;
    }

    @Override
    public void write(char[] buffer, int offset, int length) throws IOException {
        tail.append(buffer, offset + Math.max(0, length - TAIL), Math.min(length, TAIL))
                .delete(0, Math.max(0, tail.length() - TAIL));
        try {
            out.write(buffer, offset, length);
        } catch (IOException e) {
            failure = e;
            throw e;
        }
    }

    @Override
    public void flush() {
        // The owner of the underlying writer flushes and closes it, and hears if that fails.
    }

    @Override
    public void close() {
        flush();
    }

    void requireEnding(String ending) throws IOException {
        if (failure != null) {
            throw failure;
        } else if (!tail.toString().trim().endsWith(ending)) {
            throw new IOException("Gephi's exporter stopped early");
        }
    }
}
