package dev.interbin.audio;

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
}
