package dev.interbin.engine.meter;

import dev.interbin.engine.dsp.Windows;
import dev.interbin.engine.sinefit.SineFit;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;

/**
 * Estimates the noise power from the residual of a block's fit. It adds back the noise that the fit absorbed, and
 * chooses windows under which every sample of the sound counts equally. For one thread.
 */
final class ResidualNoiseEstimator {
    /** The outer half of the first and the last block is untapered, but for a fade over this share of the block. */
    private static final double FADE_SHARE = 1.0 / 32;

    /** If the samples outnumber the parameters by less than this, the noise is unknown. */
    private static final int MIN_DEGREES_OF_FREEDOM = 6;

    private final Periodogram fitPeriodogram;
    private final Periodogram tapered;
    private final FrequencyBand band;
    private final Weighting weighting;
    private final double binHz;

    /** Takes the periodogram under the fit's own weights. */
    ResidualNoiseEstimator(Periodogram fitPeriodogram, double binHz, FrequencyBand band, Weighting weighting) {
        this.fitPeriodogram = fitPeriodogram;
        this.tapered = fitPeriodogram.with(Windows.kaiserBesselDerived(fitPeriodogram.taper().length));
        this.band = band;
        this.weighting = weighting;
        this.binHz = binHz;
    }

    /** Returns the periodogram under the taper of blocks that overlap on both sides. */
    Periodogram tapered() {
        return tapered;
    }

    /**
     * The noise that one fitted sinusoid absorbed.
     *
     * @param hz its frequency
     * @param density the noise's density there, times half the number of its parameters
     */
    record AbsorbedNoise(double hz, double density) {}

    /**
     * Returns the noise of a block.
     *
     * @param residual the fit's residual
     * @param spectrum its density under {@link #tapered}
     * @param tones the test tones
     * @param absorbed the noise that the tones and their products absorbed
     * @param parameters how many were fitted
     * @param position where the block lies
     */
    BlockResult.Noise of(
            double[] residual,
            PowerSpectralDensity spectrum,
            List<BlockResult.Tone> tones,
            List<AbsorbedNoise> absorbed,
            int parameters,
            BlockLayout.Position position) {
        int length = residual.length;
        PowerSpectralDensity density = restored(spectrum, tapered, absorbed);
        double[] taper = tapered.taper();
        if (position.isFirst() || position.isLast()) {
            int fade = Math.max(1, (int) (FADE_SHARE * length));
            double reachHz = Windows.LOW_LEAKAGE_LOBE_BINS * binHz * length / fade;
            // The fit is least exact at a block's ends. The short fade spreads that error, an offset's drift and sound
            // outside the band this far, so those frequencies keep the usual taper.
            double[] leakingHz = DoubleStream.concat(
                            tones.stream().mapToDouble(BlockResult.Tone::hz),
                            DoubleStream.of(0, band.lowHz(), band.highHz()))
                    .toArray();
            taper = Windows.flattened(taper, position.isFirst(), position.isLast(), fade);
            density = restored(residual, taper, absorbed).patched(density, hz -> isNear(hz, leakingHz, reachHz));
        }
        double inBand = density.power(band, weighting);
        double fullBand = density.power(FrequencyBand.ALL, Weighting.Z);
        if (position.isFirst() && position.isLast()) {
            PowerSpectralDensity untapered = restored(residual, Windows.rectangular(length), absorbed);
            inBand = unlessLeaking(untapered.power(band, weighting), inBand, band);
            fullBand = unlessLeaking(untapered.power(FrequencyBand.ALL, Weighting.Z), fullBand, FrequencyBand.ALL);
        }
        double least = SineFit.PRECISION * tones.get(0).power();
        return new BlockResult.Noise(
                length - parameters < MIN_DEGREES_OF_FREEDOM ? Double.NaN : Math.max(least, inBand),
                Math.max(least, fullBand),
                1 - (double) parameters / length,
                Arrays.stream(taper).map(weight -> weight * weight).sum());
    }

    private static boolean isNear(double hz, double[] othersHz, double reachHz) {
        for (double other : othersHz) {
            if (Math.abs(hz - other) < reachHz) {
                return true;
            }
        }
        return false;
    }

    private PowerSpectralDensity restored(double[] residual, double[] taper, List<AbsorbedNoise> absorbed) {
        Periodogram periodogram = tapered.with(taper);
        return restored(periodogram.of(residual, 0, 0), periodogram, absorbed);
    }

    /** Returns a residual's density with the absorbed noise added back. */
    private PowerSpectralDensity restored(
            PowerSpectralDensity density, Periodogram periodogram, List<AbsorbedNoise> absorbed) {
        double[] values = density.values();
        double perDensity = absorbedBins(periodogram) * binHz / density.stepHz();
        absorbed.forEach(each -> values[density.nearest(each.hz)] += perDensity * each.density);
        return new PowerSpectralDensity(values, density.stepHz(), density.nyquistHz());
    }

    /**
     * A single block's noise is estimated best without a window, but then strong sound outside the band leaks in. So
     * the unwindowed power is used unless it exceeds the windowed one by more than three standard deviations.
     */
    private double unlessLeaking(double untapered, double taperedPower, FrequencyBand within) {
        double nyquistHz = binHz * tapered.taper().length / 2;
        double bins = Math.max(1, (Math.min(within.highHz(), nyquistHz) - within.lowHz()) / binHz);
        return untapered <= taperedPower * (1 + 3 / Math.sqrt(bins)) ? untapered : taperedPower;
    }

    /**
     * Returns how many bins' worth of noise each fitted sinusoid takes out of the residual, as seen under a taper v. With
     * the fit's weights w adding up to 1, that is 2N·Σv²w / Σv² − N·Σw²; it would be 1 if both were flat.
     */
    double absorbedBins(Periodogram periodogram) {
        double[] weights = fitPeriodogram.taper();
        double[] taper = periodogram.taper();
        double both = 0;
        double squares = 0;
        for (int n = 0; n < taper.length; n++) {
            both += taper[n] * taper[n] * weights[n];
            squares += taper[n] * taper[n];
        }
        return 2 * taper.length * both / squares - fitPeriodogram.noiseBandwidthHz() / binHz;
    }
}
