package dev.interbin.desktop.controls;

/** The user typed something that is not allowed. Its message says what is. */
public final class InvalidEntry extends IllegalArgumentException {
    private static final long serialVersionUID = 1;

    public InvalidEntry(String message) {
        super(message);
    }
}
