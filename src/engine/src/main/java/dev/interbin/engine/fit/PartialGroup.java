package dev.interbin.engine.fit;

import dev.interbin.engine.dsp.Polynomials;
import dev.interbin.engine.peaks.PeakCandidate;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One sinusoid, or several close ones that are fitted together, as currently subtracted from the
 * {@link ResidualSpectrum}.
 */
final class PartialGroup {
    /** A subband only approximates a change, so a fit that gains this many times the noise power is repeated. */
    private static final double LARGE_GAIN = 300;

    private static final int WATCHED_BINS = 3;

    /** The spectral peak that the fit started from; null if the group was found only in the residual. */
    final @Nullable PeakCandidate seed;

    private final ResidualSpectrum residual;
    private List<ResidualSpectrum.PartialSpectrum> spectra = List.of();
    private List<PolynomialSinusoid> sinusoids = List.of();
    private double bin;
    private double energyAtConvergence = Double.NaN;
    private double noiseAtConvergence;

    /** Subtracts some sinusoids from the residual, and adds back the groups that they replace. */
    PartialGroup(
            ResidualSpectrum residual,
            List<PolynomialSinusoid> sinusoids,
            @Nullable PeakCandidate seed,
            List<PartialGroup> replaced) {
        this.residual = residual;
        this.seed = seed;
        replace(sinusoids, replaced);
    }

    List<PolynomialSinusoid> sinusoids() {
        return sinusoids;
    }

    double bin() {
        return bin;
    }

    boolean covers(double other) {
        return sinusoids.stream()
                .anyMatch(sinusoid -> other > sinusoid.lowestBin() - PolynomialSinusoid.MAIN_LOBE_BINS / 2
                        && other < sinusoid.highestBin() + PolynomialSinusoid.MAIN_LOBE_BINS / 2);
    }

    void addBack() {
        spectra.forEach(residual::addBack);
        spectra = List.of();
    }

    private void replace(List<PolynomialSinusoid> others, List<PartialGroup> replaced) {
        // Computing a spectrum estimates the noise, so it must be done before the old partials are added back.
        List<ResidualSpectrum.PartialSpectrum> fresh = new ArrayList<>(others.size());
        for (PolynomialSinusoid sinusoid : others) {
            fresh.add(residual.spectrumOf(sinusoid));
        }
        replaced.forEach(PartialGroup::addBack);
        fresh.forEach(residual::subtract);
        spectra = fresh;
        sinusoids = others;
        bin = others.get(0).bin();
    }

    /** Returns the current model, in a subband with enough samples for its parameters and a few more. */
    SubbandModel model() {
        return SubbandModel.current(Subband.around(
                residual, sinusoids, sizeFor(sinusoids.size() * sinusoids.get(0).parameterCount()), false));
    }

    static int sizeFor(int parameters) {
        return Subband.MIN_SIZE * (parameters <= 5 ? 1 : parameters <= 18 ? 2 : 4);
    }

    PolynomialOrders highestOrders() {
        return sinusoids.size() > 1 ? PolynomialOrders.HIGHEST_MULTI_TONE : PolynomialOrders.HIGHEST;
    }

    /**
     * Tells whether its amplitude has fallen into the noise, as happens when its seed turns out to be part of another
     * group.
     */
    boolean isBelowNoise(double minSnr) {
        double[] level = sinusoids.get(0).logAmplitude;
        double amplitude =
                Math.exp(Math.max(level[0], Math.max(Polynomials.value(level, -0.5), Polynomials.value(level, 0.5))));
        return sinusoids.size() == 1
                && (seed == null || amplitude < seed.amplitude() / 2)
                && amplitude * amplitude < minSnr * residual.noise(bin());
    }

    /**
     * Fits again if the residual near it has changed since it converged, or the noise has fallen to a tenth. Returns
     * whether it did.
     */
    boolean refine(PolynomialOrders limit) {
        double noise = residual.noise(bin());
        if (Math.abs(energy() - energyAtConvergence) <= 0.1 * energyAtConvergence + noise
                && noise > noiseAtConvergence / 10) {
            return false;
        }
        SubbandModel before = model();
        SubbandModel after = GaussNewton.minimise(before, limit);
        if (after.sinusoids != sinusoids) {
            replace(after.sinusoids, List.of(this));
            residual.subtractDc(after.dcOffset);
        }
        boolean converged = limit.equals(highestOrders())
                && before.residualEnergy - after.residualEnergy < LARGE_GAIN * after.noise()
                && sizeFor(sinusoids.size() * after.orders.parameterCount()) <= before.band.grid.size;
        noiseAtConvergence = noise;
        energyAtConvergence = converged ? energy() : Double.NaN;
        return true;
    }

    private double energy() {
        double sum = 0;
        for (PolynomialSinusoid sinusoid : sinusoids) {
            sum += residual.energy(
                    (int) sinusoid.lowestBin() - WATCHED_BINS + 1, (int) sinusoid.highestBin() + WATCHED_BINS);
        }
        return sum;
    }
}
