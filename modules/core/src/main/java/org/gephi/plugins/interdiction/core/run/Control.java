package org.gephi.plugins.interdiction.core.run;

import java.util.List;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArraySet;
import java.util.function.BooleanSupplier;

/** The limits of one run, and its line to the user. Safe to use from any thread. */
public final class Control {
    public static final Listener SILENT = (best, bound) -> {};

    private static final double GRACE_SECONDS = 0.25;

    private final long started = System.nanoTime();
    private final double timeLimit;
    private final int threads;
    private final BooleanSupplier cancelled;
    private final Listener listener;
    private final Set<String> notes;

    /** Hears of each better plan and bound, in the goal's terms. Either may be infinite while there is none. */
    @FunctionalInterface
    public interface Listener {
        void improved(double best, double bound);

        /** For work whose length is known: the share of it that is done. */
        default void progressed(double share) {}
    }

    public Control(double timeLimit, int threads, BooleanSupplier cancelled, Listener listener) {
        this(timeLimit, threads, cancelled, listener, new CopyOnWriteArraySet<>());
    }

    private Control(double timeLimit, int threads, BooleanSupplier cancelled, Listener listener, Set<String> notes) {
        this.timeLimit = timeLimit;
        this.threads = threads;
        this.cancelled = cancelled;
        this.listener = listener;
        this.notes = notes;
    }

    /** A run that nobody watches or cancels. */
    public static Control of(double timeLimit, int threads) {
        return new Control(timeLimit, threads, () -> false, SILENT);
    }

    /** A silent side run, with an equal share of the time left for so many of them. */
    public Control share(int parts) {
        return slice(secondsLeft() / parts, cancelled);
    }

    /** A silent side run with limits of its own. */
    public Control slice(double seconds, BooleanSupplier ended) {
        return new Control(seconds, threads, ended, SILENT, notes);
    }

    public int threads() {
        return threads;
    }

    public double seconds() {
        return (System.nanoTime() - started) / 1e9;
    }

    public double secondsLeft() {
        return Math.max(0, timeLimit - seconds());
    }

    public boolean isCancelled() {
        return cancelled.getAsBoolean();
    }

    public boolean isStopped() {
        return isCancelled() || seconds() >= timeLimit;
    }

    /** Stopped, and past the short grace that is allowed for steps without which there is no proper answer. */
    public boolean isOverdue() {
        return isCancelled() || seconds() >= timeLimit + GRACE_SECONDS;
    }

    /** A condition that comes true a moment from now, for tidying up after a run that has stopped. */
    public BooleanSupplier inAMoment() {
        double then = Math.max(seconds() + GRACE_SECONDS, isCancelled() ? 0 : timeLimit);
        return () -> seconds() > then;
    }

    public Listener listener() {
        return listener;
    }

    /** Records a sentence that the user should read with the result. */
    public void note(String sentence) {
        notes.add(sentence);
    }

    public List<String> notes() {
        return List.copyOf(notes);
    }
}
