package dev.interbin.analysis.spectrogram;

import dev.interbin.engine.Spectrograph;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;

/**
 * The columns of one layout around the view, and how far each has come. A pixel only ever rises, so frames can be added in
 * any order, and twice.
 */
final class ColumnCache {
    private static final float[] NONE = {};

    private static final class Column {
        float[] powers = NONE;

        /** What an earlier picture showed in its place, or null if that has not been looked up. */
        float @Nullable [] standIn;

        int framesDone;

        /** Whether any frame of its own has been added, in turn or not. */
        boolean probed;
    }

    final SpectrogramLayout layout;
    private final BinToRowMap rows;
    private final NavigableMap<Long, Column> columns = new TreeMap<>();

    ColumnCache(SpectrogramLayout layout, double rateHz) {
        int length = layout.settings().frameLength() * layout.settings().padding();
        this.layout = layout;
        this.rows = new BinToRowMap(layout.frequency(), layout.rows(), rateHz / length, length / 2 + 1);
    }

    /** Keeps the columns whose frames reach the view, and those that these frames reach. */
    void keep(long first, long end) {
        int reach = layout.reach();
        columns.keySet().removeIf(index -> index < first - 2L * reach || index >= end + 2L * reach);
        columns.forEach((index, column) ->
                column.framesDone = index < first - reach || index >= end + reach ? 0 : column.framesDone);
    }

    private Column at(long index) {
        return columns.computeIfAbsent(index, key -> new Column());
    }

    private float[] powers(long index) {
        Column column = at(index);
        column.powers = column.powers.length == 0 ? new float[layout.rows()] : column.powers;
        return column.powers;
    }

    int framesDone(long index) {
        return at(index).framesDone;
    }

    /** Returns the frames that it would take to make it again. */
    long worth() {
        return columns.values().stream().mapToLong(column -> column.framesDone).sum();
    }

    /** Tells whether a column has nothing of its own to show, nor a stand-in. */
    boolean isBlank(long index) {
        Column column = at(index);
        return !column.probed && (column.standIn == null || column.standIn.length == 0);
    }

    void standIn(long index, Supplier<float[]> earlier) {
        Column column = at(index);
        if (column.standIn == null && column.framesDone < layout.framesPerColumn()) {
            column.standIn = earlier.get();
        }
    }

    /** Returns the best that there is of a column. */
    float[] shown(long index) {
        Column column = at(index);
        if (column.framesDone == layout.framesPerColumn()) {
            column.standIn = null;
        }
        return column.standIn != null && column.standIn.length > 0
                ? column.standIn
                : column.probed ? column.powers : NONE;
    }

    /** Adds a column's frames from one up to another. The samples begin with the first of them. */
    void add(long index, int from, int to, double[] samples, Spectrograph spectrograph) {
        float[] own = powers(index);
        double[] strongest = new double[layout.sharp() ? 0 : spectrograph.size()];
        for (int frame = from; frame < to; frame++) {
            int start = (int) (layout.frameStart(index, frame) - layout.frameStart(index, from));
            if (layout.sharp()) {
                spectrograph.reassign(samples, start, scatter(index, frame));
            } else {
                spectrograph.raise(samples, start, strongest);
            }
        }
        if (!layout.sharp()) {
            rows.raise(own, strongest);
        }
        Column column = at(index);
        column.probed = true;
        column.framesDone = from == column.framesDone ? to : column.framesDone;
    }

    private Spectrograph.Places scatter(long index, int frame) {
        int reach = layout.reach();
        float[][] near = LongStream.rangeClosed(index - reach, index + reach)
                .mapToObj(this::powers)
                .toArray(float[][]::new);
        double centre = reach + (frame + 0.5) / layout.framesPerColumn();
        double half = layout.settings().frameLength() / 2.0;
        double perSample = 1 / layout.columnSamples();
        return (bin, lateSamples, power) -> {
            int row = rows.of(bin);
            // Only where two sounds cancel in a bin does its energy seem to lie outside the frame.
            if (row >= 0 && Math.abs(lateSamples) < half) {
                float[] column = near[(int) (centre + lateSamples * perSample)];
                column[row] = power > column[row] ? (float) power : column[row];
            }
        };
    }
}
