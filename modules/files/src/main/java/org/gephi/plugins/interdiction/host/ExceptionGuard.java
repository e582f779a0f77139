package org.gephi.plugins.interdiction.host;

import java.util.function.Supplier;
import java.util.logging.Level;
import java.util.logging.Logger;

/** Goes around all that Gephi calls on threads of its own, where a throw can stop the Overview until a restart. */
public final class ExceptionGuard {
    private ExceptionGuard() {}

    public static void run(Runnable action) {
        get(
                () -> {
                    action.run();
                    return true;
                },
                false);
    }

    /** Logs a failure, and returns the fallback. */
    public static <T> T get(Supplier<T> action, T fallback) {
        try {
            return action.get();
        } catch (RuntimeException | LinkageError | AssertionError e) {
            Logger.getLogger(ExceptionGuard.class.getName())
                    .log(Level.INFO, "Network Interdiction failed, and Gephi goes on", e);
            return fallback;
        }
    }
}
