package org.gephi.plugins.interdiction.graph.result;

import org.gephi.plugins.interdiction.graph.answer.Answer;
import org.gephi.plugins.interdiction.graph.study.Study;

/** The answer that a workspace shows, and the study that gave it. */
public final class Shown {
    public final Study study;
    public final Answer answer;

    public Shown(Study study, Answer answer) {
        this.study = study;
        this.answer = answer;
    }
}
