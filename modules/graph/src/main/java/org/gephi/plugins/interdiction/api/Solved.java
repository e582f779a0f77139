package org.gephi.plugins.interdiction.api;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.gephi.plugins.interdiction.files.source.Progress;
import org.gephi.plugins.interdiction.graph.answer.Answer;
import org.gephi.plugins.interdiction.graph.answer.AnswerList;
import org.gephi.plugins.interdiction.graph.option.Settings;
import org.gephi.plugins.interdiction.graph.output.Outputs;
import org.gephi.plugins.interdiction.graph.registry.Registry;
import org.gephi.plugins.interdiction.graph.result.Results;
import org.gephi.plugins.interdiction.graph.study.Study;
import org.gephi.project.api.Workspace;

/** An answer, with what it takes to show it and to write it. */
final class Solved {
    final Study study;
    final Answer answer;

    private final Workspace workspace;
    /** The question's settings, and those of its figure. */
    private final Settings settings;

    private Solved(Workspace workspace, Settings settings, Study study, Answer answer) {
        this.settings = settings;
        this.workspace = workspace;
        this.study = study;
        this.answer = answer;
    }

    /** Interrupting the calling thread ends the run. */
    static Solved of(Workspace workspace, Settings settings) {
        Study study = new Results(workspace).prepare(Registry.question(settings));
        return new Solved(
                workspace, settings, study, study.solve(Thread.currentThread()::isInterrupted, progress -> {}));
    }

    /** One of its list's answers, by its number from 1. */
    Optional<Solved> showing(int number) {
        return answer.part(AnswerList.class)
                .flatMap(list -> list.showing(number))
                .map(shown -> new Solved(workspace, settings, study, shown));
    }

    void applyToGraph(boolean highlight) {
        if (!new Results(workspace).show(study, answer, highlight)) {
            throw new IllegalStateException("The graph has changed since the question was asked. Ask again.");
        }
    }

    void write(Path... files) throws IOException {
        Outputs outputs = new Outputs(List.of(files), settings, false);
        outputs.check(study, new Results(workspace));
        outputs.write(study, answer, workspace, answer.warnings, step -> Progress.NONE);
        if (!outputs.failures().isEmpty()) {
            throw new IOException(String.join(" ", outputs.failures()));
        }
    }
}
