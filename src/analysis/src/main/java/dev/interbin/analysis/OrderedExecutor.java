package dev.interbin.analysis;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Runs tasks in parallel, then runs the {@link Sink.Delivery} that each returns on the caller's thread, in order of
 * submission. The number of pending tasks is bounded.
 */
final class OrderedExecutor implements AutoCloseable {
    private final @Nullable ExecutorService pool;
    private final int maxWaiting;

    private final Deque<Future<Sink.Delivery>> waiting = new ArrayDeque<>();

    /** With fewer than two threads, tasks run on the caller's thread. */
    OrderedExecutor(int threads, int maxWaiting) {
        this.pool = threads < 2
                ? null
                : Executors.newFixedThreadPool(threads, work -> {
                    Thread thread = new Thread(work, "analysis");
                    thread.setDaemon(true);
                    return thread;
                });
        this.maxWaiting = maxWaiting;
    }

    void submit(Supplier<Sink.Delivery> task) throws IOException {
        if (pool == null) {
            task.get().run();
        } else {
            waiting.add(pool.submit(task::get));
            deliverUntil(maxWaiting);
        }
    }

    void finish() throws IOException {
        deliverUntil(0);
    }

    private void deliverUntil(int left) throws IOException {
        try {
            while (waiting.size() > left) {
                waiting.remove().get().run();
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CancellationException();
        } catch (ExecutionException e) {
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw new IllegalStateException(e.getCause());
        }
    }

    @Override
    public void close() {
        if (pool != null) {
            pool.shutdownNow();
        }
    }
}
