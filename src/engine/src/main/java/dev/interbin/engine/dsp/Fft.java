package dev.interbin.engine.dsp;

/** A real FFT of one length, with bins from DC to Nyquist. It holds its last result, so each thread needs its own. */
public interface Fft {
    /** Supplies samples on demand, so that a windowed frame needs no buffer of its own. */
    interface Source {
        /** Writes {@code count} samples, beginning with sample {@code from}, to the start of {@code into}. */
        void read(int from, int count, double[] into);
    }

    int length();

    void transform(Source samples);

    /** Transforms a {@link #newBuffer} of samples, which may be overwritten and must be left alone while bins are read. */
    void transform(double[] buffer);

    double real(int bin);

    double imaginary(int bin);

    /** Writes every bin's squared magnitude. */
    void powers(double[] into);

    /** Writes every bin as a (real, imaginary) pair. */
    void pairs(double[] into);

    /** Transforms (real, imaginary) pairs back into samples, in place. */
    void inverse(double[] buffer);

    /** Returns an array that is large enough for the samples, or for the bins as (real, imaginary) pairs. */
    default double[] newBuffer() {
        return new double[2 * (length() / 2 + 1)];
    }

    /** Transforms samples into (real, imaginary) pairs, in place. */
    default void forward(double[] buffer) {
        transform(buffer);
        pairs(buffer);
    }

    /** Returns the bins of up to {@link #length} samples, which are padded with zeros, as (real, imaginary) pairs. */
    default double[] spectrumOf(double[] samples) {
        double[] buffer = newBuffer();
        System.arraycopy(samples, 0, buffer, 0, samples.length);
        forward(buffer);
        return buffer;
    }
}
