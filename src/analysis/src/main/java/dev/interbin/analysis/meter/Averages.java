package dev.interbin.analysis.meter;

import dev.interbin.audio.Problem;
import dev.interbin.engine.Window;
import dev.interbin.engine.meter.AverageSpectrum;
import dev.interbin.engine.meter.FrequencyBand;

/**
 * The two average spectra that the meter keeps of a sound.
 *
 * @param bins the spectrum shown as bins, under a window whose leakage is below a converter's noise
 * @param fine the spectrum shown as bands, with frames long enough to resolve the lowest band
 */
public record Averages(AverageSpectrum bins, AverageSpectrum fine) {
    /** The fine spectrum resolves at least third-octave bands, so that a pinned spectrum can be shown as those too. */
    public static final int MIN_PER_OCTAVE = 3;

    static Framing fineFraming(FrequencyBand band, int perOctave, double rateHz) throws Problem {
        int length = Framing.lengthFor(band.octaves(Math.max(MIN_PER_OCTAVE, perOctave), rateHz), rateHz);
        return Framing.of(Framing.constantOverlapSettings(length, Window.HANN), rateHz);
    }

    public AverageCurve curve(String name, AverageDisplay display) {
        return new AverageCurve(name, display.isBanded() ? fine : bins, display);
    }
}
