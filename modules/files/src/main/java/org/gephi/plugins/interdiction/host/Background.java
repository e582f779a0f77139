package org.gephi.plugins.interdiction.host;

import org.openide.util.RequestProcessor;

/** A thread on which to work on a workspace without holding up the interface. */
public final class Background {
    private static final RequestProcessor WORKER = new RequestProcessor("Network Interdiction");

    private static final RequestProcessor FOR_FILES = new RequestProcessor("Network Interdiction files");

    private Background() {}

    /** For short tasks, which run one at a time, in order. */
    public static void run(Runnable task) {
        WORKER.execute(() -> ExceptionGuard.run(task));
    }

    /** For reading and writing files, which must not hold up the short tasks. */
    public static void runLong(Runnable task) {
        FOR_FILES.execute(() -> ExceptionGuard.run(task));
    }
}
