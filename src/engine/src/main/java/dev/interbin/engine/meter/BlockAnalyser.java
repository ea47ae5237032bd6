package dev.interbin.engine.meter;

import dev.interbin.engine.dsp.Windows;
import dev.interbin.engine.sinefit.DriftingTone;
import dev.interbin.engine.sinefit.ProductOrder;
import dev.interbin.engine.sinefit.SineFit;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoubleUnaryOperator;

/** Splits a block of samples into the test tones, their distortion products and the remaining noise, by least squares. All blocks have one length. For one thread. */
final class BlockAnalyser {
    static final int MIN_LENGTH = 8;

    /** A fitted sinusoid has to be this many times the power that noise alone would give it. */
    private static final double MIN_TONE_SNR = 50;

    /** A tone whose amplitude has this relative standard deviation within a block is flagged as unsteady. */
    private static final double NOTABLE_AMPLITUDE_SPREAD = 0.015;

    private final FrequencyBand band;
    private final Weighting weighting;
    private final double binHz;
    private final ToneFitter fitter;
    private final ResidualNoiseEstimator noiseEstimator;
    private final Periodogram tapered;

    BlockAnalyser(int length, double rateHz, ToneCriteria criteria, Weighting weighting) {
        this.band = criteria.band();
        this.weighting = weighting;
        this.binHz = rateHz / length;
        this.fitter = new ToneFitter(length, rateHz, criteria);
        this.noiseEstimator = new ResidualNoiseEstimator(fitter.periodogram(), binHz, band, weighting);
        this.tapered = noiseEstimator.tapered();
    }

    double binHz() {
        return binHz;
    }

    /** Returns the equivalent noise bandwidth, which converts a peak's density in the residual into a power. */
    double noiseBandwidthHz() {
        return tapered.noiseBandwidthHz();
    }

    /** Analyses a block that has no test signal, so that all of it is noise. */
    BlockResult analyseAsNoise(double[] samples) {
        PowerSpectralDensity spectrum = tapered.of(samples, 0, Windows.hannWeightedMean(samples));
        Quantisation grid = new Quantisation(samples);
        return new BlockResult(
                TestSignal.NONE,
                List.of(),
                List.of(),
                spectrum,
                new BlockResult.Noise(
                        spectrum.power(band, weighting), spectrum.power(FrequencyBand.ALL, Weighting.Z), 1, 1),
                grid.bits(),
                ClippingDetector.atFullScale(samples, grid) ? Set.of(Caveat.CLIPPED) : Set.of());
    }

    /** Fits the block's test tones. Returns nothing unless it holds a steady test signal. */
    Optional<BlockResult> analyseTones(double[] samples, BlockLayout.Position place) {
        return fitter.findSteady(samples)
                .map(tones -> fitter.fit(samples, tones, true))
                .flatMap(found -> evaluateFit(samples, found.signal(), found.fit(), place));
    }

    private Optional<BlockResult> evaluateFit(
            double[] samples, TestSignal signal, SineFit fit, BlockLayout.Position place) {
        List<DriftingTone.Statistics> toneStatistics =
                fit.tones().stream().map(DriftingTone::statistics).toList();
        if (!toneStatistics.stream()
                .allMatch(statistics -> statistics.cycles() >= TestTones.MIN_CYCLES
                        && 2 * statistics.cycles() < samples.length
                        && statistics.amplitudeSpread() < SteadinessLimits.MAX_AMPLITUDE_SPREAD
                        && statistics.frequencySpread() < SteadinessLimits.MAX_FREQUENCY_SPREAD)) {
            return Optional.empty();
        }
        List<BlockResult.Tone> tones = toneStatistics.stream()
                .map(statistics -> new BlockResult.Tone(statistics.cycles() * binHz, statistics.power()))
                .toList();
        int parameters = 1
                + 2 * fit.orders().size()
                + fit.tones().stream().mapToInt(DriftingTone::parameters).sum();
        double fitted = (double) parameters / samples.length;
        PowerSpectralDensity residual = tapered.of(fit.residual(), 0, 0);
        double least = SineFit.PRECISION * tones.get(0).power() / residual.nyquistHz();
        double left = Math.max(0.1, 1 - noiseEstimator.absorbedBins(tapered) * fitted);
        DoubleUnaryOperator floor = hz -> Math.max(least, residual.noiseFloor(hz, binHz) / left);
        double perDensity = fitter.periodogram().noiseBandwidthHz();

        double sidebandPower = 0;
        List<ResidualNoiseEstimator.AbsorbedNoise> absorbed = new ArrayList<>();
        for (int i = 0; i < tones.size(); i++) {
            BlockResult.Tone tone = tones.get(i);
            double own = sidebandPower(residual, tone.hz());
            if (own > SteadinessLimits.MAX_SIDEBAND_SHARE * tone.power()
                    || tone.power() < MIN_TONE_SNR * perDensity * floor.applyAsDouble(tone.hz())) {
                return Optional.empty();
            }
            sidebandPower += own * gain(tone.hz());
            absorbed.add(new ResidualNoiseEstimator.AbsorbedNoise(
                    tone.hz(), fit.tones().get(i).parameters() / 2.0 * floor.applyAsDouble(tone.hz())));
        }
        List<BlockResult.Product> products = new ArrayList<>();
        double[] amplitudes = fit.amplitudes();
        for (ProductOrder order : fit.orders()) {
            double hz = order.frequency(
                    tones.get(0).hz(), tones.get(tones.size() - 1).hz());
            double density = floor.applyAsDouble(hz);
            int at = 2 * products.size();
            products.add(new BlockResult.Product(order, amplitudes[at], amplitudes[at + 1], perDensity * density));
            absorbed.add(new ResidualNoiseEstimator.AbsorbedNoise(hz, density));
        }
        BlockResult.Noise noise = noiseEstimator.of(fit.residual(), residual, tones, absorbed, parameters, place);
        double spreadFromNoise = 4
                * Math.sqrt(perDensity
                        * floor.applyAsDouble(tones.get(0).hz())
                        / tones.get(0).power());
        Quantisation grid = new Quantisation(samples);
        Set<Caveat> caveats = EnumSet.noneOf(Caveat.class);
        if ((sidebandPower > noise.inBand() / 2
                        && sidebandPower > 1e-15 * tones.get(0).power())
                || toneStatistics.get(0).amplitudeSpread() > NOTABLE_AMPLITUDE_SPREAD + spreadFromNoise) {
            caveats.add(Caveat.UNSTEADY);
        }
        if (ClippingDetector.isClipped(samples, grid, fit)) {
            caveats.add(Caveat.CLIPPED);
        }

        return Optional.of(new BlockResult(signal, tones, products, residual, noise, grid.bits(), caveats));
    }

    private double gain(double hz) {
        return band.contains(hz, 0) ? weighting.powerGain(hz) : 0;
    }

    /** Returns the power close to a tone beyond what noise would put there. */
    private double sidebandPower(PowerSpectralDensity residual, double hz) {
        FrequencyBand near = FrequencyBand.around(hz, SteadinessLimits.sidebandReachHz(hz, binHz));
        double usual = residual.power(FrequencyBand.ALL, Weighting.Z) / residual.nyquistHz();
        return Math.max(0, residual.power(near, Weighting.Z) - 3 * usual * near.widthHz());
    }
}
