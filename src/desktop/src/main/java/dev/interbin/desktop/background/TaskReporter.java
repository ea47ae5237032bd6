package dev.interbin.desktop.background;

/** Receives the notices and failures of background tasks, on the UI thread. */
public interface TaskReporter {
    /** Receives a one-sentence notice for the user. */
    void notice(String text);

    void fail(Throwable failure);
}
