package dev.interbin.desktop.background;

/** Takes what a background task has to tell, on the UI thread. */
public interface TaskReporter {
    /** Takes something that the user should know, as one sentence. */
    void notice(String text);

    /** Takes a failure that no input explains, which is a defect of the program. */
    void defect(Throwable failure);
}
