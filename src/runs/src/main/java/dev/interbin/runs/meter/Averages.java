package dev.interbin.runs.meter;

import dev.interbin.engine.AnalysisSettings;
import dev.interbin.engine.Window;
import dev.interbin.engine.meter.AverageSpectrum;
import dev.interbin.engine.meter.FrequencyBand;

/**
 * The two average spectra that the meter keeps of a sound.
 *
 * @param bins under a window that leaks less than a converter's noise
 * @param fine with frames long enough for the lowest band
 */
public record Averages(AverageSpectrum bins, AverageSpectrum fine) {
    /** The fine one resolves thirds of an octave at least, so that a pinned spectrum can be shown as those too. */
    public static final int LEAST_PER_OCTAVE = 3;

    private static final double BINS_SECONDS = 0.5;

    static AnalysisSettings binsSettings(double rateHz) {
        int length = (int) Math.max(
                AnalysisSettings.MIN_FRAME_LENGTH,
                Math.min(1 << 18, 2 * Long.highestOneBit((long) (BINS_SECONDS * rateHz))));
        return AnalysisSettings.defaults()
                .withFrameLength(length)
                .withHopSamples(length / 4)
                .withWindow(Window.KAISER)
                .withPadding(1);
    }

    static AnalysisSettings fineSettings(FrequencyBand band, int perOctave, double rateHz) {
        return AverageRun.settingsFor(band.octaves(Math.max(LEAST_PER_OCTAVE, perOctave), rateHz), rateHz);
    }

    public Curve curve(String name, Presentation presentation) {
        return new Curve(name, presentation.isBanded() ? fine : bins, presentation);
    }
}
