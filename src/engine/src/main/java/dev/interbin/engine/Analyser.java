package dev.interbin.engine;

import dev.interbin.engine.fit.FitEstimator;
import dev.interbin.engine.peaks.BinEstimator;
import dev.interbin.engine.peaks.FrameSpectra;
import dev.interbin.engine.peaks.FrequencyErrorBound;
import dev.interbin.engine.peaks.NoiseProfile;
import dev.interbin.engine.peaks.PeakEstimator;
import dev.interbin.engine.peaks.PmiEstimator;
import dev.interbin.engine.peaks.QifftEstimator;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Turns samples into spectra and peaks.
 *
 * <pre>{@code
 * Analyser analyser = new Analyser(AnalysisSettings.defaults());
 * for (Peak peak : analyser.analyse(samples, 44_100).peaks(Method.QIFFT)) {
 *     System.out.println(peak.frequencyHz() + " Hz at " + peak.magnitudeDbfs() + " dBFS");
 * }
 * }</pre>
 *
 * <p>Full scale is ±1. An array shorter than the frame is analysed as one frame of its own length. An analyser
 * reuses its work buffers, so give each thread its own; the results are immutable and can be shared.
 */
public final class Analyser {
    private final AnalysisSettings settings;
    private final List<PeakEstimator> estimators = new ArrayList<>();
    private @Nullable FrameSpectra frame;

    /** Creates an analyser that applies these settings. */
    public Analyser(AnalysisSettings settings) {
        this.settings = settings;
        for (Method method : settings.methods()) {
            estimators.add(estimatorFor(method));
        }
    }

    private static PeakEstimator estimatorFor(Method method) {
        return switch (method) {
            case BIN -> new BinEstimator();
            case PMI -> new PmiEstimator();
            case QIFFT -> new QifftEstimator();
            case FIT -> new FitEstimator();
        };
    }

    /** Returns the settings that it applies. */
    public AnalysisSettings settings() {
        return settings;
    }

    /**
     * Analyses the first frame of the samples.
     *
     * @throws IllegalArgumentException if there are no samples, one is not finite, or the rate is not positive
     */
    public Analysis analyse(double[] samples, double sampleRateHz) {
        return analyse(samples, 0, sampleRateHz);
    }

    /** Analyses the frame that begins at sample {@code start}. */
    public Analysis analyse(double[] samples, int start, double sampleRateHz) {
        FrameSpectra loaded = load(samples, start, sampleRateHz);
        List<Peak> peaks = estimate(loaded);
        Spectrum windowed = new Spectrum(loaded.windowed(), sampleRateHz);
        Spectrum unwindowed = new Spectrum(loaded.unwindowed(), sampleRateHz);
        NoiseProfile noise = new NoiseProfile(loaded);
        int centre = start + loaded.length() / 2;
        return new Analysis(
                settings,
                centre / sampleRateHz,
                windowed,
                unwindowed,
                peaks,
                new Analysis.Derived(
                        noise::windowedAmplitude,
                        new FrequencyErrorBound(loaded, windowed, peaks, noise)::inHz,
                        () -> PmiEstimator.interpolatedSpectrum(unwindowed, peaks)));
    }

    /** Analyses every whole frame, one hop apart, as the stream is consumed. The stream must stay sequential. */
    public Stream<Analysis> analyseAll(double[] samples, double sampleRateHz) {
        int count = Math.max(0, samples.length - settings.frameLength()) / settings.hopSamples() + 1;
        return IntStream.range(0, count).mapToObj(i -> analyse(samples, i * settings.hopSamples(), sampleRateHz));
    }

    /** Returns only the peaks of the frame that begins at sample {@code start}, by method and then by frequency. This is faster. */
    public List<Peak> peaks(double[] samples, int start, double sampleRateHz) {
        return estimate(load(samples, start, sampleRateHz));
    }

    private List<Peak> estimate(FrameSpectra loaded) {
        List<Peak> peaks = new ArrayList<>();
        for (PeakEstimator estimator : estimators) {
            peaks.addAll(estimator.estimate(loaded));
        }
        return Collections.unmodifiableList(peaks);
    }

    private FrameSpectra load(double[] samples, int start, double sampleRateHz) {
        if (samples.length == 0) {
            throw new IllegalArgumentException("there are no samples to analyse");
        }
        if (!(sampleRateHz > 0 && Double.isFinite(sampleRateHz))) {
            throw new IllegalArgumentException("the sample rate must be positive, not " + sampleRateHz);
        }
        int length = Math.min(samples.length, settings.frameLength());
        Objects.checkFromIndexSize(start, length, samples.length);
        if (frame == null || frame.length() != length) {
            frame = new FrameSpectra(settings, length);
        }
        frame.load(samples, start, sampleRateHz);
        return frame;
    }
}
