package org.gephi.plugins.interdiction.graph.read;

import java.util.function.Supplier;
import org.gephi.graph.api.Graph;
import org.gephi.graph.api.GraphModel;

/** The one place that takes the graph's lock. */
public final class Locks {
    private Locks() {}

    /**
     * A read lock keeps elements from coming and going, and lets Gephi go on drawing. It is also the lock under which
     * Gephi's own statistics write attributes.
     */
    public static <T> T reading(GraphModel model, Supplier<T> action) {
        Graph graph = model.getGraph();
        graph.readLock();
        try {
            return action.get();
        } finally {
            graph.readUnlock();
        }
    }

    public static void whileReading(GraphModel model, Runnable action) {
        reading(model, () -> {
            action.run();
            return true;
        });
    }
}
