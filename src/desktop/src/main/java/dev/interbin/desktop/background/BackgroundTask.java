package dev.interbin.desktop.background;

import dev.interbin.audio.ProgressListener;
import java.io.Closeable;
import java.io.IOException;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.CancellationException;
import java.util.concurrent.Executor;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import javafx.beans.property.ReadOnlyDoubleProperty;
import javafx.beans.property.ReadOnlyDoubleWrapper;

/**
 * Runs one kind of slow work on its own thread. The newest request replaces one that is still waiting. Results,
 * progress and failures arrive on the UI thread. A defect always goes to the reporter too, so that it is logged.
 */
public final class BackgroundTask implements AutoCloseable {
    private static final int IDLE_SECONDS = 30;

    /**
     * Work that may take long.
     *
     * @param <T> its result
     */
    public interface Work<T> {
        T run(ProgressListener listener) throws IOException;
    }

    /**
     * Work that passes on partial results as it goes.
     *
     * @param <T> its result
     */
    public interface Incremental<T> {
        T run(ProgressListener listener, Consumer<T> soFar) throws IOException;
    }

    private final ThreadPoolExecutor thread;
    private final TaskReporter reporter;
    private final Executor uiThread;
    private final ReadOnlyDoubleWrapper progress = new ReadOnlyDoubleWrapper(1);

    /** Counts cancellations. Work that was submitted in an earlier epoch delivers nothing. */
    private final AtomicInteger epoch = new AtomicInteger();

    BackgroundTask(String name, TaskReporter reporter, Executor uiThread) {
        this.reporter = reporter;
        this.uiThread = uiThread;
        this.thread = new ThreadPoolExecutor(
                1,
                1,
                IDLE_SECONDS,
                TimeUnit.SECONDS,
                new ArrayBlockingQueue<>(1),
                work -> {
                    Thread worker = new Thread(work, name);
                    worker.setDaemon(true);
                    return worker;
                },
                new ThreadPoolExecutor.DiscardOldestPolicy());
        thread.allowCoreThreadTimeOut(true);
    }

    /** Submits work whose failure goes to the reporter. */
    public <T> void submit(Work<T> work, Consumer<T> done) {
        submit(work, done, failure -> {
            if (!isDefect(failure)) {
                reporter.fail(failure);
            }
        });
    }

    /** Submits work. Earlier work that has already begun is still delivered, so that a plot keeps up during a drag. */
    public <T> void submit(Work<T> work, Consumer<T> done, Consumer<Throwable> failed) {
        submit((listener, soFar) -> work.run(listener), part -> {}, done, failed);
    }

    /** Submits work that also delivers partial results. */
    public <T> void submit(Incremental<T> work, Consumer<T> partial, Consumer<T> done, Consumer<Throwable> failed) {
        int submittedIn = epoch.get();
        thread.execute(() -> {
            try {
                T result = work.run(listener(submittedIn), part -> deliver(submittedIn, () -> partial.accept(part)));
                uiThread.execute(() -> {
                    if (submittedIn == epoch.get()) {
                        progress.set(1);
                        done.accept(result);
                    } else {
                        release(result);
                    }
                });
            } catch (IOException | RuntimeException | Error e) {
                deliver(submittedIn, () -> {
                    progress.set(1);
                    if (isDefect(e)) {
                        reporter.fail(e);
                    }
                    failed.accept(e);
                });
            }
        });
    }

    /** Tells whether a failure is the program's fault, and not that of a file, a device, a lack of memory or a cancellation. */
    public static boolean isDefect(Throwable failure) {
        return !(failure instanceof IOException
                || failure instanceof OutOfMemoryError
                || failure instanceof CancellationException);
    }

    /** Closes the result of cancelled work, such as a device that finished opening too late. */
    private void release(Object result) {
        try {
            if (result instanceof Closeable resource) {
                resource.close();
            }
        } catch (IOException e) {
            reporter.notice(String.valueOf(e.getMessage()));
        }
    }

    private ProgressListener listener(int submittedIn) {
        AtomicInteger reportedPercent = new AtomicInteger(-1);
        return ProgressListener.of(text -> deliver(submittedIn, () -> reporter.notice(text)), fraction -> {
            if (submittedIn != epoch.get()) {
                throw new CancellationException();
            }
            if ((int) (100 * fraction) > reportedPercent.get()) {
                reportedPercent.set((int) (100 * fraction));
                deliver(submittedIn, () -> progress.set(Math.min(0.999, fraction)));
            }
        });
    }

    private void deliver(int submittedIn, Runnable action) {
        uiThread.execute(() -> {
            if (submittedIn == epoch.get()) {
                action.run();
            }
        });
    }

    /** Is 1 unless work that reports its progress is under way. */
    public ReadOnlyDoubleProperty progress() {
        return progress.getReadOnlyProperty();
    }

    /** Drops all earlier requests; one that has begun stops at its next report of progress. */
    public void cancel() {
        epoch.incrementAndGet();
        thread.getQueue().clear();
        progress.set(1);
    }

    @Override
    public void close() {
        cancel();
        thread.shutdown();
    }
}
