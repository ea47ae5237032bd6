package dev.interbin.engine.compare;

import dev.interbin.engine.dsp.Fft;
import dev.interbin.engine.dsp.Vectors;
import dev.interbin.engine.meter.FrequencyBand;
import java.util.Arrays;
import java.util.Collections;
import java.util.EnumSet;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/** Filters one band out of an impulse response, and reads its decay times and clarity. */
final class BandDecay {
    private static final double STEP_SECONDS = 0.001;

    private static final int FILTER_ORDER = 4;

    /** With a smaller product of bandwidth and decay time, the filter's ringing lengthens the decay. */
    private static final double MIN_BANDWIDTH_TIME = 8;

    private static final double MAX_CURVATURE = 0.1;

    /** No figure is given with less decay above the noise. */
    static final int MIN_RANGE_DB = 20;

    private static final double MIN_SMOOTHING_SECONDS = 0.05;

    private BandDecay() {}

    /** Analyses the samples [onset, end) of the impulse response that has this spectrum. */
    static ReverberationBand of(FrequencyBand band, Fft fft, double[] spectrum, int onset, int end, double rateHz) {
        double[] passed = filtered(fft, spectrum, band, rateHz);
        DecayCurve curve = decay(passed, band, onset, end, rateHz);
        double ownEnergy = 2 * Arrays.stream(binPowers(spectrum, band, rateHz)).sum() / fft.length();
        return ownEnergy < Vectors.unrolledDot(passed, passed) / 4 ? empty(band, curve) : figures(band, curve);
    }

    /** Returns the powers of the bins within a band. */
    static double[] binPowers(double[] spectrum, FrequencyBand band, double rateHz) {
        double binHz = rateHz / (spectrum.length - 2);
        return IntStream.range((int) Math.ceil(band.lowHz() / binHz), (int)
                        Math.min(spectrum.length / 2.0, Math.ceil(band.highHz() / binHz)))
                .mapToDouble(bin -> Vectors.squaredMagnitude(spectrum, bin))
                .toArray();
    }

    private static ReverberationBand empty(FrequencyBand band, DecayCurve curve) {
        OptionalDouble none = OptionalDouble.empty();
        return new ReverberationBand(
                band, none, none, none, none, none, curve, Set.of(ReverberationBand.Flag.EMPTY_BAND));
    }

    /** Filters with the magnitude of a Butterworth band pass and no phase shift, so that the band is not delayed. */
    private static double[] filtered(Fft fft, double[] spectrum, FrequencyBand band, double rateHz) {
        double[] bins = fft.newBuffer();
        double centreHz = band.centreHz();
        for (int bin = 1; 2 * bin < bins.length; bin++) {
            double hz = bin * rateHz / fft.length();
            double detuning = (hz - centreHz * centreHz / hz) / band.widthHz();
            double power = 1;
            for (int order = 0; order < FILTER_ORDER; order++) {
                power *= detuning * detuning;
            }
            bins[2 * bin] = spectrum[2 * bin] / Math.sqrt(1 + power);
            bins[2 * bin + 1] = spectrum[2 * bin + 1] / Math.sqrt(1 + power);
        }
        fft.inverse(bins);
        return bins;
    }

    private static DecayCurve decay(double[] samples, FrequencyBand band, int onset, int end, double rateHz) {
        int step = (int) Math.max(1, Math.rint(STEP_SECONDS * rateHz));
        double[] energies = new double[(end - onset) / step];
        // The filter spreads the direct sound to both sides of the onset.
        for (int n = (int) Math.max(0, onset - 2 * rateHz / band.widthHz()); n < onset + step * energies.length; n++) {
            energies[Math.max(0, n - onset) / step] += samples[n] * samples[n];
        }
        return new DecayCurve(energies, step / rateHz, (int)
                Math.max(1, Math.max(MIN_SMOOTHING_SECONDS, 2 / band.widthHz()) * rateHz / step));
    }

    private static ReverberationBand figures(FrequencyBand band, DecayCurve curve) {
        Set<ReverberationBand.Flag> flags = EnumSet.noneOf(ReverberationBand.Flag.class);
        BiFunction<OptionalDouble, Integer, OptionalDouble> ifRange = (figure, neededDb) -> {
            if (curve.rangeDb() < neededDb || figure.isEmpty()) {
                flags.add(ReverberationBand.Flag.TOO_LITTLE_DECAY);
                return OptionalDouble.empty();
            }
            return figure;
        };
        UnaryOperator<OptionalDouble> ifResolved = time -> {
            if (time.orElse(Double.NaN) * band.widthHz() < MIN_BANDWIDTH_TIME) {
                flags.add(ReverberationBand.Flag.TOO_SHORT_FOR_BAND);
                return OptionalDouble.empty();
            }
            return time;
        };
        OptionalDouble edt = ifResolved.apply(ifRange.apply(curve.decaySeconds(0, -10), MIN_RANGE_DB));
        OptionalDouble t20 = ifResolved.apply(ifRange.apply(curve.decaySeconds(-5, -25), 35));
        OptionalDouble t30 = ifResolved.apply(ifRange.apply(curve.decaySeconds(-5, -35), 45));
        if (Math.abs(t30.orElse(Double.NaN) / t20.orElse(Double.NaN) - 1) > MAX_CURVATURE) {
            flags.add(ReverberationBand.Flag.CURVED);
        }
        // Where even the late decay is the filter's ringing, so is the energy that the clarity counts as late.
        boolean onlyRings = curve.decaySeconds(-5, -25).orElse(Double.NaN) * band.widthHz() < MIN_BANDWIDTH_TIME;
        if (onlyRings) {
            flags.add(ReverberationBand.Flag.TOO_SHORT_FOR_BAND);
        }
        return new ReverberationBand(
                band,
                edt,
                t20,
                t30,
                onlyRings ? OptionalDouble.empty() : ifRange.apply(curve.clarityDb(0.05), MIN_RANGE_DB),
                onlyRings ? OptionalDouble.empty() : ifRange.apply(curve.clarityDb(0.08), MIN_RANGE_DB),
                curve,
                Collections.unmodifiableSet(flags));
    }
}
