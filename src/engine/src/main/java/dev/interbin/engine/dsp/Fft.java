package dev.interbin.engine.dsp;

/** A real FFT of one length, with bins from DC to Nyquist. It holds its last result, so each thread needs its own. */
public interface Fft {
    /** Samples that are made as they are read, so that they need no buffer of their own. */
    interface Source {
        /** Writes so many samples, from a place on, to the start of an array. */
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

    /** Turns pairs back into samples, in place. */
    void inverse(double[] buffer);

    /** Returns room for the samples, or for the bins as pairs. */
    default double[] newBuffer() {
        return new double[2 * (length() / 2 + 1)];
    }

    /** Turns samples into pairs, in place. */
    default void forward(double[] buffer) {
        transform(buffer);
        pairs(buffer);
    }
}
