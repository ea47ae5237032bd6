package dev.interbin.engine.compare;

import dev.interbin.engine.dsp.Fft;
import dev.interbin.engine.dsp.Ffts;
import dev.interbin.engine.dsp.Vectors;
import dev.interbin.engine.dsp.Windows;
import java.util.Comparator;
import java.util.stream.IntStream;

/** Finds a sound in its reference, to within a sample at one place. */
final class DelaySearch {
    /** The beginnings of the two sounds are correlated directly, over up to this many samples. */
    private static final int DIRECT_SAMPLES = 1 << 20;

    private static final int PROBE_SAMPLES = 1 << 14;

    /** Within a probe, this step in speed drifts by about a sample. */
    private static final double SPEED_STEP = 2.0 / PROBE_SAMPLES;

    /** Two crystal clocks differ by less than this. */
    private static final double CLOCK_TOLERANCE = 3e-4;

    /** With this agreement a match needs no further search. */
    private static final double CLEAR_AGREEMENT = 0.5;

    /**
     * A place at which the sounds match.
     *
     * @param sample the middle of the probe, in the sound
     * @param map the map there
     * @param peak how well they match
     */
    record Match(long sample, TimeMap map, CorrelationPeak peak) {}

    private DelaySearch() {}

    /** Searches over all delays, and speeds within 5%. */
    static Match atAnySpeed(SoundPair pair) {
        Match direct = direct(pair);
        Match best = probe(pair, new EnvelopeSearch.Candidate(direct.sample, direct.map, CLOCK_TOLERANCE));
        if (best.peak.agreement() > CLEAR_AGREEMENT && best.peak.isDistinct() && direct.peak.isDistinct()) {
            return best;
        }
        for (EnvelopeSearch.Candidate candidate : EnvelopeSearch.candidates(pair)) {
            Match match = probe(pair, candidate);
            best = match.peak.agreement() > best.peak.agreement() ? match : best;
        }
        return best;
    }

    /** Searches over all delays at the nominal speed. The sound may be the reference after any filter. */
    static TimeMap atNominalSpeed(SoundPair pair) {
        Match direct = direct(pair);
        if (direct.peak.isDistinct()
                || Math.max((double) pair.sound().length(), pair.reference().length() / pair.nominalStep())
                        <= DIRECT_SAMPLES) {
            return direct.map;
        }
        Match far = atAnySpeed(pair);
        return far.peak.isDistinct()
                ? TimeMap.through(
                        (double) far.sample, Math.rint(far.map.position((double) far.sample)), pair.nominalStep())
                : direct.map;
    }

    private static Match direct(SoundPair pair) {
        TimeMap nominal = new TimeMap(0, pair.nominalStep());
        double[] sound = pair.sound()
                .readPadded(0, (int) Math.min(DIRECT_SAMPLES, pair.sound().length()));
        double[] reference = nominal.read(pair.reference(), 0, (int)
                Math.min(DIRECT_SAMPLES, Math.ceil(pair.reference().length() / nominal.step())));
        CorrelationPeak peak = CorrelationPeak.between(sound, reference, pair.rateHz());
        int lag = (int) Math.rint(peak.lag());
        return new Match(
                loudest(sound, Math.max(0, lag), Math.min(sound.length, reference.length + lag)),
                nominal.later(lag),
                peak);
    }

    /** Returns the middle of the quarter of a probe in which the sound changes most. */
    private static int loudest(double[] samples, int from, int to) {
        int best = (from + to) / 2;
        double most = 0;
        for (int start = from; start + PROBE_SAMPLES / 4 < to; start += PROBE_SAMPLES / 4) {
            double energy = IntStream.range(start, start + PROBE_SAMPLES / 4)
                    .mapToDouble(n -> (samples[n + 1] - samples[n]) * (samples[n + 1] - samples[n]))
                    .sum();
            best = energy > most ? start + PROBE_SAMPLES / 8 : best;
            most = Math.max(most, energy);
        }
        return best;
    }

    /** Correlates the waveforms around a candidate, at each speed within its tolerance. */
    private static Match probe(SoundPair pair, EnvelopeSearch.Candidate candidate) {
        Fft fft = Ffts.of(2 * PROBE_SAMPLES);
        double[] window = Windows.hann(PROBE_SAMPLES);
        long first = candidate.sample() - PROBE_SAMPLES / 2;
        double[] sound = fft.spectrumOf(Vectors.times(pair.sound().readPadded(first, PROBE_SAMPLES), window));
        double position = candidate.map().position((double) candidate.sample());
        int steps =
                (int) Math.ceil(Math.min(candidate.speedTolerance(), EnvelopeSearch.MAX_SPEED_ERROR / 4) / SPEED_STEP);
        return IntStream.rangeClosed(-steps, steps)
                .mapToObj(step -> {
                    TimeMap map = TimeMap.through(
                            (double) candidate.sample(),
                            position,
                            candidate.map().step() * (1 + step * SPEED_STEP));
                    double[] reference =
                            fft.spectrumOf(Vectors.times(map.read(pair.reference(), first, PROBE_SAMPLES), window));
                    CorrelationPeak peak = CorrelationPeak.of(
                            fft,
                            Vectors.timesConjugate(sound, reference),
                            -PROBE_SAMPLES / 4,
                            PROBE_SAMPLES / 4,
                            pair.rateHz());
                    return new Match(candidate.sample(), map.later(peak.lag()), peak);
                })
                .max(Comparator.comparingDouble(match -> match.peak.agreement()))
                .orElseThrow();
    }
}
