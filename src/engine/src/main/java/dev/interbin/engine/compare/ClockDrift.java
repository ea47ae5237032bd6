package dev.interbin.engine.compare;

import dev.interbin.engine.dsp.Fft;
import dev.interbin.engine.dsp.Ffts;
import dev.interbin.engine.dsp.Vectors;
import dev.interbin.engine.dsp.Windows;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * Measures how two clocks drift apart, whatever filter lies between the sounds. The cross-spectra of an early and a late
 * excerpt hold the same filter, so what is left of their quotient is the change in delay. A single sweep has no
 * frequency twice, so its drift cannot be told from the filter's phase.
 */
final class ClockDrift {
    private static final double EXCERPT_SECONDS = 0.5;
    private static final int MAX_EXCERPT_SAMPLES = 1 << 18;

    /** The distance between the excerpts grows by this factor, so that the drift stays small within each. */
    private static final int GROWTH = 16;

    /** The two excerpts of the reference must have this much of their spectra in common. */
    private static final double MIN_SHARED_SPECTRUM = 0.02;

    private static final double MIN_AGREEMENT = 0.2;

    /** A smaller drift, in samples, is taken for none. */
    private static final double MIN_DRIFT = 0.25;

    private static final int ITERATIONS = 4;

    /** A step in the delay counts from this many samples. It is looked for at {@link #CHECKS} places. */
    private static final double MIN_JUMP = 2;

    private static final int CHECKS = 12;

    /** Silence at the ends of the reference is skipped, for up to this many blocks of an eighth of an excerpt. */
    private static final int SCANNED_BLOCKS = 64;

    /** A block is silent 30 dB under the loudest of those. */
    private static final double SILENT_SHARE = 1e-3;

    /** The spectra of one excerpt, and the centre of the reference's energy in it. */
    private record Excerpt(double centre, List<double[]> spectra) {
        double[] reference() {
            return spectra.get(1);
        }

        double[] cross() {
            return Vectors.timesConjugate(spectra.get(0), spectra.get(1));
        }
    }

    private final SoundPair pair;
    private final Fft fft;
    private final int length;
    /** The samples that are skipped at the start of the overlap, and at its end. */
    private final long skippedFirst;

    private final long skippedLast;
    private boolean isMeasured;

    private ClockDrift(SoundPair pair, TimeMap map) {
        this.pair = pair;
        fft = Ffts.holding(2 * Math.min(MAX_EXCERPT_SAMPLES, EXCERPT_SECONDS * pair.rateHz()));
        length = fft.length() / 2;
        int block = Math.max(1, length / 8);
        double[] first = referenceEnergies(map, map.overlapStart(), block);
        double[] last = referenceEnergies(map, map.overlapEnd(pair) - block, -block);
        double silent = SILENT_SHARE
                * DoubleStream.concat(Arrays.stream(first), Arrays.stream(last))
                        .max()
                        .orElse(0);
        // Some silence is kept, for the excerpt's fades and for the decay of the last sound.
        skippedFirst = block
                * Math.max(
                        0,
                        Arrays.stream(first)
                                        .takeWhile(energy -> energy < silent)
                                        .count()
                                - 1);
        skippedLast = block
                * Math.max(
                        0,
                        Arrays.stream(last).takeWhile(energy -> energy < silent).count() - 4);
    }

    /** Returns the reference's energy in consecutive blocks, going backwards if the step is negative. */
    private double[] referenceEnergies(TimeMap map, long first, int step) {
        return IntStream.range(0, SCANNED_BLOCKS)
                .mapToObj(i -> pair.reference()
                        .readPadded((long) map.position((double) first + (double) i * step), (int)
                                Math.ceil(Math.abs(step) * map.step())))
                .mapToDouble(samples -> Vectors.unrolledDot(samples, samples))
                .toArray();
    }

    /**
     * What was found.
     *
     * @param map the map with the drift taken out, or the same map if there is none
     * @param isMeasured whether the sounds had what it takes to measure a drift
     * @param jumps whether the delay changes in a step, as when samples are lost, and not steadily
     */
    record Result(TimeMap map, boolean isMeasured, boolean jumps) {}

    static Result of(SoundPair pair, TimeMap start) {
        ClockDrift drift = new ClockDrift(pair, start);
        TimeMap map = drift.correct(start);
        return new Result(map, drift.isMeasured, !map.equals(start) && drift.jumps(start, map));
    }

    /** Tells a step in the delay from a steady drift: the corrected map then fits both ends, but not the excerpts between them. */
    private boolean jumps(TimeMap start, TimeMap map) {
        long from = map.overlapStart() + skippedFirst;
        long span = map.overlapEnd(pair) - skippedLast - length - from;
        double limit = Math.max(MIN_JUMP, 0.2 * span * Math.abs(map.step() / start.step() - 1));
        Excerpt first = excerpt(map, from);
        return IntStream.range(1, CHECKS)
                .mapToObj(i -> lag(first, excerpt(map, from + span * i / CHECKS)))
                .anyMatch(lag -> Math.abs(lag.orElse(0)) > limit);
    }

    /** Returns by how many samples the delay is longer in the second excerpt, if that can be told. */
    private OptionalDouble lag(Excerpt first, Excerpt second) {
        CorrelationPeak peak = CorrelationPeak.of(
                fft, Vectors.timesConjugate(second.cross(), first.cross()), -length / 2, length / 2, pair.rateHz());
        return sharedSpectrum(first, second) > MIN_SHARED_SPECTRUM
                        && peak.isDistinct()
                        && peak.agreement() > MIN_AGREEMENT
                ? OptionalDouble.of(peak.lag())
                : OptionalDouble.empty();
    }

    private TimeMap correct(TimeMap start) {
        TimeMap map = start;
        long from = map.overlapStart() + skippedFirst;
        for (long reach = (long) GROWTH * length, last = from; ; reach *= GROWTH) {
            long late = Math.min(from + reach, map.overlapEnd(pair) - skippedLast - length);
            if (late < last + length) {
                return map;
            }
            last = late;
            for (int iteration = 0; iteration < ITERATIONS; iteration++) {
                Excerpt first = excerpt(map, from);
                Excerpt second = excerpt(map, late);
                OptionalDouble lag = lag(first, second);
                isMeasured |= lag.isPresent();
                if (lag.isEmpty() || (map.equals(start) && Math.abs(lag.getAsDouble()) < MIN_DRIFT)) {
                    break;
                }
                double distance = second.centre - first.centre;
                map = TimeMap.through(
                        first.centre,
                        map.position(first.centre),
                        map.step() * distance / (distance + lag.getAsDouble()));
            }
        }
    }

    private Excerpt excerpt(TimeMap map, long first) {
        double[] reference = Windows.fade(map.read(pair.reference(), first, length), length / 16, length / 16);
        double[] sound = Windows.fade(pair.sound().readPadded(first, length), length / 16, length / 16);
        double moment = IntStream.range(0, length)
                .mapToDouble(n -> n * reference[n] * reference[n])
                .sum();
        return new Excerpt(
                first + moment / Vectors.unrolledDot(reference, reference),
                List.of(fft.spectrumOf(sound), fft.spectrumOf(reference)));
    }

    /** Returns the cosine between the magnitude spectra of the reference's two excerpts. */
    private static double sharedSpectrum(Excerpt first, Excerpt second) {
        double[] one = first.reference();
        double[] other = second.reference();
        return IntStream.range(0, one.length / 2)
                        .mapToDouble(bin ->
                                Math.sqrt(Vectors.squaredMagnitude(one, bin) * Vectors.squaredMagnitude(other, bin)))
                        .sum()
                / Math.sqrt(Vectors.unrolledDot(one, one) * Vectors.unrolledDot(other, other));
    }
}
