package dev.interbin.engine;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;

/** The spectra and peaks of one frame. Immutable. */
public final class Analysis {
    /** The results that are computed only on demand. */
    record Derived(
            DoubleUnaryOperator noiseAmplitude,
            ToDoubleFunction<Peak> errorBoundHz,
            Supplier<List<SpectralPoint>> pmiSpectrum) {}

    private final AnalysisSettings settings;
    private final double timeSeconds;
    private final Spectrum windowed;
    private final Spectrum unwindowed;
    private final List<Peak> peaks;
    private final Derived derived;

    Analysis(
            AnalysisSettings settings,
            double timeSeconds,
            Spectrum windowed,
            Spectrum unwindowed,
            List<Peak> peaks,
            Derived derived) {
        this.settings = settings;
        this.timeSeconds = timeSeconds;
        this.windowed = windowed;
        this.unwindowed = unwindowed;
        this.peaks = peaks;
        this.derived = derived;
    }

    /** Returns the settings that were applied. */
    public AnalysisSettings settings() {
        return settings;
    }

    /** Returns the time of the frame's centre, counted from the first of the samples given. */
    public double timeSeconds() {
        return timeSeconds;
    }

    /** Returns the windowed, zero-padded spectrum, which QIFFT reads. */
    public Spectrum windowed() {
        return windowed;
    }

    /** Returns the unwindowed, unpadded spectrum, which PMI reads. */
    public Spectrum unwindowed() {
        return unwindowed;
    }

    /** Returns all peaks, by method and then by frequency. */
    public List<Peak> peaks() {
        return peaks;
    }

    /** Returns one method's peaks by frequency; none if the method was not run. */
    public List<Peak> peaks(Method method) {
        return peaks.stream().filter(peak -> peak.method() == method).toList();
    }

    /** Returns the RMS amplitude of the noise in the bins of {@link #windowed()} around a frequency. */
    public double noiseAmplitude(double frequencyHz) {
        return derived.noiseAmplitude().applyAsDouble(frequencyHz);
    }

    /**
     * Estimates how far a peak's frequency can be off, if it is a steady tone: the method's own bias, the leakage of
     * the other peaks, and two standard deviations of noise. For the fit it is two standard deviations, whether the
     * tone is steady or not. For the other methods it does not hold for a flagged peak.
     */
    public double errorBoundHz(Peak peak) {
        return derived.errorBoundHz().applyAsDouble(peak);
    }

    /**
     * Returns PMI's interpolated spectrum: each leaked pair of raw bins replaced by its peak, and the two bins beside
     * the pair shifted by the peak's distance from the pair's middle.
     */
    public List<SpectralPoint> pmiSpectrum() {
        return derived.pmiSpectrum().get();
    }
}
