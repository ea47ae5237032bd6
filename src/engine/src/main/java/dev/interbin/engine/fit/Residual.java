package dev.interbin.engine.fit;

import dev.interbin.engine.transform.Transform;
import org.apache.commons.math3.util.KthSelector;

/**
 * What is left of a frame's bins once the partials fitted so far are taken out. It is held either plain, where least
 * squares is maximum likelihood, or through a Hann window, where distant partials barely disturb each other.
 */
final class Residual {
    private static final int NOISE_REACH = 40;

    final double[] real;
    final double[] imaginary;
    final ToneKernel kernel;
    final boolean tapered;

    private final double[][] rows;
    private final KthSelector selector = new KthSelector();

    /** Leakage below this amplitude is not worth subtracting. */
    private double negligible;

    Residual(ToneKernel kernel, boolean tapered) {
        this.kernel = kernel;
        this.tapered = tapered;
        this.real = new double[kernel.length() / 2 + 1];
        this.imaginary = new double[real.length];
        this.rows = new double[2][real.length + 2];
    }

    /** Starts over from an unwindowed spectrum, whose phases are moved to the frame's midpoint. */
    void load(Transform raw) {
        boolean even = kernel.length() % 2 == 0;
        for (int k = -1; k <= real.length; k++) {
            double cos = even ? kernel.cos(k) : 1;
            double sin = even ? kernel.sin(k) : 0;
            rows[0][k + 1] = raw.real(k) * cos + raw.imaginary(k) * sin;
            rows[1][k + 1] = raw.imaginary(k) * cos - raw.real(k) * sin;
        }
        for (int k = 0; k < real.length; k++) {
            real[k] = seen(rows[0], k);
            imaginary[k] = seen(rows[1], k);
        }
    }

    void ignoreLeakageBelow(double amplitude) {
        negligible = amplitude;
    }

    /** Returns what this spectrum shows at place {@code i + 1} of a row of plain bins. */
    double seen(double[] row, int i) {
        return tapered ? row[i + 1] + 0.5 * (row[i] + row[i + 2]) : row[i + 1];
    }

    int last() {
        return real.length - 1;
    }

    /** Adds a tone times a factor, as far as its leakage matters. */
    void add(Tone tone, double factor) {
        double ratio = tone.amplitude() / (Math.PI * negligible);
        double reach = tapered && ratio < 1e18 ? 8 + Math.cbrt(ratio) : real.length;
        add(tone, factor, (int) Math.max(0, tone.bin() - reach), (int) Math.min(last(), tone.bin() + reach));
    }

    void add(Tone tone, double factor, int from, int to) {
        kernel.evaluate(tone.bin(), from - 1, to - from + 3, rows);
        for (int k = from; k <= to; k++) {
            real[k] += factor * tone.real() * seen(rows[0], k - from);
            imaginary[k] += factor * tone.imaginary() * seen(rows[1], k - from);
        }
    }

    /** Adds to a bin that may lie past DC or Nyquist, where it stands for the mirror image of one inside. */
    void addMirrored(int k, double re, double im) {
        if (k >= 0 && k <= last()) {
            real[k] += re;
            imaginary[k] += im;
        }
        int mirror = k <= 0 ? -k : kernel.length() - k;
        if (mirror >= 0 && mirror <= last()) {
            int sign = k <= 0 ? 1 : kernel.aliasSign();
            real[mirror] += sign * re;
            imaginary[mirror] -= sign * im;
        }
    }

    double power(int k) {
        return real[k] * real[k] + imaginary[k] * imaginary[k];
    }

    double energy(int from, int to) {
        double sum = 0;
        for (int k = from; k <= to; k++) {
            sum += power(k);
        }
        return sum;
    }

    /** Returns the real parts of some bins, followed by their imaginary parts. */
    double[] excerpt(int from, int to) {
        int count = to - from + 1;
        double[] values = new double[2 * count];
        System.arraycopy(real, from, values, 0, count);
        System.arraycopy(imaginary, from, values, count, count);
        return values;
    }

    /** Returns the noise's mean power per bin around a place: from the median, unless half the bins hold more than noise. */
    double noise(double bin) {
        int from = (int) Math.max(0, bin - NOISE_REACH);
        double[] powers = new double[(int) Math.min(last(), bin + NOISE_REACH) - from + 1];
        for (int i = 0; i < powers.length; i++) {
            powers[i] = power(from + i);
        }
        double median = selector.select(powers, null, powers.length / 2) / Math.log(2);
        return Math.min(median, 2 * selector.select(powers, null, powers.length / 5) / -Math.log(0.8));
    }
}
