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
    private final int[][] harmonicPeaks;
    private final double[] observed;
    private final HarmonicMixture mixture;
    private final double[] weights;
    private final double largest;
    private final double total;
    private final double tonality;

    /** The arguments are those of {@link HarmonicMixture}. */
    ChordCues(double seconds, SpectralPeaks peaks, List<Double> pitches, int[][] harmonicPeaks, double[][] fits) {
        this.seconds = seconds;
        this.peaks = peaks;
        this.pitches = pitches;
        this.harmonicPeaks = harmonicPeaks;
        strongest = Math.sqrt(Arrays.stream(peaks.power, 0, peaks.count).max().orElse(0));
        observed = new double[peaks.count];
        Arrays.setAll(
                observed,
                i -> Math.pow(peaks.power[i], COMPRESSION / 2)
                        * Math.pow(peaks.frequencyHz[i], TILT)
                        * Math.sqrt(peaks.reliability[i]));
        total = Arrays.stream(observed).sum();
        tonality = Vectors.dot(observed, peaks.reliability, peaks.count) / total;
        mixture = new HarmonicMixture(observed, harmonicPeaks, fits);
        weights = IntStream.range(0, harmonicPeaks.length)
                .mapToDouble(mixture::weight)
                .toArray();
        largest = Arrays.stream(weights).max().orElse(0);
    }

    List<ChordFrame.Candidate> candidates() {
        int[] kept = IntStream.range(0, weights.length)
                .filter(note -> weights[note] > MIN_WEIGHT_SHARE * largest)
                .toArray();
        List<ChordFrame.Candidate> candidates = new ArrayList<>();
        for (int note : kept) {
            double power = 0;
            for (int number = 1; number < harmonicPeaks[note].length; number++) {
                power += harmonicPeaks[note][number] < 0
                        ? 0
                        : Math.pow(mixture.owned(note, number), 2) * peaks.power[harmonicPeaks[note][number]];
            }
            Cues<SoundingCue> cues = ownCues(note);
            addRelations(note, kept, cues);
            candidates.add(new ChordFrame.Candidate(pitches.get(note), Math.sqrt(power), harmonicPeaks[note], cues));
        }
        return candidates;
    }

    private Cues<SoundingCue> ownCues(int note) {
        double octaves = Math.log(pitches.get(note) / C3_HZ) / Math.log(2);
        double fundamental = Cues.level(amplitude(note, 1), strongest, LIMIT_DB);
        double low = 0;
        double lowTotal = 0;

        double undivided = 0;
        for (int number = 1; number < harmonicPeaks[note].length; number++) {
            low += number <= 6 ? reliability(note, number) / number : 0;
            lowTotal += number <= 6 ? 1.0 / number : 0;

            undivided +=
                    harmonicPeaks[note][number] < 0 ? 0 : observed[harmonicPeaks[note][number]] / Math.sqrt(number);
        }
        double primes = 0;
        for (int number : PRIMES) {
            primes += reliability(note, number) / PRIMES.length;
        }
        return new Cues<SoundingCue>(SoundingCue.COUNT, seconds, pitches.get(note))
                .set(SoundingCue.SHARE, Math.sqrt(weights[note] / total))
                .set(SoundingCue.RELATIVE_LEVEL, Cues.level(weights[note], largest, LIMIT_DB))
                .set(SoundingCue.FIXED_TEMPLATE_SHARE, Math.sqrt(mixture.fixedTemplateWeight[note] / total))
                .set(SoundingCue.FUNDAMENTAL_LEVEL, fundamental)
                .set(SoundingCue.FUNDAMENTAL_RELIABILITY, reliability(note, 1))
                .set(SoundingCue.FUNDAMENTAL_OWNED, mixture.owned(note, 1))
                .set(SoundingCue.LOW_HARMONICS, low / lowTotal)
                .set(SoundingCue.PRIME_HARMONICS, primes)
                .set(SoundingCue.BASS, Math.max(0, -octaves))
                .set(SoundingCue.TREBLE, Math.max(0, octaves - 2))
                .set(SoundingCue.TONALITY, tonality)
                .set(SoundingCue.UNDIVIDED_SHARE, Math.sqrt(undivided / total));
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
                    && multiple < harmonicPeaks[other].length
                    && harmonicPeaks[note][1] >= 0
                    && harmonicPeaks[other][multiple] == harmonicPeaks[note][1]) {
                SoundingCue cue = multiple == 2 ? SoundingCue.OCTAVE_BELOW : SoundingCue.HIGHER_HARMONIC;
                cues.set(cue, Math.max(cues.get(cue), likely));
                if (likely > likeliestBelow) {
                    likeliestBelow = likely;
                    cues.set(SoundingCue.ENVELOPE_EXCESS, likely * envelopeExcess(other, multiple));
                }
            } else if (Math.abs(ratio - 1) < 0.09 && weights[other] > weights[note]) {
                cues.set(
                        SoundingCue.NEIGHBOUR,
                        Math.max(cues.get(SoundingCue.NEIGHBOUR), 1 - weights[note] / weights[other]));
            }
            for (int peak : harmonicPeaks[other]) {
                if (peak >= 0) {
                    free[peak] = Math.min(free[peak], 1 - likely);
                }
            }
        }
        double exclusive = 0;
        for (int peak : harmonicPeaks[note]) {
            exclusive += peak < 0 ? 0 : free[peak] * observed[peak];
        }
        cues.set(
                SoundingCue.HIGHER_HARMONIC,
                cues.get(SoundingCue.HIGHER_HARMONIC) * (1 - cues.get(SoundingCue.OCTAVE_BELOW)));
        cues.set(SoundingCue.EXCLUSIVE_SHARE, Math.sqrt(exclusive / total));
    }

    /** Returns the mean level by which every n-th harmonic of a note exceeds the stronger of its two neighbours. */
    private double envelopeExcess(int note, int multiple) {
        double sum = 0;
        int count = 0;
        for (int number = multiple; number < harmonicPeaks[note].length && count < 5; number += multiple) {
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
        return number >= harmonicPeaks[note].length || harmonicPeaks[note][number] < 0
                ? 0
                : Math.sqrt(peaks.power[harmonicPeaks[note][number]]);
    }

    private double reliability(int note, int number) {
        return number >= harmonicPeaks[note].length || harmonicPeaks[note][number] < 0
                ? 0
                : peaks.reliability[harmonicPeaks[note][number]];
    }
}
