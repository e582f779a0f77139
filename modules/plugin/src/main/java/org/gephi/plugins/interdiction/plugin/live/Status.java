package org.gephi.plugins.interdiction.plugin.live;

import java.util.TreeMap;
import org.gephi.plugins.interdiction.graph.answer.Figures;
import java.util.Optional;
import org.gephi.plugins.interdiction.graph.answer.Answer;
import java.util.NavigableMap;

/** How a session stands at one moment. */
public final class Status {
    public final Phase phase;

    /** What is missing or wrong, how far a run has come, or what the user's own choices cost; may be empty. */
    public final String message;

    /** What the graph shows. */
    public final Optional<Answer> answer;

    public final Optional<Ticks> ticks;
    public final NavigableMap<Double, Figures> curve;
    public final boolean canRestore;
    public final boolean canRemove;

    public enum Phase {
        /** Nothing is being solved, and nothing is wrong. */
        QUIET,
        SOLVING,
        FAULTY,
        /** The graph has changed under the answer. */
        STALE
    }

    Status(Phase phase, String message, Optional<Answer> answer, Optional<Series> series, boolean canRestore, boolean canRemove) {
        this.phase = phase;
        this.message = message;
        this.answer = answer;
        this.canRestore = canRestore;
        this.canRemove = canRemove;
        ticks = series.filter(Series::hasSlider).map(Series::ticks);
        curve = series.filter(Series::hasSlider).map(Series::curve).orElseGet(TreeMap::new);
    }
}
