package dev.interbin.engine.compare;

import dev.interbin.engine.dsp.Fft;
import dev.interbin.engine.dsp.Ffts;
import dev.interbin.engine.dsp.Vectors;
import dev.interbin.engine.meter.FrequencyBand;
import dev.interbin.engine.meter.Signal;
import dev.interbin.engine.meter.UnmeasurableSignalException;
import java.util.Arrays;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/**
 * A room's reverberation, from an impulse response or a clap.
 *
 * @param onsetSeconds when the direct sound arrives
 * @param endSeconds the end of what was analysed
 * @param bands the figures of each band
 */
public record Reverberation(double onsetSeconds, double endSeconds, List<ReverberationBand> bands) {
    private static final double MAX_SECONDS = 30;
    private static final int MAX_SAMPLES = 1 << 21;
    private static final int BLOCK_SAMPLES = 1 << 16;
    private static final double STEP_SECONDS = 0.001;

    /** This much before the peak is examined. It also holds the band filters' ringing before the onset. */
    private static final double LEAD_SECONDS = 0.3;

    /** An impulse reaches its peak within this time of coming within 20 dB of it. */
    private static final double MAX_RISE_SECONDS = 0.2;

    /** A sound whose frequencies arrive this slowly one after another is a sweep, even if it is loudest at its start. */
    private static final double MIN_SWEEP_SECONDS_PER_NEPER = 0.05;

    /** A later sound ends the analysis if it lies 15 dB above the lowest level before it. */
    private static final double NEXT_SOUND_RISE = 30;

    private static final double SMOOTHING_SECONDS = 0.05;
    private static final int FILTER_ORDER = 4;

    /** With a smaller product of bandwidth and decay time, the filter's ringing lengthens the decay. */
    private static final double MIN_BANDWIDTH_TIME = 8;

    private static final double MAX_CURVATURE = 0.1;

    /** No figure is given with less decay above the noise. */
    private static final int MIN_RANGE_DB = 20;

    /** Above its lowest modes a room's spectrum is like that of noise, whose flatness is 0.56. That of notes and voices is far lower. */
    private static final double MIN_FLATNESS = 0.4;

    private static final FrequencyBand DIFFUSE = new FrequencyBand(315, 10_000);

    /**
     * Analyses the decay after the strongest peak of a sound, up to the next loud sound and for at most 30 s.
     *
     * @param bands the bands, such as {@code FrequencyBand.octaves} gives. Those that reach beyond Nyquist are left out
     * @throws UnmeasurableSignalException if the sound does not begin as an impulse does
     */
    public static Reverberation of(Signal sound, double rateHz, List<FrequencyBand> bands) {
        long peakAt = peakOf(sound);
        int lead = (int) Math.min(MAX_SAMPLES / 4.0, LEAD_SECONDS * rateHz);
        long first = peakAt - lead;
        double[] samples = sound.readPadded(first, (int)
                Math.min(sound.length() - first, (long) Math.min(MAX_SAMPLES, MAX_SECONDS * rateHz)));
        double threshold = 0.1 * Math.abs(samples[lead]);
        int onset = IntStream.rangeClosed(0, lead)
                .filter(n -> Math.abs(samples[n]) >= threshold)
                .findFirst()
                .orElseThrow();
        int end = endOf(samples, lead, (int) Math.max(1, SMOOTHING_SECONDS * rateHz));
        if (threshold == 0
                || lead - onset > MAX_RISE_SECONDS * rateHz
                || end - onset < SMOOTHING_SECONDS * rateHz + 16
                || SweepTiming.of(samples, rateHz)
                        .filter(sweep -> sweep.secondsPerNeper().orElse(0) > MIN_SWEEP_SECONDS_PER_NEPER)
                        .isPresent()) {
            throw new UnmeasurableSignalException(
                    "this is no impulse response or clap, since it does not begin suddenly and die away; a recorded sweep needs the sweep as its reference");
        }
        Fft fft = Ffts.holding((double) end + lead);
        double[] spectrum = fft.spectrumOf(Arrays.copyOf(samples, end));
        if (flatness(spectrum, rateHz) < MIN_FLATNESS) {
            throw new UnmeasurableSignalException(
                    "this is no impulse response or clap, since it consists of tones, as music and speech do");
        }
        List<ReverberationBand> figures = bands.stream()
                .filter(band -> band.highHz() < rateHz / 2)
                .map(band -> {
                    double[] passed = filtered(fft, spectrum, band, rateHz);
                    DecayCurve curve = decay(passed, band, onset, end, rateHz);
                    double ownEnergy =
                            2 * Arrays.stream(powers(spectrum, band, rateHz)).sum() / fft.length();
                    return ownEnergy < Vectors.unrolledDot(passed, passed) / 4
                            ? empty(band, curve)
                            : figures(band, curve);
                })
                .toList();
        // A syllable is followed by the next before it has died away in more than a band or two.
        boolean isInterrupted = IntStream.range(end, samples.length).anyMatch(n -> samples[n] != 0);
        if (isInterrupted
                && 3
                                * figures.stream()
                                        .filter(band -> band.curve().rangeDb() >= MIN_RANGE_DB)
                                        .count()
                        < figures.size()) {
            throw new UnmeasurableSignalException(
                    "another sound follows before this one has died away; choose a range with one clap and its decay");
        }
        return new Reverberation((first + onset) / rateHz, (first + end) / rateHz, figures);
    }

    private static double[] powers(double[] spectrum, FrequencyBand band, double rateHz) {
        double binHz = rateHz / (spectrum.length - 2);
        return IntStream.range((int) Math.ceil(band.lowHz() / binHz), (int)
                        Math.min(spectrum.length / 2.0, Math.ceil(band.highHz() / binHz)))
                .mapToDouble(bin -> Vectors.squaredMagnitude(spectrum, bin))
                .toArray();
    }

    /** Returns the spectral flatness within third octaves, weighted by their amplitudes. It is NaN if there are none. */
    private static double flatness(double[] spectrum, double rateHz) {
        double sum = 0;
        double weights = 0;
        for (FrequencyBand band : DIFFUSE.octaves(3, Math.max(rateHz, 4 * DIFFUSE.highHz()))) {
            double[] powers = powers(spectrum, band, rateHz);
            double mean = Arrays.stream(powers).average().orElse(0);
            if (mean > 0) {
                double weight = Math.sqrt(mean * powers.length);
                sum += weight
                        * Math.exp(
                                Arrays.stream(powers).map(Math::log).average().orElseThrow())
                        / mean;
                weights += weight;
            }
        }
        return sum / weights;
    }

    private static ReverberationBand empty(FrequencyBand band, DecayCurve curve) {
        OptionalDouble none = OptionalDouble.empty();
        return new ReverberationBand(
                band, none, none, none, none, none, curve, Set.of(ReverberationBand.Flag.EMPTY_BAND));
    }

    private static long peakOf(Signal sound) {
        long at = 0;
        double most = 0;
        for (long first = 0; first < sound.length(); first += BLOCK_SAMPLES) {
            double[] block = sound.read(first, (int) Math.min(BLOCK_SAMPLES, sound.length() - first));
            for (int n = 0; n < block.length; n++) {
                if (Math.abs(block[n]) > most) {
                    most = Math.abs(block[n]);
                    at = first + n;
                }
            }
        }
        return at;
    }

    /** Returns where the next loud sound begins, or else where the sound ends, without any digital silence that pads it. */
    private static int endOf(double[] samples, int peak, int block) {
        int end = samples.length;
        while (end > peak && samples[end - 1] == 0) {
            end--;
        }
        double lowest = Double.POSITIVE_INFINITY;
        for (int from = peak; from + block <= end; from += block) {
            double energy = Arrays.stream(samples, from, from + block)
                    .map(sample -> sample * sample)
                    .sum();
            if (energy > NEXT_SOUND_RISE * lowest) {
                return from - block;
            }
            lowest = Math.min(lowest, energy);
        }
        return end;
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
                Math.max(1, Math.max(SMOOTHING_SECONDS, 2 / band.widthHz()) * rateHz / step));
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
