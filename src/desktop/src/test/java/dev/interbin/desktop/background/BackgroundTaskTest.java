package dev.interbin.desktop.background;

import static org.assertj.core.api.Assertions.assertThat;

import dev.interbin.audio.Problem;
import java.io.Closeable;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

/** The test's thread stands in for the UI thread. */
class BackgroundTaskTest implements TaskReporter {
    private final BlockingQueue<Runnable> uiQueue = new LinkedBlockingQueue<>();
    private final List<Object> seen = new ArrayList<>();
    private final List<Throwable> defects = new ArrayList<>();
    private final BackgroundTask task = new BackgroundTask("test", this, uiQueue::add);
    private final Semaphore begun = new Semaphore(0);
    private final Semaphore mayEnd = new Semaphore(0);

    @Override
    public void notice(String text) {
        seen.add(text);
    }

    @Override
    public void fail(Throwable failure) {
        defects.add(failure);
    }

    @AfterEach
    void close() {
        task.close();
    }

    private void runUiUntil(Object result) throws InterruptedException {
        while (!seen.contains(result)) {
            Objects.requireNonNull(uiQueue.poll(20, TimeUnit.SECONDS), "nothing more arrives")
                    .run();
        }
    }

    private void submit(Object result) {
        task.submit(listener -> result, seen::add, seen::add);
    }

    /** Starts work, and returns while it is running. */
    private void begin(BackgroundTask.Work<Object> rest) {
        task.submit(
                listener -> {
                    begun.release();
                    mayEnd.acquireUninterruptibly();
                    return rest.run(listener);
                },
                seen::add,
                seen::add);
        begun.acquireUninterruptibly();
    }

    @Test
    void theNewestRequestReplacesThoseThatWait() throws InterruptedException {
        begin(listener -> "running");
        submit("waiting");
        submit("newest");
        mayEnd.release();
        runUiUntil("newest");
        assertThat(seen).containsExactly("running", "newest");
    }

    @Test
    void cancelledWorkStopsAtItsNextReportAndDeliversNothing() throws InterruptedException {
        AtomicBoolean wentOn = new AtomicBoolean();
        begin(listener -> {
            listener.notice("stale");
            listener.progress(0.5);
            wentOn.set(true);
            return "stale";
        });
        task.cancel();
        submit("fresh");
        mayEnd.release();
        runUiUntil("fresh");
        assertThat(seen).containsExactly("fresh");
        assertThat(wentOn).isFalse();
        assertThat(defects).isEmpty();
    }

    @Test
    void aResultThatIsNoLongerWantedIsClosed() throws InterruptedException {
        begin(listener -> (Closeable) () -> seen.add("closed"));
        task.cancel();
        mayEnd.release();
        runUiUntil("closed");
        assertThat(seen).containsExactly("closed");
    }

    @Test
    void partialResultsAndProgressArriveBeforeTheResult() throws InterruptedException {
        task.progress().addListener((property, before, now) -> seen.add(now));
        task.<String>submit(
                (listener, soFar) -> {
                    listener.progress(0.25);
                    soFar.accept("part");
                    return "whole";
                },
                seen::add,
                seen::add,
                seen::add);
        runUiUntil("whole");
        assertThat(seen).containsExactly(0.25, "part", 1.0, "whole");
    }

    @Test
    void anErrorEndsTheTaskAndIsADefectButABadFileIsNone() throws InterruptedException {
        Error error = new StackOverflowError();
        task.submit(
                listener -> {
                    throw error;
                },
                seen::add,
                seen::add);
        runUiUntil(error);
        Problem problem = new Problem("a.wav", "the file is empty");
        task.submit(
                listener -> {
                    throw problem;
                },
                seen::add,
                seen::add);
        runUiUntil(problem);
        assertThat(defects).containsExactly(error);
    }
}
