package dev.interbin.audio;

/** A file cannot be read until the user gives a {@link SampleFormat}. The window asks for it. */
public final class FormatNeeded extends Problem {
    private static final long serialVersionUID = 1;

    private final boolean isRaw;

    public FormatNeeded(String subject, String cause, boolean isRaw) {
        super(subject, cause);
        this.isRaw = isRaw;
    }

    /** Tells whether the encoding and the channels are needed, and not only the rate. */
    public boolean isRaw() {
        return isRaw;
    }
}
