package dev.interbin.engine.meter;

/**
 * The arguments are valid, but this signal cannot be measured: it is too short or too damaged, or the band lies above its
 * Nyquist frequency. The message is fit to show to a user.
 */
public final class UnmeasurableSignalException extends IllegalArgumentException {
    private static final long serialVersionUID = 1;

    /** Creates one with the reason as its message. */
    public UnmeasurableSignalException(String reason) {
        super(reason);
    }
}
