package dev.interbin.engine.pitch;

import dev.interbin.engine.Units;
import dev.interbin.engine.dsp.Windows;
import dev.interbin.engine.music.NoteFlag;
import dev.interbin.engine.music.Pitch;
import dev.interbin.engine.music.PlayedNote;
import dev.interbin.engine.music.Vibrato;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.descriptive.rank.Median;
import org.apache.commons.math3.stat.regression.SimpleRegression;

/**
 * Summarises the pitch points of one note as a {@link PlayedNote}: its centre pitch with a standard error, its level,
 * vibrato and inharmonicity.
 */
public final class NoteStatistics {
    /** Points are clipped to this many median absolute deviations from the median, which limits slides and outliers. */
    private static final double CLIP_MADS = 4;

    /** A straight line explains this share of the variance of a slide. */
    private static final double MIN_SLIDE_FIT = 0.85;

    /** The curve itself is exact to about this many cents. */
    private static final double MIN_DEVIATION_CENTS = 0.002;

    /** The inharmonicity is reported only if its median absolute deviation is below this share of its median. */
    private static final double MAX_RELATIVE_MAD = 0.25;

    /** A note is polyphonic if this share of its points are. */
    private static final double MIN_POLYPHONIC_SHARE = 0.4;

    /** The standard deviation of a pitch that may lie anywhere within a semitone. */
    private static final double UNKNOWN_CENTS = 100 / Math.sqrt(12);

    private static final double MIN_GLIDE_CENTS = 100;

    private NoteStatistics() {}

    /** Describes consecutive points, all of which have a pitch. */
    public static PlayedNote describe(List<Pitch> points) {
        return describe(points, PitchRefiner::smoothingSeconds);
    }

    /** {@code smoothingSeconds} gives the standard deviation of the window under which a pitch in hertz was measured. */
    static PlayedNote describe(List<Pitch> points, DoubleUnaryOperator smoothingSeconds) {
        double[] cents = cents(points);
        double slide = Math.abs(slideCents(cents, 0, cents.length));
        double median = new Median().evaluate(cents);
        double reach = CLIP_MADS * medianAbsoluteDeviation(cents, median);
        Arrays.setAll(cents, i -> Math.max(median - reach, Math.min(median + reach, cents[i])));
        // Under a Hann window, incomplete vibrato cycles at the ends do not bias the mean.
        double[] taper = Windows.unitSumHann(cents.length);
        double centre = IntStream.range(0, cents.length)
                .mapToDouble(i -> taper[i] * cents[i])
                .sum();
        double hz = points.get(0).frequencyHz().orElseThrow() * Math.pow(2, centre / 1200);
        boolean isPolyphonic = points.stream().filter(Pitch::polyphonic).count() > MIN_POLYPHONIC_SHARE * points.size();
        Optional<Vibrato> vibrato =
                isPolyphonic ? Optional.empty() : VibratoEstimator.estimate(cents, smoothingSeconds.applyAsDouble(hz));
        double deviation =
                standardError(vibrato.map(found -> meanOverCycles(cents, found)).orElse(cents), centre);
        Set<NoteFlag> flags = EnumSet.noneOf(NoteFlag.class);
        if (isPolyphonic) {
            flags.add(NoteFlag.POLYPHONIC);
            deviation = Math.max(deviation, UNKNOWN_CENTS);
        }
        if (slide > MIN_GLIDE_CENTS) {
            flags.add(NoteFlag.GLIDE);
            deviation = Math.max(deviation, slide / Math.sqrt(12));
        }
        return new PlayedNote(
                points.get(0).timeSeconds(),
                points.get(points.size() - 1).timeSeconds() + Pitch.HOP_SECONDS,
                hz,
                hz * Math.log(2) / 1200 * Math.max(MIN_DEVIATION_CENTS, deviation),
                points.stream().mapToDouble(Pitch::levelDbfs).max().orElseThrow(),
                vibrato,
                isPolyphonic ? OptionalDouble.empty() : inharmonicity(points),
                flags);
    }

    /** Returns each point's pitch in cents above the first point's. */
    static double[] cents(List<Pitch> points) {
        double firstHz = points.get(0).frequencyHz().orElseThrow();
        return points.stream()
                .mapToDouble(pitch -> Units.cents(pitch.frequencyHz().orElseThrow(), firstHz))
                .toArray();
    }

    /** Returns the moving average over one vibrato cycle, which removes the vibrato. */
    private static double[] meanOverCycles(double[] cents, Vibrato vibrato) {
        int cycle = (int) Math.round(Pitch.PER_SECOND / vibrato.rateHz());
        return IntStream.rangeClosed(0, cents.length - cycle)
                .mapToDouble(from -> Arrays.stream(cents, from, from + cycle).sum() / cycle)
                .toArray();
    }

    /**
     * Returns the standard error of the centre. With a lag-one autocorrelation ρ, n points count as n·(1 − ρ)/(1 + ρ)
     * independent ones, divided by 1.5 for the Hann window.
     */
    private static double standardError(double[] cents, double centre) {
        double squares = Double.MIN_NORMAL;
        double products = 0;
        for (int i = 0; i < cents.length; i++) {
            squares += (cents[i] - centre) * (cents[i] - centre);
            products += i == 0 ? 0 : (cents[i] - centre) * (cents[i - 1] - centre);
        }
        double autocorrelation = Math.max(0, products / squares);
        double independent = Math.max(1, cents.length * (1 - autocorrelation) / (1 + autocorrelation) / 1.5);
        return Math.sqrt(squares / cents.length / independent);
    }

    private static OptionalDouble inharmonicity(List<Pitch> points) {
        double[] found = points.stream()
                .flatMapToDouble(pitch -> pitch.inharmonicity().stream())
                .toArray();
        if (2 * found.length <= points.size()) {
            return OptionalDouble.empty();
        }
        double median = new Median().evaluate(found);
        double spread = medianAbsoluteDeviation(found, median);
        return spread < MAX_RELATIVE_MAD * median ? OptionalDouble.of(median) : OptionalDouble.empty();
    }

    private static double medianAbsoluteDeviation(double[] values, double median) {
        return new Median()
                .evaluate(Arrays.stream(values)
                        .map(value -> Math.abs(value - median))
                        .toArray());
    }

    /** Returns by how much the pitch changes from one point up to another, or 0 unless it does so about evenly. */
    static double slideCents(double[] cents, int from, int to) {
        SimpleRegression line = new SimpleRegression();
        IntStream.range(from, to).forEach(i -> line.addData(i, cents[i]));
        return line.getRSquare() > MIN_SLIDE_FIT ? line.getSlope() * (to - from) : 0;
    }
}
