package dev.interbin.audio;

/** Follows a long job. It is called on the thread that started the job. */
public interface ProgressListener {
    /** Takes something that the user should know, as one sentence. */
    void notice(String text);

    /**
     * Takes the share of the job that is done, from 0 to 1.
     *
     * @throws java.util.concurrent.CancellationException to stop the job
     */
    default void progress(double share) {}
}
