package dev.interbin.engine.fit;

/**
 * Recognises a peak that may be a mere fluctuation of narrow-band noise, such as that of a resonance driven by noise. A
 * sinusoid fits such a peak well, but its frequency is a random draw from the whole band.
 */
final class NoisePedestal {
    private static final int NEAR_BINS = 6;
    private static final int MAX_REACH_BINS = 256;

    /** A sinusoid with this many times the power of the noise around it is no fluctuation, even after a fit has absorbed some of that noise. */
    private static final double MIN_TONE_TO_NOISE_RATIO = 300;

    /** The pedestal ends where the noise has fallen to this share, which a Lorentzian does at 2.6 half-widths. */
    private static final double EDGE_SHARE = 1.0 / 8;

    private NoisePedestal() {}

    /** Returns about half the bandwidth, in bins, of the noise that a sinusoid is part of; or 0 if it stands clear of the noise. */
    static double halfWidthBins(ResidualSpectrum residual, PolynomialSinusoid sinusoid) {
        int bin = (int) Math.round(sinusoid.bin());
        double near =
                meanPower(residual, bin - NEAR_BINS, bin + NEAR_BINS) / residual.unabsorbedNoiseShare(bin, NEAR_BINS);
        double amplitude = sinusoid.amplitudeAt(0);
        if (amplitude * amplitude > MIN_TONE_TO_NOISE_RATIO * near) {
            return 0;
        }
        for (int reach = NEAR_BINS;
                reach <= MAX_REACH_BINS && reach < bin && bin + reach < residual.lastBin;
                reach += reach / 2) {
            if (Math.max(
                            meanPower(residual, bin - 3 * reach, bin - reach),
                            meanPower(residual, bin + reach, bin + 3 * reach))
                    < EDGE_SHARE * near) {
                return reach / 2.0;
            }
        }
        return 0;
    }

    private static double meanPower(ResidualSpectrum residual, int from, int to) {
        return residual.energy(from, to) / (Math.min(residual.lastBin, to) - Math.max(0, from) + 1);
    }
}
