package dev.interbin.engine.meter;

import dev.interbin.engine.dsp.Windows;
import dev.interbin.engine.sinefit.SineFit;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;

/** Finds the test tones in blocks of one length, and fits them. For one thread. */
final class ToneFitter {
    /** Unless the user named it, a test tone must have this share of the band's power, not counting louder tones. */
    private static final double MIN_SHARE = 0.08;

    /** The phase's order rises with the block's length, so that drift is whatever is slower than about 2 Hz. */
    private static final double ORDERS_PER_SECOND = 3;

    private static final int HIGHEST_ORDER = 6;

    private final double rateHz;
    private final ToneCriteria criteria;
    private final double[] weights;
    private final Periodogram periodogram;

    ToneFitter(int length, double rateHz, ToneCriteria criteria) {
        this.rateHz = rateHz;
        this.criteria = criteria;
        this.weights = Windows.hann(length);
        double sum = Arrays.stream(weights).sum();
        Arrays.setAll(weights, n -> weights[n] / sum);
        this.periodogram = new Periodogram(weights, Periodogram.paddedLength(length), rateHz);
    }

    /** Returns the periodogram under the fit's own weights. */
    Periodogram periodogram() {
        return periodogram;
    }

    /** Returns the block's test tones, if it has any. */
    Optional<TestTones> find(double[] block) {
        return find(periodogram.of(block, 0, Windows.hannWeightedMean(block)));
    }

    /** Returns the block's test tones, unless the {@link SteadinessScreen} rejects the main one. */
    Optional<TestTones> findSteady(double[] block) {
        PowerSpectralDensity spectrum = periodogram.of(block, 0, Windows.hannWeightedMean(block));
        return find(spectrum)
                .filter(tones -> SteadinessScreen.passes(
                        block,
                        rateHz,
                        tones.mainHz(),
                        periodogram.fft(),
                        (spectrum.power(FrequencyBand.ALL, Weighting.Z)
                                        - spectrum.power(
                                                FrequencyBand.around(tones.mainHz(), 2 * rateHz / block.length),
                                                Weighting.Z))
                                / spectrum.nyquistHz(),
                        driftOrder()));
    }

    private Optional<TestTones> find(PowerSpectralDensity spectrum) {
        double binHz = rateHz / weights.length;
        return criteria.findIn(spectrum, binHz)
                .filter(tones -> criteria.wantedHz().isPresent() || isProminent(tones, spectrum, binHz));
    }

    private int driftOrder() {
        return (int) Math.min(HIGHEST_ORDER, 2 + ORDERS_PER_SECOND / (rateHz / weights.length));
    }

    /** Fits the block's test tones. With {@code amplitudeDrifts}, their amplitudes may drift as well as their frequencies. */
    Result fit(double[] block, TestTones tones, boolean amplitudeDrifts) {
        double binHz = rateHz / block.length;
        return new Result(
                tones.signal(),
                new SineFit(
                        block,
                        weights,
                        Windows.hannWeightedMean(block),
                        tones.frequenciesHz().stream()
                                .mapToDouble(hz -> hz / binHz)
                                .toArray(),
                        driftOrder(),
                        amplitudeDrifts));
    }

    private boolean isProminent(TestTones tones, PowerSpectralDensity spectrum, double binHz) {
        DoubleUnaryOperator power = hz -> spectrum.power(FrequencyBand.around(hz, 4 * binHz), Weighting.Z);
        double louder = tones.louderHz().stream()
                .filter(hz -> criteria.band().contains(hz, 0))
                .mapToDouble(power::applyAsDouble)
                .sum();
        return power.applyAsDouble(tones.mainHz())
                > MIN_SHARE * (spectrum.power(criteria.band(), Weighting.Z) - louder);
    }

    /** A kind of test signal, and its fit. */
    record Result(TestSignal signal, SineFit fit) {}
}
