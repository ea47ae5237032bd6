package dev.interbin.engine.pitch;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Divides the peaks of one frame among candidate notes. Each peak is modelled as the sum of the candidates' partials
 * that lie on it, and the model is fitted by expectation-maximisation, as in non-negative matrix factorisation with the
 * Kullback-Leibler divergence. A candidate whose harmonics are missing, or are explained by others, shrinks to nothing.
 */
final class HarmonicMixture {
    /** A note's partial h is first assumed to have the weight 1/h to this power. */
    private static final double SLOPE = 0.8;

    private static final int FIXED_ROUNDS = 20;
    private static final int SMOOTH_ROUNDS = 10;

    /** Each candidate is charged for this much weight that it does not explain, which favours few notes. */
    private static final double SPARSITY = 1;

    /** Each peak also has a part that no note explains, as this share of the largest peak. */
    private static final double BACKGROUND = 0.01;

    private static final double[] TEMPLATE = IntStream.rangeClosed(0, HarmonicComb.HARMONICS + 1)
            .mapToDouble(number -> number == 0 ? 0 : Math.pow(number, -SLOPE))
            .toArray();

    private final double[] observed;
    private final int[][] harmonicPeaks;
    private final double[][] fits;
    private final double[][] model;
    private final double[] sum;
    private final double background;

    /** Each candidate's weight after the rounds with a fixed template. */
    final double[] fixedTemplateWeight;

    /**
     * Fits the model.
     *
     * @param harmonicPeaks for each candidate and harmonic in the band, the index of its peak or −1
     * @param fits how well each of those peaks lies on its harmonic, from 0 to 1
     */
    HarmonicMixture(double[] observed, int[][] harmonicPeaks, double[][] fits) {
        this.observed = observed;
        this.harmonicPeaks = harmonicPeaks;
        this.fits = fits;
        background = BACKGROUND * Arrays.stream(observed).max().orElse(0);
        sum = new double[observed.length];
        model = new double[harmonicPeaks.length][];
        Arrays.setAll(model, note -> new double[harmonicPeaks[note].length]);
        for (int note = 0; note < harmonicPeaks.length; note++) {
            scaleTemplate(note, background);
        }
        for (int round = 0; round < FIXED_ROUNDS; round++) {
            sumPartials();
            for (int note = 0; note < harmonicPeaks.length; note++) {
                scaleTemplate(note, weight(note));
            }
        }
        sumPartials();
        fixedTemplateWeight = IntStream.range(0, harmonicPeaks.length)
                .mapToDouble(this::weight)
                .toArray();
        for (int round = 0; round < SMOOTH_ROUNDS; round++) {
            IntStream.range(0, harmonicPeaks.length).forEach(this::smoothEnvelope);
            sumPartials();
        }
    }

    private void scaleTemplate(int note, double weight) {
        double total = SPARSITY;
        for (int number = 1; number < model[note].length; number++) {
            total += TEMPLATE[number];
        }
        for (int number = 1; number < model[note].length; number++) {
            model[note][number] = weight / total * TEMPLATE[number] * fits[note][number];
        }
    }

    /** Lets a note's envelope follow its own partials, averaged with their neighbours (spectral smoothness; Klapuri 2003). */
    private void smoothEnvelope(int note) {
        int end = model[note].length;
        double below = 0;
        double here = weight(note, 1);
        for (int number = 1; number < end; number++) {
            double above = number + 1 < end ? weight(note, number + 1) : here;
            model[note][number] = fits[note][number] * ((number == 1 ? here : below) + here + above) / 3;
            below = here;
            here = above;
        }
    }

    private void sumPartials() {
        Arrays.fill(sum, background);
        for (int note = 0; note < harmonicPeaks.length; note++) {
            for (int number = 1; number < harmonicPeaks[note].length; number++) {
                if (harmonicPeaks[note][number] >= 0) {
                    sum[harmonicPeaks[note][number]] += model[note][number];
                }
            }
        }
    }

    /** Returns the part of a harmonic's peak that belongs to a note, from 0 to 1. */
    double owned(int note, int number) {
        return number >= harmonicPeaks[note].length || harmonicPeaks[note][number] < 0
                ? 0
                : model[note][number] / sum[harmonicPeaks[note][number]];
    }

    /** Returns the weight that a note takes from the peak of one harmonic. */
    double weight(int note, int number) {
        return harmonicPeaks[note][number] < 0 ? 0 : owned(note, number) * observed[harmonicPeaks[note][number]];
    }

    /** Returns the weight that a note takes from all peaks. */
    double weight(int note) {
        double total = 0;
        for (int number = 1; number < harmonicPeaks[note].length; number++) {
            total += weight(note, number);
        }
        return total;
    }
}
