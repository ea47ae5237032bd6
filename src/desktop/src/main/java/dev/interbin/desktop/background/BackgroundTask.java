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
import javafx.application.Platform;
import javafx.beans.property.ReadOnlyDoubleProperty;
import javafx.beans.property.ReadOnlyDoubleWrapper;

/**
 * Does work off the UI thread, where the newest request wins. Results and failures arrive on the UI thread. A
 * defect also goes to the reporter, so that no caller can lose it.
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
     * Work that can show its result so far.
     *
     * @param <T> its result
     */
    public interface Growing<T> {
        T run(ProgressListener listener, Consumer<T> soFar) throws IOException;
    }

    private final ThreadPoolExecutor thread;
    private final TaskReporter reporter;
    private final Executor uiThread;
    private final ReadOnlyDoubleWrapper progress = new ReadOnlyDoubleWrapper(1);
    private final AtomicInteger epoch = new AtomicInteger();

    public BackgroundTask(String name, TaskReporter reporter) {
        this(name, reporter, Platform::runLater);
    }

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

    /** Takes the place of any request that has not begun. One that has is still delivered, so a drag shows progress. */
    public <T> void submit(Work<T> work, Consumer<T> done, Consumer<Throwable> failed) {
        submit((listener, soFar) -> work.run(listener), part -> {}, done, failed);
    }

    /** The same for work that hands out its result so far, which arrives on the UI thread too. */
    public <T> void submit(Growing<T> work, Consumer<T> grown, Consumer<T> done, Consumer<Throwable> failed) {
        int mine = epoch.get();
        thread.execute(() -> {
            try {
                T result = work.run(listener(mine), part -> deliver(mine, () -> grown.accept(part)));
                uiThread.execute(() -> {
                    if (mine == epoch.get()) {
                        progress.set(1);
                        done.accept(result);
                    } else {
                        release(result);
                    }
                });
            } catch (IOException | RuntimeException | Error e) {
                deliver(mine, () -> {
                    progress.set(1);
                    if (isDefect(e)) {
                        reporter.defect(e);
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

    /** A device that opens after it was no longer wanted has nobody else to close it. */
    private void release(Object result) {
        try {
            if (result instanceof Closeable resource) {
                resource.close();
            }
        } catch (IOException e) {
            reporter.notice(String.valueOf(e.getMessage()));
        }
    }

    private ProgressListener listener(int mine) {
        return new ProgressListener() {
            private double reported = -1;

            @Override
            public void notice(String text) {
                deliver(mine, () -> reporter.notice(text));
            }

            @Override
            public void progress(double fraction) {
                if (mine != epoch.get()) {
                    throw new CancellationException();
                }
                if (fraction >= reported + 0.01) {
                    reported = fraction;
                    deliver(mine, () -> progress.set(Math.min(0.999, fraction)));
                }
            }
        };
    }

    private void deliver(int mine, Runnable action) {
        uiThread.execute(() -> {
            if (mine == epoch.get()) {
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
