package dev.interbin.engine;

import dev.interbin.engine.peaks.ErrorBound;
import dev.interbin.engine.peaks.Frame;
import dev.interbin.engine.peaks.NoiseFloor;
import dev.interbin.engine.peaks.PmiEstimator;
import java.util.List;

/** The spectra and peaks of one frame. Immutable. */
public final class Analysis {
    private final AnalysisSettings settings;
    private final double timeSeconds;
    private final Spectrum windowed;
    private final Spectrum unwindowed;
    private final double[] noisePower;
    private final double windowNoiseBins;
    private final List<Peak> peaks;

    Analysis(Frame frame, int start, List<Peak> peaks) {
        int centre = start + frame.length() / 2;
        this.settings = frame.settings();
        this.timeSeconds = centre / frame.sampleRateHz();
        this.windowed = new Spectrum(frame.windowed(), frame.sampleRateHz());
        this.unwindowed = new Spectrum(frame.unwindowed(), frame.sampleRateHz());
        this.noisePower = frame.noiseFloor().profile();
        this.windowNoiseBins = frame.windowed().noiseBandwidthBins();
        this.peaks = peaks;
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
        return Math.sqrt(windowNoiseBins * rawNoisePower(frequencyHz));
    }

    /**
     * Estimates how far a peak's frequency can be off, if it is a steady tone: the method's own bias, the leakage of
     * the other peaks, and two standard deviations of noise. It says nothing about a flagged peak.
     */
    public double errorBoundHz(Peak peak) {
        return unwindowed.binWidthHz() * ErrorBound.inBins(this, peak, Math.sqrt(rawNoisePower(peak.frequencyHz())));
    }

    /** Returns PMI's interpolated spectrum: each leaked pair of raw bins replaced by its peak, the two outer bins moved along. */
    public List<SpectralPoint> pmiSpectrum() {
        return PmiEstimator.interpolatedSpectrum(unwindowed, peaks(Method.PMI));
    }

    private double rawNoisePower(double frequencyHz) {
        int block = (int) (frequencyHz / unwindowed.binWidthHz()) / NoiseFloor.BLOCK_BINS;
        return noisePower[Math.max(0, Math.min(noisePower.length - 1, block))];
    }
}
