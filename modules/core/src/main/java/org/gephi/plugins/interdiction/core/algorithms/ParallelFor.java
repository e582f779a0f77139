package org.gephi.plugins.interdiction.core.algorithms;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.SynchronousQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.locks.LockSupport;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/** Runs numbered jobs on several threads, the caller's among them. */
public final class ParallelFor {
    private static final ExecutorService HELPERS =
            new ThreadPoolExecutor(0, Integer.MAX_VALUE, 2, TimeUnit.SECONDS, new SynchronousQueue<>(), job -> {
                Thread thread = new Thread(job, "Interdiction helper");
                thread.setDaemon(true);
                return thread;
            });

    private ParallelFor() {}

    /** Returns when all jobs are done, and throws what any of them threw. */
    public static void run(int threads, int jobs, IntConsumer job) {
        AtomicInteger next = new AtomicInteger();
        AtomicInteger left = new AtomicInteger(jobs);
        AtomicReference<@Nullable Throwable> failure = new AtomicReference<>();
        Runnable work = () -> {
            for (int own = next.getAndIncrement(); own < jobs; own = next.getAndIncrement()) {
                try {
                    if (failure.get() == null) {
                        job.accept(own);
                    }
                } catch (RuntimeException | Error e) {
                    failure.compareAndSet(null, e);
                } finally {
                    left.decrementAndGet();
                }
            }
        };
        for (int helper = 1; helper < Math.min(threads, jobs); helper++) {
            HELPERS.execute(work);
        }
        work.run();
        while (left.get() > 0) {
            pause();
        }
        Throwable cause = failure.get();
        if (cause instanceof Error) {
            throw (Error) cause;
        } else if (cause != null) {
            throw (RuntimeException) cause;
        }
    }

    /** Starts one long job on the same threads. */
    public static CompletableFuture<Void> start(Runnable job) {
        return CompletableFuture.runAsync(job, HELPERS);
    }

    /** Waits a moment for another thread. */
    public static void pause() {
        LockSupport.parkNanos(20_000);
    }
}
