package dev.interbin.engine.sinefit;

import dev.interbin.engine.dsp.Vectors;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The least-squares fit of DC, one or two test tones and their distortion products to a block: the sine fit of IEEE
 * 1057, with tones that may drift. Under Hann weights these components are nearly orthogonal, so each is updated
 * separately from the common residual until all have converged. The weights also keep hum and other spurs from leaking
 * into them.
 */
public final class SineFit {

    private static final int MAX_HARMONICS = 4096;
    private static final int MAX_ROUNDS = 40;

    /** The products are added once a round on the tones alone explains less than this share of the power. */
    private static final double COARSE_TOLERANCE = 1e-4;

    private static final int MAX_COARSE_ROUNDS = 8;

    /** The fit has converged when a round explains less than this share of the noise that one parameter absorbs. */
    private static final double TOLERANCE = 0.01;

    /**
     * The fit has stalled, because the model does not suit the sound, if a round gains more than {@code STALL_RATIO} of
     * what the previous one did, but less than {@code STALL_GAIN} of the residual.
     */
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
        // Each order widens a tone's band by about a third of a cycle per block. That band must stay well clear of DC,
        // Nyquist and the other tone.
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

    /**
     * Returns the products' mean amplitudes as (real, imaginary) pairs. Their phases are relative to the tones', so
     * they can be averaged coherently over blocks.
     */
    public double[] amplitudes() {
        double gain = Math.sqrt(meanSquare(tones.get(0).gains()));
        return Arrays.stream(products.amplitudes()).map(part -> gain * part).toArray();
    }

    public double[] residual() {
        return residual;
    }
}
