package dev.interbin.engine.sinefit;

import dev.interbin.engine.dsp.Vectors;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The least-squares fit of DC, one or two test tones and their distortion products to a block: the sine fit of IEEE 1057,
 * with tones that may drift. Under Hann weights its parts are all but orthogonal, so each is improved on its own from the
 * common residual until none moves; and hum or another stray tone does not leak into them.
 */
public final class SineFit {

    private static final int MAX_HARMONICS = 4096;
    private static final int MAX_ROUNDS = 40;

    /** The products wait until a round moves the tones by less than this share of the power. */
    private static final double COARSE_TOLERANCE = 1e-4;

    private static final int MAX_COARSE_ROUNDS = 8;

    /** It has settled when a round explains less than this share of what one parameter takes from the noise. */
    private static final double TOLERANCE = 0.01;

    /** A model that does not suit the sound gains nearly as much in each round, yet only this share of what is left. */
    private static final double STALL_RATIO = 0.25;

    private static final double STALL_GAIN = 1e-3;

    /** Rounding of the phases leaves about this share of the power. */
    public static final double PRECISION = 1e-21;

    private final double[] samples;
    private final double[] weights;
    private final List<DriftingTone> tones = new ArrayList<>();
    private final DistortionProducts products;
    private final double[] residual;
    private double dcOffset;

    /**
     * Fits a block.
     *
     * @param weights Hann weights that add up to 1
     * @param dcOffset a first guess at DC
     * @param cycles first guesses at the cycles that each tone makes in the block, in rising order
     * @param driftOrder the highest order of the phases' polynomials
     * @param amplitudeDrifts whether the amplitudes may drift too
     */
    public SineFit(
            double[] samples,
            double[] weights,
            double dcOffset,
            double[] cycles,
            int driftOrder,
            boolean amplitudeDrifts) {
        this.samples = samples;
        this.weights = weights;
        this.dcOffset = dcOffset;
        this.residual = new double[samples.length];
        double last = cycles[cycles.length - 1];
        double room =
                Math.min(Math.min(cycles[0], samples.length - 2 * last), cycles.length > 1 ? last - cycles[0] : last);
        // A polynomial reaches about a third of a cycle further with each order; it has to stay well clear of the
        // neighbours.
        int order = (int) Math.max(1, Math.min(driftOrder, (room + 1) / 2));
        for (double each : cycles) {
            tones.add(new DriftingTone(
                    samples, dcOffset, weights, each, amplitudeDrifts ? Math.max(0, order - 2) : 0, order));
        }
        double enough = COARSE_TOLERANCE * tones.get(0).statistics().power();
        double gained = Double.POSITIVE_INFINITY;
        for (int round = 0; round < MAX_COARSE_ROUNDS && gained > enough; round++) {
            subtractTones();
            gained = improveTones(true);
        }
        double first = tones.get(0).statistics().cycles();
        products = tones.size() > 1
                ? new IntermodulationProducts(
                        tones.get(0),
                        tones.get(1),
                        first,
                        tones.get(1).statistics().cycles())
                : new HarmonicProducts(tones.get(0), (int)
                        Math.max(1, Math.min(MAX_HARMONICS, DistortionProducts.maxCycles(samples.length) / first)));
        iterate();
    }

    private void iterate() {
        double floor = PRECISION * meanSquare(samples);
        double gained = Double.MAX_VALUE;
        double before = Double.POSITIVE_INFINITY;
        for (int round = 0; ; round++) {
            subtractTones();
            products.subtractFrom(residual);
            double left = meanSquare(residual);
            boolean stalled = gained > STALL_RATIO * before && gained < STALL_GAIN * left;
            if (round == MAX_ROUNDS || stalled || !(gained > TOLERANCE * left / samples.length + floor)) {
                return;
            }
            before = gained;
            gained = improveProducts() + improveTones(false);
        }
    }

    private void subtractTones() {
        Arrays.setAll(residual, n -> samples[n] - dcOffset);
        tones.forEach(tone -> tone.subtractFrom(residual));
    }

    private double improveTones(boolean coarse) {
        double offset = 0;
        for (int n = 0; n < residual.length; n++) {
            offset += weights[n] * residual[n];
        }
        dcOffset += offset;
        return offset * offset
                + tones.stream()
                        .mapToDouble(tone -> tone.gaussNewtonStep(residual, coarse))
                        .sum();
    }

    private double improveProducts() {
        double[] gains = tones.get(0).gains();
        double[] weighted = new double[residual.length];
        Arrays.setAll(weighted, n -> weights[n] * gains[n] * residual[n]);
        double norm = meanSquare(gains) / 2;
        double[] sums = products.correlate(weighted);
        double gained = 0;
        for (int i = 0; i < sums.length; i++) {
            products.amplitudes()[i] += sums[i] / norm;
            gained += sums[i] * sums[i] / norm;
        }
        return gained;
    }

    private double meanSquare(double[] values) {
        return Vectors.weightedDot(values, values, weights);
    }

    public List<DriftingTone> tones() {
        return tones;
    }

    public double dcOffset() {
        return dcOffset;
    }

    public List<ProductOrder> orders() {
        return products.orders();
    }

    /** Returns the products' mean amplitudes as pairs, with their phases counted from the tones', so that blocks agree. */
    public double[] amplitudes() {
        double gain = Math.sqrt(meanSquare(tones.get(0).gains()));
        return Arrays.stream(products.amplitudes()).map(part -> gain * part).toArray();
    }

    public double[] residual() {
        return residual;
    }
}
