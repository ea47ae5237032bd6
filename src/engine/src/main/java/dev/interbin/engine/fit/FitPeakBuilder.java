package dev.interbin.engine.fit;

import dev.interbin.engine.Evidence;
import dev.interbin.engine.Method;
import dev.interbin.engine.Peak;
import dev.interbin.engine.PeakFlag;
import dev.interbin.engine.dsp.Polynomials;
import dev.interbin.engine.dsp.WindowedFft;
import dev.interbin.engine.peaks.FrameSpectra;
import dev.interbin.engine.peaks.PeakCandidate;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;

/**
 * Turns the fitted groups into peaks. It takes a last Gauss-Newton step with flat weights where that helps, and
 * computes each frequency's standard deviation.
 */
final class FitPeakBuilder {
    private static final Set<PeakFlag> UNSTEADY = Set.of(PeakFlag.UNSTEADY);
    private static final double BEATING_BINS = 2;

    /** The subband size for flat weights: enough samples to undo the window except in the frame's last few per cent. */
    private static final int FLAT_SIZE = 64;

    /** Noise alone leaves this many times its mean power in a subband far less often than once in a thousand. */
    private static final double MAX_RESIDUAL_OVER_NOISE = 4;

    /** A frequency with a larger standard deviation is no better than its seed, which is reported instead. */
    private static final double MAX_SD_BINS = 1;

    /**
     * The limit for a partial that was found only in the residual. One that is less certain than a tone at the gate's
     * limit is a neighbour's modelling error.
     */
    private static final double MAX_MASKED_SD_BINS = 0.2;

    /**
     * Below this share of its seed's amplitude, a partial is silent at the frame's centre and has no frequency there.
     */
    private static final double MIN_SHARE_OF_SEED = 0.1;

    private final FrameSpectra frame;
    private final ResidualSpectrum residual;
    private final double binHz;

    /** An even frame's centre lies half a sample after its midpoint. */
    private final double centre;

    private final List<Peak> peaks = new ArrayList<>();
    private boolean soundIsModulated;

    FitPeakBuilder(FrameSpectra frame, ResidualSpectrum residual) {
        this.frame = frame;
        this.residual = residual;
        this.binHz = frame.sampleRateHz() / frame.length();
        this.centre = frame.length() % 2 == 0 ? 1.0 / frame.length() : 0;
    }

    List<Peak> peaks() {
        return peaks;
    }

    /** Adds a group's peaks. The groups must be added strongest first. */
    void add(PartialGroup group, List<PartialGroup> all) {
        SubbandModel model = group.model();
        PolynomialSinusoid first = model.sinusoids.get(0);
        boolean explained = model.residualPerBin() < MAX_RESIDUAL_OVER_NOISE * model.band.noiseFloor;
        double[] sdBins = FrequencyUncertainty.standardDeviations(model, model.noise());
        double neighbourInflation = neighbourInflation(model, sdBins[0], all);
        if (explained && !first.isModulated()) {
            // Real noise changes from octave to octave, so only partials well above DC get the wider subband.
            int size = Math.max(first.bin() < 2 * FLAT_SIZE ? FLAT_SIZE : 2 * FLAT_SIZE, 2 * model.band.grid.size);
            SubbandModel flat =
                    GaussNewton.singleStep(SubbandModel.current(Subband.around(residual, model.sinusoids, size, true)));
            double noise = FrequencyUncertainty.robustNoisePower(flat)
                    / Math.cbrt(residual.unabsorbedNoiseShare(flat.band.centreBin, size / 2));
            double[] finer = FrequencyUncertainty.standardDeviations(flat, Math.max(residual.roundingNoise(), noise));
            if (finer[0] < sdBins[0]) {
                model = flat;
                sdBins = finer;
            }
        }
        sdBins[0] *= neighbourInflation;
        // The partials of one sound are modulated together, though the noise may hide that in the weaker ones.
        soundIsModulated |= model.orders.phase() > 2;
        if (sdBins.length == 1 && (soundIsModulated || model.orders.phase() > 1)) {
            sdBins[0] = Math.hypot(sdBins[0], FrequencyUncertainty.truncationBias(model));
        }
        PeakCandidate seed = group.seed;
        int before = peaks.size();
        for (int i = 0; i < sdBins.length; i++) {
            PolynomialSinusoid sinusoid = model.sinusoids.get(i);
            boolean silent = seed != null
                    && sdBins.length == 1
                    && sinusoid.amplitudeAt(0) < MIN_SHARE_OF_SEED * seed.amplitude();
            if (sdBins[i] < (seed == null ? MAX_MASKED_SD_BINS : MAX_SD_BINS) && !silent) {
                // A modulated sinusoid is flagged anyway, and its frequency is only that of the moment.
                double pedestal = sinusoid.isSteady() ? NoisePedestal.halfWidthBins(residual, sinusoid) : 0;
                add(
                        sinusoid,
                        Math.hypot(sdBins[i], pedestal),
                        gap(model.sinusoids, sinusoid),
                        explained && pedestal == 0);
            }
        }
        if (peaks.size() == before
                && seed != null
                && all.stream().noneMatch(other -> other != group && other.covers(seed.bin()))) {
            addSeed(seed);
        }
    }

    /**
     * Returns the factor by which neighbours with overlapping main lobes raise a single sinusoid's standard deviation.
     */
    private double neighbourInflation(SubbandModel model, double alone, List<PartialGroup> all) {
        PolynomialSinusoid own = model.sinusoids.get(0);
        if (model.sinusoids.size() > 1 || own.isModulated()) {
            return 1;
        }
        List<PolynomialSinusoid> together = new ArrayList<>(model.sinusoids);
        for (PartialGroup other : all) {
            for (PolynomialSinusoid sinusoid : other.sinusoids()) {
                if (sinusoid != own && Math.abs(sinusoid.bin() - own.bin()) < PolynomialSinusoid.MAIN_LOBE_BINS) {
                    together.add(sinusoid.withOrdersOf(own));
                }
            }
        }
        return together.size() == 1
                ? 1
                : FrequencyUncertainty.standardDeviations(
                                SubbandModel.current(Subband.around(residual, together, 2 * Subband.MIN_SIZE, false)),
                                model.noise())[0]
                        / alone;
    }

    private static double gap(List<PolynomialSinusoid> sinusoids, PolynomialSinusoid sinusoid) {
        double gap = Double.POSITIVE_INFINITY;
        for (PolynomialSinusoid other : sinusoids) {
            gap = other == sinusoid ? gap : Math.min(gap, Math.abs(other.bin() - sinusoid.bin()));
        }
        return gap;
    }

    private void add(PolynomialSinusoid sinusoid, double deviation, double gap, boolean explained) {
        Set<PeakFlag> flags = EnumSet.noneOf(PeakFlag.class);
        double beatHz = gap < BEATING_BINS ? gap * binHz : 0;
        if (beatHz > 0) {
            flags.add(PeakFlag.BEATING);
        }
        Evidence evidence = new Evidence.SteadyTone(deviation * binHz, beatHz);
        if (!sinusoid.isSteady() || !explained) {
            // τ covers 2 in one frame, which lasts 1/binHz.
            double perSecond = 2 * binHz;
            flags.add(PeakFlag.UNSTEADY);
            evidence = new Evidence.ChangingTone(
                    0 - 20 / Math.log(10) * Polynomials.derivative(sinusoid.logAmplitude, 1, centre) * perSecond,
                    Polynomials.derivative(sinusoid.phase, 2, centre) / Math.PI * binHz * perSecond,
                    deviation * binHz,
                    beatHz,
                    sinusoid.lowestBin() * binHz,
                    sinusoid.highestBin() * binHz);
        }
        peaks.add(frame.peak(
                Method.FIT,
                sinusoid.binAt(centre),
                sinusoid.amplitudeAt(centre),
                Polynomials.value(sinusoid.phase, centre),
                flags,
                evidence));
    }

    void addSeed(PeakCandidate seed) {
        WindowedFft raw = frame.unwindowed();
        int k = seed.index();
        double phase = Math.atan2(
                raw.imaginary(k) + (raw.imaginary(k - 1) + raw.imaginary(k + 1)) / 2,
                raw.real(k) + (raw.real(k - 1) + raw.real(k + 1)) / 2);
        peaks.add(frame.peak(Method.FIT, seed.bin(), seed.amplitude(), phase, UNSTEADY, new Evidence.Seed()));
    }

    void addNyquistTone() {
        int k = frame.length() / 2;
        WindowedFft raw = frame.unwindowed();
        peaks.add(frame.peak(Method.FIT, k, raw.magnitude(k) / 2, raw.phase(k), Set.of(), new Evidence.SingleBin(k)));
    }
}
