package dev.interbin.engine.pitch;

import dev.interbin.engine.dsp.Vectors;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Measures the {@link SoundingCue}s of the candidate notes of one frame. */
final class ChordCues {
    /** Peaks enter the mixture as this power of their amplitude, which is about how loudness grows. */
    private static final double COMPRESSION = 0.6;

    /** They are also weighted by this power of their frequency, since a recording's spectrum falls. */
    private static final double TILT = 0.3;

    /** Candidates with less than this share of the largest one's weight are dropped. */
    private static final double MIN_WEIGHT_SHARE = 0.01;

    /** For the cues of other candidates, one with this share of the largest weight counts as certain. */
    private static final double CERTAIN_WEIGHT_SHARE = 0.3;

    private static final double C3_HZ = 130.8;
    private static final double LIMIT_DB = 50;
    private static final int[] PRIMES = {5, 7, 11, 13};

    /** The amplitude of the strongest peak. */
    final double strongest;

    private final double seconds;
    private final SpectralPeaks peaks;
    private final List<Double> pitches;
    private final int[][] members;
    private final double[] observed;
    private final HarmonicMixture mixture;
    private final double[] weights;
    private final double largest;
    private final double total;
    private final double tonality;

    /** The arguments are those of {@link HarmonicMixture}. */
    ChordCues(double seconds, SpectralPeaks peaks, List<Double> pitches, int[][] members, double[][] fits) {
        this.seconds = seconds;
        this.peaks = peaks;
        this.pitches = pitches;
        this.members = members;
        strongest = Math.sqrt(Arrays.stream(peaks.power, 0, peaks.count).max().orElse(0));
        observed = new double[peaks.count];
        Arrays.setAll(
                observed,
                i -> Math.pow(peaks.power[i], COMPRESSION / 2)
                        * Math.pow(peaks.frequencyHz[i], TILT)
                        * Math.sqrt(peaks.reliability[i]));
        total = Arrays.stream(observed).sum();
        tonality = Vectors.dot(observed, peaks.reliability, peaks.count) / total;
        mixture = new HarmonicMixture(observed, members, fits);
        weights =
                IntStream.range(0, members.length).mapToDouble(mixture::weight).toArray();
        largest = Arrays.stream(weights).max().orElse(0);
    }

    List<ChordFrame.Candidate> candidates() {
        int[] kept = IntStream.range(0, weights.length)
                .filter(note -> weights[note] > MIN_WEIGHT_SHARE * largest)
                .toArray();
        List<ChordFrame.Candidate> candidates = new ArrayList<>();
        for (int note : kept) {
            double power = 0;
            for (int number = 1; number < members[note].length; number++) {
                power += members[note][number] < 0
                        ? 0
                        : Math.pow(mixture.owned(note, number), 2) * peaks.power[members[note][number]];
            }
            Cues<SoundingCue> cues = ownCues(note);
            addRelations(note, kept, cues);
            candidates.add(new ChordFrame.Candidate(pitches.get(note), Math.sqrt(power), members[note], cues));
        }
        return candidates;
    }

    private Cues<SoundingCue> ownCues(int note) {
        double octaves = Math.log(pitches.get(note) / C3_HZ) / Math.log(2);
        double fundamental = Cues.level(amplitude(note, 1), strongest, LIMIT_DB);
        double low = 0;
        double lowTotal = 0;

        double greedy = 0;
        for (int number = 1; number < members[note].length; number++) {
            low += number <= 6 ? reliability(note, number) / number : 0;
            lowTotal += number <= 6 ? 1.0 / number : 0;

            greedy += members[note][number] < 0 ? 0 : observed[members[note][number]] / Math.sqrt(number);
        }
        double primes = 0;
        for (int number : PRIMES) {
            primes += reliability(note, number) / PRIMES.length;
        }
        return new Cues<SoundingCue>(SoundingCue.COUNT, seconds, pitches.get(note))
                .set(SoundingCue.SHARE, Math.sqrt(weights[note] / total))
                .set(SoundingCue.RELATIVE_LEVEL, Cues.level(weights[note], largest, LIMIT_DB))
                .set(SoundingCue.FIXED_SHARE, Math.sqrt(mixture.fixedWeight[note] / total))
                .set(SoundingCue.FUNDAMENTAL_LEVEL, fundamental)
                .set(SoundingCue.FUNDAMENTAL_RELIABILITY, reliability(note, 1))
                .set(SoundingCue.FUNDAMENTAL_OWNED, mixture.owned(note, 1))
                .set(SoundingCue.LOW_HARMONICS, low / lowTotal)
                .set(SoundingCue.PRIME_HARMONICS, primes)
                .set(SoundingCue.BASS, Math.max(0, -octaves))
                .set(SoundingCue.TREBLE, Math.max(0, octaves - 2))
                .set(SoundingCue.TONALITY, tonality)
                .set(SoundingCue.GREEDY_SHARE, Math.sqrt(greedy / total));
    }

    /** Sets the cues that compare a candidate with the others. */
    private void addRelations(int note, int[] others, Cues<SoundingCue> cues) {
        double[] free = new double[peaks.count];
        Arrays.fill(free, 1);
        double likeliestBelow = 0;
        for (int other : others) {
            if (other == note) {
                continue;
            }
            double likely = Math.min(1, weights[other] / (CERTAIN_WEIGHT_SHARE * largest));
            double ratio = pitches.get(note) / pitches.get(other);
            int multiple = (int) Math.round(ratio);
            if (multiple >= 2
                    && multiple < members[other].length
                    && members[note][1] >= 0
                    && members[other][multiple] == members[note][1]) {
                SoundingCue cue = multiple == 2 ? SoundingCue.OCTAVE_BELOW : SoundingCue.ROOT_BELOW;
                cues.set(cue, Math.max(cues.get(cue), likely));
                if (likely > likeliestBelow) {
                    likeliestBelow = likely;
                    cues.set(SoundingCue.EXCESS, likely * excess(other, multiple));
                }
            } else if (Math.abs(ratio - 1) < 0.09 && weights[other] > weights[note]) {
                cues.set(
                        SoundingCue.NEIGHBOUR,
                        Math.max(cues.get(SoundingCue.NEIGHBOUR), 1 - weights[note] / weights[other]));
            }
            for (int peak : members[other]) {
                if (peak >= 0) {
                    free[peak] = Math.min(free[peak], 1 - likely);
                }
            }
        }
        double exclusive = 0;
        for (int peak : members[note]) {
            exclusive += peak < 0 ? 0 : free[peak] * observed[peak];
        }
        cues.set(SoundingCue.ROOT_BELOW, cues.get(SoundingCue.ROOT_BELOW) * (1 - cues.get(SoundingCue.OCTAVE_BELOW)));
        cues.set(SoundingCue.EXCLUSIVE_SHARE, Math.sqrt(exclusive / total));
    }

    /** Returns the mean level by which every n-th harmonic of a note exceeds the stronger of its two neighbours. */
    private double excess(int note, int multiple) {
        double sum = 0;
        int count = 0;
        for (int number = multiple; number < members[note].length && count < 5; number += multiple) {
            double floor = 0.003 * strongest;
            sum += Cues.level(
                    amplitude(note, number) + floor,
                    Math.max(amplitude(note, number - 1), amplitude(note, number + 1)) + floor,
                    15);
            count++;
        }
        return sum / count;
    }

    private double amplitude(int note, int number) {
        return number >= members[note].length || members[note][number] < 0
                ? 0
                : Math.sqrt(peaks.power[members[note][number]]);
    }

    private double reliability(int note, int number) {
        return number >= members[note].length || members[note][number] < 0
                ? 0
                : peaks.reliability[members[note][number]];
    }
}
