package dev.interbin.analysis.meter;

import dev.interbin.analysis.MemoryBudget;
import dev.interbin.audio.Problem;
import dev.interbin.engine.AnalysisSettings;
import dev.interbin.engine.Window;
import dev.interbin.engine.meter.AverageSpectrum;
import dev.interbin.engine.meter.FrequencyBand;
import dev.interbin.engine.meter.SpectrumAverager;
import java.util.List;
import java.util.function.IntFunction;

/**
 * How a sound is cut into frames for an average spectrum.
 *
 * @param length the samples in a frame
 * @param hop the samples from one frame to the next
 * @param averager makes the averager, with its window, for frames of a length
 */
public record Framing(int length, int hop, IntFunction<SpectrumAverager> averager) {
    private static final double LOW_LEAKAGE_SECONDS = 0.5;
    private static final int MAX_LOW_LEAKAGE_LENGTH = 1 << 18;
    private static final int LOW_LEAKAGE_HOPS = 8;

    public static Framing of(AnalysisSettings settings, double rateHz) throws Problem {
        MemoryBudget.analysers(settings, 1);
        return new Framing(
                settings.frameLength(),
                settings.hopSamples(),
                length -> new SpectrumAverager(length, settings.window(), settings.padding(), rateHz));
    }

    /** Returns frames of 0.5 to 1 s, under a window whose leakage is below a converter's noise. */
    static Framing lowLeakage(double rateHz) {
        int length = (int) Math.max(
                AnalysisSettings.MIN_FRAME_LENGTH,
                Math.min(MAX_LOW_LEAKAGE_LENGTH, 2 * Long.highestOneBit((long) (LOW_LEAKAGE_SECONDS * rateHz))));
        return new Framing(length, length / LOW_LEAKAGE_HOPS, each -> SpectrumAverager.withLowLeakage(each, rateHz));
    }

    /** Returns a frame length that resolves the lowest of the bands. */
    public static int lengthFor(List<FrequencyBand> bands, double rateHz) {
        return bands.isEmpty()
                ? AnalysisSettings.defaults().frameLength()
                : AverageSpectrum.frameLengthFor(bands.get(0), rateHz);
    }

    /** Returns settings for unpadded frames that overlap enough for the squared windows to sum to a constant. */
    public static AnalysisSettings constantOverlapSettings(int length, Window window) {
        int hops =
                switch (window) {
                    case RECTANGULAR, HANN, HAMMING -> 4;
                    default -> 16;
                };
        return AnalysisSettings.defaults()
                .withFrameLength(length)
                .withHopSamples(length / hops)
                .withWindow(window)
                .withPadding(1);
    }

    SpectrumAverager newAverager() {
        return averager.apply(length);
    }

    /** Returns this framing, shortened if necessary to fit in {@code samples}, with the same fractional overlap. */
    Framing within(long samples) {
        return samples >= length
                ? this
                : new Framing((int) samples, (int) Math.max(1, hop * samples / length), averager);
    }
}
