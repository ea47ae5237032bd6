package dev.interbin.audio;

import static dev.interbin.language.Text.tr;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.util.Locale;

/** A failure whose message is ready for the user: one line with the subject, the cause and what to do. The cause is translated. */
public class Problem extends IOException {
    private static final long serialVersionUID = 1;

    public Problem(String subject, String cause) {
        super(oneLine(subject + ": " + tr(cause)));
    }

    private Problem(String message) {
        super(message);
    }

    /** Returns this problem with a hint in brackets after it, such as the option that solves it. */
    public Problem withHint(String hint) {
        return new Problem(getMessage() + " (" + hint + ")");
    }

    /** Converts an I/O failure on {@code subject}, such as a file name, into a message for the user. */
    public static Problem of(String subject, IOException failure) {
        if (failure instanceof Problem problem) {
            return problem;
        }
        Problem problem = new Problem(subject, explain(failure));
        problem.initCause(failure);
        return problem;
    }

    /** Wraps the exception with which the engine rejected a sound or a setting, and keeps it as the cause. */
    public static Problem unmeasurable(String subject, IllegalArgumentException refusal) {
        Problem problem = new Problem(subject, String.valueOf(refusal.getMessage()));
        problem.initCause(refusal);
        return problem;
    }

    private static String explain(IOException failure) {
        if (failure instanceof NoSuchFileException) {
            return "no such file or folder; check the name";
        }
        if (failure instanceof AccessDeniedException) {
            return "permission denied; change its permissions or choose another place";
        }
        String reason = failure instanceof FileSystemException system ? system.getReason() : failure.getMessage();
        if (reason == null) {
            return "it could not be read or written";
        }
        String lower = reason.toLowerCase(Locale.ROOT);
        if (lower.contains("no space left") || lower.contains("not enough space") || lower.contains("quota")) {
            return "the disk is full; free some space or choose another place";
        }
        return lower.contains("read-only") ? "the folder is read-only; choose another place" : reason;
    }

    /** Replaces control characters, which a file name may contain, with "?", so that a message prints as one line. */
    public static String oneLine(String text) {
        StringBuilder line = new StringBuilder(text);
        for (int i = 0; i < line.length(); i++) {
            if (Character.isISOControl(line.charAt(i))) {
                line.setCharAt(i, '?');
            }
        }
        return line.toString();
    }
}
