package org.gephi.plugins.interdiction.files.output;

import java.io.IOException;
import java.io.Writer;
import org.gephi.graph.api.GraphController;
import org.gephi.graph.api.GraphModel;
import org.gephi.io.exporter.plugin.ExporterGEXF;
import org.gephi.plugins.interdiction.files.source.Progress;
import org.gephi.project.api.Workspace;
import org.jspecify.annotations.Nullable;
import org.openide.util.Lookup;

/**
 * Writes GEXF through Gephi's exporter, which only logs a failure. This remembers one, and sees whether it came to the
 * end.
 */
public final class GexfWriter extends Writer {
    private static final int TAIL = 32;
    private static final String NODES = "<nodes";

    private final Writer out;
    private final StringBuilder tail = new StringBuilder();
    private final GexfHead mender;

    /** Held back until the nodes begin; null after that. */
    private @Nullable StringBuilder head = new StringBuilder();

    private @Nullable IOException failure;

    private final Progress progress;
    private final int elements;
    private int written;

    private GexfWriter(GraphModel model, Writer out, Progress progress) {
        this.out = out;
        this.progress = progress;
        mender = new GexfHead(model);
        elements = model.getGraph().getNodeCount() + model.getGraph().getEdgeCount();
    }

    public static void write(Workspace workspace, Writer out, Progress progress) throws IOException {
        GexfWriter checked = new GexfWriter(
                Lookup.getDefault().lookup(GraphController.class).getGraphModel(workspace), out, progress);
        ExporterGEXF exporter = new ExporterGEXF();
        exporter.setWorkspace(workspace);
        exporter.setWriter(checked);
        exporter.setExportMeta(false);
        exporter.execute();
        if (checked.failure != null) {
            throw checked.failure;
        } else if (!checked.tail.toString().trim().endsWith("</gexf>")) {
            throw new IOException("Gephi's exporter stopped early");
        }
    }

    @Override
    public void write(char[] buffer, int offset, int length) throws IOException {
        // Only the tags of nodes and edges start so.
        for (int i = offset + 1; i < offset + length; i++) {
            if (buffer[i - 1] == '<' && (buffer[i] == 'n' || buffer[i] == 'e')) {
                progress.count(written++, elements);
            }
        }
        tail.append(buffer, offset + Math.max(0, length - TAIL), Math.min(length, TAIL))
                .delete(0, Math.max(0, tail.length() - TAIL));
        try {
            if (head == null) {
                out.write(buffer, offset, length);
                return;
            }
            int nodes = head.append(buffer, offset, length)
                    .indexOf(NODES, Math.max(0, head.length() - length - NODES.length()));
            if (nodes >= 0) {
                out.write(mender.fix(head.substring(0, nodes)) + head.substring(nodes));
                head = null;
            }
        } catch (IOException e) {
            failure = e;
            throw e;
        }
    }

    @Override
    public void flush() {
        // The owner of the underlying writer flushes and closes it, and sees if that fails.
    }

    @Override
    public void close() {
        flush();
    }
}
