package dev.interbin.engine.fit;

/**
 * The DFT of a steady tone in closed form. About the frame's midpoint it is a·D(f − k) + ā·D(f + k), with the real
 * kernel D(u) = sin(πu) / (N·sin(πu/N)); the second term is the tone's negative-frequency image.
 */
final class ToneKernel {
    private final int length;
    private final double[] sines;
    private final double[] cosines;

    ToneKernel(int length) {
        this.length = length;
        this.sines = new double[length / 2 + 3];
        this.cosines = new double[sines.length];
        for (int i = 0; i < sines.length; i++) {
            sines[i] = Math.sin(Math.PI * (i - 1) / length);
            cosines[i] = Math.cos(Math.PI * (i - 1) / length);
        }
    }

    int length() {
        return length;
    }

    /** Returns the sine of πk/N, for k from −1 to one past Nyquist. */
    double sin(int k) {
        return sines[k + 1];
    }

    double cos(int k) {
        return cosines[k + 1];
    }

    /**
     * Evaluates bins {@code first} to {@code first + count − 1}. Row 0 gets what multiplies a's real part and row 1
     * its imaginary part; rows 2 and 3, if there are any, get their derivatives by frequency.
     */
    void evaluate(double bin, int first, int count, double[][] rows) {
        long nearest = Math.round(bin);
        double sign = ((nearest + first) & 1) == 0 ? 1 : -1;
        double top = sign * Math.sin(Math.PI * (bin - (double) nearest)) / length;
        double slope = rows.length > 2 ? sign * Math.cos(Math.PI * (bin - (double) nearest)) : 0;
        double sin = Math.sin(Math.PI * bin / length);
        double cos = Math.cos(Math.PI * bin / length);
        double pole = 1.0 / length;
        for (int i = 0; i < count; i++, top = -top, slope = -slope) {
            int k = first + i;
            double below = sin * cos(k) - cos * sin(k);
            double above = sin * cos(k) + cos * sin(k);
            boolean nearPole = Math.abs(below) < pole || Math.abs(above) < pole;
            double direct = nearPole ? exact(bin - k) : top / below;
            double image = nearPole ? exact(bin + k) : top / above;
            rows[0][i] = direct + image;
            rows[1][i] = direct - image;
            if (rows.length > 2) {
                double directSlope = nearPole
                        ? exactSlope(bin - k)
                        : Math.PI * (slope - direct * (cos * cos(k) + sin * sin(k))) / (length * below);
                double imageSlope = nearPole
                        ? exactSlope(bin + k)
                        : Math.PI * (slope - image * (cos * cos(k) - sin * sin(k))) / (length * above);
                rows[2][i] = directSlope + imageSlope;
                rows[3][i] = directSlope - imageSlope;
            }
        }
    }

    private double exact(double u) {
        if (2 * u > length) {
            return aliasSign() * exact(u - length);
        }
        return Math.abs(u) < 1e-9 ? 1 : Math.sin(Math.PI * u) / (length * Math.sin(Math.PI * u / length));
    }

    private double exactSlope(double u) {
        if (2 * u > length) {
            return aliasSign() * exactSlope(u - length);
        }
        if (Math.abs(u) < 1e-4) {
            return -Math.PI * Math.PI / 3 * (1 - 1.0 / length / length) * u;
        }
        double angle = Math.PI * u / length;
        return Math.PI * (Math.cos(Math.PI * u) - exact(u) * Math.cos(angle)) / (length * Math.sin(angle));
    }

    /** The sign that the spectrum takes on from one period to the next. */
    int aliasSign() {
        return length % 2 == 0 ? -1 : 1;
    }
}
