package org.gephi.plugins.interdiction.graph.statistic;

import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import org.gephi.plugins.interdiction.graph.analysis.ranking.RankingResult;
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
            "If this graph came through Gephi's own import: that merges parallel edges by default, and"
                    + " drops edges of weight 0. Should your file have more edges than are counted above, read"
                    + " it with File > Open Network Exactly.";

    private static final String HOW_TO_SEE =
            "To see it on the graph, choose Ranking by interdiction_harm in Appearance.";

    private GephiReport() {}

    static String of(Answer answer, Workspace workspace, boolean written, boolean highlight) throws IOException {
        boolean highlighted = written && highlight;
        List<String> warnings = new ArrayList<>(answer.warnings);
        warnings.addAll(
                !written
                        ? List.of(STALE)
                        : answer.part(RankingResult.class).isPresent() && !highlight ? List.of(HOW_TO_SEE) : List.of());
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
