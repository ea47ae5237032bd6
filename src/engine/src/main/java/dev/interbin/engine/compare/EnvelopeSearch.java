package dev.interbin.engine.compare;

import dev.interbin.engine.dsp.Fft;
import dev.interbin.engine.dsp.Ffts;
import dev.interbin.engine.dsp.Vectors;
import dev.interbin.engine.meter.Signal;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * Finds roughly where and how fast a sound lies in its reference, by correlating their level envelopes over a grid of
 * speeds. Waveforms stop matching after a drift of one sample, but envelopes only after some milliseconds.
 */
final class EnvelopeSearch {
    /** It tries speeds within this share of the nominal one, which covers film on television. */
    static final double MAX_SPEED_ERROR = 0.05;

    private static final double MIN_HOP_SECONDS = 0.0025;

    /** Longer sounds get a longer hop, which bounds the memory. */
    private static final int MAX_POINTS = 1 << 17;

    private static final int PROBE_POINTS = 1024;
    private static final int TREND_POINTS = 32;

    /** Levels are clipped at ±6 dB from their trend, so that one jump out of silence does not decide. */
    private static final double MAX_SWING_NEPERS = 1.4;

    /**
     * A place at which the envelopes match.
     *
     * @param sample the loudest sample of the probe
     * @param map the map there
     * @param speedTolerance how far its step may be off, as a share
     */
    record Candidate(long sample, TimeMap map, double speedTolerance) {}

    private EnvelopeSearch() {}

    /** Returns the best match for each of up to three probes, from the sound's start, middle and end. */
    static List<Candidate> candidates(SoundPair pair) {
        double longest =
                Math.max((double) pair.sound().length(), pair.reference().length() / pair.nominalStep());
        double hop = Math.max(
                Math.max(4 / Math.min(1, pair.nominalStep()), MIN_HOP_SECONDS * pair.rateHz()), longest / MAX_POINTS);
        double[] energies = energies(pair.sound(), hop);
        double[] sound = fluctuation(energies);
        double[] reference = fluctuation(energies(pair.reference(), hop * pair.nominalStep()));
        int length = Math.min(PROBE_POINTS, sound.length);
        if (Math.min(length, reference.length) < TREND_POINTS) {
            return List.of();
        }
        Fft fft = Ffts.holding(reference.length + 2.2 * length);
        double[] spectrum = fft.spectrumOf(reference);
        return DoubleStream.of(0.5, 0.15, 0.85)
                .mapToInt(share -> (int) (share * (sound.length - length)))
                .distinct()
                .mapToObj(from -> {
                    ProbeMatch best =
                            bestMatch(Arrays.copyOfRange(sound, from, from + length), fft, spectrum, reference.length);
                    int loudest = IntStream.range(from + length / 4, from + 3 * length / 4)
                            .boxed()
                            .max(Comparator.comparingDouble(i -> energies[i]))
                            .orElseThrow();
                    double position = (best.lag + 0.5 + (loudest - from) * best.speed) * hop * pair.nominalStep();
                    return new Candidate(
                            (long) ((loudest + 0.5) * hop),
                            TimeMap.through((loudest + 0.5) * hop, position, pair.nominalStep() * best.speed),
                            2.0 / length);
                })
                .toList();
    }

    /** The point of the reference at which a probe begins, and how fast it runs there. */
    private record ProbeMatch(int lag, double speed) {}

    private static ProbeMatch bestMatch(double[] probe, Fft fft, double[] reference, int referenceLength) {
        ProbeMatch best = new ProbeMatch(0, 1);
        double most = 0;
        int steps = (int) (MAX_SPEED_ERROR * probe.length);
        for (int step = -steps; step <= steps; step++) {
            double speed = 1 + (double) step / probe.length;
            double[] stretched = new double[(int) ((probe.length - 1) * speed)];
            Arrays.setAll(
                    stretched,
                    i -> probe[(int) (i / speed)]
                            + (i / speed % 1) * (probe[(int) (i / speed) + 1] - probe[(int) (i / speed)]));
            double[] correlation = Vectors.timesConjugate(reference, fft.spectrumOf(stretched));
            fft.inverse(correlation);
            double norm = Math.sqrt(Vectors.unrolledDot(stretched, stretched));
            for (int lag = 1 - stretched.length; lag < referenceLength; lag++) {
                if (correlation[lag & (fft.length() - 1)] > most * norm) {
                    most = correlation[lag & (fft.length() - 1)] / norm;
                    best = new ProbeMatch(lag, speed);
                }
            }
        }
        return best;
    }

    /** Returns the energy of the signal's first difference in each hop. The difference keeps the bass from hiding the attacks. */
    private static double[] energies(Signal signal, double hop) {
        double[] energies = new double[(int) (signal.length() / hop)];
        int perRead = (int) Math.max(1, (1 << 16) / hop);
        for (int from = 0; from < energies.length; from += perRead) {
            int to = Math.min(energies.length, from + perRead);
            long first = (long) (from * hop);
            double[] samples = signal.readPadded(first, (int) ((long) (to * hop) - first) + 1);
            for (int point = from; point < to; point++) {
                double sum = 0;
                for (int n = (int) ((long) (point * hop) - first), end = (int) ((long) ((point + 1) * hop) - first);
                        n < end;
                        n++) {
                    sum += (samples[n + 1] - samples[n]) * (samples[n + 1] - samples[n]);
                }
                energies[point] = sum;
            }
        }
        return energies;
    }

    /** Returns the logarithm of the energies, less its moving mean. */
    private static double[] fluctuation(double[] energies) {
        double floor = Double.MIN_NORMAL + 1e-6 * Arrays.stream(energies).max().orElse(0);
        double[] levels =
                Arrays.stream(energies).map(energy -> Math.log(energy + floor)).toArray();
        return IntStream.range(0, levels.length)
                .mapToDouble(i -> {
                    double trend = Arrays.stream(
                                    levels,
                                    Math.max(0, i - TREND_POINTS / 2),
                                    Math.min(levels.length, i + TREND_POINTS / 2))
                            .average()
                            .orElseThrow();
                    return Math.max(-MAX_SWING_NEPERS, Math.min(MAX_SWING_NEPERS, levels[i] - trend));
                })
                .toArray();
    }
}
