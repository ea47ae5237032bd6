package dev.interbin.engine.pitch;

import dev.interbin.engine.Units;
import java.util.Arrays;

/**
 * Assigns frequencies to the harmonics of a fundamental. It walks up the series and lets the spacing follow the
 * partials that it has found, so that it stretches as a stiff string's does. The pitch curve, chords and harmonic
 * numbers all use this one definition. An instance is reused for each fundamental.
 */
public final class HarmonicSeries {
    /**
     * How far a partial may lie from where it is expected, as a share of the spacing: base + perHarmonic·h, and at
     * most 0.15.
     */
    public enum Tolerance {
        /** For a pitch that may move within the window. */
        MOVING(0.06, 0.03),
        /** For steady partials, among which there may be those of other sounds. */
        STEADY(0.006, 0.014);

        private final double base;
        private final double perHarmonic;

        Tolerance(double base, double perHarmonic) {
            this.base = base;
            this.perHarmonic = perHarmonic;
        }

        /** Returns the tolerance at a harmonic. */
        public double at(int number) {
            return Math.min(0.15, base + perHarmonic * number);
        }
    }

    /** Below this harmonic the spacing follows a partial only in part, because stiffness hardly moves the lowest. */
    private static final double FULL_STRETCH_HARMONIC = 4;

    private final Tolerance tolerance;
    private final int[] harmonicPeaks;
    private final double[] harmonicFits;
    private int[] numbers = new int[0];
    private double[] fits = new double[0];
    private int covered;
    private double fundamentalHz;

    /** Creates a series of up to this many harmonics. */
    public HarmonicSeries(int harmonics, Tolerance tolerance) {
        this.tolerance = tolerance;
        harmonicPeaks = new int[harmonics + 1];
        harmonicFits = new double[harmonics + 1];
    }

    /** Tells whether a pitch lies within 30 cents of the second to eighth harmonic of another. */
    static boolean isHarmonic(double hz, double lowerHz) {
        long number = Math.round(hz / lowerHz);
        return number >= 2 && number <= 8 && Math.abs(Units.cents(hz, number * lowerHz)) < 30;
    }

    /** Assigns peaks to the harmonics of a fundamental. Of several at one harmonic, it takes the best by weight and fit. */
    public void assign(SpectralPeaks peaks, double assumedHz) {
        if (numbers.length < peaks.count) {
            numbers = new int[2 * peaks.count];
            fits = new double[2 * peaks.count];
        }
        Arrays.fill(harmonicPeaks, -1);
        Arrays.fill(harmonicFits, 0);
        double spacingHz = assumedHz;
        double recentWeight = 0;
        double weightedSumHz = 0;
        double totalWeight = 0;
        for (covered = 0; covered < peaks.count; covered++) {
            double ratio = peaks.frequencyHz[covered] / spacingHz;
            int number = (int) (ratio + 0.5);
            if (number >= harmonicPeaks.length) {
                break;
            }
            double off = (ratio - number) / tolerance.at(number);
            double fit = number == 0 ? 0 : Math.max(0, 1 - off * off);
            double weight = peaks.weight[covered];
            numbers[covered] = number;
            fits[covered] = fit;
            if (fit * weight > 0) {
                if (harmonicPeaks[number] < 0
                        || fit * fit * weight
                                > harmonicFits[number] * harmonicFits[number] * peaks.weight[harmonicPeaks[number]]) {
                    harmonicPeaks[number] = covered;
                    harmonicFits[number] = fit;
                }
                double ownHz = peaks.frequencyHz[covered] / number;
                double meanWeight = fit * weight * weight;
                weightedSumHz += meanWeight * ownHz;
                totalWeight += meanWeight;
                recentWeight = 0.5 * recentWeight + meanWeight;
                spacingHz += (ownHz - spacingHz)
                        * meanWeight
                        / recentWeight
                        * Math.min(1, number / FULL_STRETCH_HARMONIC)
                        * fit
                        * peaks.reliability[covered];
            }
        }
        fundamentalHz = totalWeight > 0 ? weightedSumHz / totalWeight : assumedHz;
    }

    /** Returns the index of the peak that is a harmonic, or −1 if that harmonic is missing. */
    public int peakOf(int number) {
        return harmonicPeaks[number];
    }

    /** Returns how many of the peaks lie below the end of the series. */
    int covered() {
        return covered;
    }

    /** Returns the harmonic that is nearest to a peak; 0 for a peak below half the fundamental. */
    int nearestNumber(int peak) {
        return numbers[peak];
    }

    /** Returns 1 for a peak right on a harmonic, falling to 0 at the tolerance. */
    double fit(int peak) {
        return fits[peak];
    }

    /** Returns the weighted mean of fₕ/h. */
    double fundamentalHz() {
        return fundamentalHz;
    }
}
