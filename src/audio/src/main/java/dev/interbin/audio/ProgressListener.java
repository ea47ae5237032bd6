package dev.interbin.audio;

import java.util.function.Consumer;
import java.util.function.DoubleConsumer;

/** Receives the notices and progress of a long job, on the thread that started the job. */
public interface ProgressListener {
    /** Receives a one-sentence notice for the user. */
    void notice(String text);

    /**
     * Receives the fraction of the job that is done, from 0 to 1.
     *
     * @throws java.util.concurrent.CancellationException to stop the job
     */
    default void progress(double fraction) {}

    /** Returns a listener that passes notices to one consumer and progress to another. */
    static ProgressListener of(Consumer<String> notices, DoubleConsumer progress) {
        return new ProgressListener() {
            @Override
            public void notice(String text) {
                notices.accept(text);
            }

            @Override
            public void progress(double fraction) {
                progress.accept(fraction);
            }
        };
    }
}
