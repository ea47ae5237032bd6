package dev.interbin.analysis.spectrogram;

import dev.interbin.engine.Units;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/** A time range of a recording as a grid of pixels, each holding the highest power that falls in it. */
public final class Spectrogram {
    private final Scale frequency;
    private final int rows;
    private final double columnSeconds;
    private final long first;
    private final float[][] columns;
    private final double done;

    /** A column that has not been computed is an empty array. */
    Spectrogram(Scale frequency, int rows, double columnSeconds, long first, float[][] columns, double done) {
        this.frequency = frequency;
        this.rows = rows;
        this.columnSeconds = columnSeconds;
        this.first = first;
        this.columns = columns;
        this.done = done;
    }

    public double fromSeconds() {
        return first * columnSeconds;
    }

    public double toSeconds() {
        return (first + columns.length) * columnSeconds;
    }

    public int width() {
        return columns.length;
    }

    /** Returns the fraction of the frames analysed so far. The picture is final at 1. */
    public double done() {
        return done;
    }

    /**
     * Returns the column of powers at a time, lowest row first, or an empty array if it is not known. Do not modify it.
     * Its values may still rise while the picture is unfinished.
     */
    public float[] column(double seconds) {
        double index = Math.floor(seconds / columnSeconds) - first;
        return index >= 0 && index < columns.length ? columns[(int) index] : new float[0];
    }

    /**
     * Returns the highest level within {@code reach} columns and rows of a point, or silence if nothing is known there.
     */
    public double levelDbfs(double seconds, double hz, int reach) {
        int row = (int) Math.floor(rows * frequency.fraction(hz));
        double power = 0;
        for (int across = -reach; across <= reach; across++) {
            float[] column = column(seconds + across * columnSeconds);
            for (int up = Math.max(0, row - reach); up <= Math.min(column.length - 1, row + reach); up++) {
                power = Math.max(power, column[up]);
            }
        }
        return Units.toDecibels(Math.sqrt(power));
    }

    /** Returns a function that resamples a column to another frequency scale and number of rows. */
    UnaryOperator<float[]> resamplerTo(Scale other, int otherRows) {
        if (other.equals(frequency) && otherRows == rows) {
            return column -> column;
        }
        int[] sources = IntStream.range(0, otherRows)
                .map(row -> (int) Math.floor(rows * frequency.fraction(other.value((row + 0.5) / otherRows))))
                .toArray();
        return column -> {
            float[] resampled = new float[column.length == 0 ? 0 : otherRows];
            for (int row = 0; row < resampled.length; row++) {
                resampled[row] = sources[row] >= 0 && sources[row] < rows ? column[sources[row]] : 0;
            }
            return resampled;
        };
    }
}
