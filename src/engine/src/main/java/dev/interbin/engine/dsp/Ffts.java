package dev.interbin.engine.dsp;

/** Chooses the FFT implementation for a length. */
public final class Ffts {
    private Ffts() {}

    /** Returns the fastest FFT of this length. Any length is allowed. */
    public static Fft of(int length) {
        return FourStepFft.supports(length) ? new FourStepFft(length) : new LibraryFft(length);
    }
}
