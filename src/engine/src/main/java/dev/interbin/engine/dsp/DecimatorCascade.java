package dev.interbin.engine.dsp;

import dev.interbin.engine.Window;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * A chain of half-band decimators that holds the recent sound at its own rate, at half that rate, at a quarter and so
 * on. A low note can then be analysed as cheaply as a high one. The filters are symmetric and their delay is
 * compensated, so sample n of every stage lies at n / (that stage's rate).
 */
public final class DecimatorCascade {
    /** The share of a stage's rate that is free of aliases. */
    private static final double ALIAS_FREE_SHARE = 0.4;

    /** The rate is halved for as long as this band still fits. */
    private static final double NARROWEST_HZ = 1000;

    /**
     * The number of odd taps on each side, which gives 130 dB of rejection. A half-band filter has no even taps but its
     * centre.
     */
    private static final int TAPS = 23;

    private static final int HALF_LENGTH = 2 * TAPS - 1;

    private static final double[] FILTER = filter();

    private final List<Stage> stages = new ArrayList<>();

    public DecimatorCascade(double rateHz) {
        stages.add(new Stage(rateHz, rateHz / 2));
        for (double rate = rateHz / 2; ALIAS_FREE_SHARE * rate >= NARROWEST_HZ; rate /= 2) {
            stages.add(new Stage(rate, ALIAS_FREE_SHARE * rate));
        }
    }

    private static double[] filter() {
        double[] window = Window.KAISER.coefficients(2 * (HALF_LENGTH + 1));
        double[] taps = new double[TAPS];
        Arrays.setAll(taps, i -> (i % 2 == 0 ? 1 : -1) / (Math.PI * (2 * i + 1)) * window[HALF_LENGTH + 2 + 2 * i]);
        return taps;
    }

    /** Returns the stage with the lowest rate that holds 0 to {@code bandHz}, or the undecimated one if none does. */
    public Stage stageFor(double bandHz) {
        int index = 0;
        while (index + 1 < stages.size() && stages.get(index + 1).topHz >= bandHz) {
            index++;
        }
        return stages.get(index);
    }

    /** Takes the next samples. Those that are not finite count as silence. */
    public void add(double[] samples, int from, int count) {
        Stage first = stages.get(0);
        first.reserve(count);
        for (int n = from; n < from + count; n++) {
            first.samples[first.count++] = Double.isFinite(samples[n]) ? samples[n] : 0;
        }
        for (int i = 1; i < stages.size(); i++) {
            decimate(stages.get(i - 1), stages.get(i));
        }
    }

    /** Computes only those samples whose whole filter lies inside the sound, so that its ends do not ring. */
    private static void decimate(Stage upper, Stage lower) {
        if (lower.count == 0) {
            lower.start = (upper.start + HALF_LENGTH + 1) / 2;
        }
        int count = (int) Math.max(0, Math.floorDiv(upper.end() - HALF_LENGTH + 1, 2) - lower.end());
        lower.reserve(count);
        int centre = (int) (2 * lower.end() - upper.start);
        int n = 0;
        for (; n + 4 <= count; n += 4) {
            filterFour(upper.samples, centre + 2 * n, lower.samples, lower.count + n);
        }
        for (; n < count; n++) {
            lower.samples[lower.count + n] = filterOne(upper.samples, centre + 2 * n);
        }
        lower.count += count;
    }

    private static double filterOne(double[] in, int centre) {
        double sum = 0.5 * in[centre];
        for (int i = 0; i < TAPS; i++) {
            sum += FILTER[i] * (in[centre - 2 * i - 1] + in[centre + 2 * i + 1]);
        }
        return sum;
    }

    /** Gives the same as {@link #filterOne} four times, but faster, since no sum has to wait for another's additions. */
    private static void filterFour(double[] in, int centre, double[] out, int at) {
        double first = 0.5 * in[centre];
        double second = 0.5 * in[centre + 2];
        double third = 0.5 * in[centre + 4];
        double fourth = 0.5 * in[centre + 6];
        for (int i = 0; i < TAPS; i++) {
            int below = centre - 2 * i - 1;
            int above = centre + 2 * i + 1;
            first += FILTER[i] * (in[below] + in[above]);
            second += FILTER[i] * (in[below + 2] + in[above + 2]);
            third += FILTER[i] * (in[below + 4] + in[above + 4]);
            fourth += FILTER[i] * (in[below + 6] + in[above + 6]);
        }
        out[at] = first;
        out[at + 1] = second;
        out[at + 2] = third;
        out[at + 3] = fourth;
    }

    /** Returns the time up to which every stage has samples. */
    public double availableSeconds() {
        Stage last = stages.get(stages.size() - 1);
        return last.end() / last.rateHz;
    }

    /** Allows the samples before a time to be discarded. */
    public void discardBefore(double seconds) {
        for (Stage stage : stages) {
            int spent = (int) Math.min(stage.count - 2L * HALF_LENGTH, (long) (seconds * stage.rateHz) - stage.start);
            if (spent > stage.count / 2) {
                System.arraycopy(stage.samples, spent, stage.samples, 0, stage.count - spent);
                stage.start += spent;
                stage.count -= spent;
            }
        }
    }

    /** The sound at one rate. */
    public static final class Stage {
        public final double rateHz;

        /** The highest frequency that is free of aliases. */
        public final double topHz;

        private double[] samples = new double[0];
        private long start;
        private int count;

        private Stage(double rateHz, double topHz) {
            this.rateHz = rateHz;
            this.topHz = topHz;
        }

        /** Returns how many samples it holds. */
        public int length() {
            return count;
        }

        private long end() {
            return start + count;
        }

        private void reserve(int more) {
            if (count + more > samples.length) {
                samples = Arrays.copyOf(samples, 3 * (count + more) / 2);
            }
        }

        /**
         * Fills an array with the samples centred on a time. If they would reach past the first or the newest sample,
         * the range is shifted inside, so that no window is truncated.
         *
         * @return the time's position in the array, in samples; or NaN, with nothing copied, if the sound is shorter
         *     than the array
         */
        public double read(double seconds, double[] into) {
            if (count < into.length) {
                return Double.NaN;
            }
            double centre = seconds * rateHz - start;
            int from = (int) Math.max(0, Math.min(count - into.length, Math.round(centre - (into.length - 1) / 2.0)));
            System.arraycopy(samples, from, into, 0, into.length);
            return centre - from;
        }
    }
}
