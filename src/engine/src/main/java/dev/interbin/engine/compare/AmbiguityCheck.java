package dev.interbin.engine.compare;

import dev.interbin.engine.dsp.Fft;
import dev.interbin.engine.dsp.Ffts;
import dev.interbin.engine.dsp.Vectors;
import dev.interbin.engine.dsp.Windows;
import java.util.Arrays;

/** Checks on a long excerpt of the sound whether other delays would fit as well as the one that was found.
 *
 * @param first the excerpt's first sample
 * @param count its length
 */
record AmbiguityCheck(long first, int count) {
    /** A reference repeats itself if its own later self leaves twice the fit's residual, kept within these shares. */
    private static final double MIN_REPEAT_SHARE = 1e-5;

    private static final double MAX_REPEAT_SHARE = 0.05;

    private static final int CHECKED_SAMPLES = 1 << 19;

    /** Returns the check around a sample, within the samples [from, to). */
    static AmbiguityCheck around(long sample, long from, long to) {
        int count = (int) Math.max(1, Math.min(CHECKED_SAMPLES, to - from));
        return new AmbiguityCheck(Math.max(from, Math.min(to - count, sample - count / 2)), count);
    }

    /** Correlates the sound with the mapped reference. */
    CorrelationPeak correlationPeak(SoundPair pair, TimeMap map) {
        // The fades keep the excerpts' own edges from looking like a match.
        return CorrelationPeak.between(
                faded(pair.sound().readPadded(first, count)),
                faded(map.read(pair.reference(), first, count)),
                pair.rateHz());
    }

    /** Tells whether the reference fits itself at another delay about as well as it fits the sound, by its normalised autocorrelation. */
    boolean referenceRepeats(SoundPair pair, WaveformFit fit) {
        // The interpolation is not exact at the very ends of the reference.
        int margin = Math.min(128, count / 8);
        double[] samples = fit.map().read(pair.reference(), first + margin, count - 2 * margin);
        double mean = Arrays.stream(samples).average().orElse(0);
        Arrays.setAll(samples, n -> samples[n] - mean);
        Fft fft = Ffts.holding(1.5 * samples.length + 2);
        double[] spectrum = fft.spectrumOf(samples);
        double[] correlation = Vectors.timesConjugate(spectrum, spectrum);
        fft.inverse(correlation);
        double limit = Math.max(MIN_REPEAT_SHARE, Math.min(MAX_REPEAT_SHARE, 2 * fit.residualShare()));
        double early = correlation[0];
        double late = correlation[0];
        boolean isPastMainLobe = false;
        for (int lag = 1; lag < samples.length / 2 && Math.min(early, late) > correlation[0] / 4; lag++) {
            early -= samples[samples.length - lag] * samples[samples.length - lag];
            late -= samples[lag - 1] * samples[lag - 1];
            isPastMainLobe |= correlation[lag] < 0;
            if (isPastMainLobe && correlation[lag] * correlation[lag] > (1 - limit) * early * late) {
                return true;
            }
        }
        return false;
    }

    private static double[] faded(double[] samples) {
        return Windows.fade(samples, samples.length / 32, samples.length / 32);
    }
}
