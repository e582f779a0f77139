package org.gephi.plugins.interdiction.plugin.live;

import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import org.gephi.plugins.interdiction.graph.answer.Answer;
import org.gephi.plugins.interdiction.graph.answer.Figures;
import org.gephi.plugins.interdiction.graph.check.Finding;
import org.gephi.plugins.interdiction.graph.registry.Registry;
import org.gephi.plugins.interdiction.graph.result.Shown;

/** How a session stands at one moment. */
public final class Status {
    public final Phase phase;

    /** What is missing or wrong, how far a run has come, or what the user's own choices cost; may be empty. */
    public final String message;

    /** What the graph shows. */
    public final Optional<Answer> answer;

    /** Whether that is the answer to the present question, on the graph as it is now. */
    public final boolean isCurrent;

    public final List<Finding> findings;
    public final Optional<Ticks> ticks;
    public final NavigableMap<Double, Figures> curve;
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
            Phase phase,
            String message,
            Optional<Shown> shown,
            boolean isCurrent,
            Optional<Series> series,
            boolean canRestore,
            boolean canRemove) {
        this.phase = phase;
        this.message = message;
        answer = shown.map(last -> last.answer);
        this.isCurrent = isCurrent;
        findings = shown.filter(last -> isCurrent)
                .map(last -> last.study.adapter.findings)
                .orElse(List.of());
        isColoured = canRestore
                && shown.filter(last -> Registry.highlights(last.study.question))
                        .isPresent();
        this.canRestore = canRestore;
        this.canRemove = canRemove;
        ticks = series.filter(Series::hasSlider).map(Series::ticks);
        curve = series.filter(Series::hasSlider)
                .filter(any -> isCurrent || phase == Phase.SOLVING)
                .map(Series::curve)
                .orElseGet(TreeMap::new);
    }
}
