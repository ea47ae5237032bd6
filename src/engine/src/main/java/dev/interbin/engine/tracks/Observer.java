package dev.interbin.engine.tracks;

import dev.interbin.engine.Analyser;
import dev.interbin.engine.AnalysisSettings;
import dev.interbin.engine.Method;
import dev.interbin.engine.Peak;
import java.util.Arrays;
import java.util.List;

/**
 * The first stage of partial tracking: finds a frame's peaks and spectral flux, and returns them as an
 * {@link Observation} for a {@link PartialTracker}. It is not a listener; an observation is a tracker's measured input,
 * as in a Kalman filter. It uses the most exact of the settings' methods. Give each thread its own.
 */
public final class Observer {
    /** A peak with fewer cycles in a frame cannot be told from a drifting DC offset. */
    private static final double MIN_CYCLES = 2;

    /**
     * A shortened frame may not resolve the partials, so its peaks need a standard deviation below this share of their
     * frequency.
     */
    private static final double MAX_RELATIVE_SD = 0.002;

    private final Analyser analyser;
    private final SpectralFlux flux;
    private final double sampleRateHz;

    /** Creates one for frames of these settings. */
    public Observer(AnalysisSettings settings, double sampleRateHz) {
        this.analyser =
                new Analyser(settings.withMethods(settings.mostExactMethod().orElse(Method.FIT)));
        this.flux = new SpectralFlux(settings.frameLength());
        this.sampleRateHz = sampleRateHz;
    }

    /**
     * Returns the frame length to use at a sample that has {@code room} samples of sound on each side. Near a sound's
     * ends the frame is shortened, down to a quarter, so that tracks come close to them. It returns 0 if no frame fits.
     */
    public int frameLength(long room) {
        int whole = analyser.settings().frameLength();
        return 2 * room >= whole
                ? whole
                : 2 * room < Math.max(whole / 4, AnalysisSettings.MIN_FRAME_LENGTH) ? 0 : 2 * (int) room;
    }

    /** Observes {@code samples[start..start + length)}, whose centre lies at a time. */
    public Observation observe(double[] samples, int start, int length, double timeSeconds) {
        int hop = analyser.settings().hopSamples();
        int centre = start + length / 2;
        boolean whole = length == analyser.settings().frameLength();
        List<Peak> peaks = whole
                ? analyser.peaks(samples, start, sampleRateHz)
                : analyser.peaks(Arrays.copyOfRange(samples, start, start + length), 0, sampleRateHz);
        return new Observation(
                timeSeconds,
                peaks.stream()
                        .filter(peak -> peak.bin() >= MIN_CYCLES)
                        .filter(peak ->
                                whole || peak.frequencySdHz().orElse(Double.NaN) < MAX_RELATIVE_SD * peak.frequencyHz())
                        .toList(),
                hop <= length / 2 ? Arrays.copyOfRange(samples, centre - hop, centre + hop) : new double[0],
                whole ? flux.of(samples, start) : SpectralFlux.Rise.NONE);
    }
}
