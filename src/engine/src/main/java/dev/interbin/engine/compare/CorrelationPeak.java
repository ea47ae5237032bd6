package dev.interbin.engine.compare;

import dev.interbin.engine.dsp.Fft;
import dev.interbin.engine.dsp.Ffts;
import dev.interbin.engine.dsp.ParabolicInterpolation;
import dev.interbin.engine.dsp.Vectors;

/**
 * The highest peak of a generalised cross-correlation. The cross-spectrum is divided by its magnitude to the power 0.75
 * (PHAT-β; Donohue, Hannemann and Dietz 2007), which keeps the peak sharp for music and for filtered sound.
 *
 * @param lag how many samples later the first signal lies, interpolated
 * @param agreement the peak's height, from 0 to 1: how well the phases of all frequencies agree on this lag
 * @param secondPeakShare the height of the highest other peak, relative to this one. It is near 1 for a periodic sound
 */
record CorrelationPeak(double lag, double agreement, double secondPeakShare) {
    /** Frequencies 90 dB under the strongest are not lifted. */
    private static final double FLOOR = 1e-9;

    /** Peaks within this time of the highest are its own side lobes. */
    private static final double GUARD_SECONDS = 0.004;

    /** Finds the peak of either sign between two lags. It overwrites the cross-spectrum. */
    static CorrelationPeak of(Fft fft, double[] cross, int minLag, int maxLag, double rateHz) {
        double largest = Double.MIN_NORMAL;
        for (int bin = 0; 2 * bin < cross.length; bin++) {
            largest = Math.max(largest, Vectors.squaredMagnitude(cross, bin));
        }
        double floor = FLOOR * Math.sqrt(largest);
        double total = Double.MIN_NORMAL;
        for (int bin = 0; 2 * bin < cross.length; bin++) {
            double magnitude = Math.sqrt(Vectors.squaredMagnitude(cross, bin));
            double weight = bin == 0 ? 0 : Math.sqrt(Math.sqrt(magnitude + floor)) / (magnitude + floor);
            cross[2 * bin] *= weight;
            cross[2 * bin + 1] *= weight;
            total += 2 * weight * magnitude / fft.length();
        }
        fft.inverse(cross);
        int mask = fft.length() - 1;
        int best = highest(cross, mask, minLag, maxLag);
        double sign = Math.signum(cross[best & mask]);
        double height = sign * cross[best & mask];
        int guard = (int) Math.max(8, GUARD_SECONDS * rateHz);
        double before = best - guard < minLag ? 0 : cross[highest(cross, mask, minLag, best - guard) & mask];
        double after = best + guard > maxLag ? 0 : cross[highest(cross, mask, best + guard, maxLag) & mask];
        return new CorrelationPeak(
                best
                        + Math.max(
                                -0.5,
                                Math.min(
                                        0.5,
                                        ParabolicInterpolation.vertexOffset(
                                                sign * cross[(best - 1) & mask] - height,
                                                sign * cross[(best + 1) & mask] - height))),
                height / total,
                height > 0 ? Math.max(Math.abs(before), Math.abs(after)) / height : 1);
    }

    /** Finds the peak over all lags of two whole signals. */
    static CorrelationPeak between(double[] first, double[] second, double rateHz) {
        Fft fft = Ffts.holding((double) first.length + second.length);
        return of(
                fft,
                Vectors.timesConjugate(fft.spectrumOf(first), fft.spectrumOf(second)),
                1 - second.length,
                first.length - 1,
                rateHz);
    }

    private static int highest(double[] circular, int mask, int from, int to) {
        int best = Math.max(from, Math.min(to, 0));
        double most = 0;
        for (int lag = from; lag <= to; lag++) {
            if (Math.abs(circular[lag & mask]) > most) {
                most = Math.abs(circular[lag & mask]);
                best = lag;
            }
        }
        return best;
    }

    /** Tells whether no other lag comes near this one. */
    boolean isDistinct() {
        return secondPeakShare < 0.6;
    }
}
