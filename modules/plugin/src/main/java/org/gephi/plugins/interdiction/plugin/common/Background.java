package org.gephi.plugins.interdiction.plugin.common;

import org.gephi.plugins.interdiction.host.Shield;
import org.openide.util.RequestProcessor;

/** A thread on which to work on a workspace without holding up the interface. */
public final class Background {
    private static final RequestProcessor WORKER = new RequestProcessor("Network Interdiction");

    private Background() {}

    /** For short tasks, which run one at a time, in order. */
    public static void run(Runnable task) {
        WORKER.execute(() -> Shield.run(task));
    }
}
