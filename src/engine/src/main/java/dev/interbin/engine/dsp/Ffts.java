package dev.interbin.engine.dsp;

/** Chooses among the FFTs. */
public final class Ffts {
    private Ffts() {}

    /** Returns the fastest one for a length, which can be any. */
    public static Fft of(int length) {
        return FourStepFft.supports(length) ? new FourStepFft(length) : new LibraryFft(length);
    }
}
