package org.gephi.plugins.interdiction.core.run;

import java.util.List;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArraySet;
import java.util.function.BooleanSupplier;
import org.gephi.plugins.interdiction.core.numbers.Value;

/** The time limit, threads and cancellation of one run, with its progress listener and notes. Thread-safe. */
public final class Control {
    public static final Listener SILENT = (best, bound) -> {};

    private static final double GRACE_SECONDS = 0.25;
    private static final double CHECKING_SECONDS = 0.5;
    private static final double CHECKING_SHARE = 0.03;

    private final long started = System.nanoTime();
    private final double timeLimit;
    private final int threads;
    private final BooleanSupplier cancelled;
    private final Listener listener;
    private final Set<String> notes;
    private volatile double cancelledAt = Double.POSITIVE_INFINITY;

    /** Is told of each better plan and bound, in the goal's terms. Either may be infinite while there is none. */
    @FunctionalInterface
    public interface Listener {
        void improved(Value best, Value bound);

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

    /** The same run, which ends so much sooner. */
    public Control less(double seconds) {
        return new Control(Math.max(0, secondsLeft() - seconds), threads, this::isCancelled, listener, notes);
    }

    /** The time for checking and tidying what was found, which lasts until a moment after this run has stopped. */
    public Control forChecking() {
        double end = Math.min(timeLimit * (1 + CHECKING_SHARE), isCancelled() ? cancelledAt : Double.POSITIVE_INFINITY);
        return slice(
                end + CHECKING_SECONDS - seconds(), () -> isCancelled() && seconds() > cancelledAt + CHECKING_SECONDS);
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
        boolean now = cancelled.getAsBoolean();
        if (now && cancelledAt == Double.POSITIVE_INFINITY) {
            cancelledAt = seconds();
        }
        return now;
    }

    public boolean isStopped() {
        return isCancelled() || seconds() >= timeLimit;
    }

    /** Stopped, and past the short grace that is allowed for steps without which there is no proper answer. */
    public boolean isOverdue() {
        return isCancelled() || seconds() >= timeLimit + GRACE_SECONDS;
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
