package org.gephi.plugins.interdiction.graph.analysis.scenario;

import java.util.List;
import org.gephi.plugins.interdiction.graph.answer.ObjectiveValue;

/** What the scenarios come to together, in the user's terms. A part of an answer. */
public final class ScenarioResult {
    public final List<String> names;
    public final ObjectiveValue expected;
    public final ObjectiveValue unprotected;

    ScenarioResult(List<String> names, ObjectiveValue expected, ObjectiveValue unprotected) {
        this.names = List.copyOf(names);
        this.expected = expected;
        this.unprotected = unprotected;
    }
}
