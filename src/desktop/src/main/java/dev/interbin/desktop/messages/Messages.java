package dev.interbin.desktop.messages;

import static dev.interbin.language.Text.tr;

import dev.interbin.audio.Problem;
import dev.interbin.desktop.background.BackgroundTask;
import dev.interbin.desktop.background.TaskReporter;
import dev.interbin.desktop.controls.InvalidEntry;
import java.io.IOException;
import java.util.Arrays;
import java.util.HashSet;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import javafx.application.Platform;
import javafx.beans.property.ReadOnlyStringProperty;
import javafx.beans.property.ReadOnlyStringWrapper;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;

/** The window's messages: failures, notices and tips for the banner, and a short status text. */
public final class Messages implements TaskReporter {
    private static final int MAX_SHOWN = 3;
    private static final int STATUS_SECONDS = 10;

    /**
     * One message.
     *
     * @param text a sentence
     * @param kind how much it matters
     * @param action what its button does
     */
    public record Message(String text, Kind kind, Optional<Action> action) {}

    /**
     * A message's button.
     *
     * @param name its English text
     * @param onClick what it does
     */
    public record Action(String name, Runnable onClick) {}

    /** The kinds of message, from the most to the least serious. */
    public enum Kind {
        FAILURE,
        NOTICE,
        TIP
    }

    private final ObservableList<Message> shown = FXCollections.observableArrayList();
    private final Set<String> noticed = new HashSet<>();
    private final ReadOnlyStringWrapper status = new ReadOnlyStringWrapper("");

    private final DefectLog log;
    private String lastDefect = "";

    /** The messages that have been shown for long enough to be read. */
    private final Set<Message> read = new HashSet<>();

    public Messages(DefectLog log) {
        this.log = log;
    }

    public DefectLog log() {
        return log;
    }

    public ObservableList<Message> shown() {
        return shown;
    }

    /** Holds the status text, such as "Saved peaks.csv". */
    public ReadOnlyStringProperty status() {
        return status.getReadOnlyProperty();
    }

    /** Sets the status text. It is cleared after a while, unless it ends in "…". */
    public void report(String english) {
        String text = tr(english);
        status.set(text);
        later(() -> status.set(status.get().equals(text) && !text.endsWith("…") ? "" : status.get()));
    }

    private static void later(Runnable action) {
        CompletableFuture.delayedExecutor(STATUS_SECONDS, TimeUnit.SECONDS, Platform::runLater)
                .execute(action);
    }

    /** Shows a notice, unless it has been shown for this source. */
    @Override
    public void notice(String text) {
        if (noticed.add(text)) {
            add(new Message(sentence(text), Kind.NOTICE, Optional.empty()));
        }
    }

    /** Shows a notice with a button. */
    public void offer(String text, String button, Runnable action) {
        add(new Message(sentence(text), Kind.NOTICE, Optional.of(new Action(button, action))));
    }

    /** Shows a tip in the place of the last one, or none. */
    public void tip(Optional<String> text) {
        shown.removeIf(message -> message.kind() == Kind.TIP);
        text.ifPresent(words -> add(new Message(sentence(words), Kind.TIP, Optional.empty())));
    }

    /** Removes a notice that is no longer true. */
    public void withdraw(String text) {
        noticed.remove(text);
        shown.removeIf(message -> message.text().equals(sentence(text)));
    }

    @Override
    public void fail(Throwable failure) {
        logIfDefect(failure);
        Message message = new Message(describe(failure), Kind.FAILURE, Optional.empty());
        add(message);
        // The field has gone back to its old value, so this message need not stay.
        if (failure instanceof InvalidEntry) {
            later(() -> shown.remove(message));
        }
    }

    public void fail(Throwable failure, Runnable retry) {
        logIfDefect(failure);
        add(new Message(describe(failure), Kind.FAILURE, Optional.of(new Action("Retry", retry))));
    }

    public static String describe(Throwable failure) {
        if (failure instanceof OutOfMemoryError) {
            return tr("Out of memory; use a shorter frame or less padding.");
        }
        if (failure instanceof InvalidEntry) {
            return sentence(String.valueOf(failure.getMessage()));
        }
        return failure instanceof IOException
                ? failure.getMessage() + "."
                : tr("Internal error: {0}. Please report it, with the text under Help, Error log.", failure);
    }

    /** A defect that recurs with every frame is logged once. */
    private void logIfDefect(Throwable failure) {
        String place = failure.getClass() + Arrays.toString(failure.getStackTrace());
        if (failure instanceof InvalidEntry || !BackgroundTask.isDefect(failure) || place.equals(lastDefect)) {
            return;
        }
        lastDefect = place;
        try {
            log.add(failure);
        } catch (IOException e) {
            notice(String.valueOf(Problem.of(log.path().toString(), e).getMessage()));
        }
    }

    /** Translates a notice, and gives it a capital and a full stop. */
    public static String sentence(String english) {
        String text = tr(english);
        return text.substring(0, 1).toUpperCase(Locale.ROOT) + text.substring(1) + ".";
    }

    private void add(Message message) {
        shown.removeIf(earlier -> earlier.text().equals(message.text()));
        shown.add(message);
        read.retainAll(shown);
        read.remove(message);
        later(() -> read.add(message));
        shown.remove(0, Math.max(0, shown.size() - MAX_SHOWN));
    }

    /** Removes the messages that have been read and ask for nothing. Call it when the user turns to something else. */
    public void dropStale() {
        shown.removeIf(message -> message.action().isEmpty() && read.contains(message));
    }

    public void dismiss() {
        shown.clear();
    }

    /** Clears everything for a new source, whose notices may then be shown again. */
    public void forget() {
        dismiss();
        noticed.clear();
        status.set("");
    }
}
