package org.gephi.plugins.interdiction.plugin.live;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.gephi.plugins.interdiction.graph.answer.Answer;
import org.gephi.plugins.interdiction.graph.answer.Chart;
import org.gephi.plugins.interdiction.graph.game.Finding;
import org.gephi.plugins.interdiction.graph.registry.Registry;
import org.gephi.plugins.interdiction.graph.result.Results;
import org.gephi.plugins.interdiction.graph.result.Shown;

/** How a session stands at one moment. */
public final class Status {
    public final Phase phase;

    /** What is missing or wrong, how far a run has come, or what the user's own choices cost; may be empty. */
    public final String message;

    /** The way to a quicker answer, where the run waits because it would take minutes. */
    public final Optional<Finding.Fix> shortcut;

    /** What the graph shows. */
    public final Optional<Answer> answer;

    /** Whether that is the answer to the present question, on the graph as it is now. */
    public final boolean isCurrent;

    public final List<Finding> findings;
    public final Optional<Ticks> ticks;

    /** What the slider's budgets come to, as far as that is known. */
    public final Optional<Chart> trace;

    public final boolean isColoured;
    public final boolean canRestore;
    public final boolean canRemove;

    public enum Phase {
        /** Nothing is being solved, and nothing is wrong. */
        QUIET,
        SOLVING,
        FAULTY
    }

    Status(
            Map.Entry<Phase, String> said,
            Optional<Finding> forecast,
            Optional<Shown> shown,
            boolean isCurrent,
            Optional<Series> series,
            Results results) {
        phase = said.getKey();
        message = said.getValue();
        shortcut = forecast.flatMap(slow -> slow.fix);
        answer = shown.map(last -> last.answer);
        this.isCurrent = isCurrent;
        findings = shown.filter(last -> isCurrent).map(last -> last.findings).orElse(List.of());
        canRestore = results.canRestore();
        canRemove = results.canRemove();
        isColoured = canRestore
                && shown.filter(last -> Registry.highlights(last.question)).isPresent();
        trace = shown.filter(last -> isCurrent
                        || series.filter(own -> own.study.reader.equals(last.reader) && phase != Phase.FAULTY)
                                .isPresent())
                .flatMap(Shown::trace);
        ticks = series.isPresent() ? series.filter(Series::hasSlider).map(Series::ticks) : trace.map(Ticks::of);
    }
}
