package org.gephi.plugins.interdiction.graph.statistic;

import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import org.gephi.plugins.interdiction.graph.answer.Answer;
import org.gephi.plugins.interdiction.graph.report.HtmlReport;
import org.gephi.plugins.interdiction.graph.result.WorkspaceState;
import org.gephi.project.api.Workspace;

/** The report for Gephi's window, with the remarks that only matter there. */
final class GephiReport {
    static final String STALE =
            "The graph was edited during the run, so the answer is for the graph as it was, and nothing"
                    + " was written to it. Run again.";

    private static final String IMPORT_REMARK =
            "If this graph was imported: by default Gephi merges parallel edges, and it always drops"
                    + " edges of weight 0. "
                    + "Should your file have more edges than are counted above, import it again with"
                    + " \"Edges merge strategy\" set to \"Don't merge\" (under \"More options\"), and keep"
                    + " costs of 0 in a column other than Weight.";

    private static final String HOW_TO_SEE =
            "To see it on the graph, choose Ranking by interdiction_harm in Appearance.";

    private GephiReport() {}

    static String of(Answer answer, Workspace workspace, boolean written, boolean highlight) throws IOException {
        boolean highlighted = written && highlight;
        List<String> warnings =
                !written ? List.of(STALE) : answer.figures.isEmpty() && !highlight ? List.of(HOW_TO_SEE) : List.of();
        List<String> remarks = new ArrayList<>();

        if (WorkspaceState.of(workspace).origin().isEmpty()) {
            remarks.add(IMPORT_REMARK);
        }

        return HtmlReport.page(HtmlReport.body(
                answer,
                warnings,
                remarks,
                highlighted,
                png -> "file:"
                        + Files.write(WorkspaceState.of(workspace).chartFile(), png)
                                .toAbsolutePath()));
    }
}
