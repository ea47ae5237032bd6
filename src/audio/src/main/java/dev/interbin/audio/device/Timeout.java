package dev.interbin.audio.device;

import static dev.interbin.language.Text.tr;

import dev.interbin.audio.Problem;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;

/** Calls the sound system with a time limit, because a hung sound server blocks for ever. */
public final class Timeout {
    private static final long LIMIT_MILLIS = 2000;

    private Timeout() {}

    /** Returns the names of the outputs. */
    public static List<String> outputs(SoundSystem system) throws Problem {
        return call(tr("playback"), system::outputs, late -> {});
    }

    /** Returns the names of the inputs. */
    public static List<String> inputs(SoundSystem system) throws Problem {
        return call(tr("sound system"), system::inputs, names -> {});
    }

    /** Runs a call on a thread of its own; a result that comes too late is handed to {@code discard}. */
    static <T> T call(String subject, Callable<T> call, Consumer<T> discard) throws Problem {
        CompletableFuture<T> result = new CompletableFuture<>();
        start("sound-device", () -> {
            try {
                T value = call.call();
                if (!result.complete(value)) {
                    discard.accept(value);
                }
            } catch (Exception | LinkageError e) {
                result.completeExceptionally(e);
            }
        });
        try {
            return result.orTimeout(LIMIT_MILLIS, TimeUnit.MILLISECONDS).join();
        } catch (CompletionException e) {
            if (e.getCause() instanceof Problem problem) {
                throw problem;
            }
            throw new Problem(
                    subject,
                    e.getCause() instanceof TimeoutException
                            ? "the sound server does not answer; restart it and try again"
                            : tr(
                                    "the sound system failed ({0})",
                                    Objects.requireNonNullElse(e.getCause(), e).getMessage()));
        }
    }

    /** Starts a daemon thread, so that a device that blocks it cannot keep the program from exiting. */
    static void start(String name, Runnable work) {
        Thread thread = new Thread(work, name);
        thread.setDaemon(true);
        thread.start();
    }

    static void pause(long millis) {
        LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(millis));
    }
}
