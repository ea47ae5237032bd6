package dev.interbin.desktop.background;

import java.util.ArrayList;
import java.util.List;
import javafx.application.Platform;

/** Creates a window's background tasks, and closes them all with the window. */
public final class Tasks implements AutoCloseable {
    private final TaskReporter reporter;
    private final List<Runnable> closers = new ArrayList<>();

    public Tasks(TaskReporter reporter) {
        this.reporter = reporter;
    }

    /** Creates a task whose thread has this name. */
    public BackgroundTask create(String name) {
        BackgroundTask task = new BackgroundTask(name, reporter, Platform::runLater);
        onClose(task::close);
        return task;
    }

    /** Adds an action that releases a resource when the window closes. */
    public void onClose(Runnable action) {
        closers.add(action);
    }

    @Override
    public void close() {
        closers.forEach(Runnable::run);
    }
}
