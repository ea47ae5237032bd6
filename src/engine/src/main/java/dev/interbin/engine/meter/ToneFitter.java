package dev.interbin.engine.meter;

import dev.interbin.engine.sine.SineFit;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;

/** Finds the test tones in blocks of one length, and fits them. For one thread. */
final class ToneFitter {
    /** Unless it was asked for, a test tone has this share of the band's power, apart from louder tones. */
    private static final double LEAST_SHARE = 0.08;

    /** The phase's order rises with the block's length, so that drift is whatever is slower than about 2 Hz. */
    private static final double ORDERS_PER_SECOND = 3;

    private static final int HIGHEST_ORDER = 6;

    private final double rateHz;
    private final ToneChoice choice;
    private final double[] weights;
    private final Periodogram periodogram;

    ToneFitter(int length, double rateHz, ToneChoice choice) {
        this.rateHz = rateHz;
        this.choice = choice;
        this.weights = Tapers.hann(length);
        double sum = Arrays.stream(weights).sum();
        Arrays.setAll(weights, n -> weights[n] / sum);
        this.periodogram = new Periodogram(weights, Periodogram.paddedLength(length), rateHz);
    }

    /** Returns the periodogram under the fit's own weights. */
    Periodogram periodogram() {
        return periodogram;
    }

    /** With {@code swells}, the tones' levels may drift like their frequencies. */
    Optional<Found> fit(double[] block, boolean swells) {
        double binHz = rateHz / block.length;
        double constant = Tapers.mean(block);
        Density spectrum = periodogram.of(block, 0, constant);
        int order = (int) Math.min(HIGHEST_ORDER, 2 + ORDERS_PER_SECOND / binHz);
        return choice.in(spectrum, binHz)
                .filter(tones -> choice.wantedHz().isPresent() || isProminent(tones, spectrum, binHz))
                .map(tones -> new Found(
                        tones.signal(),
                        new SineFit(
                                block,
                                weights,
                                constant,
                                tones.frequenciesHz().stream()
                                        .mapToDouble(hz -> hz / binHz)
                                        .toArray(),
                                order,
                                swells)));
    }

    private boolean isProminent(TestTones tones, Density spectrum, double binHz) {
        DoubleUnaryOperator power = hz -> spectrum.power(around(hz, 4 * binHz), Weighting.Z);
        double louder = tones.louderHz().stream()
                .filter(hz -> choice.band().contains(hz, 0))
                .mapToDouble(power::applyAsDouble)
                .sum();
        return power.applyAsDouble(tones.mainHz())
                > LEAST_SHARE * (spectrum.power(choice.band(), Weighting.Z) - louder);
    }

    static FrequencyBand around(double hz, double reachHz) {
        return new FrequencyBand(Math.max(0, hz - reachHz), hz + reachHz);
    }

    /** A kind of test signal, and its fit. */
    record Found(TestSignal signal, SineFit fit) {}
}
