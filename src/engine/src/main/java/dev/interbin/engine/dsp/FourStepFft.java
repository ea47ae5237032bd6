package dev.interbin.engine.dsp;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * A real FFT in the four steps of Gentleman and Sande (1966; named by Bailey, 1990). The samples are laid out as a
 * matrix, row by row; its columns are transformed, multiplied by twiddle factors, transposed and transformed again. All
 * the arithmetic is then on whole rows, which vector instructions can do.
 */
final class FourStepFft implements Fft {
    private final int length;
    private final int width;

    /** Half the matrix's height: two real rows go through the first transform as one complex row. */
    private final int half;

    private final ColumnFft first;
    private final ColumnFft second;

    /** The first transform's rows, and one more for the columns' Nyquist bins. */
    private final double[][] real;

    private final double[][] imaginary;
    private final double[][] cosines;
    private final double[][] sines;
    private final double[] splits;
    private final double[] rowPowers;

    private @Nullable Fft inverseFft;

    FourStepFft(int length) {
        this.length = length;
        this.width = 1 << (Integer.numberOfTrailingZeros(length) / 2);
        this.half = length / width / 2;
        this.first = new ColumnFft(half, width);
        this.second = new ColumnFft(width, half + 1);
        this.real = withOneMore(first.real);
        this.imaginary = withOneMore(first.imaginary);
        this.cosines = new double[half + 1][width];
        this.sines = new double[half + 1][width];
        this.rowPowers = new double[half + 1];
        this.splits = new double[2 * (half + 1)];
        for (int k = 0; k <= half; k++) {
            splits[2 * k] = Math.cos(Math.PI * k / half);
            splits[2 * k + 1] = -Math.sin(Math.PI * k / half);
            // split() doubles the bins, so the twiddle factors are halved.
            for (int j = 0; j < width; j++) {
                cosines[k][j] = Math.cos(2 * Math.PI * k * j / length) / 2;
                sines[k][j] = -Math.sin(2 * Math.PI * k * j / length) / 2;
            }
        }
    }

    /**
     * Tells whether the length is a power of two from 2¹² to 2¹⁷. Below that the rows are too short to gain from vector
     * instructions, and above it the tables need too much memory.
     */
    static boolean supports(int length) {
        return Integer.bitCount(length) == 1 && length >= 1 << 12 && length <= 1 << 17;
    }

    private double[][] withOneMore(double[][] rows) {
        double[][] all = Arrays.copyOf(rows, half + 1);
        all[half] = new double[width];
        return all;
    }

    @Override
    public int length() {
        return length;
    }

    @Override
    public void transform(double[] buffer) {
        transform((from, count, into) -> System.arraycopy(buffer, from, into, 0, count));
    }

    @Override
    public void transform(Source samples) {
        load(samples);
        first.transform();
        splitAndTwiddle();
        transpose(real, second.real);
        transpose(imaginary, second.imaginary);
        second.transform();
        second.imaginary[0][0] = 0;
        second.imaginary[width / 2][0] = 0;
    }

    private void load(Source samples) {
        for (int n = 0; n < half; n++) {
            samples.read(2 * n * width, width, real[first.rowOfInput(n)]);
            samples.read((2 * n + 1) * width, width, imaginary[first.rowOfInput(n)]);
        }
    }

    private void splitAndTwiddle() {
        System.arraycopy(real[0], 0, real[half], 0, width);
        System.arraycopy(imaginary[0], 0, imaginary[half], 0, width);
        for (int k = 0; k <= half / 2; k++) {
            split(real[k], imaginary[k], real[half - k], imaginary[half - k], splits[2 * k], splits[2 * k + 1]);
        }
        for (int k = 0; k <= half; k++) {
            twiddle(real[k], imaginary[k], cosines[k], sines[k]);
        }
    }

    /**
     * Separates the spectra of the even and odd real rows, and combines them into twice the bins of the real columns.
     */
    private static void split(double[] re, double[] im, double[] mirrorRe, double[] mirrorIm, double cos, double sin) {
        for (int j = 0; j < re.length; j++) {
            double a = re[j];
            double b = im[j];
            double c = mirrorRe[j];
            double d = mirrorIm[j];
            double evenRe = a + c;
            double evenIm = b - d;
            double oddRe = b + d;
            double oddIm = c - a;
            double twiddledRe = cos * oddRe - sin * oddIm;
            double twiddledIm = cos * oddIm + sin * oddRe;
            re[j] = evenRe + twiddledRe;
            im[j] = evenIm + twiddledIm;
            mirrorRe[j] = evenRe - twiddledRe;
            mirrorIm[j] = twiddledIm - evenIm;
        }
    }

    private static void twiddle(double[] re, double[] im, double[] cos, double[] sin) {
        for (int j = 0; j < re.length; j++) {
            double a = re[j];
            double b = im[j];
            double c = cos[j];
            double s = sin[j];
            re[j] = a * c - b * s;
            im[j] = a * s + b * c;
        }
    }

    private void transpose(double[][] from, double[][] to) {
        for (int j = 0; j < width; j += 4) {
            gather(
                    from,
                    j,
                    to[second.rowOfInput(j)],
                    to[second.rowOfInput(j + 1)],
                    to[second.rowOfInput(j + 2)],
                    to[second.rowOfInput(j + 3)]);
        }
    }

    /** Copies four columns at once, since finding a row costs more than reading it. */
    private static void gather(double[][] rows, int column, double[] a, double[] b, double[] c, double[] d) {
        for (int k = 0; k < rows.length; k++) {
            double[] row = rows[k];
            a[k] = row[column];
            b[k] = row[column + 1];
            c[k] = row[column + 2];
            d[k] = row[column + 3];
        }
    }

    @Override
    public double real(int bin) {
        return at(second.real, bin, 1);
    }

    @Override
    public double imaginary(int bin) {
        return at(second.imaginary, bin, -1);
    }

    /** Row r holds the bins from 2·half·r on. Those between two rows are the mirror image of a row above Nyquist. */
    private double at(double[][] rows, int bin, int mirrorSign) {
        int row = bin >> Integer.numberOfTrailingZeros(2 * half);
        int column = bin & (2 * half - 1);
        return column < half ? rows[row][column] : mirrorSign * rows[width - 1 - row][2 * half - column];
    }

    @Override
    public void powers(double[] into) {
        for (int row = 0; row < width / 2; row++) {
            square(second.real[row], second.imaginary[row], rowPowers);
            System.arraycopy(rowPowers, 0, into, 2 * half * row, half);
            squareMirrored(second.real[width - 1 - row], second.imaginary[width - 1 - row], into, 2 * half * (row + 1));
        }
        into[length / 2] = real(length / 2) * real(length / 2);
    }

    private static void square(double[] re, double[] im, double[] into) {
        for (int k = 0; k < into.length; k++) {
            double a = re[k];
            double b = im[k];
            into[k] = a * a + b * b;
        }
    }

    private static void squareMirrored(double[] re, double[] im, double[] into, int centre) {
        for (int k = 1; k < re.length; k++) {
            into[centre - k] = re[k] * re[k] + im[k] * im[k];
        }
    }

    @Override
    public void pairs(double[] into) {
        for (int row = 0; row < width / 2; row++) {
            interleave(row, width - 1 - row, into, 4 * half * row);
        }
        into[length] = real(length / 2);
        into[length + 1] = 0;
    }

    private void interleave(int row, int mirror, double[] into, int start) {
        double[] re = second.real[row];
        double[] im = second.imaginary[row];
        double[] mirrorRe = second.real[mirror];
        double[] mirrorIm = second.imaginary[mirror];
        int last = start + 4 * half - 2;
        for (int k = 0; k < half; k++) {
            into[start + 2 * k] = re[k];
            into[start + 2 * k + 1] = im[k];
            into[last - 2 * k] = mirrorRe[k + 1];
            into[last - 2 * k + 1] = -mirrorIm[k + 1];
        }
    }

    /** The inverse is seldom needed, so JTransforms computes it. */
    @Override
    public void inverse(double[] buffer) {
        if (inverseFft == null) {
            inverseFft = new LibraryFft(length);
        }
        inverseFft.inverse(buffer);
    }
}
