package dev.interbin.engine.fit;

/** The rival of a close pair: one tone a·exp(λτ + iμτ²) that decays and glides, fitted to Hann bins. */
final class GlidingTone {
    private static final int POINTS = 48;
    private static final int STEPS = 12;

    private GlidingTone() {}

    /** Returns the least energy that such a tone near {@code bin} leaves of the bins from {@code from} on. */
    static double misfit(double[] target, int from, double bin) {
        double growth = 0;
        double turn = Math.PI * (bin - from);
        double glide = 0;
        double least = Double.POSITIVE_INFINITY;
        for (int i = 0; i < STEPS; i++) {
            double[][] moments = moments(target.length / 2, growth, turn, glide);
            LeastSquares linear = new LeastSquares(new double[][] {moments[0], times(moments[0], 0, 1)}, 2);
            double[] a = linear.solve(target);
            double[] rest = linear.remainder(target, a);
            least = Math.min(least, LeastSquares.dot(rest, rest));
            double[][] columns = {
                moments[0],
                times(moments[0], 0, 1),
                times(moments[1], a[0], a[1]),
                times(moments[1], -a[1], a[0]),
                times(moments[2], -a[1], a[0])
            };
            double[] step = new LeastSquares(columns, columns.length).solve(rest);
            double damping = Math.max(1, Math.abs(step[2]) + Math.abs(step[3]) + Math.abs(step[4]) / 2);
            growth += step[2] / damping;
            turn += step[3] / damping;
            glide += step[4] / damping;
        }
        return least;
    }

    /** Returns the Hann spectra of the tone times 1, τ and τ². */
    private static double[][] moments(int width, double growth, double turn, double glide) {
        double[][] moments = new double[3][2 * width];
        for (int n = 0; n < POINTS; n++) {
            double tau = (2.0 * n + 1) / POINTS - 1;
            double size = (1 + Math.cos(Math.PI * tau)) * Math.exp(growth * tau) / POINTS;
            double re = size * Math.cos((turn + glide * tau) * tau);
            double im = size * Math.sin((turn + glide * tau) * tau);
            double cos = Math.cos(Math.PI * tau);
            double sin = Math.sin(Math.PI * tau);
            for (int k = 0; k < width; k++) {
                double power = 1;
                for (double[] moment : moments) {
                    moment[k] += power * re;
                    moment[width + k] += power * im;
                    power *= tau;
                }
                double turned = re * cos + im * sin;
                im = im * cos - re * sin;
                re = turned;
            }
        }
        return moments;
    }

    private static double[] times(double[] bins, double re, double im) {
        int width = bins.length / 2;
        double[] product = new double[bins.length];
        for (int k = 0; k < width; k++) {
            product[k] = bins[k] * re - bins[width + k] * im;
            product[width + k] = bins[k] * im + bins[width + k] * re;
        }
        return product;
    }
}
