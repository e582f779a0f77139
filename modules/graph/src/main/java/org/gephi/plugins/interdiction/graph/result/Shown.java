package org.gephi.plugins.interdiction.graph.result;

import java.util.List;
import java.util.Optional;
import org.gephi.plugins.interdiction.core.search.Outcome;
import org.gephi.plugins.interdiction.graph.answer.Answer;
import org.gephi.plugins.interdiction.graph.answer.Chart;
import org.gephi.plugins.interdiction.graph.game.Finding;
import org.gephi.plugins.interdiction.graph.option.Question;
import org.gephi.plugins.interdiction.graph.read.GraphReader;
import org.gephi.plugins.interdiction.graph.study.Study;

/** The answer that a workspace shows, with its question and what that read of the graph. */
public final class Shown {
    public final Question question;
    public final GraphReader reader;
    public final List<Finding> findings;
    public final Answer answer;

    /** What other budgets come to, which is worked out after the answer. */
    private volatile Optional<Chart> trace = Optional.empty();

    public Shown(Study study, Answer answer) {
        this(study.question, study.reader, study.adapter.findings, answer);
    }

    Shown(Question question, GraphReader reader, List<Finding> findings, Answer answer) {
        this.question = question;
        this.reader = reader;
        this.findings = findings;
        this.answer = answer;
    }

    boolean isUnfinished() {
        return answer.outcome == Outcome.RUNNING;
    }

    public Optional<Chart> trace() {
        return trace;
    }

    public void setTrace(Chart chart) {
        trace = Optional.of(chart);
    }
}
