package dev.interbin.engine.meter;

import dev.interbin.engine.dsp.Fft;
import dev.interbin.engine.dsp.Ffts;
import dev.interbin.engine.dsp.Windows;
import dev.interbin.engine.sinefit.DriftingTone;
import dev.interbin.engine.sinefit.SineFit;
import java.util.Arrays;

/**
 * Rejects a block whose tone is plainly too unsteady to measure, at a small share of the full fit's cost. It shifts the
 * band around the tone to a quarter of a low sample rate, fits the tone there, and applies the {@link SteadinessLimits} with a margin.
 */
final class SteadinessScreen {
    /** The band reaches this share of the tone's frequency to each side, or at least so many hertz. Its outer half is a slope. */
    private static final double BAND_SHARE = 0.06;

    private static final double MIN_BAND_HZ = 60;

    /** In a band of fewer bins, the block's ends would disturb the fit. */
    private static final int MIN_BAND_BINS = 24;

    private static final double MARGIN = 1.25;

    private SteadinessScreen() {}

    /**
     * Tells whether the full fit could accept a tone.
     *
     * @param fft an FFT that is at least as long as the block
     * @param noiseDensity the mean power per hertz of all but the tone
     * @param driftOrder the order of the full fit's phase polynomial
     */
    static boolean passes(double[] block, double rateHz, double toneHz, Fft fft, double noiseDensity, int driftOrder) {
        double stepHz = rateHz / fft.length();
        double reachHz =
                Math.min(Math.min(toneHz, rateHz / 2 - toneHz) / 2, Math.max(MIN_BAND_HZ, BAND_SHARE * toneHz));
        int reach = (int) (reachHz / stepHz);
        if (reachHz * block.length / rateHz < MIN_BAND_BINS || 32 * reach > fft.length()) {
            return true;
        }
        Fft slow = Ffts.holding(4.0 * reach);
        int centre = (int) Math.round(toneHz / stepHz);
        double[] pairs = fft.spectrumOf(block);
        double[] shifted = slow.newBuffer();
        for (int k = -reach; k <= reach; k++) {
            double gain = Math.pow(Math.sin(Math.PI * Math.min(0.5, 1 - Math.abs(k) / (double) reach)), 2)
                    * slow.length()
                    / fft.length();
            shifted[2 * (slow.length() / 4 + k)] = gain * pairs[2 * (centre + k)];
            shifted[2 * (slow.length() / 4 + k) + 1] = gain * pairs[2 * (centre + k) + 1];
        }
        slow.inverse(shifted);
        double slowHz = stepHz * slow.length();
        double[] samples = Arrays.copyOf(shifted, (int) (block.length * slowHz / rateHz));
        double binHz = slowHz / samples.length;
        double[] weights = Windows.unitSumHann(samples.length);
        SineFit fit = new SineFit(
                samples, weights, 0, new double[] {(slowHz / 4 + toneHz - centre * stepHz) / binHz}, driftOrder, true);
        DriftingTone.Statistics tone = fit.tones().get(0).statistics();
        // Where there is no one tone to hold it, as at an onset or in music, the fit can wander out of the band.
        if (!(Math.abs(tone.cycles() * binHz - slowHz / 4) < reachHz)) {
            return false;
        }
        FrequencyBand near =
                FrequencyBand.around(tone.cycles() * binHz, SteadinessLimits.sidebandReachHz(toneHz, binHz));
        double sidebands = new Periodogram(weights, Periodogram.paddedLength(samples.length), slowHz)
                .of(fit.residual(), 0, 0)
                .power(near, Weighting.Z);
        return tone.amplitudeSpread() < MARGIN * SteadinessLimits.MAX_AMPLITUDE_SPREAD
                && tone.frequencySpread() * tone.cycles() * binHz / toneHz
                        < MARGIN * SteadinessLimits.MAX_FREQUENCY_SPREAD
                && sidebands
                        < MARGIN * SteadinessLimits.MAX_SIDEBAND_SHARE * tone.power()
                                + 3 * noiseDensity * near.widthHz();
    }
}
