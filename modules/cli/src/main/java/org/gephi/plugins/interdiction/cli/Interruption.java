package org.gephi.plugins.interdiction.cli;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.gephi.plugins.interdiction.files.common.TemporaryFiles;
import org.jspecify.annotations.Nullable;

/** What Ctrl-C does, from the thread that Java ends with. */
final class Interruption {
    /** Far more than a search needs to stop. */
    private static final int PATIENCE_SECONDS = 10;

    private final CompletableFuture<Integer> status = new CompletableFuture<>();
    private volatile boolean happened;
    private volatile boolean solving;
    private @Nullable Runnable lastWords;

    boolean hasHappened() {
        return happened;
    }

    /** From now on, it waits for the best plan so far. */
    void startSolving() {
        solving = true;
    }

    /** From now on, there is nothing to wait for. */
    void stopSolving() {
        solving = false;
    }

    /** From now on, it does not wait, but has the answer printed. Tells whether to write at all. */
    synchronized boolean startWriting(Runnable print) {
        lastWords = happened ? null : print;
        return !happened;
    }

    synchronized void stopWriting() {
        lastWords = null;
    }

    void finish(int exitStatus) {
        status.complete(exitStatus);
    }

    void atExit() {
        synchronized (this) {
            happened = true;
            if (lastWords != null) {
                lastWords.run();
                halt(0);
            }
        }
        if (!status.isDone() && solving) {
            halt(status.completeOnTimeout(Failures.FAILED, PATIENCE_SECONDS, TimeUnit.SECONDS)
                    .join());
        }
        TemporaryFiles.deleteAllForExit();
    }

    private static void halt(int exitStatus) {
        TemporaryFiles.deleteAllForExit();
        Runtime.getRuntime().halt(exitStatus);
    }
}
