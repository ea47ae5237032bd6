package dev.interbin.engine.compare;

import dev.interbin.engine.Units;
import dev.interbin.engine.dsp.Fft;
import dev.interbin.engine.dsp.Ffts;
import dev.interbin.engine.dsp.Vectors;
import dev.interbin.engine.dsp.Windows;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** The levels of two aligned sounds on a grid of times and logarithmically spaced frequencies, in constant memory. For one thread. */
public final class DifferenceSpectrogram {
    /** The number of bands from {@link #lowestHz} up to Nyquist. */
    public static final int ROWS = 160;

    private static final int MAX_COLUMNS = 1200;
    private static final double FRAME_SECONDS = 0.04;

    private final double rateHz;
    private final Fft fft;
    private final double[] window;
    private final long frames;
    private final int[] edges = new int[ROWS + 1];

    /** The summed powers of the sound, of the reference and of the residual, by column and row. */
    private final float[][][] powers;

    private final int[] counts;

    /** Creates an empty grid for sounds of a length. */
    public DifferenceSpectrogram(long samples, double rateHz) {
        this.rateHz = rateHz;
        fft = Ffts.holding(Math.min(Math.min(1 << 14, FRAME_SECONDS * rateHz), samples / 4.0));
        window = Windows.hann(fft.length());
        frames = Math.max(1, (samples - fft.length()) / hopSamples() + 1);
        counts = new int[(int) Math.min(MAX_COLUMNS, frames)];
        powers = new float[3][counts.length][ROWS];
        Arrays.setAll(edges, row -> (int) Math.rint(Math.pow(fft.length() / 2.0, (double) row / ROWS)));
    }

    /** Returns the length of the frames that {@link #add} takes. */
    public int frameLength() {
        return fft.length();
    }

    /** Returns the distance between those frames. */
    public int hopSamples() {
        return fft.length() / 2;
    }

    /** Adds the frames of both sounds that begin {@code index} hops from the start. The arrays may be longer. */
    public void add(long index, double[] sound, double[] reference, int offset) {
        int column = (int) Math.min(counts.length - 1, index * counts.length / frames);
        double[] first =
                fft.spectrumOf(Vectors.times(Arrays.copyOfRange(sound, offset, offset + window.length), window));
        double[] second =
                fft.spectrumOf(Vectors.times(Arrays.copyOfRange(reference, offset, offset + window.length), window));
        double[] residual = new double[first.length];
        Arrays.setAll(residual, i -> first[i] - second[i]);
        List<double[]> spectra = List.of(first, second, residual);
        for (int which = 0; which < spectra.size(); which++) {
            for (int row = 0; row < ROWS; row++) {
                double sum = 0;
                for (int bin = edges[row]; bin < Math.max(edges[row] + 1, edges[row + 1]); bin++) {
                    sum += Vectors.squaredMagnitude(spectra.get(which), bin);
                }
                powers[which][column][row] += (float) sum;
            }
        }
        counts[column]++;
    }

    /** Returns the number of columns. */
    public int columns() {
        return counts.length;
    }

    /** Returns the lower edge of the first row. */
    public double lowestHz() {
        return rateHz / fft.length();
    }

    /** Returns the upper edge of the last row. */
    public double highestHz() {
        return rateHz / 2;
    }

    /** Returns the sound's level in a cell. */
    public double soundDbfs(int column, int row) {
        return dbfs(powers[0][column][row], column);
    }

    /** Returns the reference's level in a cell. */
    public double referenceDbfs(int column, int row) {
        return dbfs(powers[1][column][row], column);
    }

    /** Returns the sound's level in a whole column. */
    public double soundDbfs(int column) {
        return total(powers[0][column], column);
    }

    /** Returns the level of the sound less the reference in a whole column. */
    public double residualDbfs(int column) {
        return total(powers[2][column], column);
    }

    /** The lowest rows are narrower than a bin, and repeat it. */
    private double total(float[] rows, int column) {
        return dbfs(
                IntStream.range(0, ROWS)
                        .filter(row -> edges[row + 1] > edges[row])
                        .mapToDouble(row -> rows[row])
                        .sum(),
                column);
    }

    /** A full-scale sine's bins under a Hann window of N samples add up to 3N²/32. */
    private double dbfs(double power, int column) {
        return Units.powerToDecibels(power / Math.max(1, counts[column]) * 32 / 3 / fft.length() / fft.length());
    }
}
