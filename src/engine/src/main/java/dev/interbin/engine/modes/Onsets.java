package dev.interbin.engine.modes;

import dev.interbin.engine.dsp.Fft;
import dev.interbin.engine.dsp.Ffts;
import dev.interbin.engine.dsp.Vectors;
import dev.interbin.engine.dsp.Windows;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Finds where a sound begins, where further sounds begin within it, and whether it dies away. */
public final class Onsets {
    /** The attack is over when a sample first reaches this share of the largest. */
    public static final double ATTACK_SHARE = 0.3;

    private static final double MAX_ATTACK_SECONDS = 0.03;

    /** The sound must have this many times the power of what precedes it. */
    private static final double MIN_STEP = 20;

    private static final double FRAME_SECONDS = 0.046;

    /** Fewer frames cannot show a second onset. So short a capture is instead cut into {@link #SHORT_FRAMES}. */
    private static final double MIN_FRAMES = 3;

    private static final double SHORT_FRAMES = 12;

    private static final int HISTORY_FRAMES = 14;

    /** A frame begins a new sound if this share of its power exceeds twice what each bin has lately held. */
    private static final double NEW_SHARE = 0.35;

    /** Frames with less than this share of the loudest one's power begin nothing. */
    private static final double MIN_POWER_SHARE = 0.003;

    private static final int PARTS = 12;

    private Onsets() {}

    /**
     * Returns the sample at which the sound begins, or 0 if it is there from the start. The step from quiet to loud is the
     * maximum-likelihood change of variance. The rise of an attack after it is skipped, because no mode describes that.
     */
    public static int firstOnset(double[] samples, double rateHz) {
        double peak = Arrays.stream(samples).map(Math::abs).max().orElse(0);
        int loud = IntStream.range(0, samples.length)
                .filter(n -> Math.abs(samples[n]) >= ATTACK_SHARE * peak)
                .findFirst()
                .orElse(0);
        int end = Math.min(samples.length, loud + 32);
        double total = Vectors.dot(samples, samples, end);
        double floor = 1e-14 * peak * peak;
        double before = 0;
        double best = Double.POSITIVE_INFINITY;
        int step = 0;
        for (int n = 1; n <= loud; n++) {
            before += samples[n - 1] * samples[n - 1];
            double quiet = before / n + floor;
            double after = (total - before) / (end - n);
            double cost = n * Math.log(quiet) + (end - n) * Math.log(after);
            if (cost < best && after > MIN_STEP * quiet) {
                best = cost;
                step = n;
            }
        }
        return loud - step <= MAX_ATTACK_SECONDS * rateHz ? loud : step;
    }

    /**
     * Returns the samples at which new sounds begin after the first: the given {@link Restrikes}, and wherever else the
     * spectrum rises over its recent maximum.
     */
    public static List<Integer> laterOnsets(double[] samples, double rateHz, List<Integer> restrikes) {
        double usual = FRAME_SECONDS * rateHz;
        int length = Ffts.fastLengthUpTo(
                (int) Math.max(128, samples.length < MIN_FRAMES * usual ? samples.length / SHORT_FRAMES : usual));
        return Stream.concat(
                        restrikes.stream(),
                        spectralRises(samples, length).stream()
                                .filter(rise ->
                                        restrikes.stream().noneMatch(strike -> Math.abs(strike - rise) < 2 * length)))
                .sorted()
                .toList();
    }

    private static List<Integer> spectralRises(double[] samples, int length) {
        int hop = length / 2;
        Fft fft = Ffts.of(length);
        double[] window = Windows.hann(length);
        int frames = Math.max(0, samples.length / hop - 1);
        double[] power = new double[frames];
        double[] risen = new double[frames];
        List<double[]> history = new ArrayList<>();
        for (int frame = 0; frame < frames; frame++) {
            double[] bins = Windows.periodogram(fft, samples, frame * hop, window);
            for (int k = 1; k < bins.length - 1; k++) {
                double held = 0;
                // The frame just before overlaps this one, and may already hold the onset.
                for (int i = 0; i < history.size() - 1; i++) {
                    held = Math.max(held, history.get(i)[k]);
                }
                power[frame] += bins[k];
                risen[frame] += Math.max(0, bins[k] - 2 * held);
            }
            history.add(IntStream.range(0, bins.length)
                    .mapToDouble(k -> Math.max(
                            bins[k], Math.max(bins[Math.max(0, k - 1)], bins[Math.min(bins.length - 1, k + 1)])))
                    .toArray());
            if (history.size() > HISTORY_FRAMES) {
                history.remove(0);
            }
        }
        double loudest = Arrays.stream(power).max().orElse(0);
        List<Integer> onsets = new ArrayList<>();
        // A rise that goes on from frame to frame is one attack.
        for (int frame = 0, lastRise = 0; frame < frames; frame++) {
            if (risen[frame] > NEW_SHARE * power[frame] && power[frame] > MIN_POWER_SHARE * loudest) {
                if (frame - lastRise > 4) {
                    onsets.add(frame * hop);
                }
                lastRise = frame;
            }
        }
        return onsets;
    }

    /** Tells whether a sound is loudest at its start, and then falls throughout. */
    public static boolean diesAway(double[] samples) {
        return falls(samples, 1.4);
    }

    /** Tells whether a sound is loudest at its start and quieter at its end. A limiter may hold its level up in between. */
    public static boolean endsQuieter(double[] samples) {
        return falls(samples, 1);
    }

    private static boolean falls(double[] samples, double firstOverSecondThird) {
        double[] power = new double[PARTS];
        for (int n = 0; n < samples.length; n++) {
            power[(int) ((long) n * PARTS / samples.length)] += samples[n] * samples[n];
        }
        double[] thirds = IntStream.range(0, 3)
                .mapToDouble(i ->
                        Arrays.stream(power, i * PARTS / 3, (i + 1) * PARTS / 3).sum())
                .toArray();
        return 1.6 * power[0] > Arrays.stream(power).max().orElseThrow()
                && thirds[0] > firstOverSecondThird * thirds[1]
                && thirds[0] > 1.4 * firstOverSecondThird * thirds[2];
    }
}
