package dev.interbin.engine.fit;

import dev.interbin.engine.peaks.Frame;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Partials whose main lobes overlap, so that they have to be fitted together. */
final class Cluster {
    private static final double OVERLAP_BINS = 3.5;
    private static final int MOST_PARTIALS = 4;
    private static final int TAPERED_REACH = 3;
    private static final int PLAIN_REACH = 24;

    /** Noise alone leaves about half its power per bin; this many times that power is exceeded once in a thousand. */
    private static final double MOST_MISFIT_PER_BIN = 4;

    /** A misfit below this share of the power is rounding. */
    private static final double ROUNDING = 1e-14;

    /** Plain bins that leave more than this many times the noise hold leakage that no model accounts for. */
    private static final double MOST_PLAIN_EXCESS = 2;

    final List<FittedPartial> partials;

    private @Nullable ToneFit fit;
    private double energyAfterFit = Double.NaN;

    Cluster(List<FittedPartial> partials) {
        this.partials = partials;
    }

    static List<Cluster> group(List<FittedPartial> partials) {
        List<FittedPartial> sorted = new ArrayList<>(partials);
        sorted.sort(Comparator.comparingDouble(partial -> partial.tone.bin()));
        List<Cluster> clusters = new ArrayList<>();
        int first = 0;
        for (int i = 1; i <= sorted.size(); i++) {
            if (i == sorted.size()
                    || i - first == MOST_PARTIALS
                    || sorted.get(i).tone.bin() - sorted.get(i - 1).tone.bin() > OVERLAP_BINS) {
                clusters.add(new Cluster(List.copyOf(sorted.subList(first, i))));
                first = i;
            }
        }
        return clusters;
    }

    double[] bins() {
        double[] bins = new double[partials.size()];
        Arrays.setAll(bins, j -> partials.get(j).tone.bin());
        return bins;
    }

    int from(int reach) {
        double lowest = Double.POSITIVE_INFINITY;
        for (FittedPartial partial : partials) {
            lowest = Math.min(lowest, partial.tone.bin());
        }
        return Math.max(0, (int) Math.round(lowest) - reach);
    }

    int to(int reach, Residual residual) {
        double highest = 0;
        for (FittedPartial partial : partials) {
            highest = Math.max(highest, partial.tone.bin());
        }
        return Math.min(residual.last(), (int) Math.round(highest) + reach);
    }

    /** Fits again in tapered bins if they have changed since the last time, and tells whether they had. */
    boolean refine(Residual residual) {
        int from = from(TAPERED_REACH);
        int to = to(TAPERED_REACH, residual);
        double energy = residual.energy(from, to);
        if (Math.abs(energy - energyAfterFit) <= 0.05 * energyAfterFit + 1e-12 * ROUNDING * power()) {
            return false;
        }
        partials.forEach(partial -> residual.add(partial.tone, 1));
        adopt(new ToneFit(residual, from, residual.excerpt(from, to), bins()).run());
        partials.forEach(partial -> residual.add(partial.tone, -1));
        energyAfterFit = residual.energy(from(TAPERED_REACH), to(TAPERED_REACH, residual));
        return true;
    }

    void adopt(ToneFit result) {
        fit = result;
        List<Tone> tones = result.tones();
        for (int j = 0; j < tones.size(); j++) {
            partials.get(j).tone = tones.get(j);
        }
    }

    private double power() {
        double sum = 0;
        for (FittedPartial partial : partials) {
            sum += partial.seed.amplitude() * partial.seed.amplitude();
        }
        return sum;
    }

    double misfit() {
        return Objects.requireNonNull(fit).misfit();
    }

    /** Tells whether its steady tones explain the tapered bins down to the noise. */
    boolean isExplained(Residual residual, double noise) {
        int width = to(TAPERED_REACH, residual) - from(TAPERED_REACH) + 1;
        return misfit() <= MOST_MISFIT_PER_BIN * width * noise + ROUNDING * power();
    }

    /** Sets the standard deviations that the tapered fit earns. */
    void assess(double noise) {
        setDeviations(Objects.requireNonNull(fit).deviations(noise / Frame.HANN_NOISE_BINS));
    }

    private void setDeviations(double[] deviations) {
        for (int j = 0; j < deviations.length; j++) {
            partials.get(j).deviation = deviations[j];
        }
    }

    /** Takes the maximum-likelihood step, in plain bins, unless those hold more than these tones and noise. */
    void polish(Residual plain, Residual tapered) {
        int from = from(PLAIN_REACH);
        int to = to(PLAIN_REACH, plain);
        partials.forEach(partial -> plain.add(partial.tone, 1, from, to));
        ToneFit result = new ToneFit(plain, from, plain.excerpt(from, to), bins()).run();
        double noise = tapered.noise(partials.get(0).tone.bin()) / Frame.HANN_NOISE_BINS;
        if (result.noise() <= MOST_PLAIN_EXCESS * noise) {
            adopt(result);
            setDeviations(result.deviations(result.noise()));
        }
        partials.forEach(partial -> plain.add(partial.tone, -1, from, to));
    }
}
