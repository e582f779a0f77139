package org.gephi.plugins.interdiction.graph.study;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.gephi.graph.api.Element;
import org.gephi.plugins.interdiction.core.numbers.Decimals;
import org.gephi.plugins.interdiction.graph.answer.Answer;
import org.gephi.plugins.interdiction.graph.answer.ResultColumn;
import org.gephi.plugins.interdiction.graph.answer.Role;
import org.gephi.plugins.interdiction.graph.check.Finding;
import org.gephi.plugins.interdiction.graph.read.Snapshot;
import org.jspecify.annotations.Nullable;

/** The last step of any answer: it adds what reading found, and makes one of the two ways of each edge. */
final class AnswerAssembler {
    private static final Set<ResultColumn> ADDED_UP =
            Set.of(ResultColumn.LOAD, ResultColumn.BASELINE_LOAD, ResultColumn.FLOW);

    private AnswerAssembler() {}

    static Answer answer(Answer.Draft draft, Snapshot snapshot, List<Finding> findings) {
        draft.notes.addAll(snapshot.notes());
        findings.forEach(finding -> draft.warnings.add(finding.forGephi()));
        if (snapshot.edges().size() < snapshot.scenario().cost.length) {
            Set<Element> seen = new HashSet<>();
            draft.interdicted.removeIf(site -> !seen.add(site));
            draft.edgeCells.replaceAll((column, cells) -> edge -> {
                int back = snapshot.wayBack(edge);
                boolean goesBack = draft.edgeRoles
                                .getOrDefault(back, Role.OTHER)
                                .isOnPath()
                        && !draft.edgeRoles.getOrDefault(edge, Role.OTHER).isOnPath();
                return back == edge
                        ? cells.apply(edge)
                        : join(column, cells.apply(goesBack ? back : edge), cells.apply(goesBack ? edge : back));
            });
        }
        return new Answer(draft, snapshot.nodes(), snapshot.edges(), snapshot.labels());
    }

    private static @Nullable Object join(ResultColumn column, @Nullable Object taken, @Nullable Object other) {
        if (ADDED_UP.contains(column) && taken != null && other != null) {
            return Decimals.add((Double) taken, (Double) other);
        }
        return taken == null || Boolean.TRUE.equals(other) ? other : taken;
    }
}
