package org.gephi.plugins.interdiction.files.output;

import java.io.IOException;
import java.io.Writer;
import org.gephi.io.exporter.plugin.ExporterGEXF;
import org.gephi.project.api.Workspace;
import org.jspecify.annotations.Nullable;

/**
 * Writes GEXF through Gephi's exporter, which only logs a failure. This remembers one, and sees whether it came to the
 * end.
 */
public final class GexfWriter extends Writer {
    private static final int TAIL = 32;

    private final Writer out;
    private final StringBuilder tail = new StringBuilder();
    private @Nullable IOException failure;

    private GexfWriter(Writer out) {
        this.out = out;
    }

    public static void write(Workspace workspace, Writer out) throws IOException {
        GexfWriter checked = new GexfWriter(out);
        ExporterGEXF exporter = new ExporterGEXF();
        exporter.setWorkspace(workspace);
        exporter.setWriter(checked);
        exporter.execute();
        if (checked.failure != null) {
            throw checked.failure;
        } else if (!checked.tail.toString().trim().endsWith("</gexf>")) {
            throw new IOException("Gephi's exporter stopped early");
        }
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
}
