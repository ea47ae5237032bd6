package dev.interbin.analysis;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.Executor;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.ForkJoinPool;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Runs tasks in parallel, then runs the {@link Sink.Delivery} that each returns on the caller's thread, in order of
 * submission. With fewer than two threads, everything runs on the caller's thread.
 */
public final class OrderedExecutor implements Executor, AutoCloseable {
    private final @Nullable ExecutorService pool;
    private final int maxPending;
    private final Deque<CompletableFuture<Sink.Delivery>> pending = new ArrayDeque<>();

    OrderedExecutor(int threads) {
        this.pool = threads < 2 ? null : new ForkJoinPool(threads);
        this.maxPending = threads < 2 ? 0 : 2 * threads;
    }

    /** Returns how many tasks can still be undelivered when {@link #submit} returns. */
    int maxPending() {
        return maxPending;
    }

    /** Runs a task that has nothing to deliver. */
    @Override
    public void execute(Runnable task) {
        if (pool == null) {
            task.run();
        } else {
            pool.execute(task);
        }
    }

    public void submit(Supplier<Sink.Delivery> task) throws IOException {
        pending.add(CompletableFuture.supplyAsync(task, this));
        deliverUntil(maxPending);
    }

    /** Waits for the remaining tasks, and delivers them. */
    public void finish() throws IOException {
        deliverUntil(0);
    }

    private void deliverUntil(int left) throws IOException {
        try {
            while (pending.size() > left) {
                pending.remove().join().run();
            }
        } catch (CompletionException e) {
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw e.getCause() instanceof RuntimeException cause ? cause : e;
        }
    }

    @Override
    public void close() {
        if (pool != null) {
            pool.shutdownNow();
        }
    }
}
